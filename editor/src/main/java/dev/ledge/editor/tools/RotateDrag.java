package dev.ledge.editor.tools;

import dev.ledge.editor.document.GroupEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Reshaping;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Names;
import java.util.List;

/** Turns the selection around the middle of its frame. */
final class RotateDrag implements Drag {
    /** What angles are rounded to while there is a grid or Shift is held, in degrees. */
    static final double NOTCH = 15;

    private final OpenLevel level;
    private final Footprint from;
    private final Vec start;
    private final List<String> ids;
    private final Reshaping reshaping;
    private final boolean hasBodies;
    private double turn;

    RotateDrag(OpenLevel level, Footprint frame, Pointer pointer) {
        this.level = level;
        from = frame;
        start = pointer.at();
        ids = Picker.editableIds(level);
        reshaping = Reshaping.of(level);
        hasBodies = GroupEdits.leaves(level.level(), level.catalog(), ids).stream()
                .map(level.level()::object)
                .anyMatch(object -> object != null
                        && BodyProperties.SECTION.isIn(level.catalog().resolve(object)));
    }

    @Override
    public void move(Pointer pointer) {
        double notch = pointer.snap().hasGrid() || pointer.adds() ? NOTCH : 1;
        double swept = pointer.at().minus(from.centre()).angle()
                - start.minus(from.centre()).angle();
        double next = pointer.hasLeft(start)
                ? Math.IEEEremainder(Math.rint((from.degrees() + swept) / notch) * notch - from.degrees(), 360)
                : 0;
        if (next != turn) {
            turn = next;
            level.preview(this::turned);
        }
    }

    @Override
    public void release(Pointer pointer) {
        move(pointer);
        level.edit("Rotate", this::turned);
    }

    @Override
    public void paint(Overlay overlay) {
        Footprint frame = from.turned(from.centre(), turn);
        Vec knob = Handle.knob(frame, overlay.zoom());
        overlay.highlight(frame);
        overlay.line(List.of(frame.centre(), knob));
        overlay.point(knob, true);
        overlay.caption(
                frame.bounds().union(knob.bounds()),
                Names.number(Math.rint(Math.IEEEremainder(frame.degrees(), 360)) + 0.0) + "°"
                        + (hasBodies && !frame.isSquareOn() ? ", picture only" : ""));
    }

    private Level turned(Level before) {
        return reshaping.turn(before, ids, from.centre(), turn);
    }
}
