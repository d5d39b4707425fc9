package dev.ledge.editor.panels.outliner;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.Ids;
import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Thumbnail;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseDragEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows a layer, a group or an object, and lets it be renamed and dragged to another place in the list. */
final class OutlinerCell extends ListCell<Integer> {
    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active-layer");
    private static final PseudoClass DIMMED = PseudoClass.getPseudoClass("dimmed");
    private static final PseudoClass DROP = PseudoClass.getPseudoClass("drop-target");
    private static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");
    /** How far each level of the tree is set in, in pixels, and how many levels are. */
    private static final double INDENT = 14;

    private static final int DEEPEST = 6;

    private final Workspace workspace;
    private final OutlinerPanel panel;
    private final Button fold;
    private final Button eye;
    private final Button lock;
    private final FontIcon layerIcon = new FontIcon(Feather.IMAGE);
    private final Thumbnail thumbnail = new Thumbnail(22, 18);
    private final Label name = new Label();
    private final Label detail = new Label();
    private final NameField nameField;
    private final HBox line = new HBox();
    private @Nullable Row row;
    /** What the thumbnail shows. */
    private @Nullable List<Object> pictured;

    OutlinerCell(Workspace workspace, OutlinerPanel panel) {
        this.workspace = workspace;
        this.panel = panel;
        nameField = new NameField(workspace, panel, this::show);
        fold = Icons.button(
                Feather.CHEVRON_RIGHT,
                "Show or hide its objects in this list",
                () -> Optional.ofNullable(row).ifPresent(own -> panel.setUnfolded(own, !panel.isUnfolded(own))));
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
        layerIcon.getStyleClass().add("layer-icon");
        detail.getStyleClass().add("detail");
        line.getStyleClass().add("outliner-row");
        detail.setMaxWidth(Double.MAX_VALUE);
        detail.setPrefWidth(0);
        HBox.setHgrow(detail, Priority.ALWAYS);

        setPrefWidth(0);
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
                startRenaming();
            }
        });
        acceptDrags();
    }

    @Override
    protected void updateItem(@Nullable Integer index, boolean empty) {
        super.updateItem(index, empty);
        show();
    }

    void redraw() {
        pictured = null;
        show();
    }

    /** Brings the cell up to date with the level. */
    void show() {
        Row own = getItem() == null ? null : panel.rowAt(getItem());
        row = own;
        nameField.keepOnlyFor(own);
        if (nameField.isRenaming()) {
            return;
        }
        OpenLevel level = workspace.current().orElse(null);
        Layer layer = own == null || level == null ? null : level.level().layer(own.layer());
        LevelObject object = own != null && own.object() != null && layer instanceof ObjectLayer holder
                ? holder.objects().find(own.object())
                : null;
        // The results of a search can be a moment behind the level.
        if (own == null || level == null || layer == null || (object == null && own.object() != null)) {
            setGraphic(null);
            pseudoClassStateChanged(PICKED, false);
            return;
        }
        setGraphic(line);
        pseudoClassStateChanged(DIMMED, !layer.visible());
        pseudoClassStateChanged(
                PICKED, object != null && level.selection().objects().contains(object.id()));
        pseudoClassStateChanged(
                ACTIVE,
                object == null
                        && (level.isOnTiles() ? level.activeTileLayer() : level.activeLayer())
                                .filter(active -> active.id().equals(layer.id()))
                                .isPresent());
        setIcon(fold, panel.isUnfolded(own) ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
        if (object == null) {
            showLayer(layer, own);
        } else {
            showObject(level, (ObjectLayer) layer, object, own);
        }
        setAccessibleText((name.getText() + " " + detail.getText()).strip());
    }

    void startRenaming() {
        Row own = row;
        if (own != null && !nameField.isRenaming() && getGraphic() != null) {
            arrange(line.getChildren().get(0), nameField);
            nameField.start(own, requireNonNullElse(own.object(), name.getText()));
        }
    }

    private void showLayer(Layer layer, Row own) {
        name.setText(layer.name());
        detail.setText(
                layer instanceof ObjectLayer holder
                        ? panel.countIn(holder, own)
                        : layer instanceof TileLayer tiles
                                ? Names.number(tiles.cellSize().x()) + " px"
                                : "");
        setIcon(eye, layer.visible() ? Feather.EYE : Feather.EYE_OFF);
        setIcon(lock, layer.locked() ? Feather.LOCK : Feather.UNLOCK);
        layerIcon.setIconCode(layer instanceof TileLayer ? Feather.GRID : Feather.IMAGE);
        lock.pseudoClassStateChanged(DIMMED, !layer.locked());
        lock.setVisible(!(layer instanceof ImageLayer));
        line.setPadding(Insets.EMPTY);
        arrange(layer instanceof ObjectLayer ? fold : layerIcon, name, detail, lock, eye);
    }

    private void showObject(OpenLevel level, ObjectLayer layer, LevelObject object, Row own) {
        Catalog catalog = level.catalog();
        boolean named = !Ids.isFresh(object.id(), object.kind());
        int depth = panel.isFlat()
                ? 0
                : Nesting.ancestors(catalog, layer.objects(), object).size();
        line.setPadding(new Insets(0, 0, 0, INDENT * (1 + Math.min(depth, DEEPEST))));
        if (Nesting.isGroup(catalog, object)) {
            name.setText(named ? object.id() : Names.label(object.kind()));
            detail.setText(panel.countIn(layer, own));
            layerIcon.setIconCode(Feather.FOLDER);
            arrange(panel.isFlat() ? layerIcon : fold, name, detail);
            return;
        }
        if (!List.of(object, catalog).equals(pictured)) {
            pictured = List.of(object, catalog);
            thumbnail.show(level, object.kind(), catalog.resolve(object));
        }
        Box box = catalog.box(object);
        name.setText(Names.label(object.kind()));
        detail.setText(named ? object.id() : Math.round(box.x()) + ", " + Math.round(box.y()));
        arrange(thumbnail, name, detail);
    }

    /** Leaves the nodes in place if they are the same, since taking a button out would cut its click short. */
    private void arrange(Node... nodes) {
        if (!line.getChildren().equals(List.of(nodes))) {
            line.getChildren().setAll(nodes);
        }
    }

    private void acceptDrags() {
        // Not the system's drag and drop: rows go nowhere but this list, and under GTK it can swallow the next click.
        setOnDragDetected(event -> {
            if (row != null && !nameField.isRenaming() && event.getButton() == MouseButton.PRIMARY) {
                startFullDrag();
            }
        });
        setOnMouseDragEntered(
                event -> pseudoClassStateChanged(DROP, dropOf(event).isPresent()));
        setOnMouseDragExited(event -> pseudoClassStateChanged(DROP, false));
        setOnMouseDragReleased(event -> {
            pseudoClassStateChanged(DROP, false);
            dropOf(event).ifPresent(Runnable::run);
        });
    }

    /** What a drag from another row would do if it ended here. */
    private Optional<Runnable> dropOf(MouseDragEvent event) {
        Row target = row;
        Row source = event.getGestureSource() instanceof OutlinerCell cell ? cell.row : null;
        return source == null || target == null
                ? Optional.empty()
                : workspace.current().flatMap(level -> RowDrop.of(level, source, target));
    }

    private void withLayer(BiConsumer<OpenLevel, Layer> action) {
        Row own = row;
        workspace.current().ifPresent(level -> {
            Layer layer = own == null ? null : level.level().layer(own.layer());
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
