package dev.ledge.editor.panels.library;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Thumbnail;
import dev.ledge.editor.tools.PlaceTool;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.ObjectProperties;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.TilePane;
import org.jspecify.annotations.Nullable;

/** Shows a tile for each kind. A click takes it up for placing, and it can be dragged into the viewport. */
public final class LibraryPanel extends ScrollPane {
    private final Workspace workspace;
    private final Toolbox toolbox;
    private final TilePane grid = new TilePane();
    private final Label empty = Icons.placeholder("Open a level to see the kinds that it can use.");
    private final Map<String, ToggleButton> tiles = new LinkedHashMap<>();
    private @Nullable Catalog shown;

    public LibraryPanel(Workspace workspace, Toolbox toolbox) {
        this.workspace = workspace;
        this.toolbox = toolbox;
        setId("library");
        grid.getStyleClass().add("library-tiles");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setContent(empty);
        workspace.onChange(this::follow);
        toolbox.toolProperty().addListener((property, was, is) -> markToolInHand());
    }

    /** Draws the thumbnails again, for when images have arrived. */
    public void redraw() {
        workspace
                .current()
                .ifPresent(level -> tiles.forEach((kind, tile) -> ((Thumbnail) tile.getGraphic())
                        .show(level, kind, level.catalog().kind(kind))));
    }

    private void follow() {
        Catalog catalog = workspace.current().map(OpenLevel::catalog).orElse(null);
        if (catalog == shown) {
            return;
        }
        shown = catalog;
        tiles.clear();
        if (catalog != null) {
            catalog.definitions().kinds().keySet().forEach(kind -> tiles.put(kind, tile(kind, catalog)));
        }
        grid.getChildren().setAll(tiles.values());
        setContent(catalog == null ? empty : grid);
        if (toolbox.tool() instanceof PlaceTool placing && !tiles.containsKey(placing.kind())) {
            toolbox.select();
        }
        markToolInHand();
        redraw();
    }

    private ToggleButton tile(String kind, Catalog catalog) {
        String name = Names.label(kind);
        ToggleButton tile = new ToggleButton(name, new Thumbnail(52, 40));
        tile.setId("kind-" + kind);
        tile.setMnemonicParsing(false);
        tile.getStyleClass().setAll("library-tile");
        tile.setTooltip(Icons.tooltip((name + "\n" + ObjectProperties.DESCRIPTION.get(catalog.kind(kind))).strip()));
        tile.setOnAction(event -> {
            toolbox.place(kind);
            markToolInHand();
        });
        // Not the system's drag and drop, which hides the modifier keys and draws a picture over the ghost.
        tile.setOnMouseDragged(event -> carry(kind, event, false));
        tile.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            carry(kind, event, true);
            toolbox.carriedProperty().set(Optional.empty());
        });
        return tile;
    }

    private void carry(String kind, MouseEvent event, boolean released) {
        if (event.getButton() == MouseButton.PRIMARY) {
            Vec onScreen = new Vec(event.getScreenX(), event.getScreenY());
            boolean overPanel = getLayoutBounds().contains(screenToLocal(onScreen.x(), onScreen.y()));
            toolbox.carriedProperty()
                    .set(
                            overPanel
                                    ? Optional.empty()
                                    : Optional.of(
                                            new Toolbox.Carried(kind, onScreen, event.isShortcutDown(), released)));
        }
    }

    private void markToolInHand() {
        tiles.forEach((kind, tile) -> tile.setSelected(toolbox.tool().equals(new PlaceTool(kind))));
    }
}
