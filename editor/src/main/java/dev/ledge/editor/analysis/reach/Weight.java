package dev.ledge.editor.analysis.reach;

import dev.ledge.editor.analysis.reach.bound.BehaviourValues;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.physics.BodyType;
import java.util.List;
import java.util.stream.Stream;

/**
 * How dear a level is to simulate, from a count of what is in it and never from a clock. Costs are in units of what one
 * moving body costs in one tick.
 *
 * @param objects how many objects it has
 * @param actors how many of them have a state, which each snapshot saves
 * @param movers how many of them move or act in every tick
 */
record Weight(double screens, long objects, long actors, long movers) {
    private static final double SCREEN_AREA = 960 * 600;
    private static final long TICKS_FOR_ANY_LEVEL = 600_000;
    private static final long TICKS_PER_SCREEN = 400_000;
    private static final long MOST_TICKS = 8_000_000;

    /** No search costs more unless it is asked to: about half a minute. */
    private static final double MOST_COST = 2e8;

    /** A snapshot is restored every fifty ticks or so, which comes to this much for each actor in each tick. */
    private static final double RESTORING = 0.125;

    /** With so many actors, each costs twice as much, since they no longer fit in the processor's caches. */
    private static final double CACHED_ACTORS = 10_000;

    private static final double MAKING_AN_OBJECT = 60;

    /** The snapshots that are kept hold about this many actors between them, which comes to some 30 MB. */
    private static final int ACTORS_KEPT = 200_000;

    /** What even an empty level's tick or snapshot comes to. */
    private static final int OVERHEAD = 10;

    static Weight of(Game game) {
        List<Entity> all = game.entities();
        Box bounds = game.level().bounds();
        return new Weight(
                bounds.width() * bounds.height() / SCREEN_AREA,
                all.size(),
                all.stream()
                        .filter(entity -> moves(entity)
                                || !BehaviourValues.of(entity.props()).isEmpty())
                        .count(),
                all.stream().filter(Weight::moves).count());
    }

    /** The ticks that a search gets: more for a larger level, but fewer where each is dear. */
    long budget() {
        return Math.min(
                affordableTicks(), (long) Math.min(MOST_TICKS, TICKS_FOR_ANY_LEVEL + TICKS_PER_SCREEN * screens));
    }

    long affordableTicks() {
        return (long) (MOST_COST / tickCost());
    }

    /** What making a fresh game costs, in ticks. */
    long ticksToStart() {
        return (long) (objects * MAKING_AN_OBJECT * (1 + actors / CACHED_ACTORS) / tickCost());
    }

    int snapshotsKept() {
        return (int) Math.max(4, ACTORS_KEPT / (actors + 2 * OVERHEAD));
    }

    private double tickCost() {
        return (OVERHEAD + movers + RESTORING * actors) * (1 + actors / CACHED_ACTORS);
    }

    private static boolean moves(Entity entity) {
        Props props = entity.props();
        return entity.body().type() == BodyType.DYNAMIC
                || entity.body().type() == BodyType.KINEMATIC
                || props.has(Timeline.OF_KIND)
                || props.has(Rule.KEY)
                || Stream.of("path", "chase", "spawner", "spring").anyMatch(name -> BehaviourValues.has(props, name));
    }
}
