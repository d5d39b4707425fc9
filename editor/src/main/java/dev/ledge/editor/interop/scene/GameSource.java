package dev.ledge.editor.interop.scene;

import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Presentation;
import dev.ledge.runtime.model.Project;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A game to export: its first level, and where to find the others.
 *
 * @param first holds its project's definitions, as the others must
 * @param home the folder from which rules name levels and custom properties name files; null for a level that has no file
 */
public record GameSource(Level first, @Nullable Path home, Levels others) {
    /** Reads a level with all that it takes from its project. */
    public interface Levels {
        Level read(Path file) throws LedgeException;
    }

    /** A game as it is on disk. */
    public static GameSource of(LevelFile first) {
        ProjectFile project = first.projectFile();
        return new GameSource(
                first.scene(),
                (project == null ? first.json() : project.json()).folder(),
                file -> playable(JsonFile.read(file), project));
    }

    /** How it is shown, by what its project states. */
    public Presentation presentation(Project project) {
        return new Presentation(project, home == null ? Path.of("") : home, first);
    }

    /**
     * Reads a level of a project, or of none.
     *
     * @throws LedgeException if it has errors
     */
    public static Level playable(JsonFile file, @Nullable ProjectFile project) throws LedgeException {
        LevelFile read = new Loader(Behaviours.SCHEMA).level(file, project);
        LedgeException.throwErrors(read.problems());
        return read.scene();
    }
}
