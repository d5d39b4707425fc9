package dev.ledge.runtime.model;

import dev.ledge.runtime.geometry.Vec;
import java.util.List;

/** The properties of an object that is drawn as a shape or as text, for want of a sprite. */
public final class ShapeProperties {
    public static final String RECTANGLE = "rectangle";
    public static final String ELLIPSE = "ellipse";
    public static final String POLYGON = "polygon";
    public static final String LINE = "line";
    public static final String WORDS = "text";

    public static final Property<String> TEXT = Property.text("text", PropertyType.TEXT)
            .latecomer()
            .relevantWhen(props -> is(props, WORDS))
            .help("The words. They wrap at the width of the box.");
    public static final Property<String> FONT = Property.choice("font", List.of("pixel", "sans", "serif", "mono"))
            .latecomer()
            .relevantWhen(props -> is(props, WORDS))
            .help("The pixel font is built in and the same everywhere. The others are the system's.");
    public static final Property<Double> FONT_SIZE = Property.number("fontSize", 16)
            .latecomer()
            .unit("px")
            .relevantWhen(props -> is(props, WORDS))
            .help("The size of the letters, from 1 to 1,000. The pixel font is sharpest at multiples of 8.");
    public static final Property<String> ALIGN = Property.choice("align", List.of("left", "centre", "right"))
            .latecomer()
            .relevantWhen(props -> is(props, WORDS))
            .help("Where each line of text lies in the box.");
    public static final Property<List<Vec>> POINTS = Property.points(
                    "points", List.of(new Vec(0, 1), new Vec(0.5, 0), new Vec(1, 1)))
            .latecomer()
            .relevantWhen(ShapeProperties::hasPoints)
            .help("The corners of a polygon or a line. Its outline is stretched to fill the box.");
    public static final Property<Boolean> CURVED = Property.flag("curved", false)
            .latecomer()
            .relevantWhen(ShapeProperties::hasPoints)
            .help("Rounds the corners, still passing through each point.");
    public static final Property<Double> CORNER_RADIUS = Property.number("cornerRadius", 0)
            .latecomer()
            .unit("px")
            .relevantWhen(props -> is(props, RECTANGLE))
            .help("Rounds the corners of a rectangle.");
    public static final Property<String> STROKE = Property.text("stroke", PropertyType.COLOR)
            .latecomer()
            .relevantWhen(props -> !shapeOf(props).isEmpty())
            .help("The colour of a line, or of the outline of a shape or of text.");
    public static final Property<Double> STROKE_WIDTH = Property.number("strokeWidth", 2)
            .latecomer()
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
}
