package dev.ledge.editor.document.safety;

import dev.ledge.editor.document.merge.Merged;
import dev.ledge.runtime.format.Problem;
import java.util.List;

/** How a file on the disk compares with what the editor last read from it or wrote to it. */
public sealed interface OnDisk<T> {
    /** It means the same, though its text may differ. */
    record Same<T>() implements OnDisk<T> {}

    /** It has been deleted or moved. */
    record Missing<T>() implements OnDisk<T> {}

    /** It has been changed into something that cannot be read. */
    record Unreadable<T>(List<Problem> problems) implements OnDisk<T> {}

    /**
     * It has been changed.
     *
     * @param merged that change together with the unsaved edits, which win the conflicts
     * @param yielded the same, but the file wins them
     * @param summary what the other program did, in a few words
     */
    record Changed<T>(T inFile, Merged<T> merged, T yielded, String summary) implements OnDisk<T> {}
}
