package dev.ledge.editor.tools.tiles;

import dev.ledge.editor.document.tiles.Ink;
import dev.ledge.editor.document.tiles.Spot;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.TileLayer;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What a brush covers at one touch.
 *
 * @param keepsStep whether further touches keep to whole steps of its size, so that a stamp repeats and does not smear
 */
record Nib(int columns, int rows, boolean keepsStep) {
    static Nib of(Ink ink, int brushSize) {
        return ink instanceof Ink.Pattern pattern
                ? new Nib(pattern.stamp().columns(), pattern.stamp().rows(), true)
                : new Nib(brushSize, brushSize, false);
    }

    /** Its top left cell when its middle is nearest to a point of the level. */
    Spot cornerAt(TileLayer layer, Vec point) {
        Vec cell = layer.cellSize();
        return Spot.at(layer, point.minus(new Vec((columns - 1) * cell.x() / 2, (rows - 1) * cell.y() / 2)));
    }

    /** The touches along a line between two places of its corner, in a stroke that began at {@code origin}. */
    List<CellArea> along(Spot origin, Spot from, Spot to) {
        int across = keepsStep ? columns : 1;
        int down = keepsStep ? rows : 1;
        UnaryOperator<Spot> inSteps = spot -> new Spot(
                Math.floorDiv(spot.column() - origin.column() + across / 2, across),
                Math.floorDiv(spot.row() - origin.row() + down / 2, down));
        return inSteps.apply(from).lineTo(inSteps.apply(to)).stream()
                .map(step ->
                        origin.plus(step.column() * across, step.row() * down).area(columns, rows))
                .toList();
    }
}
