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
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;

/** Writes unsaved work aside soon after each change, on a thread of its own, so that a long save or import does not hold it up. */
final class AsideWriter {
    /** Gathers a burst of edits into one write, and leaves a large level time to be on the disk within two seconds. */
    private static final long DELAY_MILLIS = 400;

    private final Workspace workspace;
    private final Notices notices;
    private final AsideStore store;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(DiskWork.daemons("Ledge unsaved work"));
    private final AtomicBoolean due = new AtomicBoolean();
    private volatile Map<OpenLevel, Unsaved> latest = Map.of();
    private boolean quitting;
    /** Used only on the writer's thread. */
    private boolean failing;

    AsideWriter(Workspace workspace, Notices notices, AsideStore store) {
        this.workspace = workspace;
        this.notices = notices;
        this.store = store;
        workspace.onChange(this::follow);
    }

    /** Does a job on the writer's thread once all that is now unsaved is on the disk; not at all if that fails. */
    void afterWriting(DiskWork.Job<?> job) {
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
                attempt(() -> {
                    store.close();
                    return store;
                });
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
            CompletableFuture.delayedExecutor(DELAY_MILLIS, TimeUnit.MILLISECONDS, thread)
                    .execute(this::write);
        }
    }

    private boolean write() {
        due.set(false);
        return attempt(() -> {
            store.update(latest);
            return store;
        });
    }

    /** Tells of a failure once, and again only if things have worked since. */
    private boolean attempt(DiskWork.Job<?> job) {
        try {
            job.run();
            failing = false;
        } catch (LedgeException e) {
            if (!failing) {
                Platform.runLater(() -> notices.fail(
                        "Could not write unsaved work aside",
                        List.of(e.getMessage(), "A crash would lose it, so save often.")));
            }
            failing = true;
        }
        return !failing;
    }
}
