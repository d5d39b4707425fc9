package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.document.safety.AsideStore;
import dev.ledge.editor.document.safety.Unsaved;
import dev.ledge.runtime.format.LedgeException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;

/** Writes unsaved work aside soon after each change, on a thread of its own, so that a long save or import does not hold it up. */
final class AsideWriter {
    /** Gathers a burst of edits into one write, and leaves a large level time to be on the disk within two seconds. */
    private static final long DELAY_MILLIS = 250;

    private static final long MILLIS_BETWEEN_TRIES = 2000;
    private static final String FAILURE = "Could not write unsaved work aside";

    private final Workspace workspace;
    private final Notices notices;
    private final AsideStore store;
    private final ExecutorService thread = DiskWork.queue("Ledge unsaved work");
    private final AtomicBoolean due = new AtomicBoolean();
    private volatile Map<OpenLevel, Unsaved> latest = Map.of();
    private boolean quitting;
    /** Used only on the writer's thread. */
    private boolean failing;

    private boolean retrying;

    /** Work on the folder of what is written aside. */
    interface Job {
        void run() throws LedgeException;
    }

    AsideWriter(Workspace workspace, Notices notices, AsideStore store) {
        this.workspace = workspace;
        this.notices = notices;
        this.store = store;
        workspace.onChange(this::follow);
    }

    /** Does a job on the writer's thread once all that is now unsaved is on the disk; not at all if that fails. */
    void afterWriting(Job job) {
        thread.execute(() -> {
            if (write()) {
                attempt(job);
            }
        });
    }

    /** Lets go of what is unsaved, which the designer has chosen to give up. */
    void quit() {
        quitting = true;
        latest = Map.of();
    }

    /** Writes what is still due, and lets go of the folder. */
    void finish() throws InterruptedException {
        if (!thread.isShutdown()) {
            thread.execute(() -> {
                write();
                attempt(store::close);
            });
            thread.shutdown();
        }
        thread.awaitTermination(1, TimeUnit.MINUTES);
    }

    private void follow() {
        if (quitting || thread.isShutdown()) {
            return;
        }
        Map<OpenLevel, Unsaved> tabs = new LinkedHashMap<>();
        workspace.levels().forEach(tab -> tabs.put(tab, Unsaved.of(tab)));
        latest = tabs;
        if (!due.getAndSet(true)) {
            after(DELAY_MILLIS, this::write);
        }
    }

    private void after(long millis, Runnable job) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, thread).execute(job);
    }

    /** After a failure it goes on trying, since the designer may make room and then change nothing more. */
    private boolean write() {
        due.set(false);
        boolean written = attempt(() -> store.update(latest));
        if (!written && !retrying) {
            retrying = true;
            after(MILLIS_BETWEEN_TRIES, () -> {
                retrying = false;
                write();
            });
        }
        return written;
    }

    /** Tells of a failure once, and takes that back when things work again. */
    private boolean attempt(Job job) {
        try {
            job.run();
            if (failing) {
                Platform.runLater(() -> notices.withdraw(FAILURE));
            }
            failing = false;
        } catch (LedgeException e) {
            if (!failing) {
                Platform.runLater(() -> notices.fail(
                        FAILURE,
                        List.of(
                                e.problems().get(0).toString(),
                                "A crash would lose it, so save often. Ledge keeps trying.")));
            }
            failing = true;
        }
        return !failing;
    }
}
