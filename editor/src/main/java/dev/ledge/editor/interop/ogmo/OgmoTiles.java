package dev.ledge.editor.interop.ogmo;

import dev.ledge.editor.interop.foreign.ByName;
import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.editor.interop.foreign.ValueGrid;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads tile layers and grid layers, in each of the forms that Ogmo exports. */
final class OgmoTiles {
    private static final int LARGEST = 4096;

    private final Draft draft;
    private final OgmoArt art;
    private final ByName<Node> templates = new ByName<>();
    private final Map<List<Object>, Cut> cuts = new HashMap<>();
    private final Map<String, Legend> legends = new HashMap<>();

    /** A tileset as layers of one cell size draw it, and how many tiles Ogmo counts across it. */
    private record Cut(String tileset, int columns) {}

    private record Legend(String tileset, Map<String, Integer> cells) {}

    /** Reads the entry of one cell. */
    private interface CellReader {
        void read(int column, int row, Node entry) throws LedgeException;
    }

    OgmoTiles(Node project, Draft draft, OgmoArt art) throws LedgeException {
        this.draft = draft;
        this.art = art;
        for (Node tileset : project.get("tilesets").items()) {
            templates.add(tileset.get("label").text(""), tileset);
        }
    }

    /** Fills an empty layer with the tiles of a tile layer. */
    TileLayer tiles(Node layer, Node template, TileLayer empty) throws LedgeException {
        Optional<Node> usual = templates.find(template.get("defaultTileset").text(""));
        Node tileset =
                templates.find(layer.get("tileset").text("")).or(() -> usual).orElse(null);
        if (tileset == null) {
            draft.intake()
                    .losses()
                    .add("These layers name no tileset of the project, and were left empty", empty.name());
            return empty;
        }
        Cut cut = cut(tileset, empty.cellSize());
        TileGrid.Edit edit = TileGrid.EMPTY.edit();
        boolean rows = layer.has("data2D")
                || layer.has("dataCoords2D")
                || layer.get("arrayMode").bits() == 1;
        Node data = layer.get("data2D")
                .or(layer.get("dataCoords2D"))
                .or(layer.get("dataCoords"))
                .or(layer.get("data"))
                .or(csv(layer.get("dataCSV")));
        forEach(
                layer,
                data,
                rows && !layer.has("dataCSV"),
                (column, row, entry) -> edit.set(column, row, cell(entry, cut)));
        forEach(
                layer,
                layer.get("tileFlags2D").or(layer.get("tileFlags")),
                layer.has("tileFlags2D"),
                (column, row, entry) ->
                        // From the high bit down: across, up and down, and diagonally, as in a cell.
                        edit.set(
                                column,
                                row,
                                Cells.withFlips(edit.get(column, row), entry.integer(0, 0, 7) * Cells.FLIP_DIAGONAL)));
        return empty.using(cut.tileset()).withGrid(edit.done());
    }

    /** Fills an empty layer with a grid layer's values, as coloured tiles. */
    TileLayer grid(Node layer, Node template, TileLayer empty) throws LedgeException {
        Legend legend = legend(empty.name(), template);
        TileGrid.Edit edit = TileGrid.EMPTY.edit();
        forEach(
                layer,
                layer.get("grid2D").or(layer.get("grid")),
                layer.has("grid2D") || layer.get("arrayMode").bits() == 1,
                (column, row, entry) -> {
                    Integer cell = legend.cells().get(entry.text(""));
                    if (cell == null) {
                        draft.intake()
                                .losses()
                                .add(
                                        "These layers hold values that they do not define, which were left out",
                                        empty.name());
                    } else {
                        edit.set(column, row, cell);
                    }
                });
        return empty.using(legend.tileset()).withGrid(edit.done());
    }

    private Node csv(Node text) throws LedgeException {
        String cells = text.bulk().strip();
        draft.intake()
                .allowance()
                .spendValues(
                        (int) cells.chars()
                                .filter(letter -> letter == ',' || letter == '\n')
                                .count(),
                        text);
        return cells.isEmpty()
                ? text.holdingItems(text.name(), List.of())
                : text.holdingItems(
                        text.name(),
                        Pattern.compile(",\\r?\\n|[,\\n]")
                                .splitAsStream(cells)
                                .map(cell -> text.holding(text.name(), cell))
                                .toList());
    }

