package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.document.tiles.Ink;
import dev.ledge.editor.document.tiles.Neighbour;
import dev.ledge.editor.document.tiles.Terrain;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.tools.tiles.TileKit;
import dev.ledge.runtime.fx.CanvasPainter;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.render.Renderer;
import java.util.Collections;
import java.util.Comparator;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;

/** A button for each of a tileset's terrains, which shows a patch of it. */
final class TerrainSwatches extends FlowPane {
    /** In screen pixels. */
    private static final double SIDE = 22;

    private final TileKit kit;

    TerrainSwatches(TileKit kit) {
        this.kit = kit;
        getStyleClass().add("terrain-swatches");
        managedProperty().bind(visibleProperty());
    }

    void show(OpenTileset open) {
        getChildren()
                .setAll(Terrain.allOf(open.tileset()).stream()
                        .filter(terrain -> !terrain.masks().isEmpty())
                        .map(terrain -> swatch(open, terrain))
                        .toList());
        setVisible(!getChildren().isEmpty());
        followKit();
    }

    void followKit() {
        for (Node node : getChildren()) {
            ((ToggleButton) node).setSelected(kit.usesTerrain() && kit.terrain().equals(node.getUserData()));
        }
    }

    private ToggleButton swatch(OpenTileset open, Terrain terrain) {
        Ink.OfTerrain ink = new Ink.OfTerrain(open.name(), terrain.name());
        Canvas picture = new Canvas(SIDE, SIDE);
        // The top of a wide patch says most about a terrain.
        int top = Neighbour.SE.set(Neighbour.SW.set(0, true), true);
        int tile = Collections.min(
                        terrain.masks().entrySet(),
                        Comparator.comparingInt(entry -> Integer.bitCount(entry.getValue() ^ top)))
                .getKey();
        open.draw(
                new Renderer(new CanvasPainter(picture), open.level().assets()),
                Cells.of(0, tile),
                new Box(0, 0, SIDE, SIDE));
        ToggleButton button = new ToggleButton(null, picture);
        button.setId("terrain-" + terrain.name());
        button.getStyleClass().add("terrain-swatch");
        button.setUserData(ink);
        button.setAccessibleText("Paint " + terrain.name());
        Icons.explain(
                button,
                Names.label(terrain.name()) + ": a terrain, which chooses its own edges and corners as you paint");
        button.setOnAction(event -> kit.choose(ink));
        return button;
    }
}
