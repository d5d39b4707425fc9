package dev.ledge.editor.tools;

import dev.ledge.editor.document.Fences;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Places objects of one kind. What a drag does depends on the kind's {@code placement}. */
public record PlaceTool(String kind) implements Tool {
    /** Keeps a wild drag at a tiny zoom from laying millions. */
    private static final int LONGEST_ROW = 1000;
    /** The least room between the objects of a row, in pixels. */
    private static final double ROW_GAP = 4;

    @Override
    public String hint(OpenLevel level) {
        String use =
                switch (placement(level)) {
                    case "sized" -> "Click to place, or drag out to size.";
                    case "row" -> "Click to place, or drag to lay a row.";
                    default -> "Click to place.";
                };
        return Picker.obstacleToAdding(level)
                .orElse(Names.label(kind) + ": " + use
                        + " Ctrl frees from the grid. Esc or a right click goes back to selecting.");
    }

    @Override
    public @Nullable Drag press(OpenLevel level, Pointer first) {
        if (Picker.obstacleToAdding(level).isPresent()) {
            return null;
        }
        return new Drag() {
            private List<Box> boxes = List.of(single(level, first));

            @Override
            public void move(Pointer pointer) {
                boxes = pointer.hasLeft(first.at()) ? dragged(level, first, pointer) : List.of(single(level, first));
            }

            @Override
            public void release(Pointer pointer) {
                move(pointer);
                place(level, boxes);
            }

            @Override
            public void paint(Overlay overlay) {
                boxes.forEach(box -> overlay.ghost(look(level), box));
                if (placement(level).equals("sized")) {
                    overlay.size(boxes.get(0));
                } else if (boxes.size() > 1) {
                    overlay.caption(boxes.get(boxes.size() - 1), "× " + boxes.size());
                }
            }
        };
    }

    @Override
    public void paint(OpenLevel level, @Nullable Pointer pointer, Overlay overlay) {
        if (pointer != null && Picker.obstacleToAdding(level).isEmpty()) {
            overlay.ghost(look(level), single(level, pointer));
        }
    }

    @Override
    public Cursor cursor(OpenLevel level, Pointer pointer) {
        return Cursor.CROSSHAIR;
    }

    private void place(OpenLevel level, List<Box> boxes) {
        List<LevelObject> objects = boxes.stream()
                .map(box -> ObjectEdits.create(level.catalog(), kind, box))
                .toList();
        String layer = level.activeLayer().map(Layer::id).orElse("");
        String label = "Place " + Names.label(kind).toLowerCase(Locale.ROOT)
                + (objects.size() > 1 ? " × " + objects.size() : "");
        level.edit(label, before -> ObjectEdits.add(before, layer, objects), Selection.ofObjects(objects));
    }

    /** The kind's own box, around the pointer. */
    private Box single(OpenLevel level, Pointer pointer) {
        Props props = level.catalog().kind(kind);
        Box size = ObjectProperties.box(props);
        Box free = size.moved(pointer.at().minus(size.centre()));
        Snap snap = pointer.snap();
        // Ground goes on the grid by its top, and all else by its foot, so that the one stands on the other.
        double y = Fences.isGround(props)
                ? snap.round(free.y())
                : snap.onGround(level, free, Set.of()).orElse(snap.round(free.bottom()) - free.height());
        return new Box(snap.round(free.x()), y, size.width(), size.height());
    }

    private List<Box> dragged(OpenLevel level, Pointer first, Pointer last) {
        Snap snap = last.snap();
        if (placement(level).equals("sized")) {
            Box drawn = Box.between(snap.round(first.at()), snap.round(last.at()));
            Box usual = ObjectProperties.box(level.catalog().kind(kind));
            // A drag along a line makes a platform or a wall of the usual thickness.
            double thickness = Math.min(usual.width(), usual.height());
            Vec way = last.draggedFrom(first.at());
            return List.of(new Box(
                    drawn.x(),
                    drawn.y(),
                    drawn.width() == 0 || way.x() == 0 ? thickness : drawn.width(),
                    drawn.height() == 0 || way.y() == 0 ? thickness : drawn.height()));
        }
        return placement(level).equals("row")
                ? row(single(level, first), last.at().minus(first.at()), snap)
                : List.of(single(level, last));
    }

    /** Boxes at equal steps along the longer side of a drag, sloping with it if it is clearly slanted. */
    private static List<Box> row(Box first, Vec way, Snap snap) {
        boolean across = Math.abs(way.x()) >= Math.abs(way.y());
        double along = across ? way.x() : way.y();
        double aside = across ? way.y() : way.x();
        double step = Math.ceil(((across ? first.width() : first.height()) + ROW_GAP) / snap.step()) * snap.step();
        int steps = (int) Math.min(LONGEST_ROW - 1, Math.round(Math.abs(along) / step));
        double slope = steps == 0 || Math.abs(aside) < step / 2 ? 0 : snap.round(aside) / steps;
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> new Vec(Math.copySign(step, along) * i, Math.rint(slope * i)))
                .map(offset -> first.moved(across ? offset : new Vec(offset.y(), offset.x())))
                .toList();
    }

    private String placement(OpenLevel level) {
        return ObjectProperties.PLACEMENT.get(level.catalog().kind(kind));
    }

    private Look look(OpenLevel level) {
        return level.catalog().look(kind, level.catalog().kind(kind));
    }

    @Override
    public boolean hasRole(ToolRole role) {
        return role == ToolRole.PLACE;
    }
}
