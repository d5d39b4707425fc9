package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;

/** Turns a picture within its box, which stays upright. So unlike a rotation, it leaves picture and body in one place. */
@Internal
public final class QuarterTurns {
    public static final Property<Integer> TURNS = Property.integer("quarterTurns", 0)
            .forgiving()
            .relevantWhen(props -> props.has("body") || props.has("quarterTurns"))
            .help("Turns the picture within the box by so many right angles, clockwise, before it is flipped.");

    private QuarterTurns() {}

    /** From 0 to 3. A slope has none: its flips alone say which way it lies. */
    public static int of(Props resolved) {
        int turns = Math.floorMod(TURNS.get(resolved), 4);
        return turns == 0 || ObjectProperties.bodyShape(resolved).equals("slope") ? 0 : turns;
    }

    /** A sprite's collision box, turned and flipped as its picture is, from the top left of a box of this size. */
    static Box collisionBox(Sprite sprite, Props resolved, double width, double height) {
        int turns = of(resolved);
        boolean flipX = ObjectProperties.FLIP_X.get(resolved);
        boolean flipY = ObjectProperties.FLIP_Y.get(resolved);
        if (turns % 2 == 0) {
            return sprite.collisionBox(width, height, flipX != (turns == 2), flipY != (turns == 2));
        }
        // A right angle is a swap of the axes and one flip.
        Box lying = sprite.collisionBox(height, width, flipY != (turns == 3), flipX != (turns == 1));
        return new Box(lying.y(), lying.x(), lying.height(), lying.width());
    }
}
