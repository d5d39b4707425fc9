package dev.ledge.runtime.model;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A picture, how it is cut into frames and clips, and how it fills a box. */
public final class Sprite {
    public static final Property<String> IMAGE = Property.text("image", PropertyType.TEXT)
            .help("A PNG, JPEG or GIF, by its path from the file that holds this definition.");
    public static final Property<Integer> FRAME_WIDTH = Property.integer("frameWidth", 0)
            .unit("px")
            .atLeast(0)
            .help("The width of one frame; 0 for the whole image.");
    public static final Property<Integer> FRAME_HEIGHT = Property.integer("frameHeight", 0)
            .unit("px")
            .atLeast(0)
            .help("The height of one frame; 0 for the whole image.");
    public static final Property<String> FIT =
            Property.choice("fit", List.of("stretch", "tile")).help("How it fills an object's box.");
    public static final Property<Double> SCALE = Property.number("scale", 1)
            .atLeast(0.001)
            .help("Level pixels per image pixel, where it is tiled or is a backdrop.");
    public static final Section SECTION =
            Section.of("Sprite", "An entry of \"sprites\".", IMAGE, FRAME_WIDTH, FRAME_HEIGHT, FIT, SCALE);

    private static final Property<Integer> LEFT = side("left");
    private static final Property<Integer> RIGHT = side("right");
    private static final Property<Integer> TOP = side("top");
    private static final Property<Integer> BOTTOM = side("bottom");
    public static final Section BORDER = Section.nested(
            "border", "The strips of a tiled sprite that stay at the edges of the box.", LEFT, RIGHT, TOP, BOTTOM);

    /** The sections that describe a sprite's own properties. */
    public static final List<Section> SECTIONS = List.of(SECTION, BORDER);

    /** The key under which a sprite lists its clips. */
    public static final String CLIPS = "clips";

    private final Props props;
    // Decoded once: the renderer asks for these for every object in every frame.
    private final ImageFile image;
    private final int frameWidth;
    private final int frameHeight;
    private final boolean tiles;
    private final double scale;
    private final Border border;
    private final Map<String, Clip> clips = new LinkedHashMap<>();

    /** Widths in image pixels. */
    public record Border(int left, int right, int top, int bottom) {}

    /** Makes a sprite from its definition in a file in {@code folder}. */
    public Sprite(Props props, Path folder) {
        this.props = props;
        image = new ImageFile(folder, IMAGE.get(props));
        frameWidth = FRAME_WIDTH.get(props);
        frameHeight = FRAME_HEIGHT.get(props);
        tiles = FIT.get(props).equals("tile");
        scale = SCALE.get(props);
        Props sides = BORDER.in(props);
        border = new Border(LEFT.get(sides), RIGHT.get(sides), TOP.get(sides), BOTTOM.get(sides));
        props.child(CLIPS).forEach((name, value) -> {
            if (value instanceof Props clip) {
                clips.put(name, new Clip(Clip.FRAMES.get(clip), Clip.FPS.get(clip), Clip.LOOP.get(clip)));
            }
        });
    }

    public Props props() {
        return props;
    }

    public ImageFile image() {
        return image;
    }

    /** The same sprite with its picture kept elsewhere. */
    public Sprite withImage(ImageFile file) {
        return new Sprite(IMAGE.set(props, file.name()), file.folder());
    }

    /** The width of a frame in an image this wide. */
    public int frameWidth(int imageWidth) {
        return frameWidth == 0 ? imageWidth : Math.min(frameWidth, imageWidth);
    }

    /** The height of a frame in an image this high. */
    public int frameHeight(int imageHeight) {
        return frameHeight == 0 ? imageHeight : Math.min(frameHeight, imageHeight);
    }

    /** Whether it is cut into frames that no clip plays, so that an object can choose one. */
    public boolean hasStillFrames() {
        return clips.isEmpty() && (frameWidth > 0 || frameHeight > 0);
    }

    public boolean tiles() {
        return tiles;
    }

    public double scale() {
        return scale;
    }

    public Border border() {
        return border;
    }

    /** The clip of this name, or else the first clip; null if the sprite has none. */
    public @Nullable Clip clip(String name) {
        Clip named = clips.get(name);
        return named != null || clips.isEmpty()
                ? named
                : clips.values().iterator().next();
    }

    private static Property<Integer> side(String name) {
        return Property.integer(name, 0).unit("px").atLeast(0).help("The " + name + " strip, in image pixels.");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sprite sprite && props.equals(sprite.props) && image.equals(sprite.image);
    }

    @Override
    public int hashCode() {
        return props.hashCode();
    }

    @Override
    public String toString() {
        return props.toString();
    }
}
