package dev.ledge.editor.cli;

import dev.ledge.editor.shell.Desktop;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.model.Presentation;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "play", description = "Plays a level in a window.")
final class PlayCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = FILE_HELP)
    private Path file;

    @Override
    int run() throws LedgeException, Desktop.UnavailableException, InterruptedException {
        LevelFile read = loadPlayable(file, Assets.blocking());
        JsonFile top =
                read.projectFile() == null ? read.json() : read.projectFile().json();
        Desktop.play(
                new Playthrough(Campaign.load(read)), new Presentation(read.project(), top.folder(), read.level()));
        return DONE;
    }
}
