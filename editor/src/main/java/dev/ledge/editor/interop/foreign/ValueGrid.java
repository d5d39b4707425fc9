package dev.ledge.editor.interop.foreign;

import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tileset;
import java.util.List;
import java.util.regex.Pattern;

/** The values that a grid layer can hold, as a tileset of coloured squares. Each value can be given a collision. */
public final class ValueGrid {
    private static final int SIDE = 8;
    private static final int ACROSS = 16;
    private static final Pattern PASSABLE = Pattern.compile("(?i).*(water|liquid|air|empty|none).*");

    private final String tileset;

    /**
     * One value.
     *
     * @param name what the designer calls it; empty if nothing
     */
    public record Entry(String name, String key, Rgba color) {}

    /** Adds the tileset for the layers of one name to a draft. */
    public ValueGrid(Draft draft, String layer, List<Entry> entries, Node at) throws LedgeException {
        if (entries.size() > ACROSS * Cells.SHEET_SIDE / SIDE) {
            throw at.error("the layer has more values than the limit of 2,048.");
        }
        int width = SIDE * Math.max(1, Math.min(ACROSS, entries.size()));
        int height = SIDE * (Math.max(0, entries.size() - 1) / ACROSS + 1);
        draft.intake().allowance().spendPicture(width, height, at);
        ImageFile image = draft.intake().make(layer, Texture.of(width, height, (x, y) -> {
            int index = y / SIDE * ACROSS + x / SIDE;
            return index < entries.size() ? entries.get(index).color().argb() : 0;
        }));
        tileset = draft.addTileset(
                layer,
                Tileset.TILE_HEIGHT.set(
                        Tileset.TILE_WIDTH.set(Tileset.IMAGE.set(Props.EMPTY, image.name()), SIDE), SIDE));
        for (int index = 0; index < entries.size(); index++) {
            draft.offer(new Mappable.TileClass(
                    title(entries.get(index), layer), tileset, List.of(Cells.tile(cell(index)))));
        }
    }

    public String tileset() {
        return tileset;
    }

    /** The cell that holds the entry at this place of the list. */
    public static int cell(int index) {
        return Cells.of(0, Cells.tileAt(index % ACROSS, index / ACROSS));
    }

    /** A value whose own name tells nothing goes by its layer's too, so that grass in a layer of collisions is solid. */
    private static String title(Entry entry, String layer) {
        if (entry.name().isBlank()) {
            return layer + " " + entry.key();
        }
        boolean tells = Vocabulary.collision(entry.name()).isPresent()
                || PASSABLE.matcher(entry.name()).matches();
        return tells || Vocabulary.collision(layer).isEmpty() ? entry.name() : layer + " " + entry.name();
    }
}
