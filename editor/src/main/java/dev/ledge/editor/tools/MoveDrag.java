package dev.ledge.editor.tools;

import dev.ledge.editor.document.Fences;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.render.Placed;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Moves the selection. The object that was grabbed is the one that snaps. */
final class MoveDrag implements Drag {
    private final OpenLevel level;
    private final Placed grabbed;
    private final Vec start;
    private final Selection onClick;
    private final List<String> ids;
    private @Nullable Vec offset;

    MoveDrag(OpenLevel level, Placed grabbed, Pointer pointer, Selection onClick) {
        this.level = level;
        this.grabbed = grabbed;
        this.start = pointer.at();
        this.onClick = onClick;
        this.ids = Picker.editable(level).stream().map(LevelObject::id).toList();
    }

    @Override
    public void move(Pointer pointer) {
        if (offset != null || pointer.hasLeft(start)) {
            Vec by = snapped(pointer);
            if (!by.equals(offset)) {
                offset = by;
                level.preview(moved(by));
            }
        }
    }

    @Override
    public void release(Pointer pointer) {
        move(pointer);
        if (offset == null) {
            level.select(onClick);
        } else {
            level.edit("Move", moved(offset));
        }
    }

    @Override
    public void paint(Overlay overlay) {
        if (offset != null) {
            Box box = grabbed.box().moved(offset);
            overlay.caption(box, Names.number(Math.rint(box.x())) + ", " + Names.number(Math.rint(box.y())));
        }
    }

    private UnaryOperator<Level> moved(Vec by) {
        return before -> ObjectEdits.move(before, level.catalog(), ids, by);
    }

    private Vec snapped(Pointer pointer) {
        Vec way = pointer.snap().equals(Snap.OFF) ? pointer.at().minus(start) : pointer.draggedFrom(start);
        Box from = grabbed.box();
        Box to = from.moved(way);
        double x = way.x() == 0 ? from.x() : pointer.snap().align(to.x(), to.width());
        double y = way.y() == 0 ? from.y() : pointer.snap().align(to.y(), to.height());
        if (way.y() != 0 && !Fences.isGround(level.catalog().resolve(grabbed.object()))) {
            y = pointer.snap().onGround(level, to, level.selection().objects()).orElse(y);
        }
        return new Vec(x, y).minus(from.topLeft());
    }
}
