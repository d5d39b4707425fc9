package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;

/** The properties that every object and kind has. */
@Internal
public final class ObjectProperties {
    /** The key under which an object lists its behaviours. */
    public static final String BEHAVIOURS = "behaviours";

    public static final Property<Double> X = Property.number("x", 0).unit("px").help("The left edge.");
    public static final Property<Double> Y = Property.number("y", 0).unit("px").help("The top edge; y points down.");
    public static final Property<Double> WIDTH =
            Property.number("width", 32).unit("px").atLeast(0.001).help("The width of the picture and of the body.");
    public static final Property<Double> HEIGHT =
            Property.number("height", 32).unit("px").atLeast(0.001).help("The height of the picture and of the body.");
    public static final Section BOX =
            Section.of("Box", "Where the object is, and how large.", X, Y, WIDTH, HEIGHT, Nesting.PARENT);

    public static final Property<String> SPRITE =
            Property.text("sprite", PropertyType.SPRITE).help("The picture. With none, the fill is drawn.");
    public static final Property<Boolean> STILL = Property.flag("still", false)
            .latecomer()
            .label("Hold a frame")
            .relevantWhen(ObjectProperties::hasClips)
            .help("Shows one frame of the sprite in place of its clips.");
    public static final Property<String> CLIP = Property.text("clip", PropertyType.TEXT)
            .latecomer()
            .relevantWhen((props, catalog) -> hasClips(props, catalog) && !STILL.get(props))
            .help("The clip to play. If empty, the one named for what the object is doing, or else the first.");
    public static final Property<Integer> FRAME = Property.integer("frame", 0)
            .atLeast(0)
            .relevantWhen(ObjectProperties::hasStillFrames)
            .help("The frame to show, from 0, when the sprite has no clips or a frame is held.");
    public static final Property<String> FILL = Property.text("fill", PropertyType.COLOR)
            .relevantWhen(props -> !hasSprite(props) && !ShapeProperties.is(props, ShapeProperties.LINE))
            .help("The colour of an object with no sprite.");
    public static final Property<String> SHAPE = Property.choice(
                    "shape",
                    List.of(
                            ShapeProperties.RECTANGLE,
                            ShapeProperties.ELLIPSE,
                            ShapeProperties.POLYGON,
                            ShapeProperties.LINE,
                            ShapeProperties.WORDS,
                            ShapeProperties.PLATE,
                            ShapeProperties.SEGMENTS))
            .relevantWhen(props -> !hasSprite(props))
            .help("What is drawn for an object with no sprite. It has no effect on the body.");
    public static final Property<Double> OPACITY =
            Property.number("opacity", 1).atLeast(0).atMost(1).help("From 0, unseen, to 1, solid.");
    public static final Property<String> TINT = Property.text("tint", PropertyType.COLOR)
            .latecomer()
            .help("Multiplies every colour of the picture. White, or none, leaves it as it is.");
    public static final Property<String> PALETTE = Property.text("palette", PropertyType.PALETTE)
            .latecomer()
            .relevantWhen((props, catalog) ->
                    hasSprite(props) && !catalog.definitions().palettes().isEmpty())
            .help("A palette for this sprite alone: its swatches colour an indexed sprite, and its swap an image.");
    public static final Property<Double> ROTATION = Property.number("rotation", 0)
            .latecomer()
            .unit("°")
            .help("Turns the picture clockwise around its sprite's origin. The body stays upright.");
    public static final Property<Double> SCALE = Property.number("scale", 1)
            .latecomer()
            .atLeast(0)
            .help("Enlarges the picture around its sprite's origin. The body keeps its size.");
    public static final Property<Vec> STRETCH = Property.vector("stretch", 1, 1)
            .latecomer()
            .atLeast(0)
            .help("Scales the picture further along each axis, to squash and stretch it.");
    public static final Property<Boolean> FLIP_X = Property.flag("flipX", false)
            .label("Flip across")
            .relevantWhen(ObjectProperties::canFlip)
            .help("Mirrors the picture left to right.");
    public static final Property<Boolean> FLIP_Y = Property.flag("flipY", false)
            .label("Flip over")
            .relevantWhen(ObjectProperties::canFlip)
            .help("Mirrors the picture top to bottom.");
    public static final Property<Boolean> VISIBLE = Property.flag("visible", true)
            .help("Whether the game draws it. The editor shows an unseen object hatched.");
    public static final Section LOOK = Section.of(
            "Look",
            "How the object is drawn.",
            SPRITE,
            STILL,
            CLIP,
            FRAME,
            FILL,
            SHAPE,
            ShapeProperties.TEXT,
            ShapeProperties.FONT,
            ShapeProperties.FONT_SIZE,
            ShapeProperties.ALIGN,
            ShapeProperties.TEXT_COLOR,
            ShapeProperties.DIGITS,
            ShapeProperties.SCROLL,
            ShapeProperties.POINTS,
            ShapeProperties.CURVED,
            ShapeProperties.CORNER_RADIUS,
            ShapeProperties.STROKE,
            ShapeProperties.STROKE_WIDTH,
            OPACITY,
            TINT,
            PALETTE,
            ROTATION,
            QuarterTurns.TURNS,
            SCALE,
            STRETCH,
            FLIP_X,
            FLIP_Y,
            VISIBLE);

    public static final Property<String> EXTENDS =
            Property.text("extends", PropertyType.TEXT).help("The kind that this one starts from.");
    public static final Property<String> DESCRIPTION =
            Property.text("description", PropertyType.TEXT).help("What the Library says about the kind.");
    public static final Property<String> PLACEMENT = Property.choice("placement", List.of("single", "sized", "row"))
            .help("What dragging does when placing: carries one object, draws one to size, or lays a row.");
    public static final Section KIND = Section.of(
            "Kind",
            "What a kind can state besides an object's properties.",
            EXTENDS,
            DESCRIPTION,
            PLACEMENT,
            Nesting.CONTAINER);

    private ObjectProperties() {}

    /** The box that an object's resolved properties describe. */
    public static Box box(Props resolved) {
        return new Box(X.get(resolved), Y.get(resolved), WIDTH.get(resolved), HEIGHT.get(resolved));
    }

    /** The outline of an object's body, which its picture follows; empty if it states none. */
    static String bodyShape(Props resolved) {
        return resolved.child("body").text("shape", "");
    }

    private static boolean hasStillFrames(Props props, Catalog catalog) {
        Sprite sprite = catalog.sprite(SPRITE.get(props));
        return sprite != null && (sprite.hasStillFrames() || STILL.get(props));
    }

    private static boolean hasClips(Props props, Catalog catalog) {
        Sprite sprite = catalog.sprite(SPRITE.get(props));
        return sprite != null && !sprite.clips().isEmpty();
    }

    private static boolean canFlip(Props props) {
        return hasSprite(props)
                || bodyShape(props).equals("slope")
                || ShapeProperties.hasPoints(props)
                || ShapeProperties.hasText(props);
    }

    private static boolean hasSprite(Props props) {
        return !SPRITE.get(props).isEmpty();
    }
}
