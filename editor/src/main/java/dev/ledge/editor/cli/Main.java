package dev.ledge.editor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ledge.editor.Version;
import dev.ledge.editor.shell.Desktop;
import dev.ledge.editor.shell.ExtensionLoader;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The {@code ledge} command. Its exit status is 0 when done, 1 for bad input and 2 for bad usage. */
@Command(
        name = "ledge",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.VersionLine.class,
        description = "Ledge, a level designer for 2D games. With no command, opens the editor.",
        subcommands = {
            PlayCommand.class,
            NewCommand.class,
            CheckCommand.class,
            SimulateCommand.class,
            RenderCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            FormatCommand.class,
            MergeCommand.class,
            PaletteCommand.class
        })
public final class Main extends BaseCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A level, project, exported scene or Phaser tutorial level to open.")
    private @Nullable Path file;

    public static void main(String[] arguments) throws InterruptedException {
        // AWT only reads and writes images here, and must not look for a screen.
        System.setProperty("java.awt.headless", "true");
        PrintWriter err =
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8), true);
        ExtensionLoader.install()
                .forEach(fault -> err.println(
                        "ledge: warning: running without an extension (see Preferences > Extensions): " + fault));
        if (arguments.length == 0 || (arguments.length == 1 && isPlainlyAFile(arguments[0]))) {
            System.exit(edit(arguments.length == 0 ? null : Path.of(arguments[0]), err));
        }
        System.exit(run(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), err, arguments));
    }

    /** Runs a command line, and returns its exit status. */
    public static int run(Writer out, Writer err, String... arguments) {
        CommandLine line = new CommandLine(new Main())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err, true))
                // A file may be called @anything.
                .setExpandAtFiles(false)
                .setExecutionStrategy(Main::execute)
                .setParameterExceptionHandler(Main::badUsage);
        int status = line.execute(arguments);
        line.getOut().flush();
        line.getErr().flush();
        return status;
    }

    @Override
    int run() throws LedgeException, Desktop.UnavailableException, InterruptedException {
        if (file != null && !Files.exists(file)) {
            if (isBareWord(file)) {
                throw usage(notACommand(file));
            }
            throw LedgeException.failed(file, "read", new NoSuchFileException(file.toString()));
        }
        Desktop.edit(file);
        return DONE;
    }

    /** Opens the editor without the parser, whose setting up would be a tenth of the editor's start. */
    private static int edit(@Nullable Path file, PrintWriter err) throws InterruptedException {
        try {
            Desktop.edit(file);
            return DONE;
        } catch (Desktop.UnavailableException e) {
            err.println("ledge: " + e.getMessage());
            return BAD_INPUT;
        }
    }

    /** Whether an argument names something on the disk, and can be neither a command nor an option. */
    private static boolean isPlainlyAFile(String argument) {
        return !argument.matches("-.*|[a-z]*") && new File(argument).exists();
    }

    private static int execute(CommandLine.ParseResult parsed) {
        if (parsed.hasSubcommand() && parsed.hasMatchedPositional(0)) {
            throw new ParameterException(
                    parsed.commandSpec().commandLine(),
                    "the command must come first, before "
                            + Subject.quote(parsed.matchedPositional(0)
                                    .originalStringValues()
                                    .get(0)) + ".");
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    /** Whether what was taken for FILE is more likely a mistyped command. */
    private static boolean isBareWord(Path path) {
        return path.toString().matches("[a-z]+") && !Files.exists(path);
    }

    private String notACommand(Path word) {
        return Subject.quote(word.toString()) + " is neither a command nor a file."
                + Subject.suggestion(word.toString(), spec().subcommands().keySet());
    }

    private static int badUsage(ParameterException failure, String[] arguments) {
        CommandLine line = failure.getCommandLine();
        // After a mistyped command, the parser blames the arguments that follow it.
        String message = line.getCommand() instanceof Main main && main.file != null && isBareWord(main.file)
                ? main.notACommand(main.file)
                : failure.getMessage();
        line.getErr().println("ledge: " + message);
        line.getErr().println("See " + line.getCommandSpec().qualifiedName() + " --help.");
        return CommandLine.ExitCode.USAGE;
    }

    /** What {@code --version} prints. */
    static final class VersionLine implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Ledge " + Version.number()};
        }
    }
}
