package dev.ledge.editor.document;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import java.nio.file.Path;
import java.util.Optional;

/** A small level as the clipboard's text. */
public final class ClipboardLevel {
    /** Image paths in it start from here, so that they mean the same wherever it is pasted. */
    private static final Path ROOT = requireNonNull(Path.of("").toAbsolutePath().getRoot());

    private ClipboardLevel() {}

    public static String text(Level level) {
        return new SavedForm(Behaviours.SCHEMA).text(level, ROOT);
    }

    /** Empty if the text is no level. */
    public static Optional<Level> parse(String text) {
        try {
            return Optional.of(new Loader(Behaviours.SCHEMA)
                    .level(JsonFile.parse(ROOT.resolve("clipboard"), text), null)
                    .level());
        } catch (LedgeException notALevel) {
            return Optional.empty();
        }
    }
}
