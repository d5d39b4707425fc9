package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.document.tiles.TilesetEdits;
import dev.ledge.editor.panels.inspector.ValuesForm;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Fields for some properties of the tiles that are selected in a sheet. It shows the first tile's, and sets them all. */
final class TileForm {
    final ValuesForm fields;
    private final TileSheet sheet;
    private @Nullable OpenTileset open;

    TileForm(TileSheet sheet, List<Property<?>> properties) {
        this.sheet = sheet;
        fields = new ValuesForm("tile", properties, (property, value) -> {
            set(property, value);
            return Optional.empty();
        });
    }

    /** Names the selected tiles, or says how to select some. */
    static String titleOf(List<Integer> tiles) {
        if (tiles.isEmpty()) {
            return "Click a tile, or drag over several";
        }
        return tiles.size() == 1
                ? "Tile " + Cells.column(tiles.get(0)) + "," + Cells.row(tiles.get(0))
                : tiles.size() + " tiles";
    }

    void show(OpenTileset next) {
        open = next;
        List<Integer> tiles = sheet.selectedTiles();
        fields.setDisable(tiles.isEmpty());
        fields.show(
                tiles.isEmpty()
                        ? Props.EMPTY
                        : next.tileset().stated(tiles.get(0)).over(TilesetEdits.inherited(next.tileset())),
                next.catalog());
    }

    /** Applies a value to the selected tiles. */
    void set(Property<?> property, Value value) {
        if (open != null) {
            open.edit(
                    "Set tile " + property.label().toLowerCase(Locale.ROOT),
                    tileset -> TilesetEdits.set(tileset, sheet.selectedTiles(), property, value));
        }
    }
}
