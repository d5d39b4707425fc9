package dev.ledge.editor.interop.foreign;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;

/** States where imported objects lie. */
public final class Boxes {
    private static final double STEPS_IN_A_PIXEL = 10_000;

    private Boxes() {}

    /** The properties with this box, rid of the noise that turning and adding leave, and within the range of a property. */
    public static Props stated(Props props, Box box) {
        Props placed = ObjectProperties.Y.set(ObjectProperties.X.set(props, tidy(box.x())), tidy(box.y()));
        return ObjectProperties.HEIGHT.set(ObjectProperties.WIDTH.set(placed, side(box.width())), side(box.height()));
    }

    /** A length to a ten-thousandth of a pixel, and within the range of a property. */
    public static double tidy(double length) {
        return Math.rint(Math.max(-Property.LIMIT, Math.min(Property.LIMIT, length)) * STEPS_IN_A_PIXEL)
                / STEPS_IN_A_PIXEL;
    }

    private static double side(double length) {
        return Math.max(ObjectProperties.WIDTH.min(), tidy(length));
    }
}
