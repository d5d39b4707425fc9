package dev.ledge.editor.tools.tiles;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.tiles.TileEdits;
import dev.ledge.editor.tools.Gizmo;
import dev.ledge.editor.tools.Overlay;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.render.View;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;

/** Draws the grid of the active tile layer in place of the usual one, and on request what its tiles are to a body. */
public final class TileGizmo implements Gizmo {
    private static final Color DIMMED = Color.rgb(20, 24, 32, 0.6);
    private static final Color LINES = Color.rgb(70, 80, 100, 0.22);

    /** The least room between lines, and the smallest cell whose collision is drawn, in screen pixels. */
    private static final double FINEST = 8;

    private final Toolbox toolbox;
    private final TileKit kit;
    private final BooleanSupplier onTiles;
    private final BooleanProperty showsCollision = new SimpleBooleanProperty();
    private final BooleanProperty highlights = new SimpleBooleanProperty();

    /** Makes a gizmo that draws the grid while {@code onTiles} holds. */
    public TileGizmo(Toolbox toolbox, TileKit kit, BooleanSupplier onTiles) {
        this.onTiles = onTiles;
        this.toolbox = toolbox;
        this.kit = kit;
        Stream.of(showsCollision, highlights)
                .forEach(setting -> setting.addListener((property, was, is) -> toolbox.changed()));
    }

    /** Whether all but the active tile layer is dimmed while tiles are worked on. */
    public BooleanProperty highlightsProperty() {
        return highlights;
    }

    public BooleanProperty showsCollisionProperty() {
        return showsCollision;
    }

    @Override
    public void paint(OpenLevel level, Overlay overlay) {
        if (highlights.get()
                && onTiles.getAsBoolean()
                && level.scene().layer(kit.layerIn(level).id()) instanceof TileLayer active) {
            overlay.draw((graphics, view) -> {
                graphics.setFill(DIMMED);
                graphics.fillRect(0, 0, view.size().x(), view.size().y());
            });
            overlay.render((renderer, view) -> renderer.drawTiles(
                    new TileLayer("(highlighted)", active.props(), active.tilesets(), active.grid()),
                    level.catalog(),
                    view,
                    1));
        }
        if (toolbox.showGridProperty().get() && onTiles.getAsBoolean()) {
            TileLayer layer = kit.layerIn(level);
            overlay.draw((graphics, view) ->
                    drawGrid(graphics, view, layer, level.scene().bounds()));
        }
        if (showsCollision.get()) {
            for (TileLayer layer : level.scene().tileLayers()) {
                if (layer.collides()
                        && Math.min(layer.cellSize().x(), layer.cellSize().y()) * overlay.zoom() >= FINEST) {
                    overlay.draw((graphics, view) ->
                            drawCollision(graphics, view, layer, level.catalog().definitions()));
                }
            }
        }
    }

    private static void drawGrid(GraphicsContext graphics, View view, TileLayer layer, Box bounds) {
        CellArea cells = TileEdits.cellsOf(layer, bounds).intersection(TileEdits.cellsOf(layer, view.visible()));
        Box level = view.toSurface(bounds);
        Box area = Box.between(
                new Vec(Math.max(0, level.x()), Math.max(0, level.y())),
                new Vec(
                        Math.min(view.size().x(), level.right()),
                        Math.min(view.size().y(), level.bottom())));
        int step = 1;
        while (step * Math.min(layer.cellSize().x(), layer.cellSize().y()) * view.scale() < FINEST) {
            step *= 2;
        }
        graphics.setFill(LINES);
        for (int column = (Math.floorDiv(cells.column(), step) + 1) * step;
                !cells.isEmpty() && column < cells.endColumn();
                column += step) {
            graphics.fillRect(
                    view.toSurface(layer.boxOf(new CellArea(column, 0, 0, 0))).x(), area.y(), 1, area.height());
        }
        for (int row = (Math.floorDiv(cells.row(), step) + 1) * step;
                !cells.isEmpty() && row < cells.endRow();
                row += step) {
            graphics.fillRect(
                    area.x(),
                    view.toSurface(layer.boxOf(new CellArea(0, row, 0, 0))).y(),
                    area.width(),
                    1);
        }
    }

    private static void drawCollision(GraphicsContext graphics, View view, TileLayer layer, Definitions definitions) {
        layer.grid().forEach(TileEdits.cellsOf(layer, view.visible()), (column, row, cell) -> {
            Tile tile = layer.tileOf(cell, definitions);
            if (tile != null) {
                CollisionMarks.draw(
                        graphics,
                        tile,
                        Cells.flips(cell),
                        view.toSurface(layer.boxOf(new CellArea(column, row, 1, 1))));
            }
        });
    }
}
