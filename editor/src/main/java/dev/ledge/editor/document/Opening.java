package dev.ledge.editor.document;

import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.render.LevelIndex;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A level that is ready for a tab. Making one takes time for a large level, so do that off the JavaFX thread.
 *
 * @param file null for a level that has not been saved as a Ledge file
 */
public record Opening(
        Level level,
        Project project,
        @Nullable Path file,
        @Nullable Path projectFile,
        LevelIndex index) {
    public static Opening of(LevelFile read) {
        ProjectFile project = read.projectFile();
        return new Opening(
                read.level(),
                read.project(),
                read.json().path(),
                project == null ? null : project.json().path(),
                new LevelIndex(read.scene()));
    }

    /** A level with no file and no project. */
    public static Opening untitled(Level level) {
        return new Opening(level, Project.NONE, null, null, new LevelIndex(level));
    }

    /** A level with no file yet, in the project of one that is open. */
    public static Opening beside(OpenLevel sibling, Level level) {
        return new Opening(level, Project.NONE, null, sibling.projectFile().orElse(null), new LevelIndex(level));
    }
}
