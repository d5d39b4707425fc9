package dev.ledge.editor.panels;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs in the background, one at a time, where only the latest matters: one that is still waiting gives way to the
 * next. Use it on the JavaFX thread.
 */
public final class LatestJob {
    private final Executor background;
    private @Nullable Runnable waiting;
    private boolean running;

    public LatestJob(Executor background) {
        this.background = background;
    }

    /** Runs a job as soon as the one under way has ended, and passes on its result on the JavaFX thread. */
    public <T> void run(Supplier<T> job, Consumer<T> then) {
        waiting = () -> {
            try {
                T result = job.get();
                Platform.runLater(() -> then.accept(result));
            } finally {
                Platform.runLater(this::startNext);
            }
        };
        if (!running) {
            startNext();
        }
    }

    private void startNext() {
        Runnable next = waiting;
        waiting = null;
        running = next != null;
        if (next != null) {
            background.execute(next);
        }
    }
}
