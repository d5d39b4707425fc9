package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.interop.scene.SceneExport;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** File > Export Scene, and doing that and the export of a Tiled map again: with one key, or whenever a level of the game is saved. */
@SuppressWarnings("ReferenceEquality") // A save is noticed by the saved value being another instance.
final class SceneExportActions {
    private final Workbench bench;
    private final Path projects;
    private final LastExports last;
    private final TiledExportAction maps;
    private Map<OpenLevel, Saved> saved = Map.of();

    /** What a level's files held when they were last looked at. */
    private record Saved(Level level, Project project) {}

    private SceneExportActions(Workbench bench, Path projects) {
        this.bench = bench;
        this.projects = projects;
        last = new LastExports(bench);
        maps = TiledExportAction.install(bench, projects);
    }

    /** Adds the actions, and the other exports with them. They suggest {@code projects} for a level that has no file. */
    static void install(Workbench bench, Path projects) {
        SceneExportActions exports = new SceneExportActions(bench, projects);
        GameExportAction.install(bench, projects);
        exports.add("export-scene", "Export Scene…", exports::choose).keys("Shortcut+E");
        exports.add("export-again", "Export Again", exports::again).keys("Shortcut+Shift+E");
        exports.add("export-on-save", "Export on Save", exports::toggleOnSave)
                .when(() -> bench.workspace().current().flatMap(OpenLevel::file).isPresent())
                .checkedWhen(() -> bench.workspace()
                        .current()
                        .filter(level -> LastExports.ON_SAVE.get(exports.last.of(level)))
                        .isPresent());
        bench.workspace().onChange(exports::followSaves);
    }

    private Action add(String id, String label, Consumer<OpenLevel> effect) {
        return bench.actions()
                .add(id, label, () -> bench.workspace().current().ifPresent(effect))
                .when(() -> bench.workspace().current().isPresent());
    }

    private void choose(OpenLevel level) {
        choose(level, Props.EMPTY);
    }

    /** Asks for a folder, and exports the game that starts at this level. If that works, {@code also} is remembered too. */
    private void choose(OpenLevel level, Props also) {
        Path usual = last.path(level, LastExports.SCENE_FOLDER)
                .or(() -> OpenGame.homeOf(level).map(Path::getParent))
                .orElse(projects);
        bench.fileDialogs()
                .chooseFolder("Choose a folder for the scene and its files", usual)
                .ifPresent(folder -> {
                    Props next = LastExports.SCENE_FOLDER.set(
                            LastExports.FIRST.set(
                                    also, level.file().map(Path::toString).orElse("")),
                            folder.toString());
                    export(OpenGame.withUnsavedEdits(bench.workspace(), level), null, folder, () -> {
                        maps.forget(level);
                        last.remember(level, next);
                    });
                });
    }

    private void again(OpenLevel level) {
        if (wasExported(level)) {
            OpenGame game = OpenGame.withUnsavedEdits(bench.workspace(), level);
            repeat(level, game);
            maps.repeat(level, game);
        } else {
            choose(level);
        }
    }

    private void toggleOnSave(OpenLevel level) {
        if (wasExported(level) || LastExports.ON_SAVE.get(last.of(level))) {
            last.remember(level, LastExports.ON_SAVE.set(Props.EMPTY, !LastExports.ON_SAVE.get(last.of(level))));
        } else {
            choose(level, LastExports.ON_SAVE.set(Props.EMPTY, true));
        }
    }

    private boolean wasExported(OpenLevel level) {
        return last.path(level, LastExports.SCENE_FOLDER).isPresent()
                || maps.mapOf(level).isPresent();
    }

    private void followSaves() {
        Map<OpenLevel, Saved> now = new HashMap<>();
        List<OpenLevel> due = new ArrayList<>();
        for (OpenLevel level : bench.workspace().levels()) {
            Saved before = saved.get(level);
            now.put(level, new Saved(level.saved(), level.savedProject()));
            if (before != null
                    && (before.level() != level.saved() || before.project() != level.savedProject())
                    && LastExports.ON_SAVE.get(last.of(level))) {
                due.add(level);
            }
        }
        saved = now;
        Set<String> games = new HashSet<>();
        for (OpenLevel level : due) {
            if (games.add(LastExports.keyOf(level))) {
                repeat(level, OpenGame.asSaved(level));
            }
            maps.repeat(level, OpenGame.asSaved(level));
        }
    }

    private void repeat(OpenLevel level, OpenGame game) {
        last.path(level, LastExports.SCENE_FOLDER)
                .ifPresent(folder ->
                        export(game, last.path(level, LastExports.FIRST).orElse(null), folder, () -> {}));
    }

    private void export(OpenGame game, @Nullable Path first, Path folder, Runnable then) {
        bench.disk().run("Could not export", () -> SceneExport.write(game.from(first), folder), done -> {
            bench.notices().succeed("Exported", done.result().toString(), done.notes());
            then.run();
        });
    }
}
