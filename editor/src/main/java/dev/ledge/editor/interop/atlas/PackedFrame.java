package dev.ledge.editor.interop.atlas;

import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import org.jspecify.annotations.Nullable;

/**
 * One frame of an atlas.
 *
 * @param packed its place in the page, and the size that it has once it is turned back
 * @param rotated whether it lies in the page a quarter turn clockwise
 * @param whole the frame as it was before it was trimmed, measured from the top left of what was kept
 * @param pivot from 0, 0 at its top left to 1, 1
 */
record PackedFrame(
        String name,
        Texture page,
        Box packed,
        boolean rotated,
        Box whole,
        @Nullable Vec pivot,
        int milliseconds) {
    private static final int LARGEST = 8192;
    private static final int USUAL_MILLISECONDS = 100;

    static PackedFrame read(String name, Node frame, Texture page) throws LedgeException {
        Node place = frame.get("frame").required();
        Box packed = box(place);
        boolean rotated = frame.get("rotated").flag(false);
        if (packed.x() < 0
                || packed.y() < 0
                || packed.x() + (rotated ? packed.height() : packed.width()) > page.width()
                || packed.y() + (rotated ? packed.width() : packed.height()) > page.height()) {
            throw place.error("the frame " + Subject.quote(name) + " lies outside the image, which is " + page.width()
                    + " by " + page.height() + ".");
        }
        Node kept = frame.get("spriteSourceSize");
        Node size = frame.get("sourceSize");
        Box whole = new Box(
                -kept.get("x").integer(0, -LARGEST, LARGEST),
                -kept.get("y").integer(0, -LARGEST, LARGEST),
                Math.max(1, size.get("w").integer((int) packed.width(), 0, LARGEST)),
                Math.max(1, size.get("h").integer((int) packed.height(), 0, LARGEST)));
        Node pivot = frame.get("pivot").or(frame.get("anchor"));
        return new PackedFrame(
                name,
                page,
                packed,
                rotated,
                whole,
                pivot.isPresent() ? point(pivot) : null,
                Math.max(1, frame.get("duration").integer(USUAL_MILLISECONDS, 0, (int) Node.LARGEST)));
    }

    static Box box(Node box) throws LedgeException {
        return new Box(
                box.get("x").integer(0, -LARGEST, LARGEST),
                box.get("y").integer(0, -LARGEST, LARGEST),
                box.get("w").required().integer(0, 0, LARGEST),
                box.get("h").required().integer(0, 0, LARGEST));
    }

    static Vec point(Node point) throws LedgeException {
        return new Vec(point.get("x").number(0), point.get("y").number(0));
    }

    /** Its pixels in a cell that may be larger than itself. There it keeps its pivot in place, or else stands at the bottom centre. */
    int[] pixels(int width, int height) {
        Vec anchor = pivot == null ? new Vec(0.5, 1) : pivot;
        int left = (int) (Math.floor(share(anchor.x()) * (width - whole.width())) - whole.x());
        int top = (int) (Math.floor(share(anchor.y()) * (height - whole.height())) - whole.y());
        int[] pixels = new int[width * height];
        for (int y = Math.max(0, -top); y < Math.min(packed.height(), height - top); y++) {
            for (int x = Math.max(0, -left); x < Math.min(packed.width(), width - left); x++) {
                pixels[(top + y) * width + left + x] = rotated
                        ? page.argb((int) (packed.x() + packed.height()) - 1 - y, (int) packed.y() + x)
                        : page.argb((int) packed.x() + x, (int) packed.y() + y);
            }
        }
        return pixels;
    }

    private static double share(double value) {
        return Math.max(0, Math.min(1, value));
    }
}
