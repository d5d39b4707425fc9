package dev.ledge.editor.analysis.reach;

import dev.ledge.runtime.geometry.Vec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeSet;

/**
 * The spots that the player has got to, each with a few of the moments at which it was there. The least tried spot is
 * tried next, so effort goes to whatever is new. Keeping several moments finds ferries and enemies in other places.
 */
final class Frontier {
    private static final int MOMENTS_PER_SPOT = 4;

    /** One in so many later arrivals takes the place of a moment that is kept. */
    private static final int TURNOVER = 16;

    /** What a try from mid-air counts for. Most of those only repeat a jump from the ground. */
    private static final int AIR_COST = 6;

    /** Each key that is still to be fetched makes a spot wait about four times as long. */
    private static final double KEY_COST = 1.4;

    private final Map<Long, Spot> byKey = new HashMap<>();
    private final List<Spot> spots = new ArrayList<>();
    private final NavigableSet<Spot> queue =
            new TreeSet<>(Comparator.comparingDouble((Spot spot) -> spot.rank).thenComparingInt(spot -> -spot.number));
    private final SplittableRandom random;
    private final int longestDetour;

    private static final class Spot {
        final int number;
        final Vec centre;
        final int cost;
        final int keysLeft;

        /** The quickest arrival is first. */
        final List<Moment> moments = new ArrayList<>(2);

        int tries;
        double rank;

        Spot(int number, Vec centre, int cost, int keysLeft) {
            this.number = number;
            this.centre = centre;
            this.cost = cost;
            this.keysLeft = keysLeft;
            rerank();
        }

        void rerank() {
            rank = StrictMath.log((tries + 1.0) * cost) + KEY_COST * keysLeft;
        }
    }

    /** Makes an empty frontier, which keeps no arrival that is more than {@code longestDetour} ticks behind the quickest. */
    Frontier(SplittableRandom random, int longestDetour) {
        this.random = random;
        this.longestDetour = longestDetour;
    }

    /** Notes that the player is at a spot. {@code keysLeft} holds a new spot back. */
    void arrive(long key, Moment moment, Vec centre, boolean footing, int keysLeft) {
        Spot spot = byKey.get(key);
        if (spot == null) {
            spot = new Spot(spots.size(), centre, footing ? 1 : AIR_COST, keysLeft);
            spot.moments.add(moment);
            byKey.put(key, spot);
            spots.add(spot);
            queue.add(spot);
            return;
        }
        List<Moment> moments = spot.moments;
        int behind = moment.tick - moments.get(0).tick;
        if (behind < 0 || (behind <= longestDetour && random.nextInt(moments.size() == 1 ? 2 : TURNOVER) == 0)) {
            Moment other = behind < 0 ? moments.set(0, moment) : moment;
            if (moments.size() < MOMENTS_PER_SPOT) {
                moments.add(other);
            } else {
                moments.set(random.nextInt(1, MOMENTS_PER_SPOT), other);
            }
        }
    }

    boolean isEmpty() {
        return spots.isEmpty();
    }

    boolean knows(long key) {
        return byKey.containsKey(key);
    }

    /** A moment at the least tried spot. */
    Moment next() {
        List<Moment> moments = queue.first().moments;
        return moments.get(random.nextBoolean() ? 0 : random.nextInt(moments.size()));
    }

    /** Counts a try against the spot that {@link #next} has just given. */
    void charge() {
        Spot spot = Objects.requireNonNull(queue.pollFirst());
        spot.tries++;
        spot.rerank();
        queue.add(spot);
    }

    /** How often even the least tried spot has been tried, in tries from the ground. */
    int thoroughness() {
        return queue.first().tries * queue.first().cost;
    }

    Moment nearestTo(Vec point) {
        return Collections.min(spots, Comparator.comparingDouble(spot -> {
                    Vec apart = spot.centre.minus(point);
                    return apart.dot(apart);
                }))
                .moments
                .get(0);
    }
}
