package dev.ledge.editor.document.safety;

import dev.ledge.editor.document.OpenLevel;
import java.nio.file.Path;
import java.util.Optional;

/** What the editor knows of a file at one moment. Immutable, so that it can be compared with the disk on any thread. */
public record FileState<T>(FileSort<T> sort, Path file, T saved, T edited) {
    /** Nothing if the tab has no file of this sort. */
    public static <T> Optional<FileState<T>> of(FileSort<T> sort, OpenLevel tab) {
        return sort.file(tab).map(file -> new FileState<>(sort, file, sort.saved(tab), sort.edited(tab)));
    }

    /** Whether the tab has been neither edited nor saved since. */
    public boolean stillHolds(OpenLevel tab) {
        return of(sort, tab).equals(Optional.of(this));
    }
}
