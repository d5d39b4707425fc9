package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Save;
import java.util.List;

/** Saves every open level that has a file and unsaved changes, as several have after a rename across a project. */
final class SaveAll {
    private SaveAll() {}

    static void register(Workbench bench) {
        bench.actions()
                .add("save-all", "Save All", () -> unsaved(bench).forEach(level -> save(level, bench.disk())))
                .keys("Shortcut+Alt+S")
                .when(() -> !unsaved(bench).isEmpty());
    }

    private static List<OpenLevel> unsaved(Workbench bench) {
        return bench.workspace().levels().stream()
                .filter(level -> level.file().isPresent() && level.isModified())
                .toList();
    }

    private static void save(OpenLevel level, DiskWork disk) {
        Save save = level.saveTo(level.file().orElseThrow());
        disk.run("Could not save " + save.target().getFileName(), save::write, leftItsProject -> level.markSaved(save));
    }
}
