package dev.ledge.editor.tools.tiles;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Tile;
import java.util.Arrays;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;

/** Shows what a tile is to a body. The colours are fixed, since they lie over art and not over the theme. */
public final class CollisionMarks {
    /** How much of a one-way tile's height its mark covers. */
    private static final double LEDGE = 0.3;

    private CollisionMarks() {}

    public static Color colorOf(Tile.Collision collision) {
        return switch (collision) {
            case NONE -> Color.TRANSPARENT;
            case SOLID -> Color.web("#1f8fff");
            case ONE_WAY -> Color.web("#ffc933");
            case SLOPE -> Color.web("#b06bff");
            case HAZARD -> Color.web("#ff3b47");
            case LADDER -> Color.web("#25d07a");
        };
    }

    /** Shades the part of a cell on the screen that its tile takes up, with these {@linkplain Cells#flips flips}. */
    public static void draw(GraphicsContext graphics, Tile tile, int flips, Box cell) {
        Tile.Collision collision = tile.collision();
        if (collision == Tile.Collision.NONE) {
            return;
        }
        boolean slope = collision == Tile.Collision.SLOPE;
        double height = collision == Tile.Collision.LADDER ? 1 : tile.height();
        double[] xs = {0, 0, 1, 1};
        double[] ys = {1, 1 - (slope ? tile.left() : height), 1 - (slope ? tile.right() : height), 1};
        for (int i = 0; i < xs.length; i++) {
            double x = (flips & Cells.FLIP_DIAGONAL) == 0 ? xs[i] : ys[i];
            double y = (flips & Cells.FLIP_DIAGONAL) == 0 ? ys[i] : xs[i];
            xs[i] = cell.x() + 0.5 + (cell.width() - 1) * ((flips & Cells.FLIP_X) == 0 ? x : 1 - x);
            ys[i] = cell.y() + 0.5 + (cell.height() - 1) * ((flips & Cells.FLIP_Y) == 0 ? y : 1 - y);
        }
        if (collision == Tile.Collision.ONE_WAY) {
            // However it is turned, it is its top that bears.
            double lowest = Arrays.stream(ys).min().orElseThrow() + LEDGE * cell.height();
            Arrays.setAll(ys, i -> Math.min(ys[i], lowest));
        }
        graphics.setFill(colorOf(collision).deriveColor(0, 1, 1, 0.4));
        graphics.fillPolygon(xs, ys, xs.length);
        graphics.setStroke(colorOf(collision));
        graphics.setLineWidth(1);
        graphics.strokePolygon(xs, ys, xs.length);
    }
}
