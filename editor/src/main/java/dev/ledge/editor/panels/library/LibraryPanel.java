package dev.ledge.editor.panels.library;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.document.kinds.Kinds;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.editor.panels.SearchField;
import dev.ledge.editor.panels.kinds.KindControls;
import dev.ledge.editor.panels.kinds.KindRequest;
import dev.ledge.editor.tools.PlaceTool;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectProperties;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.skin.ScrollPaneSkin;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Shows a tile for each kind, the designer's own first, with ways to find, make and change them. */
public final class LibraryPanel extends BorderPane {
    private final Workspace workspace;
    private final Toolbox toolbox;
    private final SearchField search = new SearchField("library-search", "Find a kind", this::takeFirst);
    private final HBox bar = new HBox();
    private final Map<Shelf, TilePane> shelves = new EnumMap<>(Shelf.class);
    private final Label noMatch = Icons.placeholder("No kind has such a name or description.");
    private final VBox content = new VBox() {
        @Override
        protected void layoutChildren() {
            super.layoutChildren();
            drawTilesInView();
        }
    };
    private final ScrollPane scroller = new ScrollPane(content);
    private final Label empty = Icons.placeholder("Open a level to see the kinds that it can use.");
    private final Map<String, KindTile> tiles = new LinkedHashMap<>();
    private final ContextMenu menu = new ContextMenu();
    private @Nullable Catalog shown;

    public LibraryPanel(Workspace workspace, Toolbox toolbox) {
        this.workspace = workspace;
        this.toolbox = toolbox;
        setId("library");
        Stream.of(Shelf.values()).forEach(this::addShelf);
        content.getChildren().add(noMatch);
        fillBar();
        // With its skin from the start, what it holds is styled once and not twice.
        scroller.setSkin(new ScrollPaneSkin(scroller));
        scroller.vvalueProperty().subscribe(content::requestLayout);
        scroller.heightProperty().subscribe(content::requestLayout);
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setCenter(empty);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        workspace.onChange(this::follow);
        sceneProperty().addListener((property, was, is) -> follow());
        toolbox.toolProperty().addListener((property, was, is) -> markToolInHand());
    }

    /** Draws the thumbnails again, for when images have arrived. */
    public void redraw() {
        workspace.current().ifPresent(level -> tiles.values().forEach(tile -> tile.show(level, true)));
        content.requestLayout();
    }

    /** Scrolls to a kind's tile. */
    public void reveal(String kind) {
        search.clear();
        KindTile tile = tiles.get(kind);
        if (tile != null) {
            applyCss();
            layout();
            double seen = scroller.getViewportBounds().getHeight();
            double hidden = content.getHeight() - seen;
            double bottom =
                    content.sceneToLocal(tile.localToScene(0, tile.getHeight())).getY();
            scroller.setVvalue(hidden <= 0 ? 0 : Math.max(0, Math.min(1, (bottom - seen) / hidden)));
        }
    }

    private void drawTilesInView() {
        shelves.values().forEach(grid -> grid.getParent().layout());
        double top = scroller.getVvalue() * Math.max(0, content.getHeight() - scroller.getHeight());
        for (TilePane grid : shelves.values()) {
            for (Node tile : grid.getChildren()) {
                double y = grid.getParent().getLayoutY() + grid.getLayoutY() + tile.getLayoutY();
                if (y + tile.getLayoutBounds().getHeight() >= top && y <= top + scroller.getHeight()) {
                    ((KindTile) tile).draw();
                }
            }
        }
    }

    private void addShelf(Shelf shelf) {
        Label heading = new Label(shelf.heading);
        heading.getStyleClass().add("library-heading");
        TilePane grid = new TilePane();
        grid.getStyleClass().add("library-tiles");
        shelves.put(shelf, grid);
        content.getChildren().add(new VBox(heading, grid));
    }

    private void takeFirst() {
        shelves.values().stream()
                .flatMap(grid -> grid.getChildren().stream())
                .findFirst()
                .ifPresent(tile -> {
                    tile.requestFocus();
                    ((KindTile) tile).fire();
                });
    }

    private void fillBar() {
        search.setPrefWidth(0);
        search.textProperty().addListener((property, was, is) -> {
            workspace.current().ifPresent(this::arrange);
            scroller.setVvalue(0);
        });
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
        bar.getChildren().addAll(search, add);
        bar.getStyleClass().add("library-bar");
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
        setTop(level == null ? null : bar);
        setCenter(level == null ? empty : scroller);
        if (level != null) {
            arrange(level);
            tiles.values().forEach(tile -> tile.show(level, false));
            content.requestLayout();
        }

        markToolInHand();
    }

    private void arrange(OpenLevel level) {
        Kinds kinds = Kinds.of(level);
        Predicate<String> isOwn = kind -> kinds.isStated(kind) && !kinds.isBuiltIn(kind);
        Catalog catalog = level.catalog();
        List<String> listed = catalog.definitions().kinds().keySet().stream()
                // Groups are made by grouping.
                .filter(kind -> isOwn.test(kind) || !Nesting.CONTAINER.get(catalog.kind(kind)))
                .toList();
        listed.forEach(kind -> tiles.computeIfAbsent(kind, this::tile));
        List<String> named = matching(listed, kind -> kind + " " + Names.label(kind));
        List<String> found = named.isEmpty()
                ? matching(listed, kind -> ObjectProperties.DESCRIPTION.get(catalog.kind(kind)))
                : named;
        Map<Shelf, List<String>> sorted = found.stream()
                .collect(Collectors.groupingBy(kind -> isOwn.test(kind) ? Shelf.OWN : Shelf.ofBuiltIn(kind)));
        shelves.forEach((shelf, grid) -> {
            List<? extends Node> wanted = sorted.getOrDefault(shelf, List.of()).stream()
                    .map(tiles::get)
                    .toList();
            if (!grid.getChildren().equals(wanted)) {
                grid.getChildren().setAll(wanted);
            }
            Nodes.setShown(grid.getParent(), !wanted.isEmpty());
        });
        Nodes.setShown(noMatch, found.isEmpty());
    }

    private List<String> matching(List<String> kinds, UnaryOperator<String> words) {
        String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
        return kinds.stream()
                .filter(kind -> words.apply(kind).toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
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
}
