package dev.ledge.editor.cli;

import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.NewProject;
import dev.ledge.editor.interop.phaser.PhaserImport;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Level;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Makes a project from a level of the Phaser platformer tutorials, copying its images in.")
final class ImportCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = "The level to import. It is not changed.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to make the project in.")
    private Path folder;

    @Override
    int run() throws LedgeException {
        Converted<Level> imported = PhaserImport.read(JsonFile.read(file));
        String name = imported.result().name();
        Converted<Path> written = NewProject.create(folder, name, name, imported.result());
        printNotes(imported.notes());
        printNotes(written.notes());
        out().println("Made a project in " + folder);
        return DONE;
    }
}
