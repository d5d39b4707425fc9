package dev.ledge.editor.panels.outliner;

import atlantafx.base.theme.Tweaks;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Lists;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.ObjectLayer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import javafx.collections.ListChangeListener;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;

/** Lists layers and objects in one virtual list, so that a level of any size costs only the rows in view. */
public final class OutlinerPanel extends BorderPane {
    private final Workspace workspace;
    private final Runnable reveal;
    private final ListView<Row> list = new ListView<>();
    private final LayerCommands commands;
    private final Map<OpenLevel, Set<String>> expanded = new WeakHashMap<>();
    private final List<OutlinerCell> cells = new ArrayList<>();

    private @Nullable OpenLevel shown;
    private List<Layer> shownLayers = List.of();
    private Selection shownSelection = Selection.NONE;
    private boolean following;

    /** The layer that is unfolded only to show the selected object. */
    private @Nullable String peeked;

    /**
     * Makes the panel.
     *
     * @param reveal brings the selection into view in the viewport
     * @param objectMenu the context menu of an object's row
     */
    public OutlinerPanel(Workspace workspace, Runnable reveal, ContextMenu objectMenu) {
        this.workspace = workspace;
        this.reveal = reveal;
        this.commands = new LayerCommands(workspace, this::rename);
        setId("outliner");
        list.getStyleClass().addAll("panel-list", Tweaks.EDGE_TO_EDGE);
        list.setPlaceholder(Icons.placeholder("A level's layers and objects are listed here."));
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.setCellFactory(unused -> {
            OutlinerCell cell = new OutlinerCell(workspace, this, objectMenu, commands.menu());
            cells.add(cell);
            return cell;
        });
        list.getSelectionModel().getSelectedIndices().addListener((ListChangeListener<Integer>) change -> picked());
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        setCenter(list);
        setBottom(commands.bar());
        workspace.onChange(this::follow);
    }

    /** Draws the rows again, for when images have arrived. */
    public void redraw() {
        cells.forEach(OutlinerCell::show);
    }

    /** Starts renaming the selected layer, or the selected object. */
    public void rename() {
        Row row = list.getSelectionModel().getSelectedItem();
        Lists.reveal(list, list.getSelectionModel().getSelectedIndex());
        list.layout();
        cells.stream()
                .filter(cell ->
                        row != null && row.equals(cell.getItem()) && cell.isVisible() && cell.getScene() != null)
                .forEach(OutlinerCell::startRenaming);
    }

    boolean isExpanded(OpenLevel level, String layer) {
        return expandedIn(level).contains(layer);
    }

    void setExpanded(OpenLevel level, String layer, boolean open) {
        peeked = layer.equals(peeked) ? null : peeked;
        if (open ? expandedIn(level).add(layer) : expandedIn(level).remove(layer)) {
            following = true;
            listRows(level);
            markSelection(level.selection());
            following = false;
        }
    }

    private Set<String> expandedIn(OpenLevel level) {
        // Layers open folded, so that all are in sight, unless the level is new and has room to spare.
        List<ObjectLayer> layers = level.level().objectLayers();
        return expanded.computeIfAbsent(
                level,
                unused -> new HashSet<>(
                        layers.size() == 1 && layers.get(0).objects().isEmpty()
                                ? Set.of(layers.get(0).id())
                                : Set.of()));
    }

    private void key(KeyEvent event) {
        Row row = list.getSelectionModel().getSelectedItem();
        boolean sideways = event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT;
        if (shown != null && row != null && sideways && event.getTarget() == list) {
            setExpanded(shown, row.layer(), event.getCode() == KeyCode.RIGHT);
            event.consume();
        } else if ((event.getCode() == KeyCode.F2 || event.getCode() == KeyCode.ENTER) && event.getTarget() == list) {
            rename();
            event.consume();
        }
    }

    private void picked() {
        List<Row> rows = List.copyOf(list.getSelectionModel().getSelectedItems());
        if (following || shown == null || rows.isEmpty()) {
            return;
        }
        List<String> objects =
                rows.stream().map(Row::object).filter(Objects::nonNull).toList();
        shownSelection = objects.isEmpty() ? Selection.ofLayer(rows.get(0).layer()) : Selection.of(objects);
        shown.select(shownSelection);
        reveal.run();
    }

    private void follow() {
        OpenLevel level = workspace.current().orElse(null);
        following = true;
        if (level == null) {
            list.getItems().clear();
        } else {
            boolean unfolded = !level.selection().equals(shownSelection) && unfoldSelection(level);
            boolean relisted =
                    unfolded || level != shown || hasOtherRows(level.level().layers());
            if (relisted) {
                listRows(level);
            }
            if (relisted || !level.selection().equals(shownSelection)) {
                markSelection(level.selection());
            }
            shownLayers = level.level().layers();
        }
        following = false;
        shown = level;
        redraw();
    }

    /** Unfolds a lone selected object's layer for as long as it is needed. Says whether the rows have changed. */
    private boolean unfoldSelection(OpenLevel level) {
        Set<String> selected = level.selection().objects();
        String layer = selected.size() == 1
                ? ObjectEdits.layerOf(level.level(), selected.iterator().next())
                : null;
        if (selected.size() > 1 || Objects.equals(layer, peeked)) {
            return false;
        }
        boolean folded = level == shown && peeked != null && expandedIn(level).remove(peeked);
        peeked = layer != null && expandedIn(level).add(layer) ? layer : null;
        return folded || peeked != null;
    }

    /** Whether layers or objects were added, removed or reordered; a drag changes none of these. */
    private boolean hasOtherRows(List<Layer> layers) {
        if (!layers.stream()
                .map(Layer::id)
                .toList()
                .equals(shownLayers.stream().map(Layer::id).toList())) {
            return true;
        }
        boolean[] differs = {false};
        for (int i = 0; i < layers.size(); i++) {
            if (layers.get(i) instanceof ObjectLayer now && shownLayers.get(i) instanceof ObjectLayer before) {
                now.objects()
                        .compareWith(
                                before.objects(),
                                (slot, was, is) -> differs[0] |=
                                        was == null || is == null || !was.id().equals(is.id()));
            }
        }
        return differs[0];
    }

    private void listRows(OpenLevel level) {
        List<Row> rows = new ArrayList<>();
        for (Layer layer : level.level().layers()) {
            if (layer instanceof ObjectLayer holder && isExpanded(level, layer.id())) {
                holder.objects().forEach(object -> rows.add(new Row(layer.id(), object.id())));
            }
            rows.add(new Row(layer.id(), null));
        }
        Collections.reverse(rows);
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(rows);
    }

    private void markSelection(Selection selection) {
        shownSelection = selection;
        List<Row> rows = list.getItems();
        int[] indices = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).object() == null
                        ? rows.get(i).layer().equals(selection.layer())
                        : selection.objects().contains(rows.get(i).object()))
                .toArray();
        list.getSelectionModel().clearSelection();
        if (indices.length > 0) {
            list.getSelectionModel().selectIndices(indices[0], indices);
            Lists.reveal(list, indices[0]);
        }
    }
}
