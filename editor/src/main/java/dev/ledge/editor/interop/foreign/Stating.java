package dev.ledge.editor.interop.foreign;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.Map;

/** States properties briefly, as a designer's own files do. */
public final class Stating {
    private Stating() {}

    /** Sets a property, unless the value is its default. */
    public static <T> Props unlessUsual(Property<T> property, Props props, T value) {
        return value.equals(property.fallback()) ? props : property.set(props, value);
    }

    /** The size of a kind, within the range of a property. */
    public static Props sized(Vec size) {
        return Boxes.stated(Props.EMPTY, new Box(0, 0, size.x(), size.y()))
                .without(ObjectProperties.X.name(), ObjectProperties.Y.name());
    }

    /** An object's properties with those flips that it has. */
    public static Props flipped(Props props, boolean across, boolean down) {
        return unlessUsual(ObjectProperties.FLIP_Y, unlessUsual(ObjectProperties.FLIP_X, props, across), down);
    }

    /** What an object must state of these properties, given those of its kind. */
    public static Props beyond(Props own, Props kind) {
        Map<String, Value> rest = own.toMap();
        rest.entrySet().removeIf(entry -> entry.getValue().equals(kind.get(entry.getKey())));
        return Props.of(rest);
    }

    /** A colour in CSS text, with its alpha last; empty if the value is absent. */
    public static String color(Node value) throws LedgeException {
        String text = value.text("").strip();
        return text.isEmpty()
                ? ""
                : Rgba.parse(text)
                        .orElseThrow(() -> value.mustBe("a colour, such as #ff8800"))
                        .toString();
    }

    /** The upright box of the same size whose centre is where this one's comes to lie, once it is turned clockwise around a point. */
    public static Box turnedAround(Box box, Vec pivot, double degrees) {
        Vec arm = box.centre().minus(pivot);
        return box.moved(Vec.polar(arm.angle() + degrees, arm.length()).minus(arm));
    }
}
