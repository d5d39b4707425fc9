package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Drawing;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Compares two entities of a game as they are drawn now, with their frames, masks, holes, flips, rotation and scale.
 * It looks at the middle of each pixel of the level, and counts whatever is not wholly clear. An entity that is not
 * visible overlaps nothing.
 */
public final class PixelOverlap {
    private final Game game;
    private final Cels cels;

    /** Makes one that waits for each image when it first needs it, so that its answers are the same in every run. */
    public PixelOverlap(Game game) {
        this(game, Assets.blocking());
    }

    /** Makes one that shares a store. An entity whose image is still loading there overlaps nothing. */
    public PixelOverlap(Game game, Assets assets) {
        this.game = game;
        this.cels = new Cels(assets);
    }

    public boolean overlaps(Entity first, Entity second) {
        return firstPoint(first, second).isPresent();
    }

    /** The top left corner of the highest, and then leftmost, pixel that both cover. */
    public Optional<Vec> firstPoint(Entity first, Entity second) {
        Silhouette a = silhouette(first, second);
        Silhouette b = silhouette(second, first);
        if (a == null || b == null) {
            return Optional.empty();
        }
        Box one = a.bounds();
        Box other = b.bounds();
        double left = Math.max(one.x(), other.x());
        double right = Math.min(one.right(), other.right());
        double bottom = Math.min(one.bottom(), other.bottom());
        for (double y = Math.floor(Math.max(one.y(), other.y())); y < bottom; y++) {
            for (double x = Math.floor(left); x < right; x++) {
                if (a.covers(x + 0.5, y + 0.5) && b.covers(x + 0.5, y + 0.5)) {
                    return Optional.of(new Vec(x, y));
                }
            }
        }
        return Optional.empty();
    }

    /** How many of the pixels of {@code covered}, from 0 to 100 in a hundred, {@code by} covers too. */
    public double percentCovered(Entity covered, Entity by) {
        Silhouette a = silhouette(covered, by);
        Silhouette b = silhouette(by, covered);
        if (a == null || b == null) {
            return 0;
        }
        long own = 0;
        long shared = 0;
        Box area = a.bounds();
        for (double y = Math.floor(area.y()) + 0.5; y < area.bottom(); y++) {
            for (double x = Math.floor(area.x()) + 0.5; x < area.right(); x++) {
                if (a.covers(x, y)) {
                    own++;
                    shared += b.covers(x, y) ? 1 : 0;
                }
            }
        }
        return own == 0 ? 0 : 100.0 * shared / own;
    }

    /** Null if the entity shows nothing, or is nowhere near the other. */
    private @Nullable Silhouette silhouette(Entity entity, Entity other) {
        Figure figure = Figure.of(entity, game, 1).withoutQuarterTurns();
        if (!figure.look().visible()
                || figure.opacity() <= 0
                || !figure.bounds().overlaps(Figure.of(other, game, 1).bounds())) {
            return null;
        }
        Drawing drawing = figure.look().drawing();
        if (drawing != null) {
            return new Silhouette(figure, drawing);
        }
        cels.forget();
        Cel cel = cels.of(figure, 1);
        return cel == null ? null : new Silhouette(figure, cel);
    }
}
