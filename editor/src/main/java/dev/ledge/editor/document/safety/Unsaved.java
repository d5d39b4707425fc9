package dev.ledge.editor.document.safety;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A tab's work, and the versions that it started from.
 *
 * @param file null for an untitled level
 * @param project the changes to its project's own file, and that file; null if it has no project
 */
public record Unsaved(
        String title,
        @Nullable Path file,
        boolean fileMissing,
        Level saved,
        Level edited,
        @Nullable FileState<Project> project) {
    /** Takes no time, whatever the level's size. */
    public static Unsaved of(OpenLevel tab) {
        return new Unsaved(
                tab.title(),
                tab.file().orElse(null),
                tab.isFileMissing(),
                tab.saved(),
                tab.stored(),
                FileState.of(FileSort.PROJECT, tab).orElse(null));
    }

    public boolean changesLevel() {
        return fileMissing || !edited.equals(saved);
    }

    public boolean changesProject() {
        return project != null && !project.edited().equals(project.saved());
    }

    /** The same work, but for the project's changes, which another tab's record has. */
    Unsaved withoutProjectChanges() {
        return project == null
                ? this
                : new Unsaved(
                        title,
                        file,
                        fileMissing,
                        saved,
                        edited,
                        new FileState<>(project.sort(), project.file(), project.saved(), project.saved()));
    }
}
