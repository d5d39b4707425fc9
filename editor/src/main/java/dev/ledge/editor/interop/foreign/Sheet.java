package dev.ledge.editor.interop.foreign;

import dev.ledge.editor.interop.Losses;
import dev.ledge.editor.interop.UniqueNames;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A sprite whose frames have been laid out in a grid, and which has no file yet.
 *
 * @param image one that the import has made
 * @param props its definition, but for its image
 */
public record Sheet(String name, ImageFile image, Props props) {
    /** The words of the note on slices that have several keys. */
    public static final String CHANGING_SLICES =
            "These slices change from frame to frame, and only their first form counts";

    /** The names of the clips that the game plays by itself. */
    private static final Set<String> STATES = Set.of("idle", "run", "jump", "fall", "hurt", "climb");

    private static final int WIDEST = 4096;

    /** Draws one frame. */
    @FunctionalInterface
    public interface Frames {
        /** Straight-alpha ARGB, row by row. */
        int[] pixels(int frame) throws LedgeException;
    }

    /** Lays frames of one size along rows. */
    public static Sheet of(String name, int width, int height, int count, Frames frames, Intake intake, Node at)
            throws LedgeException {
        int rows = (count - 1) / Math.max(1, WIDEST / width) + 1;
        int columns = (count - 1) / rows + 1;
        intake.allowance().spendPicture((long) columns * width, (long) rows * height, at);
        BufferedImage grid = new BufferedImage(columns * width, rows * height, BufferedImage.TYPE_INT_ARGB);
        for (int frame = 0; frame < count; frame++) {
            grid.getRaster()
                    .setDataElements(
                            frame % columns * width, frame / columns * height, width, height, frames.pixels(frame));
        }
        return new Sheet(
                name,
                intake.make(name, Texture.png(grid)),
                Sprite.FRAME_HEIGHT.set(Sprite.FRAME_WIDTH.set(Props.EMPTY, width), height));
    }

    /** The size of a frame, in level pixels. */
    public Vec size() {
        return frameSize().times(Sprite.SCALE.get(props));
    }

    public Sheet withProps(Props newProps) {
        return new Sheet(name, image, newProps);
    }

    /**
     * With a clip for each tag; if there is none, with one clip of all its frames.
     *
     * @param milliseconds how long each frame shows
     */
    public Sheet animated(List<FrameTag> tags, List<Integer> milliseconds, Intake intake, Node at)
            throws LedgeException {
        List<FrameTag> playable = new ArrayList<>();
        for (FrameTag tag : tags) {
            if (tag.first() <= tag.last() && tag.last() < milliseconds.size()) {
                playable.add(tag);
            } else {
                intake.losses()
                        .add("These tags name frames that the file does not have, and were left out", tag.name());
            }
        }
        if (playable.isEmpty() && milliseconds.size() > 1) {
            playable.add(FrameTag.forward("idle", 0, milliseconds.size() - 1));
        }
        Map<String, Props> clips = new LinkedHashMap<>();
        UniqueNames names = new UniqueNames();
        for (FrameTag tag : playable) {
            String plain = tag.name().strip().toLowerCase(Locale.ROOT);
            clips.put(
                    names.claim(plain.isEmpty() ? "clip" : STATES.contains(plain) ? plain : tag.name()),
                    tag.clip(milliseconds, intake.allowance(), at));
        }
        return clips.isEmpty() ? this : withProps(props.with(Sprite.CLIPS, Props.of(clips)));
    }

    /**
     * With what an Aseprite slice says of it: its origin, its border or its collision box.
     *
     * @param centre the middle of a nine-slice, from the slice's top left
     * @param pivot from the slice's top left
     */
    public Sheet sliced(String slice, Box bounds, @Nullable Box centre, @Nullable Vec pivot, Losses losses) {
        Vec size = frameSize();
        Props result = props;
        if (pivot != null && !props.has(Sprite.ORIGIN.name())) {
            Vec at = bounds.topLeft().plus(pivot);
            result = Sprite.ORIGIN.set(result, new Vec(at.x() / size.x(), at.y() / size.y()));
        }
        if (centre != null && bounds.equals(Box.between(Vec.ZERO, size)) && !props.has(Sprite.FIT.name())) {
            return withProps(result).nineSliced(centre);
        }
        if (slice.matches("(?i)(hit|collision|collider|body)[ _-]?(box)?")
                && props.at(Sprite.COLLISION.path()) == null) {
            return withProps(result.withAt(Sprite.COLLISION.path(), strips(bounds, size)));
        }
        losses.add(
                result.equals(props) ? "These slices were left out" : "Of these slices only the pivot was kept", slice);
        return withProps(result);
    }

    /** Stretching only this middle part of a frame, and the strips beside it along their length. */
    public Sheet nineSliced(Box centre) {
        return withProps(Sprite.FIT.set(props, "slice").withAt(Sprite.BORDER.path(), strips(centre, frameSize())));
    }

    /** The strips of a frame of this size that lie around a box, as a sprite states its border or its collision. */
    public static Props strips(Box inner, Vec size) {
        return Props.EMPTY
                .with("left", strip(inner.x()))
                .with("right", strip(size.x() - inner.right()))
                .with("top", strip(inner.y()))
                .with("bottom", strip(size.y() - inner.bottom()));
    }

    private static double strip(double width) {
        return Math.max(0, Math.rint(Boxes.tidy(width)));
    }

    private Vec frameSize() {
        return new Vec(Sprite.FRAME_WIDTH.get(props), Sprite.FRAME_HEIGHT.get(props));
    }
}
