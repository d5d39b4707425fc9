package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A picture, how it is cut into frames and clips, and how it fills a box. */
public final class Sprite {
    @Internal
    public static final Property<List<String>> COLORS = Property.texts("colors")
            .latecomer()
            .label("Colours")
            .help("The colour of each index in \"pixels\", from 0: CSS text or \"@swatch\".");

    @Internal
    public static final Property<List<String>> PIXELS = Property.texts("pixels")
            .latecomer()
            .help("The picture as rows of indices, 0-9, a-z and A-Z, with \".\" for none. It stands in for an image.");

    private static final Section INDEXED =
            Section.of("Indexed sprite", "A sprite whose picture is in the file itself.", COLORS, PIXELS);

    @Internal
    public static final Property<String> IMAGE = Property.text("image", PropertyType.TEXT)
            .relevantWhen(props -> props.items(PIXELS.name()).isEmpty())
            .help("A PNG, JPEG or GIF, by its path from the file that holds this definition.");

    @Internal
    public static final Property<String> MASK = Property.text("mask", PropertyType.TEXT)
            .latecomer()
            .label("Alpha mask")
            .help("An image laid over the whole picture: white keeps it, and black or clear takes it away.");

    @Internal
    public static final Property<Integer> FRAME_WIDTH =
            length("frameWidth").help("The width of one frame; 0 for the whole image.");

    @Internal
    public static final Property<Integer> FRAME_HEIGHT =
            length("frameHeight").help("The height of one frame; 0 for the whole image.");

    @Internal
    public static final Property<Integer> MARGIN =
            length("margin").latecomer().help("The gap around the grid of frames.");

    @Internal
    public static final Property<Integer> SPACING =
            length("spacing").latecomer().help("The gap between frames.");

    @Internal
    public static final Property<String> FIT = Property.choice("fit", List.of("stretch", "tile", "slice"))
            .help("How it fills an object's box. Tile and slice keep the border at its size; tile repeats what is"
                    + " within, and slice stretches it.");

    @Internal
    public static final Property<Double> SCALE = Property.number("scale", 1)
            .atLeast(0.001)
            .help(
                    "Level pixels per image pixel, where it is tiled, is sliced or is a backdrop, and when it is placed.");

    @Internal
    public static final Property<String> WRAP_X = wrap("wrapX", "across");

    @Internal
    public static final Property<String> WRAP_Y = wrap("wrapY", "down");

    @Internal
    public static final Property<String> FILTER = Property.choice("filter", List.of("nearest", "smooth"))
            .latecomer()
            .help("How it is resized: nearest keeps pixel art sharp, and smooth suits painted art.");

    @Internal
    public static final Property<Vec> ORIGIN = Property.vector("origin", 0.5, 0.5)
            .latecomer()
            .help("The point that it turns and scales around, from 0, 0 at its top left to 1, 1 at its bottom right.");

    @Internal
    public static final Property<Boolean> RECOLOR = Property.flag("recolor", true)
            .latecomer()
            .label("Recolour")
            .help("Whether the level's palette swap changes it. Turn it off for what glows at night.");

    @Internal
    public static final Section SECTION = Section.of(
            "Sprite",
            "An entry of \"sprites\".",
            IMAGE,
            MASK,
            FRAME_WIDTH,
            FRAME_HEIGHT,
            MARGIN,
            SPACING,
            FIT,
            SCALE,
            WRAP_X,
            WRAP_Y,
            FILTER,
            ORIGIN,
            RECOLOR);

    private static final Property<Integer> LEFT = side("left");
    private static final Property<Integer> RIGHT = side("right");
    private static final Property<Integer> TOP = side("top");
    private static final Property<Integer> BOTTOM = side("bottom");

    @Internal
    public static final Section BORDER = Section.nested(
            "border",
            "The strips of a tiled or sliced sprite that stay at the edges of the box.",
            LEFT,
            RIGHT,
            TOP,
            BOTTOM);

    @Internal
    public static final Section COLLISION = Section.nested(
            "collision", "The strips of a frame that lie outside the collision box.", LEFT, RIGHT, TOP, BOTTOM);

    /** The sections that describe a sprite's own properties. */
    @Internal
    public static final List<Section> SECTIONS = List.of(SECTION, BORDER, COLLISION, INDEXED);

    /** The key under which a sprite lists its clips. */
    @Internal
    public static final String CLIPS = "clips";

