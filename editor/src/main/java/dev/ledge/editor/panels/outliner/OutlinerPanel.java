package dev.ledge.editor.panels.outliner;

import atlantafx.base.theme.Tweaks;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.LatestJob;
import dev.ledge.editor.panels.Lists;
import dev.ledge.editor.panels.SearchField;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectLayer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Lists layers, groups and objects as a tree. A level of any size costs only the rows in view and what an edit changes. */
public final class OutlinerPanel extends BorderPane {
    /** JavaFX's selection is slow in bulk, so it is told of no more rows than this. All of them are drawn as selected. */
    private static final int MOST_MARKED = 1000;

    private final Workspace workspace;
    private final Runnable reveal;
    private final LatestJob searching;
    private final RowNumbers numbers = new RowNumbers();
    private final ListView<Integer> list = new ListView<>(numbers);
    private final SearchField search = new SearchField("outliner-search", "Find an object or a layer", list);
    private final Label note = Icons.placeholder("");
    private final Map<OpenLevel, TreeRows> trees = new HashMap<>();
    private final List<OutlinerCell> cells = new ArrayList<>();
    private Rows rows = FoundRows.NONE;
    private @Nullable OpenLevel shown;
    private Selection shownSelection = Selection.NONE;
    private @Nullable Search searched;
    private boolean following;
    /** The layer and groups that are unfolded only to show the selected object. */
    private final Set<Row> peeked = new HashSet<>();

    private record Search(Level level, List<String> words) {}

    /**
     * Makes the panel.
     *
     * @param reveal brings the selection into view in the viewport
     * @param objectMenu the context menu of an object's row
     */
    public OutlinerPanel(Workspace workspace, Runnable reveal, ContextMenu objectMenu, Executor background) {
        this.workspace = workspace;
        this.reveal = reveal;
        searching = new LatestJob(background);
        LayerCommands commands = new LayerCommands(workspace, this::rename);
        setId("outliner");
        list.setAccessibleText("Layers and objects");
        list.getStyleClass().addAll("panel-list", Tweaks.EDGE_TO_EDGE);
        list.setPlaceholder(note);
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.setCellFactory(unused -> {
            OutlinerCell cell = new OutlinerCell(workspace, this);
            cells.add(cell);
            return cell;
        });
        list.getSelectionModel().getSelectedIndices().addListener((ListChangeListener<Integer>) change -> picked());
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        offerMenus(objectMenu, commands.menu());
        setTop(search);
        setCenter(list);
        setBottom(commands.bar());
        workspace.onChange(this::follow);
        search.textProperty().subscribe(this::follow);
        sceneProperty().subscribe(this::follow);
    }

    /** Draws the rows again, for when images have arrived. */
    public void redraw() {
        cells.forEach(OutlinerCell::redraw);
    }

    /** Puts the keys in the search box. */
    public void find() {
        search.requestFocus();
        search.selectAll();
    }

    /** Starts renaming the selected layer, or the selected object. */
    public void rename() {
        int index = list.getSelectionModel().getSelectedIndex();
        // It may have been behind another tab until now.
        applyCss();
        layout();
        Lists.reveal(list, index);
        cells.stream()
                .filter(cell -> index >= 0 && cell.getIndex() == index && cell.isVisible() && cell.getScene() != null)
                .forEach(OutlinerCell::startRenaming);
    }

    @Nullable
    Row rowAt(int index) {
        return index >= 0 && index < rows.size() ? rows.get(index) : null;
    }

    void focusList() {
        list.requestFocus();
    }

    /** Whether the rows are the results of a search, which are not folded or nested. */
    boolean isFlat() {
        return !(rows instanceof TreeRows);
    }

    boolean isUnfolded(Row row) {
        return !(rows instanceof TreeRows tree) || tree.isUnfolded(row);
    }

    void setUnfolded(Row row, boolean open) {
        peeked.remove(row);
        if (rows instanceof TreeRows tree && tree.setUnfolded(row, open)) {
            follow();
        }
    }

    /** How many objects a layer or a group holds, in words for its row. */
    String countIn(ObjectLayer layer, Row row) {
        if (row.object() != null) {
            return rows instanceof TreeRows tree ? Integer.toString(tree.countIn(row)) : "";
        }
        return (rows instanceof FoundRows found ? found.countIn(layer.id()) + " of " : "")
                + layer.objects().size();
    }

