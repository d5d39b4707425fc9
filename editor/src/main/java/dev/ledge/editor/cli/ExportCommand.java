package dev.ledge.editor.cli;

import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.phaser.PhaserExport;
import dev.ledge.editor.interop.scene.GameSource;
import dev.ledge.editor.interop.scene.SceneExport;
import dev.ledge.editor.interop.tiled.TiledExport;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Subject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Exports a level, or a project's start level.")
final class ExportCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = FILE_HELP)
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A folder for a scene; a file for phaser; a .tmx or .tmj file for tiled.")
    private Path output;

    @Option(
            names = "--format",
            paramLabel = "scene|phaser|tiled",
            defaultValue = "scene",
            description =
                    "scene, the default: scene.json, the levels that it leads to and their files, for the runtime. phaser: a tutorial level. tiled: a Tiled map.")
    private String format;

    @Override
    int run() throws LedgeException {
        if (!List.of("scene", "phaser", "tiled").contains(format)) {
            throw usage("--format must be scene, phaser or tiled, not " + Subject.quote(format) + ".");
        }
        if (format.equals("tiled") && !outputIsFolder() && !TiledExport.isMapName(output)) {
            throw usage("-o must end in .tmx, for XML, or in .tmj, for JSON.");
        }
        LevelFile level = loadPlayable(file, Assets.blocking());
        Path source = level.json().path();
        Converted<Path> done =
                switch (format) {
                    case "phaser" ->
                        PhaserExport.write(
                                level.scene(), outputIsFolder() ? output.resolve(source.getFileName()) : output);
                    case "tiled" ->
                        TiledExport.write(
                                level.scene(),
                                outputIsFolder() ? output.resolve(FileNames.stem(source) + ".tmj") : output);
                    default -> SceneExport.write(GameSource.of(level), output);
                };
        printNotes(done.notes());
        out().println("Wrote " + done.result());
        return DONE;
    }

    /** A path drops the closing slash that marks a folder yet to be made, so the text as typed is consulted. */
    private boolean outputIsFolder() {
        String typed = spec().findOption("-o").originalStringValues().get(0);
        return Files.isDirectory(output) || typed.endsWith("/") || typed.endsWith(File.separator);
    }
}