    private final Props props;
    // Decoded once: the renderer asks for these for every object in every frame.
    private final ImageFile image;
    private final @Nullable ImageFile mask;
    private final @Nullable PixelRows pixels;
    private final int frameWidth;
    private final int frameHeight;
    private final int margin;
    private final int spacing;
    private final boolean tiles;
    private final boolean smooth;
    private final double scale;
    private final Wrap wrapX;
    private final Wrap wrapY;
    private final Border border;
    private final Border collision;
    private final Map<String, Clip> clips;
    private final int hash;

    /** Widths in image pixels. */
    @Internal
    public record Border(int left, int right, int top, int bottom) {
        /** No strip on any side. */
        public static final Border NONE = new Border(0, 0, 0, 0);

        static Border of(Props sides) {
            return new Border(LEFT.get(sides), RIGHT.get(sides), TOP.get(sides), BOTTOM.get(sides));
        }
    }

    /** How a picture covers a span that is longer than itself. */
    @Internal
    public enum Wrap {
        REPEAT,
        /** Every second copy is mirrored. */
        MIRROR,
        /** The last pixel goes on. */
        CLAMP,
        STRETCH
    }

    /** Makes a sprite from its definition in a file in {@code folder}. */
    public Sprite(Props props, Path folder) {
        this.props = props;
        image = new ImageFile(folder, IMAGE.get(props));
        mask = MASK.get(props).isEmpty() ? null : new ImageFile(folder, MASK.get(props));
        pixels = PIXELS.get(props).isEmpty() ? null : new PixelRows(PIXELS.get(props));
        frameWidth = FRAME_WIDTH.get(props);
        frameHeight = FRAME_HEIGHT.get(props);
        margin = MARGIN.get(props);
        spacing = SPACING.get(props);
        tiles = FIT.get(props).equals("tile") || FIT.get(props).equals("slice");
        smooth = FILTER.get(props).equals("smooth");
        scale = SCALE.get(props);
        wrapX = wrapOf(WRAP_X, props);
        wrapY = wrapOf(WRAP_Y, props);
        border = Border.of(BORDER.in(props));
        collision = Border.of(COLLISION.in(props));
        Map<String, Clip> named = new LinkedHashMap<>();
        props.child(CLIPS).forEach((name, value) -> {
            if (value instanceof Props clip) {
                named.put(name, Clip.of(clip));
            }
        });
        clips = Collections.unmodifiableMap(named);
        hash = props.hashCode();
    }

    /** Its definition, as its file states it. */
    public Props props() {
        return props;
    }

    /** Its definition as a file in another folder would state it. */
    @Internal
    public Props propsFrom(Path folder) {
        Props moved = image.name().isEmpty() ? props : IMAGE.set(props, image.nameFrom(folder));
        return mask == null ? moved : MASK.set(moved, mask.nameFrom(folder));
    }

    /** Another definition in the same file. */
    public Sprite withProps(Props newProps) {
        return new Sprite(newProps, image.folder());
    }

    /** The file of its picture, which plays no part if it is drawn from rows of indices. */
    public ImageFile image() {
        return image;
    }

    @Internal
    public @Nullable ImageFile mask() {
        return mask;
    }

    /** The picture of an indexed sprite; null for one whose picture is an image. */
    @Internal
    public @Nullable PixelRows pixels() {
        return pixels;
    }

    /** The files that it is drawn from. */
    @Internal
    public List<ImageFile> files() {
        return Stream.concat(Stream.ofNullable(pixels == null ? image : null), Stream.ofNullable(mask))
                .toList();
    }

    /** The same sprite with its picture kept elsewhere. */
    @Internal
    public Sprite withImage(ImageFile file) {
        return new Sprite(IMAGE.set(propsFrom(file.folder()), file.name()), file.folder());
    }

    /** The same sprite with this alpha mask. */
    @Internal
    public Sprite withMask(ImageFile file) {
        return withProps(MASK.set(props, file.nameFrom(image.folder())));
    }

    /** The width of a frame in an image this wide. */
    @Internal
    public int frameWidth(int imageWidth) {
        return frameSide(frameWidth, imageWidth);
    }

    /** The height of a frame in an image this high. */
    @Internal
    public int frameHeight(int imageHeight) {
        return frameSide(frameHeight, imageHeight);
    }

    /** How many whole frames an image of this size holds; at least one. */
    public int frameCount(int imageWidth, int imageHeight) {
        return framesAlong(frameWidth, imageWidth) * framesAlong(frameHeight, imageHeight);
    }

