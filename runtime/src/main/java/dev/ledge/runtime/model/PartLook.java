package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * How one part of an object is drawn.
 *
 * @param box where it lies from the top left of the whole, while that has {@code wholeSize}
 */
@Internal
public record PartLook(Look look, Box box, Vec wholeSize) {
    /** Those of an object of this kind, back to front, from its resolved properties. Its opacity is not in them. */
    static List<PartLook> of(Catalog catalog, String kind, Props resolved, UnaryOperator<Props> shown) {
        if (catalog.parts(kind).isEmpty()) {
            return List.of();
        }
        Box whole = ObjectProperties.box(resolved);
        Props atOrigin = resolved.without(ObjectProperties.X.name(), ObjectProperties.Y.name());
        LevelObject object = new LevelObject("", kind, ObjectProperties.OPACITY.set(atOrigin, 1.0));
        return Parts.of(catalog, object).stream()
                .map(part -> new PartLook(
                        Look.of(catalog, part.kind(), catalog.resolve(part), shown),
                        catalog.box(part),
                        new Vec(whole.width(), whole.height())))
                .toList();
    }

    /** Where it lies when the whole fills a box. */
    public Box boxIn(Box whole) {
        double across = whole.width() / wholeSize.x();
        double down = whole.height() / wholeSize.y();
        return new Box(
                whole.x() + box.x() * across, whole.y() + box.y() * down, box.width() * across, box.height() * down);
    }
}
