package dev.ledge.editor.preview;

import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Does work in the background, one job at a time, skipping each job that a newer one overtakes before its turn. Use it on
 * the JavaFX thread, where results arrive too.
 */
final class LatestWork {
    private final Executor background;
    private volatile @Nullable Runnable waiting;
    private boolean busy;

    /** Counts cancellations, to tell a result that is no longer wanted. */
    private volatile int era;

    LatestWork(Executor background) {
        this.background = background;
    }

    /** Runs a job, which may ask at any time whether it has been overtaken or cancelled, and then passes on its result. */
    <T> void submit(Function<BooleanSupplier, T> job, Consumer<T> then) {
        submit(job, then, () -> {});
    }

    /** The same, but runs {@code failed} if the job throws. */
    <T> void submit(Function<BooleanSupplier, T> job, Consumer<T> then, Runnable failed) {
        int submittedIn = era;
        waiting = () -> {
            Runnable outcome = failed;
            try {
                T result = job.apply(() -> waiting != null || era != submittedIn);
                outcome = () -> then.accept(result);
            } finally {
                finish(submittedIn, outcome);
            }
        };
        startNext();
    }

    /** Drops the job that waits, and the result of the one that runs. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the JavaFX thread writes it.
    void cancel() {
        waiting = null;
        era++;
    }

    /** Whether a job runs or waits. */
    boolean isBusy() {
        return busy || waiting != null;
    }

    private void finish(int submittedIn, Runnable outcome) {
        Platform.runLater(() -> {
            busy = false;
            try {
                if (era == submittedIn) {
                    outcome.run();
                }
            } finally {
                startNext();
            }
        });
    }

    private void startNext() {
        Runnable next = waiting;
        if (!busy && next != null) {
            waiting = null;
            busy = true;
            background.execute(next);
        }
    }
}
