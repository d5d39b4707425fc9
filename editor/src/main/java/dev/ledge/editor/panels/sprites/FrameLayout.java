package dev.ledge.editor.panels.sprites;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Where a page shows each frame: as it lies in the sheet, or folded into rows.
 *
 * @param bounds the box around all that is shown, in the sheet's pixels
 */
record FrameLayout(int count, IntFunction<Box> places, Box bounds, boolean folded) {
    /** A strip with more frames than this is too long to show large in a narrow panel. */
    private static final int LONGEST_STRIP = 6;
    /** Beyond this, frames are too many to pick among however they lie. */
    private static final int MOST_FOLDED = 1024;
    /** Frames of fewer screen pixels would be all outline, and there may be millions. */
    private static final double SMALLEST_MARKED = 4;

    static FrameLayout asInSheet(OpenSprite open) {
        return new FrameLayout(open.frameCount(), open.frames(), open.bounds(), false);
    }

    /** Folds a long strip into a block. A sheet that has rows is left as it is, since its rows are often its clips. */
    static FrameLayout folding(OpenSprite open) {
        int count = open.frameCount();
        Box first = open.frames().apply(0);
        Box last = open.frames().apply(count - 1);
        if (count <= LONGEST_STRIP || count > MOST_FOLDED || (first.x() != last.x() && first.y() != last.y())) {
            return asInSheet(open);
        }
        int columns = (int) Math.min(count, Math.ceil(Math.sqrt(count * first.height() / first.width())));
        IntFunction<Box> places = number -> new Box(
                number % columns * first.width(),
                Math.floorDiv(number, columns) * first.height(),
                first.width(),
                first.height());
        return new FrameLayout(
                count,
                places,
                places.apply(columns - 1).union(places.apply(count - 1)).union(places.apply(0)),
                true);
    }

    /** The frame under a point, if there is one. */
    OptionalInt frameAt(Vec point) {
        return IntStream.range(0, count)
                .filter(number -> places.apply(number).contains(point))
                .findFirst();
    }

    /** Outlines and numbers the frames in view, stressing some. */
    void paint(SheetMarks marks, Set<Integer> stressed) {
        if (places.apply(0).width() * marks.view().scale() < SMALLEST_MARKED) {
            return;
        }
        Box visible = marks.view().visible();
        for (int number = 0; number < count; number++) {
            Box frame = places.apply(number);
            if (frame.overlaps(visible)) {
                boolean picked = stressed.contains(number);
                marks.outline(frame, picked ? SheetMarks.ACCENT : SheetMarks.FAINT, picked ? 2 : 1);
                marks.number(frame, number, picked);
            }
        }
    }
}