    private void offerMenus(ContextMenu objectMenu, ContextMenu layerMenu) {
        MenuItem rename = new MenuItem("Rename");
        rename.setOnAction(event -> rename());
        objectMenu.getItems().addAll(0, List.of(rename, new SeparatorMenuItem()));
        MenuItem foldAll = new MenuItem("Fold All", new FontIcon(Feather.MINIMIZE_2));
        foldAll.setOnAction(event -> {
            if (rows instanceof TreeRows tree) {
                tree.foldAll();
                follow();
            }
        });
        layerMenu.getItems().addAll(new SeparatorMenuItem(), foldAll);
        list.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            objectMenu.hide();
            layerMenu.hide();
        });
        list.setOnContextMenuRequested(event -> {
            (shownSelection.objects().isEmpty() ? layerMenu : objectMenu)
                    .show(list, event.getScreenX(), event.getScreenY());
            event.consume();
        });
    }

    private void key(KeyEvent event) {
        Row row = rowAt(list.getSelectionModel().getSelectedIndex());
        if (row == null || shown == null || event.getTarget() != list) {
            return;
        }
        switch (event.getCode()) {
            case RIGHT -> setUnfolded(row, true);
            case LEFT -> foldOrClimb(shown, row);
            case F2, ENTER -> rename();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void foldOrClimb(OpenLevel level, Row row) {
        List<Row> above = row.object() == null ? List.of() : above(level, row.object());
        if (above.isEmpty() || (!isFlat() && isUnfolded(row))) {
            setUnfolded(row, false);
            return;
        }
        int parent = rows.indexOf(isFlat() ? new Row(row.layer(), null) : above.get(0));
        list.getSelectionModel().clearAndSelect(parent);
        Lists.reveal(list, parent);
    }

    private void picked() {
        if (following || shown == null || list.getSelectionModel().isEmpty()) {
            return;
        }
        List<Row> chosen = list.getSelectionModel().getSelectedIndices().stream()
                .map(this::rowAt)
                .filter(Objects::nonNull)
                .toList();
        List<String> objects =
                chosen.stream().map(Row::object).filter(Objects::nonNull).toList();
        if (!chosen.isEmpty()) {
            shownSelection = (objects.isEmpty()
                            ? Selection.ofLayer(chosen.get(0).layer())
                            : Selection.of(objects))
                    .within(shown.level());
            shown.select(shownSelection);
            reveal.run();
        }
    }

    private void follow() {
        if (getScene() == null) {
            return;
        }
        OpenLevel level = workspace.current().orElse(null);
        if (level != shown) {
            unpeek();
            searched = null;
            shownSelection = Selection.NONE;
            rows = FoundRows.NONE;
            trees.keySet().retainAll(workspace.levels());
            shown = level;
        }
        note.setText(level == null ? "A level's layers and objects are listed here." : "Nothing matches.");
        if (level == null) {
            show(FoundRows.NONE, true);
        } else if (search.words().isEmpty()) {
            followTree(level);
        } else {
            followSearch(level);
        }
    }

    private void followTree(OpenLevel level) {
        TreeRows tree = trees.computeIfAbsent(level, OutlinerPanel::firstTree);
        if (searched != null) {
            // What was picked among the results is looked up in the tree.
            shownSelection = Selection.NONE;
            searched = null;
        }
        if (!level.selection().equals(shownSelection)
                && level.selection().objects().size() <= 1) {
            unpeek();
            level.selection()
                    .objects()
                    .forEach(id -> above(level, id).stream()
                            .filter(row -> tree.setUnfolded(row, true))
                            .forEach(peeked::add));
        }
        show(tree, tree.follow(level.level(), level.catalog()) || tree != rows);
    }

    /** Layers open folded, so that all are in sight, unless the level is new and has room to spare. */
    private static TreeRows firstTree(OpenLevel level) {
        TreeRows tree = new TreeRows();
        List<ObjectLayer> layers = level.level().objectLayers();
        if (layers.size() == 1 && layers.get(0).objects().isEmpty()) {
            tree.setUnfolded(new Row(layers.get(0).id(), null), true);
        }
        return tree;
    }

    private void unpeek() {
        Optional.ofNullable(shown)
                .map(trees::get)
                .ifPresent(tree -> peeked.forEach(row -> tree.setUnfolded(row, false)));
        peeked.clear();
    }

    private void followSearch(OpenLevel level) {
        Search wanted = new Search(level.level(), search.words());
        if (!wanted.equals(searched)) {
            if (searched == null || !searched.words().equals(wanted.words())) {
                Lists.reveal(list, 0);
            }
            searched = wanted;
            searching.run(() -> FoundRows.in(wanted.level(), wanted.words()), found -> {
                if (searched != null && level == shown) {
                    show(found, true);
                }
            });
        }
        show(rows, numbers.size() != rows.size());
    }

    /** The groups that an object is in, the innermost first, and then its layer. */
    private static List<Row> above(OpenLevel level, String id) {
        for (ObjectLayer layer : level.level().objectLayers()) {
            LevelObject object = layer.objects().find(id);
            if (object != null) {
                return Stream.concat(
                                Nesting.ancestors(level.catalog(), layer.objects(), object).stream()
                                        .map(group -> new Row(layer.id(), group.id())),
                                Stream.of(new Row(layer.id(), null)))
                        .toList();
            }
        }
        return List.of();
    }

    private void show(Rows next, boolean changed) {
        Selection selection = shown == null ? Selection.NONE : shown.selection();
        boolean reselected = !selection.equals(shownSelection);
        rows = next;
        shownSelection = selection;
        if (changed || reselected) {
            following = true;
            int[] marked = shown == null ? new int[0] : indicesOf(shown.level(), selection);
            list.getSelectionModel().clearSelection();
            resizeList();
            if (marked.length > 0) {
                list.getSelectionModel().selectIndices(marked[0], marked);
                if (reselected) {
                    Lists.reveal(list, marked[0]);
                }
            }
            following = false;
        }
        cells.forEach(OutlinerCell::show);
    }

    private void resizeList() {
        if (rows.size() < numbers.size()) {
            Lists.shorten(list, () -> numbers.resize(rows.size()));
        } else {
            numbers.resize(rows.size());
        }
    }

    private int[] indicesOf(Level level, Selection selection) {
        Stream<Row> picked = selection.layer() != null
                ? Stream.of(new Row(selection.layer(), null))
                : selection.objects().stream()
                        .limit(MOST_MARKED)
                        .map(id -> new Row(ObjectEdits.layerOf(level, id), id));
        return picked.mapToInt(rows::indexOf)
                .filter(index -> index >= 0)
                .sorted()
                .toArray();
    }
}
