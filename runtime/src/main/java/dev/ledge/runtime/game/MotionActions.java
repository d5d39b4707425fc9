package dev.ledge.runtime.game;

import dev.ledge.runtime.animation.Easings;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Values;
import dev.ledge.runtime.physics.BodyType;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** The actions that move and turn. */
final class MotionActions {
    private MotionActions() {}

    static void addTo(Map<String, Action> actions) {
        actions.put(
                "move", Action.toEach((run, entity) -> moveBy(run, entity, new Vec(run.number("x"), run.number("y")))));
        actions.put(
                "moveForward",
                Action.toEach((run, entity) ->
                        moveBy(run, entity, Vec.polar(Traits.rotation(entity), run.number("distance")))));
        actions.put(
                "moveTo",
                Action.toEach((run, entity) -> wayTo(run, entity)
                        .ifPresent(way -> entity.teleport(entity.x() + way.x(), entity.y() + way.y()))));
        actions.put(
                "glide",
                run -> glide(
                        run,
                        entity ->
                                new Vec(kept(run, "x", () -> run.number("x")), kept(run, "y", () -> run.number("y")))));
        actions.put(
                "glideTo",
                run -> glide(run, entity -> {
                    Vec to = entity.box().topLeft().plus(wayTo(run, entity).orElse(Vec.ZERO));
                    return new Vec(kept(run, "to x " + entity.id(), to::x), kept(run, "to y " + entity.id(), to::y));
                }));
        actions.put("scatter", Action.toEach(MotionActions::scatter));
        actions.put(
                "turn",
                Action.toEach(
                        (run, entity) -> Traits.setRotation(entity, Traits.rotation(entity) + run.number("degrees"))));
        actions.put(
                "pointTowards",
                Action.toEach((run, entity) -> wayTo(run, entity)
                        .filter(way -> way.length() > 0)
                        .ifPresent(way -> Traits.setRotation(entity, way.angle()))));
        actions.put(
                "follow",
                Action.toEach((run, entity) -> wayTo(run, entity).ifPresent(way -> {
                    double stride = run.number("speed") / run.game.tickRate();
                    moveBy(run, entity, stride == 0 || stride >= way.length() ? way : way.withLength(stride));
                })));
        actions.put("impulse", Action.toEach((run, entity) -> push(entity, new Vec(run.number("x"), run.number("y")))));
        actions.put(
                "thrust",
                Action.toEach((run, entity) -> push(entity, Vec.polar(Traits.rotation(entity), run.number("speed")))));
    }

    private static Optional<Vec> wayTo(Run run, Entity entity) {
        return run.place("to", entity).map(to -> to.minus(entity.box().centre()));
    }

    /** The pen follows at once, so that many moves in one tick draw every corner. */
    private static void moveBy(Run run, Entity entity, Vec way) {
        Traits.move(entity, Traits.heading(entity).plus(way));
        run.game.effects().pen().follow();
    }

    private static void push(Entity entity, Vec impulse) {
        if (entity.body.type() == BodyType.DYNAMIC) {
            entity.body.applyImpulse(impulse.x(), impulse.y());
        } else {
            Traits.setVelocity(entity, Traits.velocity(entity).plus(impulse));
        }
    }

    private static void scatter(Run run, Entity entity) {
        Box area = run.text("within").equals("in the level")
                ? run.game.level().bounds()
                : run.game.controls.screenFor(entity);
        entity.teleport(
                area.x() + run.scope.random() * (area.width() - entity.width()),
                area.y() + run.scope.random() * (area.height() - entity.height()));
    }

    /** {@code goal} gives an entity's top left at the end, and must give the same in every tick. */
    private static boolean glide(Run run, Function<Entity, Vec> goal) {
        int span = run.span();
        double share = Easings.named(run.text("easing")).applyAsDouble(Math.min(1, (double) run.ticks() / span));
        for (Entity entity : run.objects("who")) {
            Vec to = goal.apply(entity);
            Vec from = new Vec(kept(run, "x " + entity.id(), entity::x), kept(run, "y " + entity.id(), entity::y));
            Traits.move(
                    entity, run.ticks() >= span ? to : from.plus(to.minus(from).times(share)));
            if (entity.body.type() == BodyType.DYNAMIC) {
                Traits.setVelocity(entity, Vec.ZERO);
            }
        }
        return run.ticks() >= span;
    }

    private static double kept(Run run, String name, DoubleSupplier first) {
        return Values.number(run.keep(name, () -> Value.of(first.getAsDouble())));
    }
}
