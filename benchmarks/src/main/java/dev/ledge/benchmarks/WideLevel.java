package dev.ledge.benchmarks;

import dev.ledge.editor.document.safety.FileSort;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Makes square levels of any size that are alike where they overlap: three tile layers, and an object for every ten cells. */
final class WideLevel {
    static final int CELL = 32;

    /** Objects are laid out in squares of this many cells. */
    private static final int BLOCK = 10;

    private static final List<String> KINDS =
            List.of("coin", "coin", "platform", "coin", "crate", "coin", "plank", "spikes", "coin", "enemy");

    private WideLevel() {}

    /** Writes a level. The arguments are how many cells it has on a side, and its file. */
    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[1]);
        Files.writeString(file, FileSort.LEVEL.text(of(Integer.parseInt(arguments[0])), file.resolveSibling("")));
    }

    /** A level of so many cells on a side. No cell of the back layer is empty, and the others are half and a fifth full. */
    static Level of(int cells) {
        return of(cells, cells);
    }

    /** The first so many rows of such a level. */
    static Level of(int cells, int rows) {
        List<LevelObject> objects = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int block = 0; block < cells / BLOCK; block++) {
                int column = block * BLOCK + row * 3 % BLOCK;
                String kind = objects.isEmpty() ? "player" : KINDS.get(row % BLOCK);
                objects.add(new LevelObject(
                        id(block, row),
                        kind,
                        Props.EMPTY.with("x", column * CELL).with("y", row * CELL)));
            }
        }
        return new Level(
                Props.EMPTY
                        .with("name", cells + " cells")
                        .with("width", cells * CELL)
                        .with("height", rows * CELL)
                        .with("background", "#8fd3f4"),
                Definitions.NONE,
                List.of(
                        tiles("back", cells, rows, 1),
                        tiles("middle", cells, rows, 2),
                        new ObjectLayer("things", Props.EMPTY, ObjectList.of(objects)),
                        tiles("front", cells, rows, 5)),
                List.of());
    }

    static String id(int block, int row) {
        return "o" + block + "-" + row;
    }

    private static TileLayer tiles(String id, int cells, int rows, int oneIn) {
        TileGrid.Edit grid = TileGrid.EMPTY.edit();
        for (int row = 0; row < rows; row++) {
            SplittableRandom dice = new SplittableRandom(row * 31L + oneIn);
            for (int column = 0; column < cells; column++) {
                int tile = Cells.tileAt(dice.nextInt(8), dice.nextInt(6));
                grid.set(column, row, dice.nextInt(oneIn) == 0 ? Cells.of(0, tile) : Cells.EMPTY);
            }
        }
        return new TileLayer(id, TileLayer.COLLIDES.set(Props.EMPTY, false), List.of("ledge"), grid.done());
    }
}
