package dev.ledge.editor.cli;

import dev.ledge.editor.interop.NewProject;
import dev.ledge.runtime.format.LedgeException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Makes a playable project.")
final class NewCommand extends BaseCommand {
    @Parameters(paramLabel = "DIR", description = "The folder to make it in.")
    private Path folder;

    @Override
    int run() throws LedgeException {
        NewProject.createStarter(folder);
        out().println("Made a project in " + folder);
        return DONE;
    }
}
