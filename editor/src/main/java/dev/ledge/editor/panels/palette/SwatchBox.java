package dev.ledge.editor.panels.palette;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Swatch;
import dev.ledge.editor.document.Use;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.color.ColorPicker;
import dev.ledge.editor.panels.inspector.Entry;
import dev.ledge.editor.panels.inspector.Refusal;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.PaletteSwap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The selected swatch: its name, what links to it, and the picker for its colour. */
final class SwatchBox extends VBox {
    private final Focus focus;
    private final Entry name;
    private final Label refusal = new Refusal();
    private final Hyperlink uses = new Hyperlink();
    private final ColorPicker picker;

    SwatchBox(Focus focus, SwatchCommands commands, PaletteHost host) {
        this.focus = focus;
        getStyleClass().add("swatch-box");
        name = new Entry(typed -> {
            Optional<String> objection = commands.rename(typed);
            // Once the field has its refused text back.
            objection.ifPresent(reason -> Platform.runLater(() -> refusal.setText(reason)));
            return objection.isEmpty();
        });
        name.setId("swatch-name");
        name.setAccessibleText("Swatch name");
        name.textProperty().addListener(unused -> refusal.setText(""));

        uses.setId("swatch-uses");
        uses.setMnemonicParsing(false);
        uses.setTooltip(Icons.tooltip(""));
        uses.setOnAction(event -> selectUsers());
        picker = new ColorPicker(commands::beginRecoloring, host::pickColor);
        Label at = new Label("@");
        Icons.explain(at, "Type this name, with the @, into any colour field to link it to the swatch.");
        HBox row = new HBox(at, name);
        row.getStyleClass().add("entry-row");
        setVgrow(picker, Priority.ALWAYS);
        getChildren().addAll(row, refusal, uses, picker);
    }

    void startRenaming() {
        name.requestFocus();
    }

    void show(Swatch swatch) {
        name.show(List.of(swatch.name()));
        picker.show(swatch.color());
        List<Use> found = focus.palettes().usesOf(Set.of(swatch.name()));
        uses.setText(
                !found.isEmpty()
                        ? "Used by " + Use.summary(found)
                        : isSwapped() ? "Used only to recolour images" : "Nothing in this level links to it");
        uses.getTooltip().setText(uses.getText() + ". Click to select them.");
        uses.setDisable(found.isEmpty());
    }

    private boolean isSwapped() {
        return !PaletteSwap.FROM
                .get(PaletteSwap.SECTION.in(focus.palettes().definition(focus.palette())))
                .isEmpty();
    }

    /** Selects the objects that link to the swatch, themselves or through a kind or a sprite. */
    private void selectUsers() {
        uses.setVisited(false);
        OpenLevel level = focus.level();
        Set<Use> found = Set.copyOf(
                focus.palettes().usesOf(focus.lead().stream().map(Swatch::name).toList()));
        level.select(Selection.ofObjects(level.level()
                .objects()
                .filter(object -> found.contains(new Use(Use.Sort.OBJECT, object.id()))
                        || level.catalog().lineage(object.kind()).stream()
                                .anyMatch(kind -> found.contains(new Use(Use.Sort.KIND, kind)))
                        || found.contains(new Use(
                                Use.Sort.SPRITE,
                                ObjectProperties.SPRITE.get(level.catalog().resolve(object)))))
                .toList()));
    }
}
