package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.interop.scene.GameSource;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The game that a level in the window belongs to, as it is at one moment. Call what can fail off the JavaFX thread. */
final class OpenGame {
    private final Level member;
    private final Path memberFile;
    private final @Nullable Path home;
    private final @Nullable Path projectFile;
    private final Project project;
    private final boolean asSaved;
    private final Map<Path, Level> open = new HashMap<>();

    private OpenGame(OpenLevel level, boolean asSaved) {
        this.asSaved = asSaved;
        member = level.stored();
        home = homeOf(level).orElse(null);
        memberFile = level.file()
                .orElse(homeOf(level)
                        .orElse(Path.of(""))
                        .resolve("untitled.json")
                        .toAbsolutePath());
        projectFile = level.projectFile().orElse(null);
        project = level.project();
    }

    static OpenGame withUnsavedEdits(Workspace workspace, OpenLevel level) {
        OpenGame game = new OpenGame(level, false);
        workspace.levels().stream()
                .filter(other -> other.projectFile().equals(level.projectFile()))
                .forEach(other -> other.file().ifPresent(file -> game.open.put(file, other.stored())));
        return game;
    }

    static OpenGame asSaved(OpenLevel level) {
        return new OpenGame(level, true);
    }

    /** The folder of a level's project, or else its own. */
    static Optional<Path> homeOf(OpenLevel level) {
        return level.projectFile().or(level::file).map(Path::getParent);
    }

    /** The game that starts at a level's file; if that is null, at the level that this was made from. */
    GameSource from(@Nullable Path first) throws LedgeException {
        ProjectFile owner = readProject();
        GameSource.Levels levels = file -> {
            Level edited = open.get(file);
            return GameSource.playable(edited == null ? JsonFile.read(file) : asFile(edited, file), owner);
        };
        return new GameSource(
                first == null ? GameSource.playable(asFile(member, memberFile), owner) : levels.read(first),
                home,
                levels);
    }

    /** The game that starts where its project says. */
    GameSource fromStart() throws LedgeException {
        return from(startLevel().orElse(null));
    }

    /** The file that its project starts with; empty if it has no project. */
    Optional<Path> startLevel() throws LedgeException {
        ProjectFile owner = readProject();
        return owner == null ? Optional.empty() : Optional.of(owner.startLevel());
    }

    Project project() {
        return project;
    }

    private @Nullable ProjectFile readProject() throws LedgeException {
        if (projectFile == null || home == null) {
            return null;
        }
        return new Loader(Behaviours.SCHEMA)
                .project(
                        asSaved
                                ? JsonFile.read(projectFile)
                                : JsonFile.parse(projectFile, new SavedForm(Behaviours.SCHEMA).text(project, home)));
    }

    /** What saving would write, so that an unsaved edit is checked just as a saved one is. */
    private static JsonFile asFile(Level level, Path file) throws LedgeException {
        return JsonFile.parse(file, new SavedForm(Behaviours.SCHEMA).text(level, requireNonNull(file.getParent())));
    }
}
