package dev.ledge.editor.document;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The levels of a project that have no tab, read so that an edit can reach them. Those that it changes get a tab, so
 * that nothing is written unasked and one undo takes all of it back.
 *
 * @param unreadable why each of the levels that are left out could not be read
 */
public record ClosedLevels(List<LevelFile> files, List<Problem> unreadable) {
    public static final ClosedLevels NONE = new ClosedLevels(List.of(), List.of());

    public ClosedLevels {
        files = List.copyOf(files);
        unreadable = List.copyOf(unreadable);
    }

    /** Reads a project's levels but for those in {@code open}. Call it off the JavaFX thread. */
    public static ClosedLevels read(Path projectFile, Set<Path> open) {
        Loader loader = new Loader(Behaviours.SCHEMA);
        List<LevelFile> files = new ArrayList<>();
        List<Problem> unreadable = new ArrayList<>();
        try {
            ProjectFile project = loader.project(JsonFile.read(projectFile));
            for (Path path : project.levels()) {
                try {
                    if (!open.contains(path)) {
                        files.add(loader.level(JsonFile.read(path), project));
                    }
                } catch (LedgeException e) {
                    unreadable.add(e.problems().get(0));
                }
            }
        } catch (LedgeException e) {
            unreadable.add(e.problems().get(0));
        }
        files.removeIf(file -> file.projectFile() == null);
        return new ClosedLevels(files, unreadable);
    }

    /** An open level's palettes, in a project that holds these levels too. */
    public Palettes around(OpenLevel level) {
        Project project = level.project();
        for (LevelFile file : files) {
            project = project.withLevel(keyOf(file), file.level());
        }
        return new Palettes(project, level.key);
    }

    /**
     * Makes one undoable step across the project, to an edit of what {@link #around} gives.
     *
     * @return the titles of the other levels that it changed
     */
    List<String> commit(Workspace workspace, OpenLevel level, String label, Project after) {
        Project result = after;
        for (LevelFile file : files) {
            Level changed = requireNonNull(after.levels().get(keyOf(file)));
            result = result.withoutLevel(keyOf(file));
            if (!changed.equals(file.level())
                    && workspace.find(file.json().path()).isEmpty()) {
                result = result.withLevel(workspace.openBehind(Opening.of(file)).key, changed);
            }
        }
        Project edited = result;
        List<String> others = workspace.levels().stream()
                .filter(other -> other != level
                        && other.owner == level.owner
                        && !other.level().equals(edited.levels().get(other.key)))
                .map(OpenLevel::title)
                .toList();
        level.editProject(label, before -> edited);
        return others;
    }

    private static String keyOf(LevelFile file) {
        return file.json().path().toString();
    }
}
