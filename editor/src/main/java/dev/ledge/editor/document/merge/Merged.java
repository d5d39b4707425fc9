package dev.ledge.editor.document.merge;

import java.util.List;

/** What came of a merge. The result is whole whether or not there were conflicts. */
public record Merged<T>(T result, List<Conflict> conflicts) {
    public Merged {
        conflicts = List.copyOf(conflicts);
    }
}
