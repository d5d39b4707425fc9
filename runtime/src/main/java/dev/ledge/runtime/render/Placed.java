package dev.ledge.runtime.render;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Look;

/**
 * An object with its kind looked up.
 *
 * @param order higher for an object that is in front of another on its layer
 */
public record Placed(LevelObject object, String layerId, int order, Box box, Look look) {
    public String id() {
        return object.id();
    }

    /** The upright box around both its own box and its picture, which may be turned or scaled. */
    public Box bounds() {
        return look.transform().movesAnything()
                ? box.union(Figure.still(look, box).bounds())
                : box;
    }
}
