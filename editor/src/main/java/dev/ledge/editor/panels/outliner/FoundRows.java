package dev.ledge.editor.panels.outliner;

import dev.ledge.editor.panels.Fuzzy;
import dev.ledge.editor.panels.ObjectSearch;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLayer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The objects that fit a search, each under its layer, and the layers whose names do. */
final class FoundRows implements Rows {
    static final FoundRows NONE = new FoundRows(List.of());

    private final List<Row> rows;
    private final Map<Row, Integer> places = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    private FoundRows(List<Row> rows) {
        this.rows = rows;
        for (Row row : rows) {
            places.put(row, places.size());
            counts.merge(row.layer(), row.object() == null ? 0 : 1, Integer::sum);
        }
    }

    /** Looks at every object, so call it in the background. */
    static FoundRows in(Level level, List<String> words) {
        List<Row> rows = new ArrayList<>();
        ObjectSearch search = new ObjectSearch(words);
        for (Layer layer : level.layers()) {
            int before = rows.size();
            if (layer instanceof ObjectLayer holder) {
                holder.objects().stream().filter(search).forEach(object -> rows.add(new Row(layer.id(), object.id())));
            }
            if (rows.size() > before || Fuzzy.contains(words, layer.name())) {
                rows.add(new Row(layer.id(), null));
            }
        }
        Collections.reverse(rows);
        return new FoundRows(rows);
    }

    /** How many of a layer's objects were found. */
    int countIn(String layer) {
        return counts.getOrDefault(layer, 0);
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public Row get(int index) {
        return rows.get(index);
    }

    @Override
    public int indexOf(Row row) {
        return places.getOrDefault(row, -1);
    }
}
