package dev.ledge.editor.interop.ldtk;

import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.Mappable;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.editor.interop.foreign.ValueGrid;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the values of IntGrid layers. */
final class GridReader {
    private static final int LONGEST_SIDE = 4096;

    private final Draft draft;
    private final Map<String, Legend> legends = new HashMap<>();

    /** A layer's tileset, and the cell that stands for each of its values. */
    private record Legend(String tileset, Map<Integer, Integer> cells) {}

    GridReader(Draft draft) {
        this.draft = draft;
    }

    /** The layer's values as coloured tiles. */
    TileLayer read(Node layer, Node definition, String id, Props props) throws LedgeException {
        String name = Layer.NAME.get(props);
        Legend legend = legends.get(name);
        if (legend == null) {
            legend = legend(name, definition);
            legends.put(name, legend);
        }
        int columns = layer.get("__cWid").required().integer(1, 1, LONGEST_SIDE);
        int rows = layer.get("__cHei").required().integer(1, 1, LONGEST_SIDE);
        draft.intake()
                .allowance()
                .spendCells((long) Math.max(TileGrid.CHUNK, columns) * Math.max(TileGrid.CHUNK, rows), layer);
        int[] values = values(layer, columns * rows);
        TileGrid.Edit edit = TileGrid.EMPTY.edit();
        for (int i = 0; i < values.length; i++) {
            Integer cell = values[i] == 0 ? null : legend.cells().get(values[i]);
            if (cell != null) {
                edit.set(i % columns, i / columns, cell);
            } else if (values[i] != 0) {
                draft.intake()
                        .losses()
                        .add("These layers hold values that they do not define, which were left out", name);
            }
        }
        draft.offer(new Mappable.LayerName(name, List.of()));
        return new TileLayer(id, props, List.of(legend.tileset()), edit.done());
    }

    private static int[] values(Node layer, int count) throws LedgeException {
        Node csv = layer.get("intGridCsv");
        if (csv.isPresent()) {
            int[] values = csv.allBits();
            if (values.length != count) {
                throw csv.error("the layer has " + values.length + " values, but " + count + " cells.");
            }
            return values;
        }
        // Before version 0.8, only the cells in use were listed, with values that count from 0.
        int[] values = new int[count];
        for (Node cell : layer.get("intGrid").items()) {
            values[cell.get("coordId").required().integer(0, 0, count - 1)] =
                    cell.get("v").bits() + 1;
        }
        return values;
    }

    private Legend legend(String name, Node definition) throws LedgeException {
        List<ValueGrid.Entry> entries = new ArrayList<>();
        Map<Integer, Integer> cells = new HashMap<>();
        List<Integer> numbers = new ArrayList<>();
        for (Node value : definition.get("intGridValues").items()) {
            int number = value.has("value") ? value.get("value").bits() : entries.size() + 1;
            numbers.add(number);
            entries.add(new ValueGrid.Entry(
                    value.get("identifier").text(""),
                    Integer.toString(number),
                    Rgba.parse(Stating.color(value.get("color"))).orElse(Rgba.BLACK)));
        }
        String tileset = new ValueGrid(draft, name, entries, definition).tileset();
        for (int i = 0; i < numbers.size(); i++) {
            cells.put(numbers.get(i), ValueGrid.cell(i));
        }
        return new Legend(tileset, cells);
    }
}
