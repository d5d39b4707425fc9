package dev.ledge.editor.cli;

import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.game.ExportedGame;
import dev.ledge.editor.interop.game.GameExport;
import dev.ledge.editor.interop.game.GameSystem;
import dev.ledge.editor.interop.game.Installation;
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
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Exports a level, or a project's start level, with the levels that it leads to.")
final class ExportCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = FILE_HELP)
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A folder for a scene or a game; a file for phaser; a .tmx or .tmj file for tiled.")
    private Path output;

    @Option(
            names = "--format",
            paramLabel = "scene|phaser|tiled|game",
            defaultValue = "scene",
            description =
                    "scene, the default: scene.json, the levels that it leads to and their files, for the runtime. phaser: a tutorial level. tiled: a Tiled map. game: a folder to hand to a friend, which needs only Java.")
    private String format;

    @Option(
            names = "--systems",
            split = ",",
            paramLabel = "SYSTEM",
            description = "For a game: some of windows, macos and linux. The default is all.")
    private @Nullable List<String> systems;

    @Option(
            names = "--self-contained",
            description = "For a game: make an application for this system that needs no Java, with jpackage.")
    private boolean selfContained;

    @Override
    int run() throws LedgeException, InterruptedException {
        if (!List.of("scene", "phaser", "tiled", "game").contains(format)) {
            throw usage("--format must be scene, phaser, tiled or game, not " + Subject.quote(format) + ".");
        }
        if (!format.equals("game") && (selfContained || systems != null)) {
            throw usage((selfContained ? "--self-contained" : "--systems") + " needs --format game.");
        }
        Set<GameSystem> chosen = chosenSystems();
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
                    case "game" -> exportGame(level, chosen);
                    default -> SceneExport.write(GameSource.of(level), output);
                };
        printNotes(done.notes());
        out().println("Wrote " + done.result());
        return DONE;
    }

    private Converted<Path> exportGame(LevelFile level, Set<GameSystem> chosen)
            throws LedgeException, InterruptedException {
        GameSource game = GameSource.of(level);
        GameExport export = new GameExport(
                game, game.presentation(level.project()), Installation.find(), (activity, fraction) -> {});
        Converted<ExportedGame> done =
                selfContained ? export.writeApplication(output) : export.writeFolder(output, chosen);
        return new Converted<>(done.result().folder(), done.notes());
    }

    private Set<GameSystem> chosenSystems() {
        if (systems == null) {
            return EnumSet.allOf(GameSystem.class);
        }
        Set<GameSystem> chosen = EnumSet.noneOf(GameSystem.class);
        for (String word : systems.isEmpty() ? List.of("") : systems) {
            chosen.add(GameSystem.named(word.strip())
                    .orElseThrow(
                            () -> usage("--systems takes windows, macos and linux, not " + Subject.quote(word) + ".")));
        }
        if (selfContained && !chosen.equals(Set.of(GameSystem.current()))) {
            throw usage("a self-contained game can be made only for this system, "
                    + GameSystem.current().word() + ".");
        }
        return chosen;
    }

    /** A path drops the closing slash that marks a folder yet to be made, so the text as typed is consulted. */
    private boolean outputIsFolder() {
        String typed = spec().findOption("-o").originalStringValues().get(0);
        return Files.isDirectory(output) || typed.endsWith("/") || typed.endsWith(File.separator);
    }
}
