package dev.ledge.editor.analysis.reach.bound;

import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyShape;
import dev.ledge.runtime.physics.BodyType;
import dev.ledge.runtime.physics.Side;
import dev.ledge.runtime.physics.World;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An entity, and everywhere that its body may ever be.
 *
 * @param range null if it may be anywhere
 * @param leaps whether it may jump from place to place, and so land on top of a player
 */
record Thing(Entity entity, @Nullable Box range, boolean leaps) {
    /** The behaviours that never take their object out of the game. */
    private static final Set<String> LASTING = Set.of("hazard", "ladder", "spring", "checkpoint", "exit", "spawner");

    Body body() {
        return entity.body();
    }

    Props props() {
        return entity.props();
    }

    boolean has(String behaviour) {
        return BehaviourValues.has(props(), behaviour);
    }

    boolean isDynamic() {
        return body().type() == BodyType.DYNAMIC;
    }

    boolean isStill() {
        return !isDynamic() && body().box().equals(range);
    }

    /** Whether it is a box that stays just where it is for good. */
    boolean isFirm() {
        return isStill() && body().shape() == BodyShape.BOX && LASTING.containsAll(BehaviourValues.of(props()));
    }

    /** How fast a stomp on it throws a player up; negative if it cannot be stomped. */
    double stompSpeed() {
        return has("hostile") && BehaviourValues.flag(props(), "hostile", "stompable")
                ? BehaviourValues.number(props(), "hostile", "bounceSpeed")
                : -1;
    }

    /** Whether it and another body can be in each other's way, on any side. */
    boolean meets(Body other, World world) {
        return other != body()
                && Stream.of(Side.values())
                        .anyMatch(side ->
                                world.stops(body(), other, side) || (isDynamic() && world.stops(other, body(), side)));
    }

    /** Whether it keeps another body out from every side. */
    boolean walls(Body other, World world) {
        return other != body() && Stream.of(Side.values()).allMatch(side -> world.stops(body(), other, side));
    }

    Thing within(Box box) {
        return new Thing(entity, box, leaps);
    }
}
