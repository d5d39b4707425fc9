package dev.ledge.runtime.render;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Look;

/**
 * An object with its kind looked up.
 *
 * @param order higher for an object that is in front of another on its layer
 */
@Internal
public record Placed(LevelObject object, String layerId, int order, Box box, Look look) {
    public String id() {
        return object.id();
    }

    /** The upright box around both its own box and its picture, which may be turned or scaled. */
    public Box bounds() {
        return look.transform().movesAnything()
                        || look.drawing() != null
                        || !look.parts().isEmpty()
                ? box.union(Figure.still(look, box).bounds())
                : box;
    }

    /** Where its picture lies; its box, if it has shrunk to nothing. */
    public Footprint footprint() {
        Vec scale = look.transform().scale();
        return look.transform().movesAnything() && scale.x() * scale.y() > 0
                ? Figure.still(look, box).footprint()
                : Footprint.of(box);
    }
}
