package dev.ledge.editor.document.tiles;

import dev.ledge.editor.document.ClipboardLevel;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Copied tiles, with their tilesets. On the clipboard it is the text of a small level, so it can be pasted into another
 * level or window.
 */
public record TileClipping(Stamp stamp, Map<String, Tileset> tilesets) {

    private static final String LAYER = "copied-tiles";

    /** Copies a stamp, and those of its tilesets that these definitions have. */
    public static TileClipping of(Stamp stamp, Definitions definitions) {
        Map<String, Tileset> used = new LinkedHashMap<>(definitions.tilesets());
        used.keySet().retainAll(stamp.tilesets());
        return new TileClipping(stamp, used);
    }

    /** Reads the clipboard's text; empty if it holds no tiles. */
    public static Optional<TileClipping> parse(String text) {
        Level level = text.contains(LAYER) ? ClipboardLevel.parse(text).orElse(null) : null;
        if (level == null || !(level.layer(LAYER) instanceof TileLayer layer)) {
            return Optional.empty();
        }
        Stamp stamp = Stamp.capture(layer, TileEdits.cellsOf(layer, level.bounds()));
        return stamp.isEmpty() ? Optional.empty() : Optional.of(of(stamp, level.definitions()));
    }

    public String text() {
        TileLayer layer = new TileLayer(LAYER, Props.EMPTY, stamp.tilesets(), stamp.grid());
        Box size = layer.boxOf(Spot.ORIGIN.area(stamp.columns(), stamp.rows()));
        Props props = Level.HEIGHT.set(Level.WIDTH.set(Props.EMPTY, size.width()), size.height());
        return ClipboardLevel.text(
                new Level(props, Definitions.NONE.withTilesets(tilesets), List.of(layer), List.of()));
    }

    /** Gives a level those of the tilesets that it lacks, in one undoable step. */
    public void defineIn(OpenLevel level) {
        TilesetEdits.edit(level, "Paste tileset", before -> {
            TilesetEdits result = before;
            for (Map.Entry<String, Tileset> entry : tilesets.entrySet()) {
                result = level.catalog().definitions().tilesets().containsKey(entry.getKey())
                        ? result
                        : result.with(entry.getKey(), entry.getValue());
            }
            return result;
        });
    }
}
