package dev.ledge.runtime.fx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.model.Presentation;
import dev.ledge.runtime.model.Props;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.stage.Stage;

/** The program of an exported game. Its exit status is 0 when done, 1 for bad input or no display, and 2 for bad usage. */
@Internal
public final class Player {
    /** The system property with the path of the game's archive. */
    private static final String ARCHIVE = "ledge.game";
    /** The system property with the folder from which a launch script was called, before it went to the game's. */
    private static final String CALLER = "ledge.caller";

    private static final int DONE = 0;
    private static final int BAD_INPUT = 1;
    private static final int BAD_USAGE = 2;
    private static final String USAGE = """
            With no option, plays the game. F11 switches full screen, and Esc leaves.
              --windowed        Starts in a window, even if the game asks for the whole screen.
              --check [REPLAY]  Opens no window: reads every level, image and sound, plays a
                                replay or one second, and prints how the game then stands.
              --version         Prints the game's title, version and author.""";

    private final Path archive;
    private final PrintStream out;
    private final PrintStream err;

    Player(Path archive, PrintStream out, PrintStream err) {
        this.archive = archive;
        this.out = out;
        this.err = err;
    }

    public static void main(String[] arguments) {
        // AWT only reads images here, and must not look for a screen.
        System.setProperty("java.awt.headless", "true");
        Player player = new Player(
                Path.of(System.getProperty(ARCHIVE, "game.zip")),
                new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        int status = player.run(List.of(arguments));
        if (status != DONE) {
            System.exit(status);
        }
    }

    /** Does what the arguments ask, and returns the exit status. A window stays open, and the program with it. */
    int run(List<String> arguments) {
        String option = arguments.isEmpty() ? "" : arguments.get(0);
        if (arguments.size() > (option.equals("--check") ? 2 : 1)) {
            return badUsage(arguments.get(arguments.size() - 1));
        }
        try {
            return switch (option) {
                case "" -> play(true);
                case "--windowed" -> play(false);
                case "--check" -> check(arguments.stream().skip(1).findFirst());
                case "--version" ->
                    print(PackedGame.open(archive).presentation().credit());
                case "--help", "-h" -> print(USAGE);
                default -> badUsage(option);
            };
        } catch (LedgeException | InvalidPathException e) {
            err.println(e.getMessage());
            return BAD_INPUT;
        }
    }

    private int play(boolean mayFillScreen) throws LedgeException {
        PackedGame game = PackedGame.open(archive);
        Playthrough playthrough = new Playthrough(game.campaign());
        Optional<String> obstacle = Display.start();
        if (obstacle.isPresent()) {
            err.println(game.presentation().title() + ": " + obstacle.get());
            return BAD_INPUT;
        }
        Presentation presentation =
                mayFillScreen ? game.presentation() : game.presentation().windowed();
        Platform.runLater(() -> PlayerWindow.show(new Stage(), playthrough, presentation));
        return DONE;
    }

    private int check(Optional<String> replayFile) throws LedgeException {
        PackedGame game = PackedGame.open(archive);
        Replay replay = replayFile.isEmpty()
                ? Replay.NONE
                : Replay.read(Path.of(System.getProperty(CALLER, "")).resolve(replayFile.get()));
        List<Problem> problems = game.problems();
        problems.forEach(err::println);
        Playthrough run = new Playthrough(game.campaign());
        run.onFault(fault -> err.println("note: " + fault));
        run.play(replay, replayFile.isEmpty() ? run.game().tickRate() : replay.length());
        Game last = run.game();
        out.println(JsonText.line(Props.EMPTY
                .with("tick", run.tick())
                .with("level", last.journey().path())
                .with("status", last.status().toString())
                .with("score", (double) last.score())
                .with("hash", last.hash())));
        return problems.stream().anyMatch(Problem::isError) ? BAD_INPUT : DONE;
    }

    private int print(String text) {
        out.println(text);
        return DONE;
    }

    private int badUsage(String argument) {
        err.println("Unexpected argument: " + argument);
        err.println(USAGE);
        return BAD_USAGE;
    }
}
