package dev.ledge.benchmarks;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Opening;
import dev.ledge.editor.document.Templates;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.document.safety.FileSort;
import dev.ledge.editor.shell.EditorWindow;
import dev.ledge.editor.shell.UserFolders;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;

/**
 * In the real window, on a level of 100,000 objects and three tile layers of 1,000 by 1,000: how long an edit takes to be
 * written aside, and how long the window stands still when another program changes the file. It needs a display. The
 * argument is how many threads to keep busy meanwhile, if any.
 */
public final class KeepWork {
    private static final int CELLS = 1000;
    private static final int POLL_MILLIS = 5;
    private static final int FRAMES_AFTER = 30;

    private final Path home;
    private final Path file;
    private final Stage stage = new Stage();
    private final FixedDialogs dialogs = new FixedDialogs();
    private final Workspace workspace;

    private KeepWork(Path home, Path file) {
        this.home = home;
        this.file = file;
        workspace = new EditorWindow(stage, new UserFolders(home, home), dialogs).workspace();
        stage.setWidth(1280);
        stage.setHeight(720);
        stage.show();
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (ScratchFolder home = ScratchFolder.create()) {
            // By another process, so that this one's writer is as cold as a designer's would be.
            String file = home.name("wide.json");
            ProcessCost.of(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-cp",
                    System.getProperty("java.class.path"),
                    WideLevel.class.getName(),
                    Integer.toString(CELLS),
                    file));
            Platform.startup(() -> {});
            try {
                CompletableFuture.supplyAsync(() -> new KeepWork(home.path(), Path.of(file)), Platform::runLater)
                        .join()
                        .run(arguments.length == 0 ? 0 : Integer.parseInt(arguments[0]));
            } finally {
                Platform.exit();
            }
        }
    }

    private void run(int busyThreads) throws IOException, InterruptedException {
        OpenLevel tab = openFile();
        Stream.generate(KeepWork::busyThread).limit(busyThreads).forEach(Thread::start);

        System.out.println("From an edit until it is on the disk (target: at most 2 s)");
        timeAside("right after opening", tab, KeepWork::withHeroMoved);
        timeAside("the next edit", tab, KeepWork::withHeroMoved);
        Level wide = storedIn(tab);
        timeAside("every object and tile changed", tab, KeepWork::withAllChanged);
        OpenLevel untitled = open(Opening.untitled(Templates.empty("")));
        timeAside("all pasted into a new level", untitled, empty -> wide);
        timeAside("the next edit", untitled, KeepWork::withHeroMoved);
        Frames.once(() -> {
            workspace.close(untitled);
            tab.travel(-tab.undoLabels().size());
        });

        System.out.println("From another program's change until it is shown");
        timeReload("one object moved", tab, KeepWork::withHeroMoved);
        timeReload("one object deleted", tab, level -> ObjectEdits.remove(level, Set.of(WideLevel.id(1, 0))));
        timeReload("every object and tile changed", tab, KeepWork::withAllChanged);
    }

    private OpenLevel openFile() {
        dialogs.toOpen = List.of(file);
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        Frames.measure(frame -> {
            if (frame == 0) {
                Event.fireEvent(
                        stage.getScene().lookup("#viewport"),
                        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.O, false, !mac, false, mac));
            }
            return workspace.find(file).isEmpty();
        });
        return workspace.find(file).orElseThrow();
    }

    private OpenLevel open(Opening opening) {
        return CompletableFuture.supplyAsync(() -> workspace.open(opening), Platform::runLater)
                .join();
    }

    private void timeAside(String what, OpenLevel tab, UnaryOperator<Level> edit)
            throws IOException, InterruptedException {
        Level edited = edit.apply(storedIn(tab));
        Set<FileTime> before = timesOfWorkAside();
        double busyBefore = writerSeconds();
        long made = CompletableFuture.supplyAsync(
                        () -> {
                            tab.replace("Edit", edited);
                            return System.nanoTime();
                        },
                        Platform::runLater)
                .join();
        while (before.containsAll(timesOfWorkAside())) {
            TimeUnit.MILLISECONDS.sleep(POLL_MILLIS);
        }
        double seconds = (System.nanoTime() - made) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "  %-30s %.2f s, the writer busy for %.2f s%n",
                what,
                seconds,
                writerSeconds() - busyBefore);
    }

    /** Its processor time, which other programs on the machine hardly change. */
    private static double writerSeconds() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Stream.of(threads.getThreadInfo(threads.getAllThreadIds()))
                .filter(thread -> thread != null && thread.getThreadName().equals("Ledge unsaved work"))
                .mapToDouble(thread -> threads.getThreadCpuTime(thread.getThreadId()) / 1e9)
                .sum();
    }

    private Set<FileTime> timesOfWorkAside() throws IOException {
        Set<FileTime> times = new HashSet<>();
        File[] runs = home.resolve("unsaved").toFile().listFiles(File::isDirectory);
        for (File run : runs == null ? new File[0] : runs) {
            try (DirectoryStream<Path> patches = Files.newDirectoryStream(run.toPath(), "*.json")) {
                for (Path patch : patches) {
                    times.add(Files.getLastModifiedTime(patch));
                }
            }
        }
        return times;
    }

    private void timeReload(String what, OpenLevel tab, UnaryOperator<Level> change) throws IOException {
        Level before = storedIn(tab);
        Files.writeString(file, FileSort.LEVEL.text(change.apply(before), home));
        Frames.Cost waiting = Frames.measure(frame -> tab.stored().equals(before));
        Frames.Cost after = Frames.measure(FRAMES_AFTER, frame -> {});
        System.out.printf(
                Locale.ROOT,
                "  %-30s %.2f s, longest frame %.0f ms%n",
                what,
                waiting.seconds(),
                Math.max(waiting.longestMillis(), after.longestMillis()));
    }

    private static Level storedIn(OpenLevel tab) {
        return CompletableFuture.supplyAsync(tab::stored, Platform::runLater).join();
    }

    private static Level withHeroMoved(Level level) {
        return ObjectEdits.update(level, List.of(WideLevel.id(0, 0)), KeepWork::moved);
    }

    private static Level withAllChanged(Level level) {
        Level changed =
                ObjectEdits.update(level, level.objects().map(LevelObject::id).toList(), KeepWork::moved);
        for (TileLayer layer : level.tileLayers()) {
            TileGrid.Edit grid = layer.grid().edit();
            layer.grid().forEach((column, row, cell) -> grid.set(column, row, cell ^ Cells.FLIP_X));
            changed = changed.withLayer(layer.withGrid(grid.done()));
        }
        return changed;
    }

    private static LevelObject moved(LevelObject object) {
        return object.withProps(ObjectProperties.X.set(object.props(), ObjectProperties.X.get(object.props()) + 1));
    }

    private static Thread busyThread() {
        Thread thread = new Thread(() -> {
            while (!Thread.interrupted()) {
                Thread.onSpinWait();
            }
        });
        thread.setDaemon(true);
        return thread;
    }
}
