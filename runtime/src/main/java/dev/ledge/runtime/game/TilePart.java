package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Tile;
import java.util.List;
import java.util.stream.Stream;

/**
 * A box or a triangle of a tile's collision.
 *
 * @param box within a cell whose side is 1
 * @param corner for a slope, where its right angle is: 0 or 1 across, and 0 or 1 down
 */
record TilePart(Tile.Collision collision, Box box, Vec corner) {
    private static final Vec BOTTOM_RIGHT = new Vec(1, 1);

    /** The parts of a tile, with its cell's flips. A slope that does not come down to nothing stands on a box. */
    static List<TilePart> of(Tile tile, int flips) {
        double low = Math.min(tile.left(), tile.right());
        double high = Math.max(tile.left(), tile.right());
        Stream<TilePart> parts =
                switch (tile.collision()) {
                    case NONE -> Stream.empty();
                    case LADDER -> Stream.of(band(Tile.Collision.LADDER, 1));
                    case SLOPE ->
                        Stream.of(
                                new TilePart(
                                        Tile.Collision.SLOPE,
                                        new Box(0, 1 - high, 1, high - low),
                                        new Vec(tile.right() > tile.left() ? 1 : 0, 1)),
                                band(Tile.Collision.SOLID, low));
                    default -> Stream.of(band(tile.collision(), tile.height()));
                };
        return parts.filter(part -> part.box.height() > 0)
                .map(part -> part.flipped(flips))
                .toList();
    }

    /** Whether two of them side by side make one box. Ladders stay apart, since a climber keeps to the middle of one. */
    boolean joinsAcross() {
        return box.width() == 1 && collision != Tile.Collision.SLOPE && collision != Tile.Collision.LADDER;
    }

    /** Whether one over another makes one box. Each row of one-way tiles is a floor of its own. */
    boolean joinsDown() {
        return box.height() == 1 && collision != Tile.Collision.SLOPE && collision != Tile.Collision.ONE_WAY;
    }

    private static TilePart band(Tile.Collision collision, double height) {
        return new TilePart(collision, new Box(0, 1 - height, 1, height), BOTTOM_RIGHT);
    }

    private TilePart flipped(int flips) {
        return new TilePart(
                collision,
                Box.between(flipped(box.topLeft(), flips), flipped(new Vec(box.right(), box.bottom()), flips)),
                collision == Tile.Collision.SLOPE ? flipped(corner, flips) : corner);
    }

    private static Vec flipped(Vec point, int flips) {
        Vec swapped = (flips & Cells.FLIP_DIAGONAL) == 0 ? point : new Vec(point.y(), point.x());
        return new Vec(
                (flips & Cells.FLIP_X) == 0 ? swapped.x() : 1 - swapped.x(),
                (flips & Cells.FLIP_Y) == 0 ? swapped.y() : 1 - swapped.y());
    }
}
