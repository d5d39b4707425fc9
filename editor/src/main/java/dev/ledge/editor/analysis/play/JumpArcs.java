package dev.ledge.editor.analysis.play;

import dev.ledge.editor.document.Fences;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Snapshot;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Has the real game make the jumps from an object: from where a player stands, or off each end of a platform. Use it on
 * one thread at a time.
 */
public final class JumpArcs {
    private static final List<String> PLATFORMER = List.of(ObjectProperties.BEHAVIOURS, "platformer");

    /** The longest that a fall, a run-up or a jump is followed, in seconds. */
    private static final int LONGEST = 3;

    private final Spares spares = new Spares();

    /** The start of the last game, which the next few edits can be made in without making another. */
    private @Nullable Snapshot start;

    /**
     * One jump at full speed.
     *
     * @param direction 1 to the right, -1 to the left
     * @param full whether the key is held all the way, or only for a tick
     */
    public record Arc(Trail trail, int direction, boolean full) {
        /** The tick in which it is highest. */
        public int top() {
            return IntStream.rangeClosed(trail.first(), trail.last())
                    .boxed()
                    .min(Comparator.comparingDouble(tick -> trail.at(tick).y()))
                    .orElseThrow();
        }

        /** How far it rises, in pixels. */
        public double height() {
            return trail.at(trail.first()).y() - trail.at(top()).y();
        }

        /** How far it has gone when it lands, or is back down at the height that it left from, in pixels. */
        public double length() {
            Vec from = trail.at(trail.first());
            int down = IntStream.rangeClosed(top(), trail.last())
                    .filter(tick -> trail.at(tick).y() >= from.y() - 0.01)
                    .findFirst()
                    .orElse(trail.last());
            return Math.abs(trail.at(down).x() - from.x());
        }
    }

    /** Whether an object with these resolved properties is a player that jumps, or something to jump from. */
    public static boolean concern(Props resolved) {
        return jumps(resolved) || Fences.isGround(resolved);
    }

    /** The jumps from the object with this id; none if the level's player cannot jump. */
    public List<Arc> from(String id, Level level) {
        Game game = spares.revised(start == null ? spares.fresh(level) : spares.restored(start), level);
        Snapshot ready = game.snapshot();
        start = ready;
        List<Arc> arcs = new ArrayList<>();
        for (int direction : List.of(1, -1)) {
            game.restore(ready);
            Entity origin = game.entity(id).orElse(null);
            Entity player =
                    game.player().filter(entity -> jumps(entity.props())).orElse(null);
            if (origin != null && player != null && runUp(game, player, origin, direction)) {
                Snapshot takeOff = game.snapshot();
                arcs.add(jump(game, player, direction, true));
                game.restore(takeOff);
                arcs.add(jump(game, player, direction, false));
            }
        }
        spares.putAside(game);
        return arcs;
    }

    private static boolean jumps(Props resolved) {
        return resolved.at(PLATFORMER) instanceof Props;
    }

    /** Brings the player to its top speed on the spot, as on a treadmill. Says whether it is then fit to jump. */
    private static boolean runUp(Game game, Entity player, Entity origin, int direction) {
        boolean ofPlayer = Behaviours.isPlayer(origin.props());
        Box ground = origin.body().box();
        game.movePlayerTo(
                ofPlayer
                        ? new Vec(origin.box().centre().x(), origin.box().bottom())
                        : new Vec(direction > 0 ? ground.right() - 1 : ground.x() + 1, ground.y()));
        int patience = game.tick() + LONGEST * game.tickRate();
        do {
            game.step(Set.of());
        } while (!player.body().vertical().touchingEnd()
                && game.tick() < patience
                && player.body().isEnabled());
        Vec spot =
                player.box().topLeft().minus(ofPlayer ? Vec.ZERO : origin.box().topLeft());
        double speed;
        do {
            speed = player.velocityX();
            game.step(Set.of(towards(direction)));
            Vec place = spot.plus(ofPlayer ? Vec.ZERO : origin.box().topLeft());
            player.teleport(place.x(), place.y());
        } while (player.velocityX() != speed && game.tick() < patience);
        return game.tick() < patience && player.body().isEnabled();
    }

    private static Arc jump(Game game, Entity player, int direction, boolean full) {
        Trail trail = new Trail(game);
        for (int tick = 0; tick < LONGEST * game.tickRate() && player.body().isEnabled(); tick++) {
            game.step(full || tick == 0 ? Set.of(towards(direction), Key.JUMP) : Set.of(towards(direction)));
            trail.extend(game);
            if (player.body().vertical().touchingEnd() && player.velocityY() >= 0) {
                break;
            }
        }
        return new Arc(trail, direction, full);
    }

    private static Key towards(int direction) {
        return direction > 0 ? Key.RIGHT : Key.LEFT;
    }
}
