package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.interop.Fixtures;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.TileRows;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TilesetsTest extends TileTestBase {
    private static final String SHEET = "#tileset-sheet";
    private static final String LEVEL =
            "{'format': 'ledge-level', 'version': 1, 'layers': [{'id': 't', 'type': 'tiles', 'tilesets': ['cave', 'ledge'], 'rows': ['1,1 1:2,1']}]}";

    private Path project;

    @BeforeEach
    void openAProjectWithTwoLevelsThatShareATileset() throws IOException {
        project = home.resolve("game");
        Fixtures.png(project.resolve("assets/cave.png"), 64, 64, 0x804020);
        Fixtures.write(project.resolve("ledge.json"), "{'tilesets': {'cave': {'image': 'assets/cave.png'}}}");
        Fixtures.write(project.resolve("levels/two.json"), LEVEL);
        open(Fixtures.write(project.resolve("levels/one.json"), LEVEL));
        await(() -> window.workspace().current().isPresent());
        click("#dock-tab-tiles");
        robot.interact(
                () -> robot.lookup("#tileset-chooser").<String>queryComboBox().setValue("cave"));
        await(() -> !text("#tile-sheet").contains("Loading"));
    }

    @Test
    void sheetIsCutCopiedInPaintedAndSaved() throws IOException {
        files.answer(Fixtures.png(home.resolve("castle.png"), 53, 19, 0x0000ff));
        click("#tileset-menu");
        click("#new-sheet");
        await(() -> shows("#cut-summary"));
        type("#cut-tileHeight", "99");
        assertThat(text("#cut-summary")).contains("No whole tile");
        type("#cut-tileHeight", "16");
        type("#cut-margin", "1");
        type("#cut-spacing", "2");
        assertThat(text("#cut-summary")).contains("3 × 1 tiles");
        assertThat(project.resolve("assets/castle.png")).doesNotExist();
        click("#accept");
        await(() -> tileset("castle") != null && !text("#tile-sheet").contains("Loading"));
        selectIn("#tile-sheet", 2, 0, 2, 0);
        click(cell(2, 0));
        shortcut(KeyCode.S);
        await(() -> !level().isModified());

        Level saved = Ledge.load(project.resolve("levels/one.json"));
        Tileset castle = saved.definitions().tilesets().get("castle");
        assertThat(castle.sheet().image().path())
                .isEqualTo(project.resolve("assets/castle.png"))
                .exists();
        assertThat(castle.source(2)).isEqualTo(new Box(37, 1, 16, 16));
        assertThat(project.resolve("levels/one.json")).content().contains("1,1 1:2,1 2:2");
    }

    @Test
    void fileThatIsNoImageIsNamed() throws IOException {
        files.answer(Fixtures.write(home.resolve("notes.png"), "words"));
        choose("new-sheet");
        await(() -> shows(".notice"));
        assertThat(text(".notice")).contains("notes.png");
        assertThat(level().undoLabels()).isEmpty();
    }

    @Test
    void collectionGrowsAndLosesItsTilesInTheLevelToo() throws IOException {
        files.answer(Fixtures.png(home.resolve("tree.png"), 32, 64, 0x00ff00));
        choose("new-collection");
        await(() -> tileset("collection") != null);
        selectIn("#tile-sheet", 0, 0, 0, 0);
        click(cell(2, 0));
        click("#open-tileset");
        click("#page-tileset");
        files.answer(Fixtures.png(home.resolve("rock.png"), 32, 32, 0x808080));
        click("#add-pictures");
        await(() -> tileset("collection").described().size() == 2);
        click("#remove-pictures");
        await(() -> tileset("collection").described().size() == 1);
        assertThat(Tile.IMAGE.get(tileset("collection").stated(1))).isEqualTo("assets/rock.png");
        assertThat(rows()).containsExactly("1,1 1:2,1");
    }

    @Test
    void collisionAndFramesAreSetForTheSelection() {
        click("#open-tileset");
        selectIn(SHEET, 0, 0, 2, 0);
        click("#collision-slope");
        type("#tile-right", "0.5");
        click("#page-animation");
        click("#animate-selection");
        type("#tile-times", "0.1, 0.2, 0.3");
        click("#frame-1");
        click("#add-frames");
        selectIn(SHEET, 3, 3, 3, 3);
        assertThat(tileset("cave").tile(2).collision()).isEqualTo(Tile.Collision.SLOPE);
        assertThat(tileset("cave").tile(2).right()).isEqualTo(0.5);
        assertThat(tileset("cave").tile(0).animation().frames()).containsExactly(0, 2, Cells.tileAt(3, 3));
        assertThat(tileset("cave").tile(0).animation().times()).containsExactly(0.1, 0.3);
        shortcut(KeyCode.Z);
        assertThat(tileset("cave").tile(0).animation().frames()).containsExactly(0, 2);
    }

    @Test
    void terrainIsMadeFromABlockMarkedRenamedAndPainted() {
        click("#open-tileset");
        click("#page-terrains");
        selectIn(SHEET, 0, 0, 2, 2);
        click("#add-terrain");
        type("#terrain-name", "rock");
        click("#mark-terrain");
        drag(onSheet(SHEET, 3.5, 0.5), onSheet(SHEET, 3.5, 0.9), MouseButton.PRIMARY);
        assertThat(text("#terrain-coverage")).contains("10 of 16");
        assertThat(level().undoLabels()).containsExactly("Add terrain", "Rename terrain", "Mark terrain");
        click("#close-tileset");
        robot.interact(stage::requestFocus);
        click("#terrain-rock");
        stroke(4, 2, 4, 3);
        assertThat(Cells.tile(tiles().grid().get(4, 2))).isEqualTo(3);
    }

    @Test
    void renamingAndRemovingReachClosedLevelsAndAreUndone() {
        click("#open-tileset");
        click("#page-tileset");
        type("#tileset-name", "ledge");
        assertThat(text("#tileset-name")).contains("Another tileset");
        type("#tileset-name", "grotto");
        await(() -> tileset("grotto") != null);
        assertThat(layersEverywhere())
                .extracting(TileLayer::tilesets)
                .containsExactly(List.of("grotto", "ledge"), List.of("grotto", "ledge"));
        choose("remove-tileset");
        await(() -> tileset("grotto") == null);
        assertThat(layersEverywhere())
                .extracting(layer -> layer.tilesets() + " " + TileRows.write(layer.grid(), new CellArea(0, 0, 2, 1)))
                .containsOnly("[ledge] [. 2,1]");
        robot.interact(() -> level().undo()).interact(() -> level().undo());
        assertThat(read(() -> window.workspace().levels().stream().anyMatch(OpenLevel::isModified)))
                .isFalse();
    }

    private Tileset tileset(String name) {
        return level().catalog().definitions().tilesets().get(name);
    }

    private List<TileLayer> layersEverywhere() {
        return read(() -> window.workspace().levels().stream()
                .flatMap(level -> level.level().tileLayers().stream())
                .toList());
    }
}
