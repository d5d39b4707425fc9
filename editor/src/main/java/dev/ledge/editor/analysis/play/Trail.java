package dev.ledge.editor.analysis.play;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.game.Ending;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Look;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the middle of the player was, tick by tick. One thread extends it; once handed to another, it is only read. */
public final class Trail {
    private int first;
    private int count;

    /** An x and then a y for each tick. */
    private float[] points = new float[256];

    private @Nullable Look look;
    private Vec size = Vec.ZERO;
    private @Nullable Ending ending;

    /** Makes a trail that begins where a game stands. */
    public Trail(Game game) {
        first = game.tick();
        extend(game);
    }

    /** Follows a game to its present tick, forgetting whatever came after. Nothing is added once it is won or lost. */
    public void extend(Game game) {
        Entity player = game.player().orElse(null);
        if (isOver() && game.tick() > last()) {
            return;
        }
        ending = Ending.of(game);
        if (player == null || game.tick() > first + count || game.tick() < first) {
            first = game.tick();
            count = 0;
        }
        if (player != null) {
            count = game.tick() - first + 1;
            points = 2 * count > points.length ? Arrays.copyOf(points, 2 * points.length) : points;
            points[2 * count - 2] = (float) (player.x() + player.width() / 2);
            points[2 * count - 1] = (float) (player.y() + player.height() / 2);
            look = player.look();
            size = new Vec(player.width(), player.height());
        }
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** Its first tick. */
    public int first() {
        return first;
    }

    /** Its last tick. */
    public int last() {
        return first + count - 1;
    }

    /** The middle of the player at a tick from {@link #first} to {@link #last}. */
    public Vec at(int tick) {
        int index = 2 * Objects.checkIndex(tick - first, count);
        return new Vec(points[index], points[index + 1]);
    }

    public Box boxAt(int tick) {
        Vec corner = at(tick).minus(size.times(0.5));
        return new Box(corner.x(), corner.y(), size.x(), size.y());
    }

    /** How the player looks; empty if there is none. */
    public Optional<Look> look() {
        return Optional.ofNullable(look);
    }

    /** How the game stood at its last tick. */
    public Ending ending() {
        return requireNonNull(ending);
    }

    /** Whether it ends with a win or a loss. */
    public boolean isOver() {
        return ending != null && ending.status() != Status.PLAYING;
    }

    void forgetBefore(int tick) {
        int gone = Math.max(0, Math.min(count - 1, tick - first));
        System.arraycopy(points, 2 * gone, points, 0, 2 * (count - gone));
        first += gone;
        count -= gone;
    }
}
