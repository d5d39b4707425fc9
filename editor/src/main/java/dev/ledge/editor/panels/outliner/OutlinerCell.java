package dev.ledge.editor.panels.outliner;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.Ids;
import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Thumbnail;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseDragEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows a layer or an object, and lets it be renamed and dragged to another place in the list. */
final class OutlinerCell extends ListCell<Row> {
    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active-layer");
    private static final PseudoClass DIMMED = PseudoClass.getPseudoClass("dimmed");
    private static final PseudoClass DROP = PseudoClass.getPseudoClass("drop-target");
    private static final PseudoClass OBJECT = PseudoClass.getPseudoClass("object");

    private final Workspace workspace;
    private final OutlinerPanel panel;
    private final ContextMenu objectMenu;
    private final ContextMenu layerMenu;
    private final Button fold;
    private final Button eye;
    private final Button lock;
    private final FontIcon backdropIcon = new FontIcon(Feather.IMAGE);
    private final Thumbnail thumbnail = new Thumbnail(22, 18);
    private final Label name = new Label();
    private final Label detail = new Label();
    private final TextField nameField = new TextField();
    private final HBox line = new HBox();
    private @Nullable Row renaming;

    OutlinerCell(Workspace workspace, OutlinerPanel panel, ContextMenu objectMenu, ContextMenu layerMenu) {
        this.workspace = workspace;
        this.panel = panel;
        this.objectMenu = objectMenu;
        this.layerMenu = layerMenu;
        fold = Icons.button(
                Feather.CHEVRON_RIGHT,
                "Show or hide its objects in this list",
                () -> withLayer(
                        (level, layer) -> panel.setExpanded(level, layer.id(), !panel.isExpanded(level, layer.id()))));
        eye = Icons.button(
                Feather.EYE,
                "Show or hide the layer",
                () -> withLayer((level, layer) -> set(
                        level,
                        layer,
                        layer.visible() ? "Hide layer" : "Show layer",
                        Layer.VISIBLE,
                        Value.of(!layer.visible()))));
        lock = Icons.button(
                Feather.UNLOCK,
                "Lock or unlock the layer",
                () -> withLayer((level, layer) -> set(
                        level,
                        layer,
                        layer.locked() ? "Unlock layer" : "Lock layer",
                        Layer.LOCKED,
                        Value.of(!layer.locked()))));
        fold.getStyleClass().add("fold");
        eye.getStyleClass().add("eye");
        lock.getStyleClass().add("lock");
        backdropIcon.getStyleClass().add("backdrop-icon");
        detail.getStyleClass().add("detail");
        line.getStyleClass().add("outliner-row");
        detail.setMaxWidth(Double.MAX_VALUE);
        detail.setPrefWidth(0);
        HBox.setHgrow(detail, Priority.ALWAYS);
        HBox.setHgrow(nameField, Priority.ALWAYS);
        setPrefWidth(0);

        nameField.setOnAction(event -> finishRenaming(true));
        nameField.focusedProperty().addListener((property, was, is) -> {
            if (!is) {
                finishRenaming(true);
            }
        });
        nameField.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                finishRenaming(false);
                event.consume();
            }
        });
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
                startRenaming();
            }
        });
        acceptDrags();
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
        super.updateItem(row, empty);
        show();
    }

    /** Brings the cell up to date with the level. */
    void show() {
        Row row = getItem();
        OpenLevel level = workspace.current().orElse(null);
        Layer layer = row == null || level == null ? null : level.level().layer(row.layer());
        if (renaming != null && renaming.equals(row)) {
            return;
        }
        renaming = null;
        setGraphic(layer == null ? null : line);
        if (row == null || level == null || layer == null) {
            setContextMenu(null);
            return;
        }
        String id = row.object();
        LevelObject object = id == null ? null : level.level().object(id);
        setContextMenu(object == null ? layerMenu : objectMenu);
        pseudoClassStateChanged(OBJECT, object != null);
        pseudoClassStateChanged(DIMMED, !layer.visible());
        pseudoClassStateChanged(
                ACTIVE,
                object == null
                        && level.activeLayer()
                                .filter(active -> active.id().equals(layer.id()))
                                .isPresent());
        if (object == null) {
            showLayer(level, layer);
        } else {
            thumbnail.show(level, object.kind(), level.catalog().resolve(object));
            name.setText(Names.label(object.kind()));
            Box box = level.catalog().box(object);
            detail.setText(
                    Ids.isFresh(object.id(), object.kind())
                            ? Math.round(box.x()) + ", " + Math.round(box.y())
                            : object.id());
            arrange(thumbnail, name, detail);
        }
    }

    void startRenaming() {
        Row row = getItem();
        if (row != null && renaming == null) {
            renaming = row;
            nameField.setText(requireNonNullElse(row.object(), name.getText()));
            arrange(line.getChildren().get(0), nameField);
            nameField.requestFocus();
            nameField.selectAll();
        }
    }

    private void showLayer(OpenLevel level, Layer layer) {
        name.setText(layer.name());
        detail.setText(
                layer instanceof ObjectLayer holder
                        ? Integer.toString(holder.objects().size())
                        : "");
        setIcon(fold, panel.isExpanded(level, layer.id()) ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
        setIcon(eye, layer.visible() ? Feather.EYE : Feather.EYE_OFF);
        setIcon(lock, layer.locked() ? Feather.LOCK : Feather.UNLOCK);
        lock.pseudoClassStateChanged(DIMMED, !layer.locked());
        lock.setVisible(layer instanceof ObjectLayer);
        arrange(layer instanceof ObjectLayer ? fold : backdropIcon, name, detail, lock, eye);
    }

    /** Leaves the nodes in place if they are the same, since taking a button out would cut its click short. */
    private void arrange(Node... nodes) {
        if (!line.getChildren().equals(List.of(nodes))) {
            line.getChildren().setAll(nodes);
        }
    }

    private void finishRenaming(boolean keep) {
        Row row = renaming;
        if (row == null) {
            return;
        }
        renaming = null;
        String text = nameField.getText().strip();
        String id = row.object();
        if (nameField.isFocused()) {
            getListView().requestFocus();
        }
        if (keep && !text.isEmpty()) {
            withLayer((level, layer) -> {
                if (id == null && !text.equals(layer.name())) {
                    set(level, layer, "Rename layer", Layer.NAME, Value.of(text));
                } else if (id != null && level.level().object(text) == null) {
                    level.edit(
                            "Rename object",
                            before -> ObjectEdits.rename(before, id, text),
                            Selection.of(List.of(text)));
                }
            });
        }
        show();
    }

    private void acceptDrags() {
        // Not the system's drag and drop: rows go nowhere but this list, and under GTK it can swallow the next click.
        setOnDragDetected(event -> {
            if (getItem() != null && renaming == null && event.getButton() == MouseButton.PRIMARY) {
                startFullDrag();
            }
        });
        setOnMouseDragEntered(
                event -> withLayer((level, layer) -> pseudoClassStateChanged(DROP, takes(event, level, layer))));
        setOnMouseDragExited(event -> pseudoClassStateChanged(DROP, false));
        setOnMouseDragReleased(event -> withLayer((level, target) -> {
            pseudoClassStateChanged(DROP, false);
            // Pressing on a row selects it, so what is being dragged is the selection.
            String dragged = level.selection().layer();
            if (takes(event, level, target) && dragged != null) {
                level.edit(
                        "Reorder layers",
                        before -> LayerEdits.move(before, dragged, LayerEdits.indexOf(before, target.id())));
            } else if (takes(event, level, target)) {
                level.edit(
                        "Move to layer",
                        before -> ObjectEdits.moveToLayer(
                                before, level.selection().objects(), target.id()));
            }
        }));
    }

    /** Whether a drag from another row can end on this one's layer. */
    private static boolean takes(MouseDragEvent event, OpenLevel level, Layer layer) {
        return event.getGestureSource() instanceof OutlinerCell source
                && source.getItem() != null
                && !source.getItem().layer().equals(layer.id())
                && (level.selection().layer() != null || layer instanceof ObjectLayer);
    }

    private void withLayer(BiConsumer<OpenLevel, Layer> action) {
        Row row = getItem();
        workspace.current().ifPresent(level -> {
            Layer layer = row == null ? null : level.level().layer(row.layer());
            if (layer != null) {
                action.accept(level, layer);
            }
        });
    }

    private static void set(OpenLevel level, Layer layer, String label, Property<?> property, Value value) {
        level.edit(label, before -> LayerEdits.set(before, layer.id(), property, value));
    }

    private static void setIcon(Button button, Ikon icon) {
        ((FontIcon) button.getGraphic()).setIconCode(icon);
    }
}
