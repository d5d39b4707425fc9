package dev.ledge.editor.interop.foreign;

import dev.ledge.editor.interop.UniqueNames;
import java.text.Normalizer;
import java.util.Locale;

/** Gives the layers of one level ids that come from their names. */
public final class LayerIds {
    private final UniqueNames taken = new UniqueNames();

    /** The name's words in lower case, in whichever script, with a number if an earlier layer has the same. */
    public String claim(String name) {
        String id = Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return taken.claim(id.isEmpty() ? "layer" : id);
    }
}
