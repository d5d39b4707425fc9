package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.fx.PlayerWindow;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Playthrough;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX for the commands that need a window, or says in a line why it cannot. */
public final class Desktop {
    private Desktop() {}

    /** Says that this machine cannot show a window, and what to do about it. */
    public static final class UnavailableException extends Exception {
        UnavailableException(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    /** Runs the editor until it is closed. */
    public static void edit(@Nullable Path file) throws UnavailableException, InterruptedException {
        run(() -> EditorWindow.start(file)).finishWriting();
    }

    /** Plays a game in a window until it is closed. */
    public static void play(Game game, String title) throws UnavailableException, InterruptedException {
        play(new Playthrough(Campaign.of(game.level()), game), title);
    }

    /** Plays a game of several levels in a window until it is closed. */
    public static void play(Playthrough game, String title) throws UnavailableException, InterruptedException {
        run(() -> {
            Stage stage = new Stage();
            stage.getIcons().setAll(icons());
            PlayerWindow.show(stage, game, title);
            return stage;
        });
    }

    static List<Image> icons() {
        return Stream.of(32, 128)
                .map(size -> new Image(
                        requireNonNull(Desktop.class.getResource("/dev/ledge/editor/icons/ledge-" + size + ".png"))
                                .toExternalForm()))
                .toList();
    }

    /** Shows a window, waits until every window has closed, and returns what {@code show} made. */
    private static <T> T run(Supplier<T> show) throws UnavailableException, InterruptedException {
        start();
        CountDownLatch closed = new CountDownLatch(1);
        try {
            T shown = CompletableFuture.supplyAsync(
                            () -> {
                                Window.getWindows().subscribe(() -> {
                                    if (Window.getWindows().isEmpty()) {
                                        closed.countDown();
                                    }
                                });
                                return show.get();
                            },
                            Platform::runLater)
                    .join();
            closed.await();
            return shown;
        } finally {
            Platform.exit();
        }
    }

    private static void start() throws UnavailableException {
        boolean needsX11 =
                System.getProperty("os.name").equals("Linux") && System.getProperty("glass.platform") == null;
        String display = requireNonNullElse(System.getenv("DISPLAY"), "");
        if (needsX11 && display.isEmpty()) {
            throw new UnavailableException(
                    "there is no display (DISPLAY is not set). Run this on a desktop, through ssh -X, or under"
                            + " xvfb-run (apt install xvfb); the commands in ledge --help need none.",
                    null);
        }
        try {
            Platform.setImplicitExit(false);
            Platform.startup(() -> {});
        } catch (RuntimeException | LinkageError e) {
            boolean noDisplay = String.valueOf(e.getMessage()).contains("DISPLAY");
            String remedy = noDisplay
                    ? "the display " + display
                            + " cannot be opened. Set DISPLAY to a running X server, or use xvfb-run (apt install xvfb)."
                    : "GTK 3 is missing. Install it with: apt install libgtk-3-0 libxtst6 (Debian, Ubuntu) or dnf install gtk3 libXtst (Fedora).";
            throw new UnavailableException(needsX11 ? remedy : "JavaFX could not start: " + e.getMessage(), e);
        }
    }
}
