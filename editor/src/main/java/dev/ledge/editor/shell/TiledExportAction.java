package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.tiled.TiledExport;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** File > Export Tiled Map, in either of Tiled's formats. */
final class TiledExportAction {
    private static final String FAILURE = "Could not export";

    /** The map that each level of a game was last exported to, by the level's file. */
    private static final String MAPS = "maps";

    private final Workbench bench;
    private final LastExports last;
    private Path folder;

    private TiledExportAction(Workbench bench, Path folder) {
        this.bench = bench;
        last = new LastExports(bench);
        this.folder = folder;
    }

    /** Adds the actions, which first suggest a place in {@code folder}. */
    static TiledExportAction install(Workbench bench, Path folder) {
        TiledExportAction action = new TiledExportAction(bench, folder);
        for (String ending : List.of("tmx", "tmj")) {
            bench.actions()
                    .add(
                            "export-" + ending,
                            "Export Tiled Map (." + ending + ")…",
                            () -> bench.workspace().current().ifPresent(level -> action.export(level, ending)))
                    .when(() -> bench.workspace().current().isPresent());
        }
        return action;
    }

    /** The map that a level was last exported to. */
    Optional<Path> mapOf(OpenLevel level) {
        return level.file().flatMap(file -> mapOf(file, last.of(level)));
    }

    /** The same, from what the preferences keep of the exports of the level's game. */
    static Optional<Path> mapOf(Path level, Props exports) {
        return LastExports.parse(exports.child(MAPS).text(level.toString(), ""));
    }

    /** Exports a level to its last map, if it has one. */
    void repeat(OpenLevel level, OpenGame game) {
        Path own = level.file().orElse(null);
        mapOf(level)
                .ifPresent(map -> bench.disk()
                        .run(
                                FAILURE,
                                () -> TiledExport.writeAgain(game.from(own).first(), map),
                                this::tell));
    }

    /** Stops repeating the exports of the maps of a level's game. */
    void forget(OpenLevel level) {
        last.forget(level, MAPS);
    }

    private void tell(Converted<Path> done) {
        bench.notices().succeed("Exported", done.result().toString(), done.notes());
    }

    private void remember(OpenLevel level, Path map) {
        level.file()
                .ifPresent(file -> last.remember(
                        level, Props.EMPTY.with(MAPS, Props.EMPTY.with(file.toString(), map.toString()))));
    }

    private void export(OpenLevel level, String ending) {
        Level scene = level.scene();
        String name = FileNames.safe(level.file().map(FileNames::stem).orElse(level.title()));
        bench.fileDialogs()
                .chooseToSave("Export for Tiled", folder.resolve(name + "." + ending))
                .ifPresent(file -> {
                    folder = requireNonNull(file.toAbsolutePath().getParent());
                    bench.disk().run(FAILURE, () -> TiledExport.write(scene, file), done -> {
                        tell(done);
                        remember(level, file);
                    });
                });
    }
}
