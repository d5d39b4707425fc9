package dev.ledge.editor.document.tiles;

import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.Tileset;
import java.util.Collections;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A terrain made ready for choosing the cells of one layer. */
final class Ground {
    /** A wrong side shows more than any number of wrong corners. */
    private static final int SIDE_WEIGHT = 5;

    private static final int MASKS = 256;

    final String name;

    /** Its cells, unflipped, by the mask that they are drawn for. */
    private final NavigableMap<Integer, Lottery> drawn = new TreeMap<>();

    private final int place;
    private final Set<String> meets;
    private final Set<Integer> own;
    private final @Nullable Lottery[] nearest = new Lottery[MASKS];

    /** Prepares a terrain whose tileset has this place among the layer's. */
    Ground(Terrain terrain, Tileset tileset, int place) {
        name = terrain.name();
        this.place = place;
        meets = Set.copyOf(terrain.meets());
        NavigableMap<Integer, Integer> masks = terrain.masks();
        own = masks.keySet();
        own.stream()
                .collect(Collectors.groupingBy(masks::get))
                .forEach((mask, tiles) -> drawn.put(
                        mask,
                        new Lottery(
                                tiles.stream()
                                        .mapToInt(tile -> Cells.of(place, tile))
                                        .toArray(),
                                cell -> Tile.CHANCE.get(tileset.stated(Cells.tile(cell))))));
    }

    /** The numbers of the tiles that it chooses from. */
    Set<Integer> tiles() {
        return own;
    }

    /** Whether it has no edge towards a cell of another ground, or of none. */
    boolean meets(@Nullable Ground other) {
        return other == this || (other != null && other.place == place && meets.contains(other.name));
    }

    /** What a cell with these neighbours should hold. What it holds now is kept if that is one of the right tiles. */
    int cellFor(int mask, int column, int row, int now) {
        Lottery right = nearest[mask];
        if (right == null) {
            right = nearestTo(Neighbour.telling(mask));
            nearest[mask] = right;
        }
        return right.holds(now) ? now : right.draw(column, row, 0);
    }

    /** Serves for sets of 16, which ignore corners, and for sets with gaps. */
    private Lottery nearestTo(int mask) {
        return Collections.min(drawn.entrySet(), Comparator.comparingInt(entry -> {
                    int wrong = entry.getKey() ^ mask;
                    return SIDE_WEIGHT * Integer.bitCount(wrong & Neighbour.SIDES)
                            + Integer.bitCount(wrong & ~Neighbour.SIDES);
                }))
                .getValue();
    }
}
