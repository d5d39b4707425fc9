package dev.ledge.editor.panels.sprites;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.document.SpriteEdits;
import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Names;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The preview, what there is to say about the sprite, and the ways to put it to use. */
final class SpriteCard extends HBox {
    private final ClipPreview preview = new ClipPreview(88, 64);
    private final Label facts = new Label();
    private final Label position = new Label();
    private final HBox stepper;
    private final Button place = use("sprite-place", "Place", "Put it in the middle of the view, as scenery");
    private final Button assign = use("sprite-assign", "Assign", "Give it to the selected objects or backdrop");
    private final Button makeKind =
            use("sprite-make-kind", "To Library", "Make a kind of it, to place from the Library");
    private @Nullable OpenSprite open;

    SpriteCard(SpriteCommands commands, ObservableValue<Boolean> playing) {
        getStyleClass().add("sprite-card");
        facts.setId("sprite-facts");
        facts.getStyleClass().add(Styles.TEXT_MUTED);
        stepper = new HBox(
                Icons.button(
                        "frame-previous",
                        Feather.CHEVRON_LEFT,
                        "Previous frame",
                        () -> with(shown -> shown.showFrame(shown.frame() - 1))),
                position,
                Icons.button(
                        "frame-next",
                        Feather.CHEVRON_RIGHT,
                        "Next frame",
                        () -> with(shown -> shown.showFrame(shown.frame() + 1))));
        stepper.getStyleClass().add("frame-stepper");
        place.setOnAction(event -> with(commands::place));
        assign.setOnAction(event -> with(commands::assign));
        makeKind.setOnAction(event -> with(commands::makeKind));
        HBox uses = new HBox(4, place, assign, makeKind);
        uses.disableProperty().bind(playing);
        getChildren().addAll(preview, new VBox(facts, stepper, uses));
    }

    void follow(OpenSprite shown) {
        open = shown;
        SpriteEdits sprites = SpriteEdits.of(shown.level);
        String home = sprites.isInLevel(shown.name)
                ? "in this level"
                : sprites.isOwn(shown.name) ? "in the project" : "built in";
        boolean loaded = shown.sheet() != null;
        Box frame = shown.frameBox();
        facts.setText(loaded ? (int) frame.width() + " × " + (int) frame.height() + " px, " + home : Names.label(home));
        position.setText("Frame " + shown.frame() + " of 0–" + (shown.frameCount() - 1));
        stepper.setVisible(shown.frameCount() > 1);
        place.setDisable(!loaded);
        makeKind.setDisable(!loaded);
        assign.setDisable(!SpriteCommands.canAssign(shown.level));
        preview.show(shown);
    }

    private void with(Consumer<OpenSprite> action) {
        if (open != null) {
            action.accept(open);
        }
    }

    private static Button use(String id, String label, String help) {
        Button button = new Button(label);
        button.setId(id);
        Icons.explain(button, help);
        return button;
    }
}
