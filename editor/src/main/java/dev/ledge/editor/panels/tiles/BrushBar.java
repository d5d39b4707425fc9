package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.tools.ToolCommand;
import dev.ledge.editor.tools.tiles.TileKit;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The buttons that turn the stamp and size the brush. */
final class BrushBar extends HBox {
    BrushBar(TileKit kit) {
        HBox stampButtons = new HBox();
        ToggleButton random = new ToggleButton(null, new FontIcon(Feather.SHUFFLE));
        Label brushSize = new Label();
        Button flipOver = Icons.button(
                "stamp-flip-y", Feather.CODE, "Flip the stamp over", () -> kit.transform(ToolCommand.FLIP_OVER));
        flipOver.getGraphic().setRotate(90);
        random.setId("stamp-random");
        Icons.style(random, "Paint one of the stamp's tiles at random in each cell");
        random.setOnAction(event -> kit.setRandom(random.isSelected()));
        stampButtons
                .getChildren()
                .addAll(
                        Icons.button(
                                "stamp-flip-x",
                                Feather.CODE,
                                "Flip the stamp across",
                                () -> kit.transform(ToolCommand.FLIP_ACROSS)),
                        flipOver,
                        Icons.button(
                                "stamp-turn",
                                Feather.ROTATE_CW,
                                "Rotate the stamp right",
                                () -> kit.transform(ToolCommand.TURN_RIGHT)),
                        random);
        brushSize.getStyleClass().add("tile-note");
        Icons.explain(brushSize, "The size of the terrain brush, the random brush and the eraser, in cells");
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        getChildren()
                .addAll(
                        stampButtons,
                        gap,
                        Icons.button(
                                "brush-less",
                                Feather.MINUS,
                                "Smaller brush",
                                () -> kit.setBrushSize(kit.brushSize() - 1)),
                        brushSize,
                        Icons.button(
                                "brush-more",
                                Feather.PLUS,
                                "Larger brush",
                                () -> kit.setBrushSize(kit.brushSize() + 1)));
        getStyleClass().add("panel-bar");

        Runnable follow = () -> {
            stampButtons.setDisable(kit.usesTerrain());
            random.setSelected(kit.isRandom());
            brushSize.setText(kit.brushSize() + " × " + kit.brushSize());
        };
        kit.onChange(follow);
        follow.run();
    }
}
