package dev.ledge.editor.tools;

import dev.ledge.editor.document.GroupEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Reshaping;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Names;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Drags an edge or a corner of the selection's frame, along the frame's own sides. Shift keeps the proportions, and Alt
 * the centre. Several objects are scaled together.
 */
final class ResizeDrag implements Drag {
    private final OpenLevel level;
    private final Handle handle;
    private final Vec start;
    private final List<String> ids;
    private final Set<String> resizing;
    private final Reshaping reshaping;
    private final Footprint from;
    private Footprint to;
    private @Nullable SmartGuides guides;

    ResizeDrag(OpenLevel level, Footprint frame, Handle handle, Pointer pointer) {
        this.level = level;
        this.handle = handle;
        start = pointer.at();
        ids = Picker.editableIds(level);
        resizing = GroupEdits.withDescendants(level.level(), level.catalog(), ids);
        reshaping = Reshaping.of(level);
        from = frame;
        to = frame;
    }

    @Override
    public void move(Pointer pointer) {
        Box box = from.upright();
        Vec way = from.isSquareOn()
                ? pointer.draggedFrom(start)
                : pointer.hasLeft(start) ? pointer.at().minus(start) : Vec.ZERO;
        Vec along = Footprint.turn(way, -from.degrees());
        Vec pulled = snapped(pointer, way).minus(handle.on(box));
        double share = pointer.reachesLower() ? 2 : 1;
        double least = pointer.snap().step();
        double width = along.x() == 0
                ? box.width()
                : Math.max(Math.min(least, box.width()), box.width() + share * handle.horizontal() * pulled.x());
        double height = along.y() == 0
                ? box.height()
                : Math.max(Math.min(least, box.height()), box.height() + share * handle.vertical() * pulled.y());
        Vec size = pointer.adds() ? inProportion(width, height) : new Vec(width, height);
        Vec growth = pointer.reachesLower() ? Vec.ZERO : size.minus(from.size());
        Footprint next = size.equals(from.size())
                ? from
                : new Footprint(
                        from.toLevel(from.centre()
                                .plus(new Vec(handle.horizontal() * growth.x(), handle.vertical() * growth.y())
                                        .times(0.5))),
                        size,
                        from.degrees());
        if (!next.equals(to)) {
            to = next;
            level.preview(this::resized);
        }
    }

    @Override
    public void release(Pointer pointer) {
        move(pointer);
        level.edit("Resize", this::resized);
    }

    @Override
    public void paint(Overlay overlay) {
        if (guides != null) {
            guides.paint(to.bounds(), overlay);
        }
        overlay.highlight(to);
        overlay.handle(to.toLevel(handle.on(to.upright())));
        overlay.caption(
                to.bounds(),
                Names.number(Math.rint(to.size().x())) + " × "
                        + Names.number(Math.rint(to.size().y())));
    }

    /** Where the handle goes, in the upright frame. On a slanted one there is no grid to meet, so the size snaps instead. */
    private Vec snapped(Pointer pointer, Vec way) {
        Snap snap = pointer.snap();
        Vec own = handle.on(from.upright());
        Vec free = from.toLevel(own).plus(way);
        if (!from.isSquareOn()) {
            Vec opposite = from.centre().times(2).minus(own);
            return opposite.plus(snap.round(from.toUpright(free).minus(opposite)));
        }
        Vec toGrid = snap.round(free).minus(free);
        guides = new SmartGuides(level, free.bounds(), resizing, pointer);
        return from.toUpright(free.plus(new Vec(
                guides.shiftEdge(free.x(), true, toGrid.x(), snap.hasGrid()),
                guides.shiftEdge(free.y(), false, toGrid.y(), snap.hasGrid()))));
    }

    private Vec inProportion(double width, double height) {
        double wider = width / from.size().x();
        double taller = height / from.size().y();
        return from.size()
                .times(handle.vertical() == 0 ? wider : handle.horizontal() == 0 ? taller : Math.max(wider, taller));
    }

    private Level resized(Level before) {
        return reshaping.isSingle(ids)
                ? reshaping.resize(before, ids.get(0), from, to)
                : reshaping.stretch(before, ids, from.upright(), to.upright());
    }
}
