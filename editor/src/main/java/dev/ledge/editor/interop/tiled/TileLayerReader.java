package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the cells of one tile layer. */
final class TileLayerReader implements CellData.Sink {
    private static final int MEMO_SIZE = 1 << 12;
    private static final int BLOCKS_ACROSS = TileGrid.LIMITS.columns() / TileGrid.CHUNK;
    private static final int FARTHEST = 1 << 24;

    private final Node layer;
    private final String name;
    private final GidTable table;
    private final Intake intake;
    private final TileGrid.Edit grid = TileGrid.EMPTY.edit();
    private final List<String> tilesets = new ArrayList<>();

    /** The cells that gids have lately been found to be, by the gid's low bits. A map would box a key for every cell. */
    private final int[] knownGids = new int[MEMO_SIZE];

    private final int[] knownCells = new int[MEMO_SIZE];

    /** The grid's chunks that have been written to. */
    private final Set<Integer> blocks = new HashSet<>();

    private int lastBlock = -1;
    private long cellsSpent;

    TileLayerReader(Node layer, String name, GidTable table, Intake intake) {
        this.layer = layer;
        this.name = name;
        this.table = table;
        this.intake = intake;
    }

    /** The cells that a chunk covers. */
    static CellArea areaOf(Node chunk) throws LedgeException {
        return new CellArea(
                chunk.get("x").integer(0, -FARTHEST, FARTHEST),
                chunk.get("y").integer(0, -FARTHEST, FARTHEST),
                side(chunk.get("width").required(), 0),
                side(chunk.get("height").required(), 0));
    }

    /** A number of columns or rows. */
    static int side(Node stated, int fallback) throws LedgeException {
        return stated.integer(fallback, 0, TileGrid.LIMITS.endColumn());
    }

    /** Reads its tiles but no properties, moving the top left of {@code map} to cell 0, 0. */
    TileLayer read(String id, CellArea map) throws LedgeException {
        try {
            for (Node chunk : layer.get("chunks").items()) {
                fill(chunk.get("data"), areaOf(chunk), map);
            }
            if (!layer.has("chunks")) {
                fill(
                        layer.get("data"),
                        new CellArea(
                                layer.get("x").integer(0, -FARTHEST, FARTHEST),
                                layer.get("y").integer(0, -FARTHEST, FARTHEST),
                                side(layer.get("width"), map.columns()),
                                side(layer.get("height"), map.rows())),
                        map);
            }
        } catch (TileGrid.TooLargeException e) {
            throw layer.error("layer " + Subject.quote(name) + " is too large. " + e.getMessage());
        }
        return new TileLayer(id, Props.EMPTY, tilesets, grid.done());
    }

    @Override
    public void accept(int column, int row, int gid) throws LedgeException {
        int number = Gids.number(gid);
        int slot = number % MEMO_SIZE;
        if (knownGids[slot] != number) {
            knownCells[slot] = cellOf(number);
            knownGids[slot] = number;
        }
        if (!TileGrid.LIMITS.contains(column, row)) {
            throw layer.error(
                    "layer " + Subject.quote(name) + " has tiles beyond the limit of 16,384 columns and rows.");
        }
        int block = (row - TileGrid.LIMITS.row()) / TileGrid.CHUNK * BLOCKS_ACROSS
                + (column - TileGrid.LIMITS.column()) / TileGrid.CHUNK;
        if (block != lastBlock && blocks.add(block)) {
            spendOnBlock();
        }
        lastBlock = block;
        grid.set(column, row, Cells.withFlips(knownCells[slot], Gids.cellFlips(gid)));
    }

    private void fill(Node data, CellArea area, CellArea map) throws LedgeException {
        if (data.isList() || !data.bulk().isBlank()) {
            spend((long) area.columns() * area.rows(), data);
            CellData.read(
                    layer,
                    data,
                    new CellArea(area.column() - map.column(), area.row() - map.row(), area.columns(), area.rows()),
                    this);
        }
    }

    /** A lone tile takes as much room as a whole chunk of them, so scattered tiles count for more than their number. */
    private void spendOnBlock() throws LedgeException {
        spend(Math.max(0, (long) blocks.size() * TileGrid.CHUNK * TileGrid.CHUNK - cellsSpent), layer);
    }

    private void spend(long cells, Node at) throws LedgeException {
        cellsSpent += cells;
        intake.allowance().spendCells(cells, at);
    }

    private int cellOf(int gid) throws LedgeException {
        GidTable.Found tile = table.find(gid).orElse(null);
        if (tile == null) {
            intake.losses().add("Tiles that no tileset has were left out of these layers", name);
            return Cells.EMPTY;
        }
        if (!tilesets.contains(tile.tileset().name())) {
            tilesets.add(tile.tileset().name());
        }
        if (tilesets.size() > Cells.MOST_TILESETS) {
            throw layer.error("layer " + Subject.quote(name) + " uses more than the limit of " + Cells.MOST_TILESETS
                    + " tilesets.");
        }
        return Cells.of(tilesets.indexOf(tile.tileset().name()), tile.tileset().number(tile.id()));
    }
}
