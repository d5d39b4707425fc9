package dev.ledge.editor.panels.sprites;

import dev.ledge.editor.panels.Icons;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import org.jspecify.annotations.Nullable;

/** Stands in for the pixel editor while a sprite's picture is an image, and offers to turn it into indices. */
final class ImageOnlyPage extends Page {
    ImageOnlyPage(OpenSprite open, SpriteCommands commands) {
        super(open);
        Button convert = new Button("Turn into a pixel sprite");
        convert.setId("sprite-convert");
        convert.setOnAction(event -> commands.convert(open));
        setAlignment(Pos.TOP_CENTER);
        getChildren()
                .addAll(
                        Icons.placeholder(
                                "This picture is an image file. Change it in any program and it reloads, or turn it into pixels to draw on it here."),
                        convert);
    }

    @Override
    String hint() {
        return "";
    }

    @Override
    void paint(SheetMarks marks) {
        marks.outline(open.frameBox(), SheetMarks.FAINT, 1);
    }

    @Override
    @Nullable
    Stroke press(Press press) {
        return null;
    }
}
