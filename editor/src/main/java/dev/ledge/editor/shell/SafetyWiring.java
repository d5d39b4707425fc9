package dev.ledge.editor.shell;

import dev.ledge.editor.document.safety.AsideStore;
import dev.ledge.editor.document.safety.FailureLog;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;

/** Wires in what keeps work from being lost. */
final class SafetyWiring {
    private final Workbench bench;
    private final FailureLog log;
    private final AsideWriter aside;
    private final Recovery recovery;
    private final AtomicBoolean noticeDue = new AtomicBoolean();

    SafetyWiring(Workbench bench, UserFolders folders) {
        this.bench = bench;
        log = new FailureLog(folders.settings().resolve("errors.log"));
        Path unsaved = folders.settings().resolve("unsaved");
        aside = new AsideWriter(
                bench.workspace(),
                bench.notices(),
                new AsideStore(unsaved, bench.files().saver().knownFiles()));
        recovery = new Recovery(bench, unsaved, aside);
        new BackupChooser(bench).install();
        recovery.install();
        new FileWatch(bench).start();
        List<String> complaints = bench.preferences().complaints();
        if (!complaints.isEmpty()) {
            bench.notices().warn("Check the file of your preferences", complaints);
        }
    }

    /** Logs and shows an exception that nothing caught. Any thread may call it. */
    void reportUnexpected(Thread thread, Throwable failure) {
        String whereabouts = log.add(thread, failure);
        if (!noticeDue.getAndSet(true)) {
            Platform.runLater(() -> {
                bench.notices()
                        .fail(
                                "Something went wrong in Ledge",
                                List.of(
                                        failure.toString(),
                                        "Your work is still open. Save it to be safe.",
                                        whereabouts));
                // Only now, so that a failure to show the notice does not ask for another, for ever.
                noticeDue.set(false);
            });
        }
    }

    /** Notes that the designer is quitting, and has saved or given up every change. */
    void quit() {
        aside.quit();
    }

    /** Waits for what is being written aside. For the very end, when the window has gone. */
    void finish() throws InterruptedException {
        aside.finish();
        recovery.close();
    }
}