    private void forEach(Node layer, Node data, boolean byRows, CellReader reader) throws LedgeException {
        List<Node> items = data.items();
        if (items.isEmpty()) {
            return;
        }
        int columns = layer.get("gridCellsX").required().integer(1, 1, LARGEST);
        int rows = layer.get("gridCellsY").required().integer(1, 1, LARGEST);
        draft.intake()
                .allowance()
                .spendCells((long) Math.max(TileGrid.CHUNK, columns) * Math.max(TileGrid.CHUNK, rows), data);
        if (items.size() > (byRows ? rows : rows * columns)) {
            throw data.error("the layer has more entries than its " + columns + " by " + rows + " cells.");
        }
        for (int i = 0; i < items.size(); i++) {
            List<Node> entries = byRows ? items.get(i).items() : List.of(items.get(i));
            if (entries.size() > columns) {
                throw items.get(i).error("this row has more entries than the layer's " + columns + " columns.");
            }
            for (int along = 0; along < entries.size(); along++) {
                reader.read(byRows ? along : i % columns, byRows ? i : i / columns, entries.get(along));
            }
        }
    }

    private static int cell(Node entry, Cut cut) throws LedgeException {
        int last = Cells.SHEET_SIDE - 1;
        if (entry.isList()) {
            List<Node> place = entry.items();
            int column = place.size() < 2 ? -1 : place.get(0).integer(-1, -1, last);
            return column < 0
                    ? Cells.EMPTY
                    : Cells.of(0, Cells.tileAt(column, place.get(1).integer(0, 0, last)));
        }
        int id = entry.integer(-1, -1, cut.columns() * Cells.SHEET_SIDE - 1);
        return id < 0 ? Cells.EMPTY : Cells.of(0, Cells.tileAt(id % cut.columns(), id / cut.columns()));
    }

    private Legend legend(String layer, Node template) throws LedgeException {
        Legend legend = legends.get(layer);
        if (legend == null) {
            List<ValueGrid.Entry> entries = new ArrayList<>();
            for (Node value : template.get("legend").fields()) {
                entries.add(new ValueGrid.Entry(
                        "", value.name(), Rgba.parse(Stating.color(value)).orElse(Rgba.BLACK)));
            }
            // Ogmo lists the empty cell first, but a program that sorts keys may have moved it.
            Map<String, Integer> cells = new HashMap<>();
            entries.stream()
                    .filter(entry -> entry.color().alpha() == 0)
                    .findFirst()
                    .or(() -> entries.stream().findFirst())
                    .ifPresent(empty -> {
                        entries.remove(empty);
                        cells.put(empty.key(), Cells.EMPTY);
                    });
            String tileset = new ValueGrid(draft, layer, entries, template).tileset();
            for (int i = 0; i < entries.size(); i++) {
                cells.put(entries.get(i).key(), ValueGrid.cell(i));
            }
            legend = new Legend(tileset, cells);
            legends.put(layer, legend);
        }
        return legend;
    }

    private Cut cut(Node tileset, Vec cell) throws LedgeException {
        String label = tileset.get("label").text("");
        Cut cut = cuts.get(List.of(label, cell));
        if (cut != null) {
            return cut;
        }
        int width = tileset.get("tileWidth").required().integer(1, 1, LARGEST);
        int height = tileset.get("tileHeight").required().integer(1, 1, LARGEST);
        int gapX = tileset.get("tileSeparationX").integer(0, 0, LARGEST);
        int gapY = tileset.get("tileSeparationY").integer(0, 0, LARGEST);
        // Ogmo leaves a separation before the first tile too.
        int left = gapX + tileset.get("tileMarginX").integer(0, 0, LARGEST);
        int top = gapY + tileset.get("tileMarginY").integer(0, 0, LARGEST);
        ImageFile image = art.image(tileset.get("path").text(""), tileset.get("image"));
        Texture picture = draft.intake().picture(image, tileset).orElse(Texture.MISSING);
        int columns = Math.max(1, Math.min(Cells.SHEET_SIDE, (picture.width() - 2 * left + gapX) / (width + gapX)));
        Props props = Tileset.TILE_HEIGHT.set(Tileset.TILE_WIDTH.set(Props.EMPTY, width), height);
        if (gapX == gapY && left == top) {
            props = Stating.unlessUsual(Tileset.SPACING, Stating.unlessUsual(Tileset.MARGIN, props, left), gapX);
        } else {
            // A tileset's gaps are the same both ways, so the tiles are packed anew without any.
            int rows = Math.max(1, (picture.height() - top + gapY) / (height + gapY));
            draft.intake().allowance().spendPicture((long) columns * width, (long) rows * height, tileset);
            image = draft.intake().make(label, Texture.of(columns * width, rows * height, (x, y) -> {
                int across = left + x + x / width * gapX;
                int down = top + y + y / height * gapY;
                return across < picture.width() && down < picture.height() ? picture.argb(across, down) : 0;
            }));
        }
        if (!cell.equals(new Vec(width, height))) {
            // Ogmo hangs a tile of another size from its cell's top left.
            props = Stating.unlessUsual(Tileset.OFFSET, Tileset.FIT.set(props, "own"), new Vec(0, height - cell.y()));
        }
        cut = new Cut(draft.addTileset(label, Tileset.IMAGE.set(props, image.name())), columns);
        cuts.put(List.of(label, cell), cut);
        return cut;
    }
}
