package dev.ledge.editor.tools.tiles;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.tiles.Ink;
import dev.ledge.editor.document.tiles.Spot;
import dev.ledge.editor.document.tiles.Stroke;
import dev.ledge.editor.document.tiles.TileEdits;
import dev.ledge.editor.tools.Overlay;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.util.List;
import java.util.Optional;
import javafx.scene.paint.Color;

/** Shows what painting would do. Its work is bounded by what is in view. */
final class Ghost {
    /** More cells than this are too many to work out at each move of the mouse, and are only outlined. */
    static final int MOST_CELLS = 40_000;

    private static final String LAYER = "(ghost)";
    private static final double OPACITY = 0.75;
    private static final Color ERASED = Color.rgb(229, 80, 79, 0.35);

    private Ghost() {}

    static boolean isTooLarge(CellArea area) {
        return (long) area.columns() * area.rows() > MOST_CELLS;
    }

    /** Draws the tiles that some areas would get, or shades those that they would lose. */
    static void paint(OpenLevel level, TileLayer layer, Ink ink, Spot origin, List<CellArea> areas, Overlay overlay) {
        CellArea inView = inView(layer, overlay);
        List<CellArea> shown = areas.stream()
                .map(inView::intersection)
                .filter(area -> !area.isEmpty())
                .toList();
        if (ink instanceof Ink.Eraser) {
            overlay.draw((graphics, view) -> {
                graphics.setFill(ERASED);
                for (CellArea area : shown) {
                    Box box = view.toSurface(layer.boxOf(area));
                    graphics.fillRect(box.x(), box.y(), box.width(), box.height());
                }
            });
        } else if (shown.stream().noneMatch(Ghost::isTooLarge)) {
            tiles(level, layer, ink, origin, shown)
                    .ifPresent(ghost -> overlay.render(
                            (renderer, view) -> renderer.drawTiles(ghost, level.catalog(), view, OPACITY)));
        }
    }

    /** The cells in view, and enough around them for their terrain to come out right. */
    static CellArea inView(TileLayer layer, Overlay overlay) {
        return TileEdits.cellsOf(layer, overlay.visible()).grown(1);
    }

    /** Outlines an area and says how many cells it spans. */
    static void measure(TileLayer layer, CellArea area, Overlay overlay) {
        overlay.highlight(layer.boxOf(area));
        overlay.caption(layer.boxOf(area), area.columns() + " × " + area.rows());
    }

    private static Optional<TileLayer> tiles(
            OpenLevel level, TileLayer layer, Ink ink, Spot origin, List<CellArea> areas) {
        try {
            Stroke stroke = new Stroke(
                    layer, level.catalog().definitions(), level.level().bounds(), ink, origin);
            areas.forEach(stroke::paint);
            TileLayer painted = stroke.result();
            TileGrid.Edit ghost = TileGrid.EMPTY.edit();
            areas.forEach(area -> painted.grid()
                    .forEach(
                            area,
                            (column, row, cell) -> ghost.set(
                                    column, row, cell == layer.grid().get(column, row) ? Cells.EMPTY : cell)));
            return Optional.of(new TileLayer(LAYER, layer.props(), painted.tilesets(), ghost.done()));
        } catch (Stroke.Refusal tooMuch) {
            return Optional.empty(); // A click will say why.
        }
    }
}
