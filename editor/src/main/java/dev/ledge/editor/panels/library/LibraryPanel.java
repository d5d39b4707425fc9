package dev.ledge.editor.panels.library;

import atlantafx.base.controls.CustomTextField;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.document.kinds.Kinds;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.kinds.KindControls;
import dev.ledge.editor.panels.kinds.KindRequest;
import dev.ledge.editor.tools.PlaceTool;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Nesting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows a tile for each kind, the designer's own first, with ways to find, make and change them. */
public final class LibraryPanel extends ScrollPane {
    private final Workspace workspace;
    private final Toolbox toolbox;
    private final CustomTextField search = new CustomTextField();
    private final TilePane own = new TilePane();
    private final TilePane builtIn = new TilePane();
    private final Label ownHeading = new Label("Your kinds");
    private final Label builtInHeading = new Label("Built in");
    private final Label noMatch = Icons.placeholder("No kind has such a name.");
    private final VBox content = new VBox();
    private final Label empty = Icons.placeholder("Open a level to see the kinds that it can use.");
    private final Map<String, KindTile> tiles = new LinkedHashMap<>();
    private final ContextMenu menu = new ContextMenu();
    private @Nullable Catalog shown;

    public LibraryPanel(Workspace workspace, Toolbox toolbox) {
        this.workspace = workspace;
        this.toolbox = toolbox;
        setId("library");
        getStylesheets().add(KindControls.stylesheet());
        Stream.of(own, builtIn).forEach(grid -> grid.getStyleClass().add("library-tiles"));
        Stream.of(ownHeading, builtInHeading)
                .forEach(heading -> heading.getStyleClass().add("library-heading"));
        content.getChildren().addAll(bar(), ownHeading, own, builtInHeading, builtIn, noMatch);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setContent(empty);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        workspace.onChange(this::follow);
        sceneProperty().addListener((property, was, is) -> follow());
        toolbox.toolProperty().addListener((property, was, is) -> markToolInHand());
    }

    /** Draws the thumbnails again, for when images have arrived. */
    public void redraw() {
        workspace.current().ifPresent(level -> tiles.values().forEach(tile -> tile.show(level, true)));
    }

    /** Scrolls to a kind's tile. */
    public void reveal(String kind) {
        search.clear();
        KindTile tile = tiles.get(kind);
        if (tile != null) {
            applyCss();
            layout();
            double hidden = content.getHeight() - getViewportBounds().getHeight();
            double bottom =
                    tile.getParent().getLayoutY() + tile.getBoundsInParent().getMaxY();
            setVvalue(
                    hidden <= 0
                            ? 0
                            : Math.max(
                                    0, Math.min(1, (bottom - getViewportBounds().getHeight()) / hidden)));
        }
    }

    private HBox bar() {
        search.getStyleClass().add("search-field");
        search.setLeft(new FontIcon(Feather.SEARCH));
        search.setId("library-search");
        search.setPromptText("Find a kind");
        search.setAccessibleText("Find a kind");
        search.setPrefWidth(0);
        search.textProperty()
                .addListener((property, was, is) -> workspace.current().ifPresent(this::arrange));
        search.setOnAction(event -> Stream.concat(own.getChildren().stream(), builtIn.getChildren().stream())
                .findFirst()
                .ifPresent(tile -> ((KindTile) tile).fire()));
        HBox.setHgrow(search, Priority.ALWAYS);
        Button add = Icons.button(
                Feather.PLUS,
                "Make a kind of the selection; with nothing selected, a new one",
                () -> KindRequest.send(this, host -> {
                    if (workspace
                            .current()
                            .filter(level -> !level.selection().objects().isEmpty())
                            .isPresent()) {
                        host.makeFromSelection();
                    } else {
                        host.create("");
                    }
                }));
        add.setId("library-add");
        add.setFocusTraversable(true);
        HBox bar = new HBox(search, add);
        bar.getStyleClass().add("library-bar");
        return bar;
    }

    private void follow() {
        OpenLevel level = workspace.current().orElse(null);
        Catalog catalog = level == null ? null : level.catalog();
        if (toolbox.tool() instanceof PlaceTool placing && (catalog == null || !catalog.hasKind(placing.kind()))) {
            toolbox.select();
        }
        if (catalog == shown || getScene() == null) {
            return;
        }
        shown = catalog;
        tiles.keySet().removeIf(kind -> catalog == null || !catalog.hasKind(kind));
        setContent(level == null ? empty : content);
        if (level != null) {
            arrange(level);
            tiles.values().forEach(tile -> tile.show(level, false));
        }

        markToolInHand();
    }

    private void arrange(OpenLevel level) {
        Kinds kinds = Kinds.of(level);
        String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
        List<Node> ofDesigner = new ArrayList<>();
        List<Node> ofLedge = new ArrayList<>();
        for (String kind : level.catalog().definitions().kinds().keySet()) {
            boolean isOwn = kinds.isStated(kind) && !kinds.isBuiltIn(kind);
            // Groups are made by grouping.
            if (isOwn || !Nesting.CONTAINER.get(level.catalog().kind(kind))) {
                KindTile tile = tiles.computeIfAbsent(kind, this::tile);
                if ((kind + " " + tile.getText()).toLowerCase(Locale.ROOT).contains(wanted)) {
                    (isOwn ? ofDesigner : ofLedge).add(tile);
                }
            }
        }
        if (!own.getChildren().equals(ofDesigner) || !builtIn.getChildren().equals(ofLedge)) {
            own.getChildren().setAll(ofDesigner);
            builtIn.getChildren().setAll(ofLedge);
        }
        setShown(ownHeading, !ofDesigner.isEmpty());
        setShown(own, !ofDesigner.isEmpty());
        setShown(builtInHeading, !ofDesigner.isEmpty() && !ofLedge.isEmpty());
        setShown(noMatch, ofDesigner.isEmpty() && ofLedge.isEmpty());
    }

    private KindTile tile(String kind) {
        KindTile tile = new KindTile(kind, toolbox, this);
        tile.setOnContextMenuRequested(event -> workspace.current().ifPresent(level -> {
            menu.getItems().setAll(KindControls.menuItems(this, Kinds.of(level), kind));
            menu.show(tile, event.getScreenX(), event.getScreenY());
        }));
        return tile;
    }

    private void markToolInHand() {
        tiles.forEach((kind, tile) -> tile.setSelected(toolbox.tool().equals(new PlaceTool(kind))));
    }

    private static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }
}
