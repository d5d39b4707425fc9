package dev.ledge.editor.shell;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;

/** Does file work off the JavaFX thread, one job at a time and in order, and tells the designer of failures. */
final class DiskWork {
    private final ExecutorService thread = Executors.newSingleThreadExecutor(daemons("Ledge files"));
    private final Notices notices;

    /** Work that may fail over a file. */
    interface Job<T> {
        T run() throws LedgeException;
    }

    DiskWork(Notices notices) {
        this.notices = notices;
    }

    /** Makes threads that do not keep the program alive. */
    static ThreadFactory daemons(String name) {
        return work -> {
            Thread daemon = new Thread(work, name);
            daemon.setDaemon(true);
            return daemon;
        };
    }

    /**
     * Runs a job, and then, on the JavaFX thread, passes on its result.
     *
     * @param failure the title of the notice that is shown instead if it fails
     */
    <T> void run(String failure, Job<T> job, Consumer<T> then) {
        thread.execute(() -> {
            try {
                T result = job.run();
                Platform.runLater(() -> then.accept(result));
            } catch (LedgeException e) {
                Platform.runLater(() -> notices.fail(
                        failure, e.problems().stream().map(Problem::toString).toList()));
            }
        });
    }

    /** Waits for the jobs that have been handed in. For the very end, when the window has gone. */
    void finish() throws InterruptedException {
        thread.shutdown();
        thread.awaitTermination(1, TimeUnit.MINUTES);
    }
}
