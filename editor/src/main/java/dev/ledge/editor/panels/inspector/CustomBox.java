package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.runtime.model.CustomProperty;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The custom properties that all the owners have, and the way to add one. */
final class CustomBox extends Block {
    private final Supplier<Inspected> inspected;
    private final VBox rows = new VBox();
    private List<CustomRow> shown = List.of();

    CustomBox(Supplier<Inspected> inspected) {
        this.inspected = inspected;
        Button add = Icons.button(
                "add-custom", Feather.PLUS, "Add a custom property", () -> CustomDialog.add(this, inspected.get()));
        add.setFocusTraversable(true);
        rows.getStyleClass().add("section-rows");
        getChildren().addAll(heading(Feather.TAG, "Custom properties", add), rows);
    }

    @Override
    List<Line> lines() {
        return shown.stream().flatMap(row -> row.lines().stream()).toList();
    }

    @Override
    void show(List<Inspected.Owner> owners) {
        List<CustomProperty> shared = owners.isEmpty()
                ? List.of()
                : CustomProperty.allIn(owners.get(0).resolved()).stream()
                        .map(CustomBox::declarationOf)
                        .filter(property -> owners.stream()
                                .allMatch(owner -> CustomProperty.find(owner.resolved(), property.name())
                                        .map(CustomBox::declarationOf)
                                        .equals(Optional.of(property))))
                        .toList();
        if (!shared.equals(shown.stream().map(CustomRow::declaration).toList())) {
            shown = shared.stream()
                    .map(property -> new CustomRow(property, inspected))
                    .toList();
            rows.getChildren().setAll(shown);
        }
        Nodes.setShown(rows, !shown.isEmpty());
        shown.forEach(row -> row.show(owners));
    }

    private static CustomProperty declarationOf(CustomProperty property) {
        return new CustomProperty(
                property.name(), property.type(), property.entry().without(CustomProperty.VALUE));
    }
}
