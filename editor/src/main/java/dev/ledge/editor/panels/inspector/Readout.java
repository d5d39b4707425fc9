package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.panels.Nodes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A section of the Inspector that only tells, as of a game that is running. It takes no room while it has no values. */
public final class Readout extends VBox {
    private final VBox rows = new VBox();
    private final Map<String, Label> values = new LinkedHashMap<>();

    Readout(String heading) {

        rows.getStyleClass().add("section-rows");
        getStyleClass().add("readout");
        getChildren().addAll(Block.heading(Feather.ACTIVITY, heading), rows);
        Nodes.setShown(this, false);
    }

    /** Shows each text beside its name, in the map's order. Cheap enough for every frame while the names stay the same. */
    public void show(Map<String, String> texts) {
        if (!List.copyOf(texts.keySet()).equals(List.copyOf(values.keySet()))) {
            values.clear();
            rows.getChildren().setAll(texts.keySet().stream().map(this::row).toList());
        }
        values.forEach((name, label) -> label.setText(texts.get(name)));
        Nodes.setShown(this, !texts.isEmpty());
    }

    private HBox row(String name) {
        Label label = new Label(name);
        label.getStyleClass().add("property-name");
        Label value = new Label();
        values.put(name, value);
        HBox row = new HBox(label, value);
        row.getStyleClass().add("property-line");
        return row;
    }
}
