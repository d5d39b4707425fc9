package dev.ledge.runtime.format;

import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Value;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads and writes tile layers and tilesets. */
final class TileFormat {
    private static final Property<List<String>> TILESETS =
            Property.texts(Keys.TILESETS).help("The tilesets that its cells refer to by place.");
    private static final Property<List<String>> ROWS = Property.texts(Keys.ROWS).help("Its cells, a row to each text.");
    private static final Property<Vec> ORIGIN = Property.vector(Keys.ORIGIN, 0, 0)
            .atLeast(TileGrid.LIMITS.column())
            .atMost(TileGrid.LIMITS.endColumn() - 1)
            .help("The cell that the first row starts at.");
    static final Section CELLS = Section.of("Cells", "What a tile layer holds.", TILESETS, ORIGIN, ROWS);
    private static final KeyOrder TILESET_ORDER = KeyOrder.of(List.of(Tileset.SECTION));
    private static final KeyOrder TILE_ORDER = KeyOrder.of(List.of(Tile.SECTION));

    private TileFormat() {}

    static TileLayer layer(String id, Props stated, Subject subject) {
        int known = subject.findings().size();
        subject.check(stated, List.of(CELLS));
        List<String> tilesets = TILESETS.get(stated);
        Vec origin = ORIGIN.get(stated);
        if (tilesets.size() > Cells.MOST_TILESETS) {
            subject.error(
                    subject.place().at(Keys.TILESETS),
                    "has more than " + Cells.MOST_TILESETS + " tilesets. Split it into two layers.");
        }
        if (origin.x() != Math.rint(origin.x()) || origin.y() != Math.rint(origin.y())) {
            subject.wrong(List.of(Keys.ORIGIN), ORIGIN.value(stated), "a whole column and row");
        }
        TileGrid grid = subject.findings().size() > known
                ? TileGrid.EMPTY
                : grid(ROWS.get(stated), tilesets.size(), origin, subject);
        return new TileLayer(id, stated.without(Keys.TILESETS, Keys.ORIGIN, Keys.ROWS), tilesets, grid);
    }

    /** Rows start at cell 0, 0 unless there are tiles before it, so that painting a cell changes one line. */
    static Props withCells(Props head, TileLayer layer) {
        CellArea bounds = layer.grid().bounds();
        int column = Math.min(0, bounds.column());
        int row = Math.min(0, bounds.row());
        Props props = TILESETS.set(head, layer.tilesets());
        return ROWS.set(
                column < 0 || row < 0 ? ORIGIN.set(props, new Vec(column, row)) : props,
                TileRows.write(
                        layer.grid(), new CellArea(column, row, bounds.endColumn() - column, bounds.endRow() - row)));
    }

    /** Whether a file's {@code tilesets} are Ledge's. A file older than tiles may use that key for something else. */
    static boolean hasTilesets(Props top) {
        return top.get(Keys.TILESETS) instanceof Props named
                && !named.isEmpty()
                && named.toMap().values().stream().allMatch(Props.class::isInstance);
    }

    static Map<String, Tileset> tilesets(Props top, Subject root, Path folder) {
        Map<String, Tileset> tilesets = new LinkedHashMap<>();
        Value stated = top.get(Keys.TILESETS);
        if (hasTilesets(top)) {
            root.forEachEntry(top, Keys.TILESETS, "tileset", (tileset, subject) -> {
                subject.check(tileset, List.of(Tileset.SECTION));
                checkTiles(tileset, subject);
                tilesets.put(subject.name(), new Tileset(tileset, folder));
            });
        } else if (stated != null && !stated.equals(Props.EMPTY)) {
            root.ignored(List.of(Keys.TILESETS), stated, "an object in { } that holds one for each tileset");
        }
        return tilesets;
    }

    static Props saved(Tileset tileset, Path folder) {
        Props props = TILESET_ORDER.sort(tileset.movedTo(folder, image -> image).props());
        Map<String, Value> tiles = new LinkedHashMap<>();
        props.child(Tileset.TILES).toMap().entrySet().stream()
                .sorted(Comparator.comparingInt(
                        entry -> Cells.parseTile(entry.getKey()).orElse(Integer.MAX_VALUE)))
                .forEach(entry -> tiles.put(
                        entry.getKey(),
                        entry.getValue() instanceof Props tile ? TILE_ORDER.sort(tile) : entry.getValue()));
        return tiles.isEmpty() ? props : props.without(Tileset.TILES).with(Tileset.TILES, Props.of(tiles));
    }

    /** Reports the first bad row only, since one missing tileset spoils many. */
    private static TileGrid grid(List<String> rows, int tilesets, Vec origin, Subject subject) {
        TileGrid.Edit grid = TileGrid.EMPTY.edit();
        for (int i = 0; i < rows.size(); i++) {
            try {
                TileRows.read(rows.get(i), tilesets, grid, (int) origin.x(), (int) origin.y() + i);
            } catch (TileRows.BadRowException e) {
                subject.error(subject.place().at(Keys.ROWS).at(i), "has in row " + (i + 1) + " " + e.getMessage());
                break;
            } catch (TileGrid.TooLargeException e) {
                subject.error(subject.place().at(Keys.ROWS).at(i), "is too large. " + e.getMessage());
                break;
            }
        }
        return grid.done();
    }

    private static void checkTiles(Props tileset, Subject subject) {
        Value tiles = tileset.get(Tileset.TILES);
        if (tiles != null && !(tiles instanceof Props)) {
            subject.ignored(List.of(Tileset.TILES), tiles, "an object in { }");
        }
        tileset.child(Tileset.TILES).forEach((name, value) -> {
            if (Cells.parseTile(name).isEmpty() || !(value instanceof Props tile)) {
                subject.ignored(List.of(Tileset.TILES, name), value, "an object in { } under a key such as \"3,1\"");
                return;
            }
            Subject part =
                    subject.part("tile", name, subject.place().at(Tileset.TILES).at(name));
            part.check(tile, List.of(Tile.SECTION));
            Tile.FRAMES.get(tile).stream()
                    .filter(frame -> Cells.parseTile(frame).isEmpty())
                    .findFirst()
                    .ifPresent(frame ->
                            part.ignored(List.of(Tile.FRAMES.name()), Value.of(frame), "a tile such as \"3,1\""));
        });
    }
}
