package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.interop.scene.SceneExport;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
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
    private final LastExports last;
    private Map<OpenLevel, Saved> saved = Map.of();

    /** What a level's files held when they were last looked at. */
    private record Saved(Level level, Project project) {}

    private SceneExportActions(Workbench bench, Path projects) {
        this.bench = bench;
        this.projects = projects;
        last = new LastExports(bench);
    }

    /** Adds the actions, and Export Game with them. They suggest {@code projects} for a level that has no file. */
    static void install(Workbench bench, Path projects) {
        SceneExportActions exports = new SceneExportActions(bench, projects);
        GameExportAction.install(bench, projects);
        exports.add("export-scene", "Export Scene…", exports::choose).keys("Shortcut+E");
        exports.add("export-again", "Export Scene Again", exports::again).keys("Shortcut+Shift+E");
        exports.add("export-on-save", "Export Scene on Save", exports::toggleOnSave)
                .when(() -> bench.workspace().current().flatMap(OpenLevel::file).isPresent())
                .checkedWhen(() -> bench.workspace()
                        .current()
                        .filter(level -> ON_SAVE.get(exports.last.of(level)))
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
        Path usual = last.path(level, FOLDER)
                .or(() -> OpenGame.homeOf(level).map(Path::getParent))
                .orElse(projects);
        bench.fileDialogs()
                .chooseFolder("Choose a folder for the scene and its files", usual)
                .ifPresent(folder -> {
                    Props next = FOLDER.set(
                            FIRST.set(also, level.file().map(Path::toString).orElse("")), folder.toString());
                    export(
                            OpenGame.withUnsavedEdits(bench.workspace(), level),
                            null,
                            folder,
                            () -> last.remember(level, next));
                });
    }

    private void again(OpenLevel level) {
        if (last.path(level, FOLDER).isPresent()) {
            repeat(level, OpenGame.withUnsavedEdits(bench.workspace(), level));
        } else {
            choose(level);
        }
    }

    private void toggleOnSave(OpenLevel level) {
        if (last.path(level, FOLDER).isPresent()) {
            last.remember(level, ON_SAVE.set(Props.EMPTY, !ON_SAVE.get(last.of(level))));
        } else {
            choose(level, ON_SAVE.set(Props.EMPTY, true));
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
                    && ON_SAVE.get(last.of(level))) {
                due.put(LastExports.keyOf(level), level);
            }
        }
        saved = now;
        due.values().forEach(level -> repeat(level, OpenGame.asSaved(level)));
    }

    private void repeat(OpenLevel level, OpenGame game) {
        last.path(level, FOLDER)
                .ifPresent(folder -> export(game, last.path(level, FIRST).orElse(null), folder, () -> {}));
    }

    private void export(OpenGame game, @Nullable Path first, Path folder, Runnable then) {
        bench.disk().run("Could not export", () -> SceneExport.write(game.from(first), folder), done -> {
            bench.notices().succeed("Exported", done.result().toString(), done.notes());
            then.run();
        });
    }
}
