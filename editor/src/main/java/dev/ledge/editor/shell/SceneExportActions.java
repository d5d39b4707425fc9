package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.interop.scene.GameSource;
import dev.ledge.editor.interop.scene.SceneExport;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** File > Export Scene, and doing that again: with one key, or whenever a level of the game is saved. */
@SuppressWarnings("ReferenceEquality") // A save is noticed by the saved value being another instance.
final class SceneExportActions {
    private static final Property<String> FIRST = Property.text("first", PropertyType.TEXT);
    private static final Property<String> FOLDER = Property.text("folder", PropertyType.TEXT);
    private static final Property<Boolean> ON_SAVE = Property.flag("onSave", false);

    private final Workbench bench;
    private final Path projects;
    private Map<OpenLevel, Saved> saved = Map.of();

    /** What a level's files held when they were last looked at. */
    private record Saved(Level level, Project project) {}

    private SceneExportActions(Workbench bench, Path projects) {
        this.bench = bench;
        this.projects = projects;
    }

    /** Adds the actions, which suggest {@code projects} for a level that has no file. */
    static void install(Workbench bench, Path projects) {
        SceneExportActions exports = new SceneExportActions(bench, projects);
        exports.add("export-scene", "Export Scene…", exports::choose).keys("Shortcut+E");
        exports.add("export-again", "Export Scene Again", exports::again).keys("Shortcut+Shift+E");
        exports.add("export-on-save", "Export Scene on Save", exports::toggleOnSave)
                .when(() -> bench.workspace().current().flatMap(OpenLevel::file).isPresent())
                .checkedWhen(() -> bench.workspace()
                        .current()
                        .filter(level -> ON_SAVE.get(exports.lastOf(level)))
                        .isPresent());
        bench.workspace().onChange(exports::followSaves);
    }

    private Action add(String id, String label, Consumer<OpenLevel> effect) {
        return bench.actions()
                .add(id, label, () -> bench.workspace().current().ifPresent(effect))
                .when(() -> bench.workspace().current().isPresent());
    }

    private void choose(OpenLevel level) {
        choose(level, lastOf(level));
    }

    /** Asks for a folder, and exports the game that starts at this level. */
    private void choose(OpenLevel level, Props last) {
        Path usual =
                path(FOLDER, last).or(() -> homeOf(level).map(Path::getParent)).orElse(projects);
        bench.fileDialogs()
                .chooseFolder("Choose a folder for the scene and its files", usual)
                .ifPresent(folder -> {
                    Props next = FOLDER.set(
                            FIRST.set(last, level.file().map(Path::toString).orElse("")), folder.toString());
                    export(level, unsaved(level), folder, level.file().orElse(null), () -> remember(level, next));
                });
    }

    private void again(OpenLevel level) {
        Props last = lastOf(level);
        path(FOLDER, last)
                .ifPresentOrElse(
                        folder -> export(
                                level, unsaved(level), folder, path(FIRST, last).orElse(null), () -> {}),
                        () -> choose(level));
    }

    private void toggleOnSave(OpenLevel level) {
        Props last = lastOf(level);
        if (path(FOLDER, last).isPresent()) {
            remember(level, ON_SAVE.set(last, !ON_SAVE.get(last)));
        } else {
            choose(level, ON_SAVE.set(last, true));
        }
    }

    private void followSaves() {
        Map<OpenLevel, Saved> now = new HashMap<>();
        Map<String, OpenLevel> due = new HashMap<>();
        for (OpenLevel level : bench.workspace().levels()) {
            Saved before = saved.get(level);
            now.put(level, new Saved(level.saved(), level.savedProject()));
            if (before != null
                    && (before.level() != level.saved() || before.project() != level.savedProject())
                    && ON_SAVE.get(lastOf(level))) {
                due.put(keyOf(level), level);
            }
        }
        saved = now;
        due.values()
                .forEach(level -> path(FOLDER, lastOf(level))
                        .ifPresent(folder -> export(
                                level, null, folder, path(FIRST, lastOf(level)).orElse(null), () -> {})));
    }

    /** A game as it is in the window: its project, and those of its levels that are open, by file. */
    private record Unsaved(Project project, Map<Path, Level> levels) {}

    private Unsaved unsaved(OpenLevel member) {
        Map<Path, Level> levels = new HashMap<>();
        bench.workspace().levels().stream()
                .filter(level -> level.projectFile().equals(member.projectFile()))
                .forEach(level -> level.file()
                        .ifPresent(file -> levels.put(file, level.project().scene(level.stored()))));
        return new Unsaved(member.project(), levels);
    }

    /**
     * Exports the game that a level belongs to.
     *
     * @param unsaved null to export it as it is on disk
     * @param first the file of its first level; null for this level
     */
    private void export(OpenLevel level, @Nullable Unsaved unsaved, Path folder, @Nullable Path first, Runnable then) {
        Level scene = level.project().scene(level.stored());
        Path home = homeOf(level).orElse(null);
        Path projectFile = level.projectFile().orElse(null);
        bench.disk()
                .run(
                        "Could not export",
                        () -> {
                            GameSource.Levels levels = levels(projectFile, unsaved);
                            return SceneExport.write(
                                    new GameSource(first == null ? scene : levels.read(first), home, levels), folder);
                        },
                        done -> {
                            bench.notices().succeed("Exported", done.result().toString(), done.notes());
                            then.run();
                        });
    }

    private static GameSource.Levels levels(@Nullable Path projectFile, @Nullable Unsaved unsaved)
            throws LedgeException {
        ProjectFile onDisk =
                projectFile == null ? null : new Loader(Behaviours.SCHEMA).project(JsonFile.read(projectFile));
        ProjectFile project = onDisk == null || unsaved == null
                ? onDisk
                : new ProjectFile(onDisk.json(), unsaved.project(), List.of());
        return file -> {
            Level open = unsaved == null ? null : unsaved.levels().get(file);
            return open != null ? open : GameSource.playable(file, project);
        };
    }

    private Props lastOf(OpenLevel level) {
        return bench.preferences().sceneExports().child(keyOf(level));
    }

    private void remember(OpenLevel level, Props export) {
        if (!keyOf(level).isEmpty()) {
            bench.preferences()
                    .setSceneExports(bench.preferences().sceneExports().with(keyOf(level), export));
            bench.preferences().save(bench.disk());
            bench.workspace().changed();
        }
    }

    /** Empty for a level that has neither a project nor a file. */
    private static String keyOf(OpenLevel level) {
        return level.projectFile().or(level::file).map(Path::toString).orElse("");
    }

    private static Optional<Path> homeOf(OpenLevel level) {
        return level.projectFile().or(level::file).map(Path::getParent);
    }

    private static Optional<Path> path(Property<String> setting, Props export) {
        try {
            return Optional.of(setting.get(export))
                    .filter(text -> !text.isEmpty())
                    .map(Path::of);
        } catch (InvalidPathException fromAnotherSystem) {
            return Optional.empty();
        }
    }
}
