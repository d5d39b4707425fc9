package dev.ledge.editor.document.tiles;

import dev.ledge.editor.document.Naming;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tiles that make up one sort of ground, each for a cell with certain neighbours of the same ground.
 *
 * @param props its entry in a tileset's {@code terrains}
 */
public record Terrain(String name, Props props) {
    private static final String TILES = "tiles";
    private static final Property<List<String>> JOINS = Property.texts("joins");
    private static final Property<List<String>> MEETS = Property.texts("meets");

    /** The usual sheet of 47 tiles, 12 across and 4 down. Its first four columns are the usual sheet of 16. */
    private static final List<String> LAYOUT = List.of(
            "s|e s|e s w|s w|n e s w nw|e se s w|e s sw w|n ne e s w|e se s|n e se s sw w|e se s sw w|s sw w",
            "n s|n e s|n e s w|n s w|n e se s|n ne e se s sw w|n e se s sw w nw|n s sw w|n ne e se s|n ne e s sw w|-|n e s sw w nw",
            "n|n e|n e w|n w|n ne e s|n ne e se s w nw|n ne e s sw w nw|n s w nw|n ne e se s w|n ne e se s sw w nw|n e se s w nw|n s sw w nw",
            "|e|e w|w|n e s sw w|n ne e w|n e w nw|n e se s w|n ne e|n ne e w nw|n ne e s w nw|n w nw");

    private static final int LAYOUT_COLUMNS = 12;
    private static final int SMALL_LAYOUT_SIDE = 4;

    /** A tileset's terrains, in the order of its file. */
    public static List<Terrain> allOf(Tileset tileset) {
        List<Terrain> terrains = new ArrayList<>();
        tileset.props().child(Tileset.TERRAINS).forEach((name, value) -> {
            if (value instanceof Props stated) {
                terrains.add(new Terrain(name, stated));
            }
        });
        return terrains;
    }

    public static Optional<Terrain> in(Tileset tileset, String name) {
        return allOf(tileset).stream()
                .filter(terrain -> terrain.name.equals(name))
                .findFirst();
    }

    /**
     * A terrain from a block of a sheet. One of 12 by 4 or 4 by 4 is taken to be in the usual layout, and any other as
     * a picture of a patch of ground, with edges all round.
     */
    public static Terrain ofBlock(String name, CellArea block) {
        boolean usual = block.rows() == LAYOUT.size()
                && (block.columns() == LAYOUT_COLUMNS || block.columns() == SMALL_LAYOUT_SIDE);
        Map<String, Value> tiles = new LinkedHashMap<>();
        for (int row = 0; row < block.rows(); row++) {
            for (int column = 0; column < block.columns(); column++) {
                Spot spot = Spot.cornerOf(block).plus(column, row);
                String around =
                        usual ? LAYOUT.get(row).split("\\|", -1)[column] : Neighbour.text(sidesWithin(block, spot));
                if (!around.equals("-")) {
                    tiles.put(Cells.tileName(Cells.tileAt(spot.column(), spot.row())), Value.of(around));
                }
            }
        }
        return new Terrain(name, Props.EMPTY.with(TILES, Props.of(tiles)));
    }

    /** For each of its tiles, by number, the mask of the neighbours that it is drawn to meet. */
    public NavigableMap<Integer, Integer> masks() {
        NavigableMap<Integer, Integer> masks = new TreeMap<>();
        props.child(TILES).forEach((tile, around) -> {
            if (around instanceof Value.Text text) {
                Cells.parseTile(tile).ifPresent(number -> masks.put(number, Neighbour.parse(text.value())));
            }
        });
        return masks;
    }

