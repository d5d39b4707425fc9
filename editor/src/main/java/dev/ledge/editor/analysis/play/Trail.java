package dev.ledge.editor.analysis.play;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.game.Ending;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Look;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where the middle of the player was, tick by tick, counting through all levels of a run. One thread extends it; once
 * handed to another, it is only read.
 */
public final class Trail {
    private int first;
    private int count;

    /** An x and then a y for each tick; NaN where there was no player. */
    private float[] points = new float[256];

    /** The path of the level that the run was in from each of these ticks on. */
    private final NavigableMap<Integer, String> levels = new TreeMap<>();

    private @Nullable Look look;
    private Vec size = Vec.ZERO;
    private @Nullable Ending ending;
    private boolean over;

    /** Makes a trail that begins where a game stands. */
    public Trail(Game game) {
        first = game.journey().ticks();
        extend(game);
    }

    /** Follows a game to its present tick, forgetting whatever came after. Nothing is added once it is over. */
    public void extend(Game game) {
        int tick = game.journey().ticks();
        if (over && tick > last()) {
            return;
        }
        ending = Ending.of(game);
        over = game.journey().isOver();
        first = tick > first + count || tick < first ? tick : first;
        count = tick - first + 1;
        points = 2 * count > points.length ? Arrays.copyOf(points, 2 * points.length) : points;
        Entity player = game.player().orElse(null);
        points[2 * count - 2] = player == null ? Float.NaN : (float) (player.x() + player.width() / 2);
        points[2 * count - 1] = player == null ? Float.NaN : (float) (player.y() + player.height() / 2);
        // Working out a look costs more than a tick does, so it is done only now and then.
        if (player != null && (look == null || game.tick() % game.tickRate() == 1)) {
            look = player.look();
            size = new Vec(player.width(), player.height());
        }
        levels.tailMap(tick, true).clear();
        if (levels.isEmpty()
                || !levels.lastEntry().getValue().equals(game.journey().path())) {
            levels.put(tick, game.journey().path());
        }
    }

    /** Its first tick. */
    public int first() {
        return first;
    }

    /** Its last tick. */
    public int last() {
        return first + count - 1;
    }

    /** Whether at a tick from {@link #first} to {@link #last} there was a player, in the level of this path. */
    public boolean passes(String level, int tick) {
        return !Float.isNaN(points[2 * (tick - first)])
                && requireNonNull(levels.floorEntry(tick)).getValue().equals(level);
    }

    /** The middle of the player at a tick in which there was one. */
    public Vec at(int tick) {
        int index = 2 * Objects.checkIndex(tick - first, count);
        return new Vec(points[index], points[index + 1]);
    }

    public Box boxAt(int tick) {
        Vec corner = at(tick).minus(size.times(0.5));
        return new Box(corner.x(), corner.y(), size.x(), size.y());
    }

    /** How the player looks; empty if there has been none. */
    public Optional<Look> look() {
        return Optional.ofNullable(look);
    }

    /** How the game stood at its last tick. */
    public Ending ending() {
        return requireNonNull(ending);
    }

    /** Whether it ends with a win or a loss that nothing can follow. */
    public boolean isOver() {
        return over;
    }

    void forgetBefore(int tick) {
        int gone = Math.max(0, Math.min(count - 1, tick - first));
        System.arraycopy(points, 2 * gone, points, 0, 2 * (count - gone));
        first += gone;
        count -= gone;
    }
}
