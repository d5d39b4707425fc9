package dev.ledge.editor.shell;

import dev.ledge.editor.panels.tiles.TileSheet;
import dev.ledge.runtime.format.TileRows;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.TileLayer;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;

/** Works the tile tools. Places are cells of 32 pixels. */
abstract class TileTestBase extends WindowTestBase {
    Point2D cell(int column, int row) {
        return screen(32 * column + 16, 32 * row + 16);
    }

    void stroke(int column, int row, int toColumn, int toRow) {
        drag(cell(column, row), cell(toColumn, toRow), MouseButton.PRIMARY);
    }

    void rightStroke(int column, int row, int toColumn, int toRow) {
        drag(cell(column, row), cell(toColumn, toRow), MouseButton.SECONDARY);
    }

    /** A point of a sheet, in tiles from its top left. */
    Point2D onSheet(String query, double across, double down) {
        return read(() -> {
            TileSheet sheet = robot.lookup(query).queryAs(TileSheet.class);
            Box first = sheet.boxOf(new CellArea(0, 0, 1, 1));
            return sheet.localToScreen(first.x() + across * first.width(), first.y() + down * first.height());
        });
    }

    void selectIn(String query, int column, int row, int toColumn, int toRow) {
        drag(onSheet(query, column + 0.5, row + 0.5), onSheet(query, toColumn + 0.5, toRow + 0.5), MouseButton.PRIMARY);
    }

    TileLayer tiles() {
        return level().activeTileLayer().orElseThrow();
    }

    /** The active layer's tiles as a file has them, from the first row and column that have any. */
    List<String> rows() {
        return TileRows.write(tiles().grid(), tiles().grid().bounds());
    }

    void type(String line, String text) {
        click(line + " .text-field");
        shortcut(KeyCode.A);
        robot.targetWindow(read(() -> robot.lookup(line).query().getScene().getWindow()))
                .write(text, 0);
        press(KeyCode.TAB);
    }

    /** Fires a menu's item. */
    void choose(String id) {
        robot.interact(() -> Stream.concat(
                        robot.lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                                .flatMap(menu -> menu.getItems().stream()),
                        robot.lookup("#tileset-menu").queryAllAs(MenuButton.class).stream()
                                .flatMap(menu -> menu.getItems().stream()))
                .filter(item -> id.equals(item.getId()))
                .findFirst()
                .orElseThrow()
                .fire());
        settle();
    }
}
