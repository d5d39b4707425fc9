package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import java.util.Locale;
import java.util.Optional;

/** Tiled writes a colour's alpha first, where CSS has it last. */
final class TiledColors {
    private TiledColors() {}

    static Optional<Rgba> read(Node stated) throws LedgeException {
        String text = stated.text("").strip();
        String digits = text.startsWith("#") ? text.substring(1) : text;
        if (digits.matches("\\p{XDigit}{6}(\\p{XDigit}{2})?")) {
            return Optional.of(new Rgba(Integer.parseUnsignedInt(digits.length() == 6 ? "ff" + digits : digits, 16)));
        }
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(Rgba.parse(text).orElseThrow(() -> stated.mustBe("a colour, such as #ff8800")));
    }

    static String text(Rgba color) {
        return String.format(Locale.ROOT, "#%08x", color.argb());
    }
}
