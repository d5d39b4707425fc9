package dev.ledge.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.ledge.editor.document.Ids;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Opening;
import dev.ledge.editor.document.Save;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.document.safety.Backups;
import dev.ledge.editor.document.safety.FileGuard;
import dev.ledge.editor.document.safety.FileSort;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.TileLayer;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;

/**
 * Opens and saves a level as the editor does, against one a tenth of its size: once with objects and once with tiles. If
 * the argument is a {@code ledge} launcher, it also times {@code ledge format} of each as a whole process, on Linux.
 */
public final class OpenSave {
    private static final int CELLS = 1000;
    private static final int TIMES = 10;
    private static final int WARMING_ROUNDS = 3;
    private static final int ROUNDS = 7;
    private static final int PROCESS_ROUNDS = 3;
    private static final double MEBIBYTE = 1 << 20;
    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

    /** What one level cost. What opening and saving allocated is in MiB. */
    private record Cost(double openMillis, double saveMillis, double collectingMillis, double allocated) {
        double millis() {
            return openMillis + saveMillis;
        }
    }

    private OpenSave() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (ScratchFolder scratch = ScratchFolder.create()) {
            for (Class<? extends Layer> sort : List.of(ObjectLayer.class, TileLayer.class)) {
                Path small = write(sort, CELLS / TIMES, scratch);
                Path large = write(sort, CELLS, scratch);
                System.out.printf(
                        Locale.ROOT,
                        "%s, %.1f MiB against %.1f (target: at most 12 times)%n",
                        sort == ObjectLayer.class ? "100,000 objects" : "3 layers of 1,000 by 1,000 tiles",
                        Files.size(large) / MEBIBYTE,
                        Files.size(small) / MEBIBYTE);
                compareWarm(small, large);
                if (arguments.length > 0) {
                    compareProcesses(arguments[0], small, large);
                }
            }
        }
    }

    private static Path write(Class<? extends Layer> sort, int rows, ScratchFolder scratch) throws IOException {
        Level whole = WideLevel.of(CELLS, rows);
        Level level = whole.withLayers(
                whole.layers().stream().filter(sort::isInstance).toList());
        return Files.writeString(
                scratch.path().resolve(sort.getSimpleName() + rows + ".json"),
                FileSort.LEVEL.text(level, scratch.path()));
    }

    /** Rounds alternate between the levels, so that a noisy spell falls on both. */
    private static void compareWarm(Path small, Path large) throws IOException {
        List<Cost> ofSmall = new ArrayList<>();
        List<Cost> ofLarge = new ArrayList<>();
        for (int round = 0; round < WARMING_ROUNDS + ROUNDS; round++) {
            ofSmall.add(openAndSave(small));
            ofLarge.add(openAndSave(large));
        }
        BiConsumer<String, ToDoubleFunction<Cost>> line =
                (what, figure) -> report(what, median(ofLarge, figure), median(ofSmall, figure));
        line.accept("open and save, ms", Cost::millis);
        line.accept("  open", Cost::openMillis);
        line.accept("  save", Cost::saveMillis);
        // The small level is done before the first collection, so only the large one pays for its garbage.
        line.accept("  both, less GC", cost -> cost.millis() - cost.collectingMillis());
        line.accept("allocated, MiB", Cost::allocated);
        report("kept in the tab, MiB", keptInTab(large), keptInTab(small));
    }

    private static Cost openAndSave(Path file) throws IOException {
        FileGuard guard = guardFor(file);
        System.gc();
        long collectedBefore = millisOfCollecting();
        long allocatedBefore = THREADS.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        OpenLevel tab = open(file, guard);
        long opened = System.nanoTime();

        tab.edit("Rename", level -> level.withProps(Level.NAME.set(level.props(), Ids.fresh("level"))));
        long edited = System.nanoTime();
        Save save = tab.saveTo(file);
        if (!save.commentsLost().isEmpty()
                || !(guard.save(save, FileGuard.replacedBy(save, tab)) instanceof FileGuard.Written)) {
            throw new IOException(file + " was not saved");
        }
        long saved = System.nanoTime();

        double allocated = (THREADS.getCurrentThreadAllocatedBytes() - allocatedBefore) / MEBIBYTE;
        return new Cost(
                (opened - start) / 1e6,
                (saved - edited) / 1e6,
                (double) (millisOfCollecting() - collectedBefore),
                allocated);
    }

    private static long millisOfCollecting() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
    }

    private static double keptInTab(Path file) throws IOException {
        double before = heapInUse();
        OpenLevel tab = open(file, guardFor(file));
        try {
            return heapInUse() - before;
        } finally {
            Reference.reachabilityFence(tab);
        }
    }

    private static FileGuard guardFor(Path file) {
        return new FileGuard(new Backups(file.resolveSibling("backups")));
    }

    private static OpenLevel open(Path file, FileGuard guard) throws IOException {
        LevelFile read = new Loader(Behaviours.SCHEMA).load(file);
        guard.known().noteRead(read);
        LedgeException.throwErrors(read.problems());
        LedgeException.throwErrors(Assets.blocking().problems(read));
        return new Workspace(Assets::blocking).open(Opening.of(read));
    }

    private static void compareProcesses(String launcher, Path small, Path large)
            throws IOException, InterruptedException {
        List<ProcessCost> ofSmall = new ArrayList<>();
        List<ProcessCost> ofLarge = new ArrayList<>();
        for (int round = 0; round < PROCESS_ROUNDS; round++) {
            ofSmall.add(format(launcher, small));
            ofLarge.add(format(launcher, large));
        }
        ProcessCost less = ProcessCost.median(ofSmall);
        ProcessCost more = ProcessCost.median(ofLarge);
        report("whole process, ms", 1000 * more.seconds(), 1000 * less.seconds());
        report("its peak memory, MiB", more.mebibytes(), less.mebibytes());
    }

    private static ProcessCost format(String launcher, Path file) throws IOException, InterruptedException {
        // A file that is in the saved form would not be written.
        Files.writeString(file, "\n", StandardOpenOption.APPEND);
        return ProcessCost.of(List.of(launcher, "format", file.toString()));
    }

    private static double heapInUse() {
        // The serial collector leaves some dead objects in place in three full collections out of four.
        for (int i = 0; i < 4; i++) {
            System.gc();
        }
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / MEBIBYTE;
    }

    private static double median(List<Cost> rounds, ToDoubleFunction<Cost> figure) {
        return rounds.stream().skip(WARMING_ROUNDS).mapToDouble(figure).sorted().toArray()[ROUNDS / 2];
    }

    private static void report(String what, double large, double small) {
        System.out.printf(Locale.ROOT, "  %-22s %7.1f against %6.1f: %4.1f times%n", what, large, small, large / small);
    }
}
