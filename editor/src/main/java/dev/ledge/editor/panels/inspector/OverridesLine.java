package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.kinds.Applying;
import dev.ledge.editor.panels.kinds.KindControls;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.LevelObject;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Reverts or applies, all at once, what the selected objects override. */
final class OverridesLine extends VBox {
    private final Supplier<Inspected.OfObjects> inspected;
    private final Label name = new Label("Overrides");
    private final Label error = new Refusal();
    private final Button revert;
    private final Button apply;

    OverridesLine(Supplier<Inspected.OfObjects> inspected) {
        this.inspected = inspected;
        revert = KindControls.button(
                "revert-all", "Revert all", "Go back to the kind in all but place and references.", this::revert);
        apply = KindControls.button(
                "apply-all", "Apply all", "Give them to the kind, for all its objects.", this::apply);
        name.getStyleClass().add("property-name");

        HBox row = new HBox(name, revert, apply);
        row.getStyleClass().add("property-line");
        getChildren().addAll(row, error);
    }

    /** It stays in place with nothing overridden, so that the fields below do not move from under the mouse. */
    void show(List<LevelObject> objects) {
        Catalog catalog = inspected.get().level().catalog();
        revert.setDisable(objects.stream()
                .allMatch(object -> Applying.overridesOf(catalog, object).isEmpty()));
        apply.setDisable(inspected.get().applying(List.of()) == null);
        error.setText("");
    }

    private void revert() {
        OpenLevel level = inspected.get().level();
        level.edit(
                "Revert overrides",
                before ->
                        Applying.revert(before, level.catalog(), inspected.get().ids()));
    }

    private void apply() {
        Optional.ofNullable(inspected.get().applying(List.of()))
                .flatMap(Supplier::get)
                .ifPresent(error::setText);
    }
}