    /** Tiles such as slopes, which its tiles meet with no edge, but which are only ever placed by hand. */
    public Set<Integer> joins() {
        return JOINS.get(props).stream()
                .flatMapToInt(tile -> Cells.parseTile(tile).stream())
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The names of the other terrains that it runs up to with no edge, as earth does under a wall. */
    public List<String> meets() {
        return MEETS.get(props);
    }

    public Terrain meeting(List<String> others) {
        return others.equals(meets())
                ? this
                : new Terrain(name, others.isEmpty() ? props.without(MEETS.name()) : MEETS.set(props, others));
    }

    /** How many sets of neighbours it can tell apart: 47 if any of its tiles marks a corner, and otherwise 16. */
    public int cases() {
        return masks().values().stream().anyMatch(mask -> (mask & ~Neighbour.SIDES) != 0) ? 47 : 16;
    }

    /** Makes a tile one of its own. */
    public Terrain with(int tile, int mask) {
        NavigableMap<Integer, Integer> masks = masks();
        Set<Integer> joins = joins();
        masks.put(tile, Neighbour.telling(mask));
        joins.remove(tile);
        return stating(masks, joins);
    }

    /** Makes tiles {@linkplain #joins join} it. */
    public Terrain joinedBy(Collection<Integer> tiles) {
        Terrain rest = without(tiles);
        Set<Integer> joins = rest.joins();
        joins.addAll(tiles);
        return stating(rest.masks(), joins);
    }

    public Terrain without(Collection<Integer> tiles) {
        NavigableMap<Integer, Integer> masks = masks();
        Set<Integer> joins = joins();
        masks.keySet().removeAll(tiles);
        joins.removeAll(tiles);
        return stating(masks, joins);
    }

    /** The tileset with this in place of its namesake. A tile belongs to one terrain, so the others give up its tiles. */
    public Tileset putIn(Tileset tileset) {
        Set<Integer> claimed = joins();
        claimed.addAll(masks().keySet());
        Props terrains = tileset.props().child(Tileset.TERRAINS);
        for (Terrain other : allOf(tileset)) {
            terrains = terrains.with(other.name, other.without(claimed).props);
        }
        return withTerrains(tileset, terrains.with(name, props));
    }

    public Tileset removeFrom(Tileset tileset) {
        return withTerrains(tileset, referringTo(tileset, List.of()).without(name));
    }

    /** The tileset with this terrain under another name, in the same place among the others. */
    public Tileset renameIn(Tileset tileset, String newName) {
        return withTerrains(tileset, Naming.renamed(referringTo(tileset, List.of(newName)), name, newName));
    }

    /** A tileset's terrains, with these names wherever one of them meets this one. */
    private Props referringTo(Tileset tileset, List<String> instead) {
        Props terrains = tileset.props().child(Tileset.TERRAINS);
        for (Terrain each : allOf(tileset)) {
            terrains = terrains.with(
                    each.name,
                    each.meeting(each.meets().stream()
                                    .flatMap(met -> met.equals(name) ? instead.stream() : Stream.of(met))
                                    .toList())
                            .props);
        }
        return terrains;
    }

    private Terrain stating(NavigableMap<Integer, Integer> masks, Set<Integer> joins) {
        if (masks.equals(masks()) && joins.equals(joins())) {
            return this;
        }
        Map<String, Value> tiles = new LinkedHashMap<>();
        masks.forEach((tile, mask) -> tiles.put(Cells.tileName(tile), Value.of(Neighbour.text(mask))));
        Props stated = props.with(TILES, Props.of(tiles));
        return new Terrain(
                name,
                joins.isEmpty()
                        ? stated.without(JOINS.name())
                        : JOINS.set(stated, joins.stream().map(Cells::tileName).toList()));
    }

    private static Tileset withTerrains(Tileset tileset, Props terrains) {
        return tileset.withProps(
                terrains.isEmpty()
                        ? tileset.props().without(Tileset.TERRAINS)
                        : tileset.props().with(Tileset.TERRAINS, terrains));
    }

    private static int sidesWithin(CellArea block, Spot spot) {
        return Neighbour.SIDES
                & Neighbour.ALL.stream()
                        .filter(each -> block.contains(spot.column() + each.across(), spot.row() + each.down()))
                        .mapToInt(Neighbour::bit)
                        .sum();
    }
}
