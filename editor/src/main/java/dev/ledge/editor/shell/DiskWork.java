package dev.ledge.editor.shell;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Does file work off the JavaFX thread, one job at a time and in order, and tells the designer of failures. */
final class DiskWork {
    private final ExecutorService thread = queue("Ledge files");
    private final Notices notices;
    private final ReadOnlyObjectWrapper<Optional<Progress>> progress = new ReadOnlyObjectWrapper<>(Optional.empty());

    /**
     * What is being done.
     *
     * @param fraction from 0 to 1, or negative if that is not known
     */
    record Progress(String activity, double fraction) {}

    /** Work that may fail over a file. */
    interface Job<T> {
        T run() throws LedgeException;
    }

    DiskWork(Notices notices) {
        this.notices = notices;
    }

    /** Makes a thread that does jobs in order. Once it has been shut down, a timer may still hand in one, which is dropped. */
    static ExecutorService queue(String name) {
        return new ThreadPoolExecutor(
                1,
                1,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                daemons(name),
                new ThreadPoolExecutor.DiscardPolicy());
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
            report("Working on files", -1);
            try {
                T result = job.run();
                Platform.runLater(() -> then.accept(result));
            } catch (LedgeException e) {
                Platform.runLater(() -> notices.fail(
                        failure, e.problems().stream().map(Problem::toString).toList()));
            } finally {
                Platform.runLater(() -> progress.set(Optional.empty()));
            }
        });
    }

    /** Runs something on the JavaFX thread once the jobs that have been handed in have ended, however they do. */
    void afterwards(Runnable then) {
        thread.execute(() -> Platform.runLater(then));
    }

    /** Lets the job under way say what it is doing, and how far it has come. */
    void report(String activity, double fraction) {
        Platform.runLater(() -> progress.set(Optional.of(new Progress(activity, fraction))));
    }

    /** Empty while there is no job. */
    ReadOnlyObjectProperty<Optional<Progress>> progressProperty() {
        return progress.getReadOnlyProperty();
    }

    /** Waits for the jobs that have been handed in. For the very end, when the window has gone. */
    void finish() throws InterruptedException {
        thread.shutdown();
        thread.awaitTermination(1, TimeUnit.MINUTES);
    }
}
