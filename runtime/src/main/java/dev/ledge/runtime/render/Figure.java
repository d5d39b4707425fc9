package dev.ledge.runtime.render;

import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Circle;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Transform;
import java.util.List;

/**
 * An object as it is to be drawn in one frame.
 *
 * @param clip the clip to play; the sprite's first if it has none of this name
 * @param seconds how long the clip has been playing
 * @param turned whether it faces the other way from its look
 * @param rotation degrees clockwise, on top of its look's
 * @param holes what is cut out of it, from the top left of its box; they turn and scale with it, but do not flip
 */
public record Figure(
        Look look,
        Box box,
        double opacity,
        String clip,
        double seconds,
        boolean turned,
        double rotation,
        List<Circle> holes) {
    /** How long something that was collected or defeated takes to fade, in seconds. */
    private static final double FADE_SECONDS = 0.3;
    /** How far something that was collected rises as it fades, in pixels. */
    private static final double RISE = 28;

    public Figure {
        holes = List.copyOf(holes);
    }

    /** A figure that is whole, and no more rotated than its look. */
    public Figure(Look look, Box box, double opacity, String clip, double seconds, boolean turned) {
        this(look, box, opacity, clip, seconds, turned, 0, List.of());
    }

    /** An object that is not being played. */
    public static Figure still(Look look, Box box) {
        return new Figure(look, box, look.opacity(), "", 0, false);
    }

    /** An entity part of the way through the last tick, from 0 at its start to 1 at its end. */
    static Figure of(Entity entity, Game game, double blend) {
        double now = game.tick() - 1 + blend;
        double rate = game.tickRate();
        double faded =
                entity.isAlive() ? 0 : Math.max(0, Math.min(1, (now - entity.removedAt()) / (FADE_SECONDS * rate)));
        return new Figure(
                entity.look(),
                entity.box(blend).moved(new Vec(0, entity.wasCollected() ? -RISE * faded * (2 - faded) : 0)),
                entity.opacity() * (1 - faded * faded),
                entity.clip(),
                (now - entity.clipSince()) / rate,
                entity.isFacingLeft(),
                entity.rotation(blend),
                entity.holes());
    }

    /** The upright box around its picture. */
    public Box bounds() {
        return transform().bounds(box);
    }

    boolean flipX() {
        return look.flipX() != turned;
    }

    Transform transform() {
        return look.transform().mirrored(flipX(), look.flipY()).turnedBy(rotation);
    }
}
