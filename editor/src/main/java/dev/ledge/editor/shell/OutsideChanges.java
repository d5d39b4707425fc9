package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.document.merge.Conflict;
import dev.ledge.editor.document.safety.FileGuard;
import dev.ledge.editor.document.safety.FileSort;
import dev.ledge.editor.document.safety.FileState;
import dev.ledge.editor.document.safety.OnDisk;
import dev.ledge.runtime.format.Problem;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;

/** Brings what another program has done to a file into its tab, as one step that can be undone. */
final class OutsideChanges {
    private static final long MILLIS_BETWEEN_TRIES = 250;
    private static final String UNREADABLE = " was changed, and cannot be read";
    private static final String MISSING = " was deleted or moved";

    private final Workspace workspace;
    private final DiskWork disk;
    private final Notices notices;
    private final Dialogs dialogs;
    private final FileGuard guard;
    /** The files whose conflicts the designer is being asked about. */
    private final Set<Path> inQuestion = new HashSet<>();

    /** One look at a file, and what to do after it. */
    private record Errand<T>(FileSort<T> sort, OpenLevel tab, Runnable settled, Consumer<List<Problem>> unreadable) {}

    OutsideChanges(Workspace workspace, DiskWork disk, Notices notices, Dialogs dialogs, FileGuard guard) {
        this.workspace = workspace;
        this.disk = disk;
        this.notices = notices;
        this.dialogs = dialogs;
        this.guard = guard;
    }

    /** Takes in any change to a tab's file, and tells the designer if it cannot be read. */
    void takeIn(FileSort<?> sort, OpenLevel tab) {
        takeIn(
                sort,
                tab,
                () -> {},
                problems -> notices.fail(
                        sort.file(tab).orElseThrow().getFileName() + UNREADABLE,
                        List.of(
                                problems.get(0).toString(),
                                "Ledge keeps the version that it has, and asks before saving over the file.")));
    }

    /** Takes in any change to a tab's file, and then runs {@code settled}, unless the designer puts off a conflict. */
    <T> void takeIn(FileSort<T> sort, OpenLevel tab, Runnable settled, Consumer<List<Problem>> unreadable) {
        look(new Errand<>(sort, tab, settled, unreadable));
    }

    private <T> void look(Errand<T> errand) {
        FileState<T> state = FileState.of(errand.sort, errand.tab).orElse(null);
        if (state == null || !workspace.levels().contains(errand.tab)) {
            return;
        }
        if (errand.tab.isPreviewing() || inQuestion.contains(state.file())) {
            // An edit now would end the drag that is under way.
            CompletableFuture.delayedExecutor(MILLIS_BETWEEN_TRIES, TimeUnit.MILLISECONDS, Platform::runLater)
                    .execute(() -> look(errand));
            return;
        }
        disk.run(
                "Could not reload",
                () -> guard.compare(state),
                found -> unlessStale(errand, state, () -> follow(errand, state, found)));
    }

    private <T> void unlessStale(Errand<T> errand, FileState<T> state, Runnable action) {
        if (workspace.levels().contains(errand.tab)
                && !errand.tab.isPreviewing()
                && !inQuestion.contains(state.file())
                && state.stillHolds(errand.tab)) {
            action.run();
        } else {
            look(errand);
        }
    }

    private <T> void follow(Errand<T> errand, FileState<T> state, OnDisk<T> found) {
        if (!(found instanceof OnDisk.Missing)) {
            notices.withdraw(state.file().getFileName() + MISSING);
        }
        if (!(found instanceof OnDisk.Unreadable)) {
            notices.withdraw(state.file().getFileName() + UNREADABLE);
        }
        if (found instanceof OnDisk.Unreadable<T> broken) {
            errand.unreadable.accept(broken.problems());
        } else if (found instanceof OnDisk.Changed<T> change) {
            if (change.merged().conflicts().isEmpty()) {
                apply(errand, state, change, change.merged().result());
            } else {
                ask(errand, state, change);
            }
        } else {
            boolean missing = found instanceof OnDisk.Missing;
            if (errand.sort.equals(FileSort.LEVEL) && missing != errand.tab.isFileMissing()) {
                errand.tab.markFileMissing(missing);
                if (missing) {
                    notices.warn(
                            state.file().getFileName() + MISSING,
                            List.of("The level is still open. Save it to make the file again."));
                }
            }
            errand.settled.run();
        }
    }

    private <T> void ask(Errand<T> errand, FileState<T> state, OnDisk.Changed<T> change) {
        inQuestion.add(state.file());
        List<Conflict> conflicts = change.merged().conflicts();
        ListDialog<Conflict> dialog = new ListDialog<>(
                dialogs,
                "conflicts.fxml",
                "Changed by another program",
                conflicts,
                conflict -> conflict.place() + "\nMine: " + conflict.ours() + "\nIn the file: " + conflict.theirs());
        dialog.show(state.file().getFileName() + " was changed by another program", answer -> {
            inQuestion.remove(state.file());
            if (answer == ButtonBar.ButtonData.YES || answer == ButtonBar.ButtonData.NO) {
                unlessStale(
                        errand,
                        state,
                        () -> apply(
                                errand,
                                state,
                                change,
                                answer == ButtonBar.ButtonData.YES
                                        ? change.merged().result()
                                        : change.yielded()));
            }
        });
    }

    private <T> void apply(Errand<T> errand, FileState<T> state, OnDisk.Changed<T> change, T version) {
        boolean reloaded = state.edited().equals(state.saved());
        errand.sort.markRead(errand.tab, change.inFile());
        errand.sort.replace(
                errand.tab, (reloaded ? "Reload " : "Merge ") + state.file().getFileName(), version);
        // The tab in front may share the project, and redraws only for its own edits.
        workspace
                .current()
                .filter(front -> front != errand.tab && !front.isPreviewing())
                .ifPresent(front -> front.travel(0));
        notices.succeed(
                (reloaded ? "Reloaded " : "Merged ") + state.file().getFileName(),
                "Another program changed it: " + change.summary() + "."
                        + (reloaded ? "" : " Your own changes are still unsaved."),
                List.of());
        errand.settled.run();
    }
}