    /** Where a frame lies in an image of this size. Numbers past the last frame come round again. */
    public Box frame(int number, int imageWidth, int imageHeight) {
        int width = frameWidth(imageWidth);
        int height = frameHeight(imageHeight);
        int columns = framesAlong(frameWidth, imageWidth);
        int index = Math.floorMod(number, frameCount(imageWidth, imageHeight));
        int row = index / columns;
        return new Box(
                marginIn(imageWidth) + index % columns * (width + spacing),
                marginIn(imageHeight) + row * (height + spacing),
                width,
                height);
    }

    /** Whether it is cut into frames that no clip plays, so that an object can choose one. */
    boolean hasStillFrames() {
        return clips.isEmpty() && (frameWidth > 0 || frameHeight > 0);
    }

    /** Whether it is tiled or sliced, and so keeps its scale in a box of any size. */
    @Internal
    public boolean tiles() {
        return tiles;
    }

    @Internal
    public boolean smooth() {
        return smooth;
    }

    @Internal
    public double scale() {
        return scale;
    }

    @Internal
    public Wrap wrapX() {
        return wrapX;
    }

    @Internal
    public Wrap wrapY() {
        return wrapY;
    }

    @Internal
    public Border border() {
        return border;
    }

    /** The strips of a frame that lie outside its collision box. */
    @Internal
    public Border collision() {
        return collision;
    }

    /** The collision box of an object this large, from its top left. Strips that would leave no box are ignored. */
    Box collisionBox(double width, double height, boolean flipX, boolean flipY) {
        // An image's own size is not consulted: play must not depend on whether the image has loaded.
        double across = tiles || frameWidth == 0 ? scale : width / frameWidth;
        double down = tiles || frameHeight == 0 ? scale : height / frameHeight;
        double keptWidth = width - (collision.left() + collision.right()) * across;
        double keptHeight = height - (collision.top() + collision.bottom()) * down;
        return new Box(
                keptWidth > 0 ? (flipX ? collision.right() : collision.left()) * across : 0,
                keptHeight > 0 ? (flipY ? collision.bottom() : collision.top()) * down : 0,
                keptWidth > 0 ? keptWidth : width,
                keptHeight > 0 ? keptHeight : height);
    }

    /** Its clips by name, in order. */
    public Map<String, Clip> clips() {
        return clips;
    }

    /** The clip of this name, or else the first clip; null if the sprite has none. */
    @Internal
    public @Nullable Clip clip(String name) {
        Clip named = clips.get(name);
        return named != null || clips.isEmpty()
                ? named
                : clips.values().iterator().next();
    }

    private int marginIn(int imageSide) {
        return Math.min(margin, (imageSide - 1) / 2);
    }

    private int frameSide(int stated, int imageSide) {
        return stated == 0 ? imageSide - 2 * marginIn(imageSide) : Math.min(stated, imageSide - marginIn(imageSide));
    }

    /** Many sheets leave out the margin after the last frame, so none is asked for there. */
    private int framesAlong(int stated, int imageSide) {
        return stated == 0 ? 1 : (imageSide - marginIn(imageSide) + spacing) / (frameSide(stated, imageSide) + spacing);
    }

    private static Wrap wrapOf(Property<String> axis, Props props) {
        if (FIT.get(props).equals("slice")) {
            return Wrap.STRETCH;
        }
        String stated = axis.get(props);
        return axis.choices().contains(stated) ? Wrap.valueOf(stated.toUpperCase(Locale.ROOT)) : Wrap.REPEAT;
    }

    private static Property<String> wrap(String name, String way) {
        return Property.choice(name, List.of("repeat", "mirror", "clamp"))
                .latecomer()
                .label("Wrap " + way)
                .relevantWhen(props -> !FIT.get(props).equals("slice"))
                .help("How a tiled sprite or a repeating backdrop goes on " + way
                        + ": with copies, with every second copy mirrored, or with its last pixel.");
    }

    private static Property<Integer> length(String name) {
        return Property.integer(name, 0).unit("px").atLeast(0);
    }

    private static Property<Integer> side(String name) {
        return length(name).help("The " + name + " strip, in image pixels.");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        // The first clip is the default one, so the clips' order counts.
        return other instanceof Sprite sprite
                && props.equals(sprite.props)
                && image.equals(sprite.image)
                && props.child(CLIPS).keys().equals(sprite.props.child(CLIPS).keys());
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return props.toString();
    }
}
