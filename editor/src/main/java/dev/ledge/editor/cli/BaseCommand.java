package dev.ledge.editor.cli;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.interop.importers.Importers;
import dev.ledge.editor.interop.phaser.PhaserImport;
import dev.ledge.editor.shell.Desktop;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.game.Behaviours;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share: reading their input, and turning failures into a message and a status. */
abstract class BaseCommand implements Callable<Integer> {
    static final int DONE = 0;
    static final int BAD_INPUT = 1;
    static final String FILE_HELP =
            "A level, a project (folder or ledge.json) or an exported scene (folder or scene.json).";

    final Loader loader = new Loader(Behaviours.SCHEMA);

    @Spec
    private @Nullable CommandSpec spec;

    /** Does the command's work, and returns its exit status. */
    abstract int run() throws LedgeException, Desktop.UnavailableException, InterruptedException;

    @Override
    public final Integer call() throws InterruptedException {
        try {
            return run();
        } catch (LedgeException e) {
            err().println(e.getMessage());
        } catch (Desktop.UnavailableException e) {
            err().println("ledge: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            err().println("ledge: there is not enough memory for this. Allow more with JAVA_TOOL_OPTIONS=-Xmx4g, say.");
        }
        return BAD_INPUT;
    }

    final CommandSpec spec() {
        return requireNonNull(spec);
    }

    final PrintWriter out() {
        return spec().commandLine().getOut();
    }

    final PrintWriter err() {
        return spec().commandLine().getErr();
    }

    final ParameterException usage(String message) {
        return new ParameterException(spec().commandLine(), message);
    }

    final void printNotes(List<String> notes) {
        notes.forEach(note -> err().println("note: " + note));
    }

    /** Reads the file that FILE stands for, which must be one of Ledge's own. */
    final JsonFile read(Path path) throws LedgeException {
        if (Importers.needsProject(path)) {
            throw new LedgeException(path, "is another editor's file. Make a project of it first, with ledge import.");
        }
        JsonFile file = JsonFile.read(Loader.fileOf(path));
        if (PhaserImport.recognises(file)) {
            throw new LedgeException(
                    file.path(), "is a Phaser tutorial level. Make a project of it first, with ledge import.");
        }
        return file;
    }

    /** Reads a level to play, draw or export. Errors stop it; warnings and missing images are only printed. */
    final LevelFile loadPlayable(Path path, Assets assets) throws LedgeException {
        LevelFile file = loader.load(read(path));
        List<Problem> problems = file.problems();
        LedgeException.throwErrors(problems);
        problems.forEach(err()::println);
        assets.problems(file).forEach(err()::println);
        return file;
    }
}
