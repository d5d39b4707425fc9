package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.tiled.TiledExport;
import dev.ledge.runtime.model.Level;
import java.nio.file.Path;
import java.util.List;

/** File > Export Tiled Map, in either of Tiled's formats. */
final class TiledExportAction {
    private final Workbench bench;
    private Path folder;

    private TiledExportAction(Workbench bench, Path folder) {
        this.bench = bench;
        this.folder = folder;
    }

    /** Adds the actions, which first suggest a place in {@code folder}. */
    static void install(Workbench bench, Path folder) {
        TiledExportAction action = new TiledExportAction(bench, folder);
        for (String ending : List.of("tmx", "tmj")) {
            bench.actions()
                    .add(
                            "export-" + ending,
                            "Export Tiled Map (." + ending + ")…",
                            () -> bench.workspace().current().ifPresent(level -> action.export(level, ending)))
                    .when(() -> bench.workspace().current().isPresent());
        }
    }

    private void export(OpenLevel level, String ending) {
        Level scene = level.scene();
        String name = FileNames.safe(level.file().map(FileNames::stem).orElse(level.title()));
        bench.fileDialogs()
                .chooseToSave("Export for Tiled", folder.resolve(name + "." + ending))
                .ifPresent(file -> {
                    folder = requireNonNull(file.toAbsolutePath().getParent());
                    bench.disk()
                            .run(
                                    "Could not export",
                                    () -> TiledExport.write(scene, file),
                                    done -> bench.notices()
                                            .succeed("Exported", done.result().toString(), done.notes()));
                });
    }
}
