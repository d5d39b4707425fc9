package dev.ledge.runtime.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TileFormatTest {
    private static final Path HERE = Path.of("").toAbsolutePath();
    private static final SavedForm FORM = new SavedForm(Behaviours.SCHEMA);

    @Property(tries = 40, seed = "9")
    void anyCellsSurviveSavingAndTheTextIsStable(@ForAll long seed) throws LedgeException {
        Random random = new Random(seed);
        Level level = Levels.tiled("", List.of(""));
        TileGrid.Edit grid = TileGrid.EMPTY.edit();
        for (int run = 0; run < 40; run++) {
            int cell = Cells.withFlips(
                    Cells.of(random.nextInt(2), random.nextInt(1 << random.nextInt(21))), random.nextInt());
            int column = random.nextInt(-10, 80);
            int row = random.nextInt(-3, 40);
            IntStream.range(0, random.nextInt(9)).forEach(i -> grid.set(column + i, row, cell));
        }
        Level painted = level.withLayer(level.tileLayers().get(0).using("u").withGrid(grid.done()));

        Level read = Levels.read(FORM.text(painted, HERE)).level();

        assertThat(read).isEqualTo(painted);
        assertThat(FORM.text(read, HERE)).isEqualTo(FORM.text(painted, HERE));
    }

    @Test
    void paintingACellChangesOneLine() {
        Level level = Levels.tiled("", List.of("", ". . 2,1xd", "0 0 0 0 0 . . . ."));
        TileLayer layer = level.tileLayers().get(0);
        String before = FORM.text(level, HERE);

        String after = FORM.text(level.withLayer(layer.withGrid(layer.grid().with(40, 1, Cells.of(0, 5)))), HERE);

        assertThat(before).contains("\"rows\": [\n      \"\",\n      \". . 2,1xd\",\n      \"0*5\"\n    ]}");
        assertThat(after).isEqualTo(before.replace("2,1xd", "2,1xd .*37 5"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 grass 0 | the cell \"grass\", which must be \".\" or a tile",
                "0*        | the cell \"0*\", which must be",
                "3,1q      | the cell \"3,1q\", which must be",
                "1:4       | the cell \"1:4\", which is of tileset 1 counted from 0, but \"tilesets\" lists 1.",
                "1024      | a sheet's last column and row are 1023",
                "0*99999999999 | beyond the last column or row, 16383"
            })
    void badCellIsNamedWithItsLayerAndRow(String row, String words) {
        assertThatThrownBy(() -> Levels.read(Levels.tiledText("", List.of("0", row))))
                .hasMessageContainingAll("level.json:1:", "layer \"ground\" has in row 2", words);
    }

    @Test
    void layerOfTooManyTilesIsRefused() {
        List<String> rows = IntStream.range(0, 1100)
                .mapToObj(row -> row % 32 == 0 ? "0*16000" : "")
                .toList();

        assertThatThrownBy(() -> Levels.read(Levels.tiledText("", rows)))
                .hasMessageContaining("layer \"ground\" is too large");
    }

    @Test
    void undefinedTilesetIsAProblemButTheLevelOpens() throws LedgeException {
        LevelFile file = Levels.read(Levels.tiledText("", List.of("0")).replace("[\"t\"]", "[\"ledg\"]"));

        assertThat(file.problems())
                .singleElement()
                .asString()
                .contains("layer \"ground\" has tileset \"ledg\", which is not defined.");
        assertThat(file.level().tileLayers().get(0).grid().isEmpty()).isFalse();
    }

    @Test
    void anotherToolsTilesetsAreKeptEvenOnceLedgeNeedsTheKey() throws LedgeException {
        LevelFile file = Levels.read(Levels.text("tilesets: ['cave.tsx']"));
        Level level = file.level();
        Level withOwn =
                level.withDefinitions(Definitions.NONE.withTilesets(Map.of("t", new Tileset(Props.EMPTY, HERE))));

        assertThat(file.problems()).extracting(Problem::severity).containsExactly(Severity.WARNING);
        assertThat(FORM.text(level, HERE)).contains("\"tilesets\": [", "cave.tsx");
        assertThat(FORM.text(withOwn, HERE)).contains("\"otherTilesets\": [\"cave.tsx\"]", "\"t\": {}");
    }

    @Test
    void tilesetsImagesAreNamedFromTheFileThatIsWritten() throws LedgeException {
        Level level = Levels.read(
                        Levels.text("tilesets: {a: {image: 'a.png'}, b: {tiles: {'0': {image: 'art/b.png'}}}}"))
                .level();

        assertThat(FORM.text(level, HERE.resolve("levels"))).contains("\"../a.png\"", "\"../art/b.png\"");
    }
}
