package dev.ledge.benchmarks;

import static java.util.Objects.requireNonNull;

import com.sun.management.OperatingSystemMXBean;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.shell.EditorWindow;
import dev.ledge.editor.shell.UserFolders;
import dev.ledge.editor.viewport.Framing;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.TileLayer;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;

/**
 * Drives the real window with mouse and key events, on a level of 100,000 objects and three tile layers of 1,000 by 1,000
 * and on one a hundredth its size that has the same things in view. It needs a display.
 */
public final class Scale {
    private static final int FRAMES = 120;
    private static final int ROUNDS = Integer.getInteger("rounds", 5);
    private static final int UNDO_STEPS = 1000;
    private static final double MEBIBYTE = 1 << 20;

    /** The top left of what is in view, in the level. */
    private static final Vec CORNER = new Vec(640, 640);

    private final Stage stage = new Stage();
    private final FixedDialogs dialogs = new FixedDialogs();
    private final EditorWindow window;
    private final Viewport viewport;

    private record Trial(String name, Runnable prepare, IntConsumer step) {}

    private Scale(Path home) {
        window = new EditorWindow(stage, new UserFolders(home, home), dialogs);
        stage.setWidth(1280);
        stage.setHeight(720);
        stage.show();
        viewport = (Viewport) stage.getScene().lookup("#viewport");
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path home = Files.createTempDirectory("ledge-benchmark");
        Platform.startup(() -> {});
        try {
            CompletableFuture.supplyAsync(() -> new Scale(home), Platform::runLater)
                    .join()
                    .run(home);
        } finally {
            Platform.exit();
            try (Stream<Path> files = Files.walk(home)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void run(Path home) throws IOException, InterruptedException {
        OpenLevel small = open(home, 100);
        OpenLevel large = open(home, 1000);
        print("viewport of %.0f by %.0f", viewport.getWidth(), viewport.getHeight());
        for (Trial trial : ROUNDS == 0 ? List.<Trial>of() : trials()) {
            compare(trial, small, large);
        }
        Frames.once(viewport::fit);
        print(
                "pan the whole level: %.1f frames/s",
                Frames.measure(3 * FRAMES, this::pan).perSecond());
        print(
                "zoom from there: longest frame %.0f ms",
                Frames.measure(10, frame -> viewport.zoom(frame < 5)).longestMillis());
        report("select all", Frames.measure(10, frame -> {
            if (frame == 0) {
                key(KeyCode.A, true, false);
            }
        }));
        Frames.once(() -> large.select(Selection.NONE));
        fillHistory(large);
        report("save", Frames.measure(frame -> {
            if (frame == 0) {
                key(KeyCode.S, true, false);
            }
            return large.isModified();
        }));
        awaitQuiet();
        print("idle: %.2f%% of a core", 100 * busyShare(10));
    }

    private List<Trial> trials() {
        Runnable select = () -> {
            level().select(Selection.NONE);
            key(KeyCode.S, false, false);
        };
        Runnable brush = () -> {
            level().select(Selection.ofLayer("middle"));
            key(KeyCode.B, false, false);
        };
        return List.of(
                new Trial("pan", select, this::pan),
                new Trial("pick", select, frame -> drag(centreOf(20 + frame % 2), Vec.ZERO)),
                new Trial(
                        "brush stroke",
                        brush,
                        frame -> stroke(
                                frame % 12,
                                CORNER.plus(new Vec(16 + frame % 12 * 32, 16 + Math.floorDiv(frame, 12) * 32)))),
                new Trial(
                        "drag an object",
                        select,
                        frame -> stroke(
                                frame % 12, frame % 12 == 0 ? centreOf(21) : CORNER.plus(new Vec(100 + frame, 60)))),
                new Trial(
                        "undo and redo",
                        () -> {
                            select.run();
                            drag(centreOf(21), new Vec(32, 0));
                        },
                        frame -> key(KeyCode.Z, true, frame % 2 == 1)));
    }

    /** Rounds alternate between the levels, so that a noisy spell falls on both. The first only warms up. */
    private void compare(Trial trial, OpenLevel small, OpenLevel large) {
        List<Frames.Cost> ofSmall = new ArrayList<>();
        List<Frames.Cost> ofLarge = new ArrayList<>();
        for (int round = 0; round <= ROUNDS; round++) {
            ofSmall.add(measure(trial, small));
            ofLarge.add(measure(trial, large));
        }
        double less = median(ofSmall, Frames.Cost::workMillis);
        double more = median(ofLarge, Frames.Cost::workMillis);
        print(
                "%-15s %5.1f ms against %5.1f ms a frame: %.2f times; %.1f frames/s",
                trial.name(), more, less, more / less, median(ofLarge, Frames.Cost::perSecond));
    }

    private Frames.Cost measure(Trial trial, OpenLevel level) {
        Frames.once(() -> {
            window.workspace().show(level);
            viewport.frame(new Framing(CORNER, 1));
            viewport.requestFocus();
            trial.prepare().run();
        });
        Set<List<Object>> seen = new HashSet<>();
        Frames.Cost cost = Frames.measure(FRAMES, frame -> {
            trial.step().accept(frame);
            seen.add(List.of(viewport.view(), level.selection(), System.identityHashCode(level.level())));
        });
        if (seen.size() < 2) {
            throw new IllegalStateException("The trial \"" + trial.name() + "\" did nothing");
        }
        Frames.once(() -> level.travel(-level.undoLabels().size()));
        return cost;
    }

    private OpenLevel open(Path home, int cells) throws IOException {
        Path file = Files.writeString(
                home.resolve(cells + ".json"), new SavedForm(Behaviours.SCHEMA).text(WideLevel.of(cells), home));
        dialogs.toOpen = List.of(file);
        System.gc();
        report("open %d cells (%.1f MiB)".formatted(cells, Files.size(file) / MEBIBYTE), Frames.measure(frame -> {
            if (frame == 0) {
                key(KeyCode.O, true, false);
            }
            return window.workspace().find(file).isEmpty();
        }));
        report("the check that follows", Frames.measure(3 * FRAMES, frame -> {}));
        return window.workspace().find(file).orElseThrow();
    }

    private void fillHistory(OpenLevel level) {
        Frames.once(() -> viewport.frame(new Framing(CORNER, 1)));
        Frames.measure(
                UNDO_STEPS,
                step -> level.edit("Step " + step, before -> {
                    TileLayer layer = before.tileLayers().get(step % 3);
                    Level painted =
                            before.withLayer(layer.withGrid(layer.grid().with(step, step * 7 % 1000, Cells.of(0, 0))));
                    return ObjectEdits.move(
                            painted, level.catalog(), List.of(WideLevel.id(step % 100, step)), new Vec(1, 0));
                }));
        System.gc();
        Runtime runtime = Runtime.getRuntime();
        print(
                "heap with %d undo steps: %.0f MiB of %.0f",
                level.undoLabels().size(),
                (runtime.totalMemory() - runtime.freeMemory()) / MEBIBYTE,
                runtime.maxMemory() / MEBIBYTE);
    }

    /** Right and then back, by 16 pixels a frame. */
    private void pan(int frame) {
        int way = frame % FRAMES;
        Vec at = new Vec(
                -16.0
                        * Math.min(way, FRAMES - way)
                        * Math.min(1, 8 * viewport.view().scale()),
                100);
        mouse(
                way == 0
                        ? MouseEvent.MOUSE_PRESSED
                        : way == FRAMES - 1 ? MouseEvent.MOUSE_RELEASED : MouseEvent.MOUSE_DRAGGED,
                at,
                MouseButton.MIDDLE);
    }

    /** One of the twelve frames of a press, a drag and a release. */
    private void stroke(int frame, Vec inLevel) {
        mouse(
                frame == 0
                        ? MouseEvent.MOUSE_PRESSED
                        : frame == 11 ? MouseEvent.MOUSE_RELEASED : MouseEvent.MOUSE_DRAGGED,
                viewport.view().toSurface(inLevel),
                MouseButton.PRIMARY);
    }

    private void drag(Vec from, Vec by) {
        stroke(0, from);
        stroke(1, from.plus(by));
        stroke(11, from.plus(by));
    }

    private Vec centreOf(int row) {
        return level().shownBox(requireNonNull(level().level().object(WideLevel.id(2, row))))
                .centre();
    }

    private void mouse(EventType<MouseEvent> type, Vec at, MouseButton button) {
        Point2D inScene = viewport.localToScene(at.x(), at.y());
        boolean held = !type.equals(MouseEvent.MOUSE_RELEASED);
        Event.fireEvent(
                viewport,
                new MouseEvent(
                        type,
                        inScene.getX(),
                        inScene.getY(),
                        0,
                        0,
                        button,
                        1,
                        false,
                        false,
                        false,
                        false,
                        held && button == MouseButton.PRIMARY,
                        held && button == MouseButton.MIDDLE,
                        false,
                        false,
                        false,
                        false,
                        null));
    }

    private void key(KeyCode code, boolean shortcut, boolean shift) {
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        Event.fireEvent(
                viewport,
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, shift, shortcut && !mac, false, shortcut && mac));
    }

    private OpenLevel level() {
        return window.workspace().current().orElseThrow();
    }

    /** Background checks go on for a while after the last edit. */
    private static void awaitQuiet() throws InterruptedException {
        int seconds = 0;
        while (seconds < 120 && busyShare(1) > 0.1) {
            seconds++;
        }
        print("background work ended after %d s", seconds);
    }

    private static double busyShare(int seconds) throws InterruptedException {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long before = system.getProcessCpuTime();
        TimeUnit.SECONDS.sleep(seconds);
        return (double) (system.getProcessCpuTime() - before) / TimeUnit.SECONDS.toNanos(seconds);
    }

    private static double median(List<Frames.Cost> rounds, ToDoubleFunction<Frames.Cost> figure) {
        return rounds.stream().skip(1).mapToDouble(figure).sorted().toArray()[(rounds.size() - 1) / 2];
    }

    private static void report(String what, Frames.Cost cost) {
        print("%s: %.1f s, longest frame %.0f ms", what, cost.seconds(), cost.longestMillis());
    }

    @SuppressWarnings("AnnotateFormatMethod") // That annotation's library is not on the class path.
    private static void print(String format, Object... figures) {
        System.out.printf(Locale.ROOT, format + "%n", figures);
    }
}
