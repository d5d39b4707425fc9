package dev.ledge.editor.panels.color;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.Gesture;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.PaletteEdits;
import dev.ledge.editor.document.Palettes;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Swatch;
import dev.ledge.editor.document.SwatchEdits;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.inspector.ColorRequest;
import dev.ledge.runtime.color.Rgba;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.jspecify.annotations.Nullable;

/** What a colour field opens: the swatches that it can link to, and the picker for a colour of its own. */
public final class ColorPopup extends Popup {
    private final Workspace workspace;
    private final SwatchGrid grid = new SwatchGrid();
    private final ScrollPane swatches = new ScrollPane(grid);
    private final Label state = new Label();
    private final Button link = new Button();
    private final ColorPicker picker;
    private final VBox content;
    private @Nullable Target target;

    /** The field that asked, and what was being edited when it did. */
    private record Target(ColorRequest field, OpenLevel level, Selection selection) {}

    /** Makes a popup; {@code eyedropper} is as for {@link ColorPicker}. */
    public ColorPopup(Workspace workspace, Consumer<Consumer<Rgba>> eyedropper) {
        this.workspace = workspace;
        picker = new ColorPicker(this::beginGesture, picked -> {
            hide();
            eyedropper.accept(picked);
        });
        swatches.setFitToWidth(true);
        swatches.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        swatches.managedProperty().bind(swatches.visibleProperty());
        grid.setOnMouseClicked(event -> {
            int index = grid.indexAt(event.getX(), event.getY());
            if (index >= 0) {
                current()
                        .ifPresent(asked -> asked.field()
                                .set("@" + grid.swatches().get(index).name()));
            }
        });
        link.setId("link-color");
        link.setMinWidth(Region.USE_PREF_SIZE);
        link.setOnAction(event -> current().ifPresent(this::toggleLink));
        state.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(state, Priority.ALWAYS);
        HBox status = new HBox(state, link);
        status.getStyleClass().add("entry-row");
        content = new VBox(status, swatches, picker);
        content.setId("color-popup");
        content.getStyleClass().add("color-popup");
        content.getStylesheets().add(ColorPicker.stylesheet());
        getContent().add(content);
        setAutoHide(true);
        workspace.onChange(() -> {
            if (isShowing()) {
                current().ifPresentOrElse(this::follow, this::hide);
            }
        });
    }

    /** Opens below the field that asks. */
    public void open(ColorRequest request) {
        workspace.current().ifPresent(level -> {
            Target asked = new Target(request, level, level.selection());
            target = asked;
            follow(asked);
            Node anchor = request.anchor();
            Bounds below = anchor.localToScreen(anchor.getLayoutBounds());
            setAnchorLocation(AnchorLocation.CONTENT_TOP_LEFT);
            show(anchor.getScene().getWindow(), below.getMinX() - 110, below.getMaxY() + 4);
            content.requestFocus();
        });
    }

    /** Empty once the field has turned to something else, which it would now change instead. */
    private Optional<Target> current() {
        return Optional.ofNullable(target)
                .filter(asked -> workspace.current().equals(Optional.of(asked.level()))
                        && asked.level().selection().equals(asked.selection()));
    }

    private void follow(Target asked) {
        Palettes palettes = Palettes.of(asked.level());
        String text = asked.field().text();
        boolean linked = text.startsWith("@");
        grid.show(palettes.swatches(palettes.inUse()), linked ? Set.of(text.substring(1)) : Set.of());
        swatches.setVisible(!grid.swatches().isEmpty());
        state.setText(
                linked
                        ? "Linked to “" + text.substring(1) + "”"
                        : swatches.isVisible() ? "Click a swatch to link" : "No swatches yet");
        link.setText(linked ? "Unlink" : "Make Swatch");
        picker.show(requireNonNullElse(asked.level().catalog().color(text), Rgba.WHITE));
    }

    private Consumer<Rgba> beginGesture() {
        Target asked = requireNonNull(target);
        Gesture gesture = new Gesture(asked.level());
        return color -> current()
                .filter(asked::equals)
                .ifPresent(same -> gesture.run(() -> same.field().set(color.toString())));
    }

    private void toggleLink(Target asked) {
        if (asked.field().text().startsWith("@")) {
            asked.field().set(picker.color().toString());
            return;
        }
        List<Swatch> made =
                SwatchEdits.named(Palettes.of(asked.level()), Swatch.defaultName(0), List.of(picker.color()));
        new Gesture(asked.level()).run(() -> {
            Palettes.edit(asked.level(), "Make swatch", palettes -> PaletteEdits.addToLevelsPalette(palettes, made));
            asked.field().set("@" + made.get(0).name());
        });
    }
}
