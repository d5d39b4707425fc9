package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.fx.Display;
import dev.ledge.runtime.fx.PlayerWindow;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.model.Presentation;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
        UnavailableException(String message) {
            super(message);
        }
    }

    /** Runs the editor until it is closed. */
    public static void edit(@Nullable Path file) throws UnavailableException, InterruptedException {
        UserFolders folders = UserFolders.usual();
        CompletableFuture<Preferences> reading = HeadStart.begin(folders);
        run(() -> {
                    Preferences preferences = reading.join();
                    HeadStart.loadFonts();
                    Theme.of(preferences.get(Preferences.DARK_THEME)).use();
                    return EditorWindow.start(folders, preferences, file);
                })
                .finishWriting();
    }

    /** Plays a game in a window until it is closed. */
    public static void play(Playthrough game, Presentation presentation)
            throws UnavailableException, InterruptedException {
        run(() -> {
            Stage stage = new Stage();
            stage.getIcons().setAll(icons());
            PlayerWindow.show(stage, game, presentation);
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
        Platform.setImplicitExit(false);
        Optional<String> obstacle = Display.start();
        if (obstacle.isPresent()) {
            throw new UnavailableException(obstacle.get() + " The commands in ledge --help need no window.");
        }
    }
}
