package dev.ledge.editor.panels.inspector;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.fx.CanvasPainter;
import dev.ledge.runtime.model.Value;
import javafx.scene.control.ColorPicker;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;

/** Makes the field for a colour. */
final class ColorField {
    private ColorField() {}

    static Field of(Fields.Sink sink) {
        Field text = Fields.text(sink);
        ColorPicker picker = new ColorPicker();
        picker.getStyleClass().add(ColorPicker.STYLE_CLASS_BUTTON);
        picker.setAccessibleText("Pick a colour");
        picker.setMinWidth(Region.USE_PREF_SIZE);
        Color[] shown = {Color.TRANSPARENT};
        picker.setOnAction(event -> {
            Color picked = picker.getValue();
            if (!picked.equals(shown[0])) {
                Rgba color = Rgba.of(
                        255 * picked.getRed(),
                        255 * picked.getGreen(),
                        255 * picked.getBlue(),
                        255 * picked.getOpacity());
                sink.change(old -> Value.of(color.toString()));
            }
        });
        return new Field(new HBox(4, picker, text.node()), (values, catalog) -> {
            text.show().accept(values, catalog);
            Rgba color = values.size() == 1 ? catalog.color(Fields.textOf(values.get(0))) : null;
            shown[0] = color == null ? Color.TRANSPARENT : CanvasPainter.color(color);
            picker.setValue(shown[0]);
        });
    }
}
