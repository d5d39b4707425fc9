package dev.ledge.benchmarks;

import dev.ledge.editor.document.GroupEdits;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Opening;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.tools.Drag;
import dev.ledge.editor.tools.Pointer;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Times the select tool on a level of 100,000 objects and on one of 1,000, with the same things around the mouse: picking,
 * and dragging an object, a group and a child of a group. It leaves drawing out, and so needs no display.
 */
public final class ObjectEditing {
    private static final int ROUNDS = 9;
    private static final int GESTURES = 100;
    private static final int MOVES = 12;
    /** Far enough from the edges for both levels to have the same neighbours in sight. */
    private static final int BLOCK = 3;

    private static final double NANOS_PER_MICRO = 1e3;

    private final Toolbox toolbox = new Toolbox();
    private final OpenLevel level;

    /** Opens a level in which two objects in every ten are a group. */
    private ObjectEditing(int cells) {
        Level plain = WideLevel.of(cells);
        Catalog catalog = BuiltIns.catalog(plain);
        List<LevelObject> grouped = new ArrayList<>();
        for (int row = 0; row < cells; row += 10) {
            for (int block = 0; block < cells / 10; block++) {
                String id = "g" + block + "-" + row;
                List<LevelObject> members = Stream.of(WideLevel.id(block, row + 8), WideLevel.id(block, row + 9))
                        .map(plain::object)
                        .filter(Objects::nonNull)
                        .toList();
                members.forEach(member -> grouped.add(member.withProps(Nesting.PARENT.set(member.props(), id))));
                grouped.add(ObjectEdits.create(
                                catalog,
                                GroupEdits.KIND,
                                ObjectEdits.bounds(catalog, members).orElseThrow())
                        .withId(id));
            }
        }
        level = new Workspace(Assets::blocking).open(Opening.untitled(ObjectEdits.add(plain, "things", grouped)));
    }

    public static void main(String[] arguments) {
        ObjectEditing small = new ObjectEditing(100);
        ObjectEditing large = new ObjectEditing(1000);
        String loose = WideLevel.id(BLOCK, 31);
        String child = WideLevel.id(BLOCK, 38);
        compare("pick", small, large, editing -> editing.gesture(loose, List.of(), 0));
        compare("drag an object", small, large, editing -> editing.gesture(loose, List.of(), MOVES));
        compare("drag a group", small, large, editing -> editing.gesture(child, List.of(), MOVES));
        compare("drag a child", small, large, editing -> editing.gesture(child, List.of(child), MOVES));
    }

    /** Rounds alternate between the levels, and the quickest of each counts, so that noise and warming up fall away. */
    private static void compare(
            String name, ObjectEditing small, ObjectEditing large, Consumer<ObjectEditing> gesture) {
        double less = Double.POSITIVE_INFINITY;
        double more = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            less = Math.min(less, small.micros(gesture));
            more = Math.min(more, large.micros(gesture));
        }
        System.out.printf(
                Locale.ROOT,
                "%-15s %7.1f against %7.1f microseconds a gesture: %.2f times%n",
                name,
                more,
                less,
                more / less);
    }

    private double micros(Consumer<ObjectEditing> gesture) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        for (int i = 0; i < GESTURES; i++) {
            gesture.accept(this);
        }
        return (threads.getCurrentThreadCpuTime() - start) / NANOS_PER_MICRO / GESTURES;
    }

    /** Presses on an object, moves so many times, lets go, and undoes whatever that did. */
    private void gesture(String id, List<String> selected, int moves) {
        level.select(Selection.of(selected));
        Vec start = level.catalog()
                .box(Objects.requireNonNull(level.level().object(id)))
                .centre();
        Drag drag = Objects.requireNonNull(toolbox.press(level, pointer(start)));
        for (int i = 1; i <= moves; i++) {
            drag.move(pointer(start.plus(new Vec(16 * i, 0))));
        }
        drag.release(pointer(start.plus(new Vec(16 * moves, 0))));
        if (level.selection().objects().isEmpty() || level.undoLabels().isEmpty() != (moves == 0)) {
            throw new IllegalStateException("The gesture on " + id + " did nothing");
        }
        level.undo();
    }

    private Pointer pointer(Vec at) {
        return new Pointer(at, 1, toolbox.snap(false), false, false);
    }
}
