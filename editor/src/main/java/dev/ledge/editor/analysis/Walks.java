package dev.ledge.editor.analysis;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Follows, without playing, the ground that an enemy would patrol. */
final class Walks {
    /** The most that one look ahead covers on level ground, and on slopes, in pixels. */
    private static final double STRIDE = 128;

    private static final double SLOPE_STRIDE = 2;

    /** How far ground may lie above or below the feet and still be walked on, in pixels: a slope's rise in one stride. */
    private static final double GIVE = 4;

    private static final int MOST_STRIDES = 2000;

    private final Solids solids;
    private final Box level;

    /** Where each stride so far has led. Enemies on the same ground soon tread in each other's steps, and are followed once. */
    private final Map<Stride, Optional<Box>> outcomes = new HashMap<>();

    private record Stride(Box body, int direction, boolean heldBySides) {}

    Walks(Solids solids, Box level) {
        this.solids = solids;
        this.level = level;
    }

    /** Where a body comes to stand if it is dropped; empty if it falls out of the level. */
    Optional<Box> landing(Box body) {
        for (double depth = -GIVE; body.bottom() + depth < level.bottom() + GIVE; depth += Math.max(STRIDE, depth)) {
            OptionalDouble top = groundUnder(body, depth, depth + Math.max(STRIDE, depth));
            if (top.isPresent()) {
                return Optional.of(standingAt(body, top.getAsDouble()));
            }
        }
        return Optional.empty();
    }

    /**
     * Where a standing body would leave the ground, if it gets there before something turns it.
     *
     * @param direction 1 for right and -1 for left
     * @param heldBySides whether the level's edges turn it
     */
    Optional<Box> fallFrom(Box start, int direction, boolean heldBySides) {
        List<Stride> taken = new ArrayList<>();
        Optional<Box> fall = follow(new Stride(start, direction, heldBySides), taken);
        taken.forEach(stride -> outcomes.put(stride, fall));
        return fall;
    }

    private Optional<Box> follow(Stride first, List<Stride> taken) {
        Box within = first.body().grown(-1);
        int direction = first.direction();
        Stride stride = first;
        while (!outcomes.containsKey(stride) && taken.size() < MOST_STRIDES) {
            taken.add(stride);
            Box body = stride.body();
            Box next = body.moved(new Vec(direction * strideFrom(body, direction), 0));
            Box swept = body.union(next);
            Box above =
                    new Box(swept.x(), swept.y(), swept.width(), Math.max(swept.height() - GIVE, swept.height() / 2));
            if ((first.heldBySides() && (direction > 0 ? next.right() > level.right() : next.x() < level.x()))
                    || solids.in(above).stream().anyMatch(solid -> !solid.oneWay() && !solid.overlaps(within))) {
                return Optional.empty();
            }
            OptionalDouble top = groundUnder(next, -GIVE, GIVE);
            if (top.isEmpty()) {
                return Optional.of(next);
            }
            stride = new Stride(standingAt(next, top.getAsDouble()), direction, first.heldBySides());
        }
        return outcomes.getOrDefault(stride, Optional.empty());
    }

    /** To the end of the level ground that it stands on or the next multiple of {@link #STRIDE}; a short way where there is a slope. */
    private double strideFrom(Box body, int direction) {
        Box ahead = body.union(body.moved(new Vec(direction * STRIDE, 0)));
        List<Solid> near = solids.in(new Box(ahead.x(), body.y(), ahead.width(), body.height() + GIVE));
        if (near.stream().anyMatch(Solid::rises)) {
            return SLOPE_STRIDE;
        }
        double left = near.stream()
                .filter(solid -> Math.abs(solid.box().y() - body.bottom()) <= GIVE
                        && solid.box().x() < body.right()
                        && body.x() < solid.box().right())
                .mapToDouble(solid -> direction > 0
                        ? solid.box().right() - body.x()
                        : body.right() - solid.box().x())
                .max()
                .orElse(SLOPE_STRIDE);
        double toMark = (Math.floor(direction * body.x() / STRIDE) + 1) * STRIDE - direction * body.x();
        return Math.max(SLOPE_STRIDE, Math.min(toMark, left));
    }

    /** The y of the highest ground that lies between two depths below a body's feet. */
    private OptionalDouble groundUnder(Box body, double from, double to) {
        return solids.in(new Box(body.x(), body.bottom() + from, body.width(), to - from)).stream()
                .mapToDouble(solid -> solid.topBetween(body.x(), body.right()))
                .filter(top -> top >= body.bottom() + from)
                .min();
    }

    private static Box standingAt(Box body, double top) {
        return new Box(body.x(), top - body.height(), body.width(), body.height());
    }
}
