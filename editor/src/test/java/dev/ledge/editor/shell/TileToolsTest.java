package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.tiles.Stamp;
import dev.ledge.runtime.format.TileRows;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Value;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TileToolsTest extends TileTestBase {
    @BeforeEach
    void takeUpTheTerrainBrushInANewLevel() {
        newLevel();
        press(KeyCode.T);
    }

    @Test
    void firstStrokeMakesALayerOfGroundThatAPlayerStandsOn() {
        assertThat(shows(".main-toolbar #tile-fill")).isTrue();
        assertThat(shows(".main-toolbar #tool-rectangle"))
                .as("both sets of tools would push Play aside")
                .isFalse();
        stroke(2, 8, 5, 8);
        assertThat(rows()).containsExactly("1,7 2,7 2,7 3,7");
        assertThat(level().undoLabels()).containsExactly("Paint tiles");
        click("#dock-tab-library");
        place("player", 112, 100);
        Game game = new Game(level().scene());
        game.play(Replay.NONE, 120);
        assertThat(game.entities().stream()
                        .filter(entity -> entity.kind().equals("player"))
                        .map(entity -> entity.box().bottom()))
                .containsExactly(256.0);
        shortcut(KeyCode.Z);
        shortcut(KeyCode.Z);
        assertThat(level().level().tileLayers()).isEmpty();
    }

    @Test
    void eraserAndRightButtonEraseAndRetile() {
        stroke(2, 8, 8, 8);
        rightStroke(4, 8, 4, 8);
        press(KeyCode.E);
        stroke(6, 7, 6, 9);
        assertThat(rows()).containsExactly("1,7 3,7 . 0,7 . 1,7 3,7");
        rightStroke(1, 6, 6, 9);
        assertThat(rows()).containsExactly("1,7 3,7");
    }

    @Test
    void stampRepeatsWholeAndIsFlippedTurnedAndCaptured() {
        selectIn("#tile-sheet", 0, 2, 2, 2);
        stroke(3, 3, 6, 3);
        press(KeyCode.X);
        click(cell(3, 4));
        assertThat(rows()).containsExactly("0,2 1,2 2,2 0,2 1,2 2,2", "2,2x 1,2x 0,2x");
        rightStroke(2, 3, 2, 3);
        press(KeyCode.Z);
        click(cell(2, 5));
        assertThat(rows()).endsWith("0,2xd");
    }

    @Test
    void randomStampTakesEachCellFromTheBlock() {
        selectIn("#tile-sheet", 0, 2, 1, 2);
        press(KeyCode.D);
        stroke(1, 3, 14, 3);
        assertThat(Stamp.capture(tiles(), tiles().grid().bounds()).cells())
                .hasSize(14)
                .containsOnly(Cells.of(0, Cells.tileAt(0, 2)), Cells.of(0, Cells.tileAt(1, 2)));
        assertThat(rows().get(0)).isNotEqualTo("0,2 1,2 ".repeat(7).strip());
    }

    @Test
    void lineIsStraightenedByShiftAndShiftClickDrawsOne() {
        selectIn("#tile-sheet", 2, 1, 2, 1);
        click(cell(2, 2));
        holding(KeyCode.SHIFT, () -> click(cell(4, 4)));
        press(KeyCode.L);
        holding(KeyCode.SHIFT, () -> stroke(2, 5, 7, 6));
        assertThat(rows()).containsExactly("2,1", ". 2,1", ". . 2,1", "2,1*6");
    }

    @Test
    void rectangleIsOneStepAndEscapeAbandonsAStroke() {
        press(KeyCode.P);
        click("#terrain-timber");
        stroke(4, 4, 2, 3);
        press(KeyCode.T);
        robot.moveTo(cell(8, 8)).press(MouseButton.PRIMARY).moveTo(cell(9, 8));
        press(KeyCode.ESCAPE);
        robot.release(MouseButton.PRIMARY);
        assertThat(rows()).containsExactly("1,12 2,12 3,12", "1,14 2,14 3,14");
        assertThat(level().scene().tileLayers()).containsExactly(tiles());
        assertThat(level().undoLabels()).containsExactly("Paint rectangle");
    }

    @Test
    void fillStaysWithinItsWalls() {
        press(KeyCode.P);
        stroke(2, 2, 6, 5);
        rightStroke(3, 3, 5, 4);
        click("#terrain-water");
        press(KeyCode.F);
        click(cell(4, 4));
        assertThat(TileRows.write(tiles().grid(), new CellArea(3, 3, 3, 2)))
                .containsExactly("4,1 4,1 4,1", "8,1 8,1 8,1");
        assertThat(tiles().grid().bounds()).isEqualTo(new CellArea(2, 2, 5, 4));
    }

    @Test
    void pickTakesTheTerrainAndTheLayerOfWhatIsSeen() {
        click("#terrain-planks");
        click(cell(3, 3));
        String first = tiles().id();
        click("#add-tile-layer");
        click("#terrain-earth");
        press(KeyCode.I);
        click(cell(3, 3));
        click(cell(4, 3));
        assertThat(tiles().id()).isEqualTo(first);
        assertThat(rows()).containsExactly("9 11");
    }

    @Test
    void movedTilesGiveBackWhatTheyPassedOver() {
        selectIn("#tile-sheet", 0, 2, 2, 2);
        click(cell(3, 3));
        press(KeyCode.R);
        click(cell(2, 3));
        stroke(2, 3, 3, 3);
        assertThat(rows()).containsExactly("0,2 2,2");
        press(KeyCode.DOWN);
        press(KeyCode.Y);
        assertThat(rows()).containsExactly("1,2 2,2", "0,2y");
        assertThat(level().undoLabels()).containsExactly("Paint tiles", "Move tiles", "Nudge tiles", "Flip tiles");
    }

    @Test
    void cutTilesArePastedInAnotherLevelAndDeleteSparesTheLayer() {
        stroke(2, 3, 4, 3);
        press(KeyCode.R);
        stroke(2, 3, 3, 3);
        shortcut(KeyCode.X);
        assertThat(rows()).containsExactly("0,7");
        press(KeyCode.T);
        shortcut(KeyCode.A);
        press(KeyCode.DELETE);
        press(KeyCode.DELETE);
        assertThat(rows()).isEmpty();
        newLevel();
        shortcut(KeyCode.V);
        click(cell(5, 5));
        assertThat(rows()).containsExactly("1,7 2,7");
    }

    @Test
    void keysFollowTheActiveLayerAndALockedOneSaysWhy() {
        stroke(2, 8, 3, 8);
        press(KeyCode.S);
        press(KeyCode.B);
        click(cell(5, 8));
        assertThat(rows()).containsExactly("1,7 3,7 . 2,1");
        robot.interact(() ->
                level().edit("Lock", before -> LayerEdits.set(before, tiles().id(), Layer.LOCKED, Value.of(true))));
        click(cell(7, 8));
        assertThat(text(".notice")).contains("is locked");
        robot.interact(() -> level().select(Selection.ofLayer("main")));
        press(KeyCode.B);
        click(cell(9, 3));
        assertThat(objects()).extracting(LevelObject::kind).containsExactly("platform");
        assertThat(rows()).containsExactly("1,7 3,7 . 2,1");
    }

    @Test
    void resizingFromTheBottomRightMovesTheTilesInOneStep() {
        click(cell(2, 3));
        choose("resize-level");
        type("#resize-columns", "64");
        click("#anchor-bottom-right");
        type("#resize-height", "704");
        press(KeyCode.ENTER);
        await(() -> level().level().bounds().width() == 2048);
        assertThat(tiles().grid().bounds()).isEqualTo(new CellArea(6, 5, 1, 1));
        assertThat(level().undoLabels()).containsExactly("Paint tiles", "Resize level");
    }
}
