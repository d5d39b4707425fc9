package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;

/** The properties of an object that is drawn as a shape or as text, for want of a sprite. */
@Internal
public final class ShapeProperties {
    public static final String RECTANGLE = "rectangle";
    public static final String ELLIPSE = "ellipse";
    public static final String POLYGON = "polygon";
    public static final String LINE = "line";
    public static final String WORDS = "text";
    static final String PLATE = "plate";
    static final String SEGMENTS = "segments";

    public static final Property<String> TEXT = Property.text("text", PropertyType.TEXT)
            .latecomer()
            .relevantWhen(ShapeProperties::hasText)
            .help("The words. They wrap at the width of the box, and a formula in { } is worked out in play.");
    public static final Property<String> FONT = Property.choice("font", List.of("pixel", "sans", "serif", "mono"))
            .latecomer()
            .relevantWhen(ShapeProperties::hasFont)
            .help("The pixel font is built in and the same everywhere. The others are the system's.");
    public static final Property<Double> FONT_SIZE = Property.number("fontSize", 16)
            .forgiving()
            .unit("px")
            .relevantWhen(ShapeProperties::hasFont)
            .help("The size of the letters, from 1 to 1,000. The pixel font is sharpest at multiples of 8.");
    public static final Property<String> ALIGN = Property.choice("align", List.of("left", "centre", "right"))
            .latecomer()
            .relevantWhen(ShapeProperties::hasText)
            .help("Where each line of text lies in the box.");
    static final Property<String> TEXT_COLOR = Property.text("textColor", PropertyType.COLOR)
            .latecomer()
            .label("Text colour")
            .relevantWhen(ShapeProperties::isLabelled)
            .help("The colour of a plate's words or a display's segments. White if empty.");
    static final Property<Integer> DIGITS = Property.integer("digits", 8)
            .forgiving()
            .relevantWhen(props -> is(props, SEGMENTS))
            .help("How many letters a display has room for, from 1 to 200.");
    static final Property<Double> SCROLL = Property.number("scroll", 0)
            .forgiving()
            .unit("/s")
            .relevantWhen(props -> is(props, SEGMENTS))
            .help(
                    "How many letters a second a display scrolls to the left in play, round and round. Below 0 it goes right.");
    public static final Property<List<Vec>> POINTS = Property.points(
                    "points", List.of(new Vec(0, 1), new Vec(0.5, 0), new Vec(1, 1)))
            .forgiving()
            .relevantWhen(ShapeProperties::hasPoints)
            .help("The corners of a polygon or a line. Its outline is stretched to fill the box.");
    public static final Property<Boolean> CURVED = Property.flag("curved", false)
            .latecomer()
            .relevantWhen(ShapeProperties::hasPoints)
            .help("Rounds the corners, still passing through each point.");
    public static final Property<Double> CORNER_RADIUS = Property.number("cornerRadius", 0)
            .forgiving()
            .unit("px")
            .relevantWhen(props -> is(props, RECTANGLE) || isLabelled(props))
            .help("Rounds the corners of a rectangle.");
    public static final Property<String> STROKE = Property.text("stroke", PropertyType.COLOR)
            .latecomer()
            .relevantWhen(props -> !shapeOf(props).isEmpty())
            .help("The colour of a line, or of the outline of a shape or of text.");
    public static final Property<Double> STROKE_WIDTH = Property.number("strokeWidth", 2)
            .forgiving()
            .unit("px")
            .relevantWhen(
                    props -> !shapeOf(props).isEmpty() && !STROKE.get(props).isEmpty())
            .help("It lies inside a rectangle or an ellipse, outside letters, and astride a polygon's edge.");

    private ShapeProperties() {}

    /** The shape that resolved properties are drawn as; empty if they have a sprite. */
    public static String shapeOf(Props resolved) {
        return ObjectProperties.SPRITE.get(resolved).isEmpty() ? ObjectProperties.SHAPE.get(resolved) : "";
    }

    public static boolean is(Props resolved, String shape) {
        return shapeOf(resolved).equals(shape);
    }

    public static boolean hasPoints(Props resolved) {
        return is(resolved, POLYGON) || is(resolved, LINE);
    }

    /** Whether it shows the {@link #TEXT}. */
    public static boolean hasText(Props resolved) {
        return is(resolved, WORDS) || isLabelled(resolved);
    }

    private static boolean hasFont(Props resolved) {
        return is(resolved, WORDS) || is(resolved, PLATE);
    }

    /** Whether it is a rectangle with letters on it. */
    static boolean isLabelled(Props resolved) {
        return is(resolved, PLATE) || is(resolved, SEGMENTS);
    }
}
