package dev.ledge.editor.interop.atlas;

import dev.ledge.editor.interop.foreign.FrameTag;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Sheet;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One frame of an atlas.
 *
 * @param whole the frame as it was before it was trimmed, measured from the top left of what was kept
 * @param pivot from 0, 0 at its top left to 1, 1
 * @param centre the middle of a nine-slice
 * @param milliseconds how long it shows; 0 if the file does not say
 * @param scale its pixels for each of the art's own
 */
record PackedFrame(
        String name,
        Cutter.Cut kept,
        Box whole,
        @Nullable Vec pivot,
        @Nullable Box centre,
        int milliseconds,
        double scale) {
    private static final int LARGEST = 8192;
    private static final int USUAL_MILLISECONDS = 100;

    static PackedFrame read(String name, Node frame, Cutter cutter, double scale) throws LedgeException {
        Node place = frame.get("frame").required();
        Cutter.Cut kept = cutter.cut(
                name, withoutPadding(box(place), frame), frame.get("rotated").flag(false), place);
        Box whole = new Box(
                0, 0, Math.max(1, kept.size().x()), Math.max(1, kept.size().y()));
        // As in Phaser and Pixi, the other sizes mean nothing in a frame that is not trimmed.
        if (frame.get("trimmed").flag(true)) {
            Node offset = frame.get("spriteSourceSize");
            Node size = frame.get("sourceSize");
            whole = new Box(
                    -offset.get("x").integer(0, -LARGEST, LARGEST),
                    -offset.get("y").integer(0, -LARGEST, LARGEST),
                    Math.max(1, size.get("w").integer((int) whole.width(), 0, LARGEST)),
                    Math.max(1, size.get("h").integer((int) whole.height(), 0, LARGEST)));
        }
        Node pivot = frame.get("anchor").or(frame.get("pivot"));
        Node duration = frame.get("duration");
        return new PackedFrame(
                name,
                kept,
                whole,
                pivot.isPresent() ? point(pivot) : null,
                centreOf(frame, whole),
                duration.isPresent() ? Math.max(1, duration.integer(1, 0, (int) Node.LARGEST)) : 0,
                scale);
    }

    /** Lays some frames out as a sprite, with a clip for each tag. The first frame gives what a sprite has only one of. */
    static Sheet sheet(String sprite, List<PackedFrame> run, List<FrameTag> tags, Intake intake, Node at)
            throws LedgeException {
        int width = (int)
                run.stream().mapToDouble(frame -> frame.whole.width()).max().orElseThrow();
        int height = (int)
                run.stream().mapToDouble(frame -> frame.whole.height()).max().orElseThrow();
        List<Integer> times = run.stream()
                .map(frame -> frame.milliseconds == 0 ? USUAL_MILLISECONDS : frame.milliseconds)
                .toList();
        Sheet sheet = Sheet.of(
                        sprite,
                        width,
                        height,
                        run.size(),
                        frame -> run.get(frame).pixels(width, height),
                        intake,
                        at)
                .animated(tags, times, intake, at);
        PackedFrame first = run.get(0);
        if (run.stream()
                .anyMatch(frame ->
                        !Objects.equals(frame.pivot, first.pivot) || !Objects.equals(frame.centre, first.centre))) {
            intake.losses().add("A sprite has one origin and one border, so these take their first frame's", sprite);
        }
        Props props = Stating.unlessUsual(Sprite.SCALE, sheet.props(), 1 / first.scale);
        sheet = sheet.withProps(first.pivot == null ? props : Stating.unlessUsual(Sprite.ORIGIN, props, first.pivot));
        return first.centre == null ? sheet : sheet.nineSliced(first.centre);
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

    /** A frame like this one that shows nothing. */
    PackedFrame blank() {
        return new PackedFrame(name, Cutter.Cut.NOTHING, whole, pivot, centre, milliseconds, scale);
    }

    /** Aseprite counts its inner padding as a part of the frame. */
    private static Box withoutPadding(Box place, Node frame) throws LedgeException {
        Node art = frame.get("spriteSourceSize");
        double padding = place.width() - art.get("w").number(place.width());
        boolean padded = frame.has("duration")
                && padding > 0
                && padding % 2 == 0
                && padding <= Math.min(place.width(), place.height())
                && padding == place.height() - art.get("h").number(place.height());
        return padded ? place.grown(-padding / 2) : place;
    }

    /** Phaser's form states the middle of a nine-slice, and Pixi's the strips around it. */
    private static @Nullable Box centreOf(Node frame, Box whole) throws LedgeException {
        if (frame.has("scale9Borders")) {
            return box(frame.get("scale9Borders"));
        }
        Node strips = frame.get("borders");
        if (!strips.isPresent()) {
            return null;
        }
        double left = strips.get("left").number(0);
        double top = strips.get("top").number(0);
        return new Box(
                left,
                top,
                Math.max(0, whole.width() - left - strips.get("right").number(0)),
                Math.max(0, whole.height() - top - strips.get("bottom").number(0)));
    }

    /** Its pixels in a cell that may be larger than itself. There it keeps its pivot in place, or else stands at the bottom centre. */
    private int[] pixels(int width, int height) {
        Vec anchor = pivot == null ? new Vec(0.5, 1) : pivot;
        int[] pixels = new int[width * height];
        kept.copyTo(pixels, width, (int) (Math.floor(share(anchor.x()) * (width - whole.width())) - whole.x()), (int)
                (Math.floor(share(anchor.y()) * (height - whole.height())) - whole.y()));
        return pixels;
    }

    private static double share(double value) {
        return Math.max(0, Math.min(1, value));
    }
}
