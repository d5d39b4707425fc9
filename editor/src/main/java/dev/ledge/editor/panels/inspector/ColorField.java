package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.panels.Chip;
import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Value;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The field for a colour: its text, and a patch that opens the picker and the swatches. */
final class ColorField {
    private static final double PATCH_SIZE = 14;

    private final Chip chip = new Chip(null);
    private final Field text;
    private String shown = "";

    private ColorField(Fields.Sink sink) {
        text = Fields.text(sink);
        chip.setPrefSize(PATCH_SIZE, PATCH_SIZE);
    }

    static Field of(Fields.Sink sink) {
        ColorField field = new ColorField(sink);
        Button patch = new Button(null, field.chip);
        patch.getStyleClass().add("color-patch");
        patch.setAccessibleText("Pick a colour or a swatch");
        Icons.explain(patch, patch.getAccessibleText());
        patch.setPadding(new Insets(4));
        patch.setMinWidth(Region.USE_PREF_SIZE);
        patch.setOnAction(event -> patch.fireEvent(
                new ColorRequest(patch, () -> field.shown, picked -> sink.change(old -> Value.of(picked)))));
        return new Field(new HBox(4, patch, field.text.node()), field::show);
    }

    private void show(List<Value> values, Catalog catalog) {
        text.show().accept(values, catalog);
        shown = values.size() == 1 ? Fields.textOf(values.get(0)) : "";
        chip.show(catalog.color(shown));
    }
}
