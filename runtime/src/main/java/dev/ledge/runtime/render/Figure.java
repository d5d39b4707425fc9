package dev.ledge.runtime.render;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Circle;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Drawing;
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
@Internal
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
        return look.parts().isEmpty()
                ? ownBounds()
                : parts().stream().map(Figure::bounds).reduce(ownBounds(), Box::union);
    }

    /** Its parts, back to front. Its opacity is not in theirs. */
    public List<Figure> parts() {
        return look.parts().stream()
                .map(part -> still(part.look(), part.boxIn(box)))
                .toList();
    }

    private Box ownBounds() {
        Drawing drawing = look.drawing();
        if (drawing == null) {
            return transform().bounds(box);
        }
        Vec size =
                look.quarterTurns() % 2 == 0 ? new Vec(box.width(), box.height()) : new Vec(box.height(), box.width());
        Box inked = Contours.of(drawing, size).bounds();
        double beyond = Math.max(
                Math.max(-inked.x(), inked.right() - size.x()), Math.max(-inked.y(), inked.bottom() - size.y()));
        Transform transform = transform();
        // Turning takes a margin at most half as far again.
        return transform
                .bounds(box)
                .grown(Math.max(0, beyond)
                        * Math.max(transform.scale().x(), transform.scale().y())
                        * (transform.turns() ? 1.5 : 1));
    }

    /** Where its picture lies, as a rectangle that may be turned. */
    public Footprint footprint() {
        Transform transform = transform();
        return Footprint.of(transform.scaled(box)).turned(transform.pivot(box), transform.degrees());
    }

    /** Whether the fill or the stroke of its drawing comes within {@code reach} of a point; false if it has no drawing. */
    public boolean isInkedAt(Vec point, double reach) {
        Figure flat = withoutQuarterTurns();
        Drawing drawing = look.drawing();
        Footprint footprint = flat.footprint();
        Vec scale = flat.look.transform().scale();
        if (drawing == null || scale.x() * scale.y() == 0) {
            return false;
        }
        Vec size = new Vec(flat.box.width(), flat.box.height());
        Vec arm = footprint.toUpright(point).minus(footprint.centre());
        Vec within = new Vec(
                        arm.x() / (flat.flipX() ? -scale.x() : scale.x()),
                        arm.y() / (flat.look.flipY() ? -scale.y() : scale.y()))
                .plus(size.times(0.5));
        return Contours.of(drawing, size).touches(within, reach / scale.x(), look.fill() != null);
    }

    /** The figure that looks the same by rotation alone. */
    public Figure withoutQuarterTurns() {
        int turns = look.quarterTurns();
        if (turns == 0) {
            return this;
        }
        boolean lying = turns % 2 == 1;
        Vec size = lying ? new Vec(box.height(), box.width()) : new Vec(box.width(), box.height());
        Vec scale = look.transform().scale();
        Vec corner = footprint().centre().minus(size.times(0.5));
        Vec middle = new Vec(box.width(), box.height()).times(0.5);
        Look flat = look.placed(
                lying ? look.flipY() : flipX(),
                lying ? flipX() : look.flipY(),
                new Transform(
                        look.transform().degrees() + 90 * turns,
                        lying ? new Vec(scale.y(), scale.x()) : scale,
                        Transform.NONE.origin()));
        return new Figure(
                flat,
                new Box(corner.x(), corner.y(), size.x(), size.y()),
                opacity,
                clip,
                seconds,
                false,
                rotation,
                holes.stream()
                        .map(hole -> new Circle(
                                Footprint.turn(hole.centre().minus(middle), -90 * turns)
                                        .plus(size.times(0.5)),
                                hole.radius()))
                        .toList());
    }

    boolean flipX() {
        return look.flipX() != turned;
    }

    Transform transform() {
        return look.transform().mirrored(flipX(), look.flipY()).turnedBy(rotation);
    }
}
