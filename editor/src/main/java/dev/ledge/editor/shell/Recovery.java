package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Opening;
import dev.ledge.editor.document.merge.Conflict;
import dev.ledge.editor.document.merge.Merged;
import dev.ledge.editor.document.safety.FileSort;
import dev.ledge.editor.document.safety.FileState;
import dev.ledge.editor.document.safety.Leftovers;
import dev.ledge.editor.document.safety.Unsaved;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.render.LevelIndex;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;

/** Offers back the work that a crash left unsaved. It comes back as an edit, and no file is written. */
final class Recovery {
    private static final String FAILURE = "Could not recover unsaved work";
    private static final String STEP = "Recover unsaved work";

    private final Workbench bench;
    private final Path folder;
    private final AsideWriter aside;
    private volatile Leftovers waiting = Leftovers.NONE;

    Recovery(Workbench bench, Path folder, AsideWriter aside) {
        this.bench = bench;
        this.folder = folder;
        this.aside = aside;
    }

    void install() {
        bench.actions()
                .add("recover", "Recover Unsaved Work…", this::offer)
                .inMenu("File", "safety")
                .when(() -> !waiting.folders().isEmpty());
        bench.stage().showingProperty().addListener((property, was, showing) -> {
            if (showing) {
                Platform.runLater(this::search);
            }
        });
    }

    /** Leaves what has been put off for the next start. */
    void close() {
        waiting.close();
    }

    private void search() {
        bench.disk().run(FAILURE, () -> waiting = Leftovers.find(folder), found -> {
            bench.actions().refresh();
            if (!found.folders().isEmpty()) {
                offer();
            }
        });
    }

    private void offer() {
        Leftovers offered = waiting;
        List<String> lines = Stream.concat(
                        offered.items().stream().map(Recovery::words),
                        offered.problems().stream().map(problem -> "Cannot be read\n" + problem))
                .toList();
        new ListDialog<>(bench.dialogs(), "recovery.fxml", "Unsaved work", lines, line -> line)
                .show("Ledge closed with unsaved work", answer -> {
                    if (answer == ButtonBar.ButtonData.YES || answer == ButtonBar.ButtonData.LEFT) {
                        waiting = Leftovers.NONE;
                        bench.actions().refresh();
                        recover(
                                answer == ButtonBar.ButtonData.YES ? offered.items() : List.of(),
                                () -> aside.afterWriting(offered::discard));
                    }
                });
    }

    private static String words(Leftovers.Item item) {
        Path file = item.work().file();
        return item.work().title() + ": " + item.summary() + "\n" + ListDialog.when(item.written()) + "\n"
                + (file == null ? "Never saved" : file);
    }

    private void recover(List<Leftovers.Item> items, Runnable then) {
        if (items.isEmpty()) {
            then.run();
            return;
        }
        Unsaved work = items.get(0).work();
        Runnable next = () -> recover(items.subList(1, items.size()), then);
        bench.disk().run(FAILURE, () -> homeFor(work), opening -> {
            OpenLevel tab = bench.workspace().open(opening);
            // With no file to go back to, all of it is new.
            Level base = opening.file() == null ? opening.level() : work.saved();
            FileState<Project> project = work.project();
            Runnable level = () -> bringBack(FileSort.LEVEL, tab, base, work.edited(), next);
            if (project != null && work.changesProject() && tab.projectFile().isPresent()) {
                bringBack(FileSort.PROJECT, tab, project.saved(), project.edited(), level);
            } else {
                level.run();
            }
        });
    }

    /** The level's file as it is now; or an untitled level, if that has gone or cannot be read. */
    private static Opening homeFor(Unsaved work) {
        Loader loader = new Loader(Behaviours.SCHEMA);
        Path file = work.file();
        Optional<Opening> opening = file == null ? Optional.empty() : ifPossible(() -> Opening.of(loader.load(file)));
        return opening.orElseGet(() -> {
            // As large as the work, since the view is fitted to the level that a tab opens with.
            Props stated = work.edited().props();
            Props size =
                    Level.HEIGHT.set(Level.WIDTH.set(Props.EMPTY, Level.WIDTH.get(stated)), Level.HEIGHT.get(stated));
            Level blank = new Level(size, Definitions.NONE, List.of(), List.of());
            FileState<Project> project = work.project();
            if (project == null) {
                return Opening.untitled(blank);
            }
            Project inFile = ifPossible(() -> FileSort.PROJECT.read(JsonFile.read(project.file())))
                    .orElse(project.saved());
            return new Opening(blank, inFile, null, project.file(), new LevelIndex(blank));
        });
    }

    private static <T> Optional<T> ifPossible(DiskWork.Job<T> job) {
        try {
            return Optional.of(job.run());
        } catch (LedgeException unreadable) {
            return Optional.empty();
        }
    }

    /** Merges, since the file may have been changed after the crash. */
    private <T> void bringBack(FileSort<T> sort, OpenLevel tab, T base, T edited, Runnable then) {
        T current = sort.edited(tab);
        bench.disk().run(FAILURE, () -> merged(sort, base, edited, current), merged -> {
            if (!bench.workspace().levels().contains(tab)) {
                return;
            }
            if (!sort.edited(tab).equals(current)) {
                bringBack(sort, tab, base, edited, then);
                return;
            }
            sort.replace(tab, STEP, merged.result());
            bench.notices()
                    .succeed(
                            "Recovered “" + tab.title() + "”",
                            "Save to keep the changes, or undo to drop them.",
                            merged.conflicts().stream().map(Recovery::words).toList());
            then.run();
        });
    }

    private static <T> Merged<T> merged(FileSort<T> sort, T base, T edited, T current) {
        Merged<T> merged = sort.merge(base, edited, current);
        return new Merged<>(sort.sharing(current, merged.result()), merged.conflicts());
    }

    private static String words(Conflict conflict) {
        return "The file had changed too. " + conflict.place() + ": " + conflict.ours()
                + " was recovered, and the file has " + conflict.theirs() + ".";
    }
}
