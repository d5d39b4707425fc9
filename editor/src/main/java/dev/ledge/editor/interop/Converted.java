package dev.ledge.editor.interop;

import java.util.List;

/**
 * The result of a conversion.
 *
 * @param notes what could not be carried over as it was, a sentence each
 */
public record Converted<T>(T result, List<String> notes) {
    public Converted {
        notes = List.copyOf(notes);
    }
}
