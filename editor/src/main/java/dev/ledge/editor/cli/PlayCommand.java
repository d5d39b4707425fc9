package dev.ledge.editor.cli;

import dev.ledge.editor.shell.Desktop;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.model.Project;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "play", description = "Plays a level in a window.")
final class PlayCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = FILE_HELP)
    private Path file;

    @Override
    int run() throws LedgeException, Desktop.UnavailableException, InterruptedException {
        LevelFile read = loadPlayable(file, Assets.blocking());
        String title = Stream.of(
                        Project.TITLE.get(read.project().props()), read.level().name())
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse("Ledge");
        Desktop.play(new Playthrough(Campaign.load(read)), title);
        return DONE;
    }
}
