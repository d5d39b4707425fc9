package dev.ledge.editor.panels.sprites;

import dev.ledge.editor.document.PixelEdits;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.PixelRows;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** What a drag does in the pixel editor. */
enum PixelTool {
    PENCIL("Pencil", Feather.EDIT_2),
    ERASER("Eraser", Feather.DELETE),
    FILL("Fill", Feather.DROPLET),
    LINE("Line", Feather.MINUS),
    RECTANGLE("Rectangle", Feather.SQUARE),
    SHIFT("Shift the frame", Feather.MOVE),
    PICK("Pick an ink", Feather.CROSSHAIR);

    final String label;
    final Feather icon;

    PixelTool(String label, Feather icon) {
        this.label = label;
        this.icon = icon;
    }

    /** Draws a drag that has passed through these pixels, the first of which it began on. */
    void draw(PixelEdits frame, List<Vec> path, int ink) {
        int startX = (int) path.get(0).x();
        int startY = (int) path.get(0).y();
        int endX = (int) path.get(path.size() - 1).x();
        int endY = (int) path.get(path.size() - 1).y();
        switch (this) {
            case PENCIL, ERASER -> {
                for (int i = 0; i < path.size(); i++) {
                    Vec from = path.get(Math.max(0, i - 1));
                    Vec to = path.get(i);
                    frame.line(
                            (int) from.x(),
                            (int) from.y(),
                            (int) to.x(),
                            (int) to.y(),
                            this == ERASER ? PixelRows.CLEAR : ink);
                }
            }
            case FILL -> frame.fill(startX, startY, ink);
            case LINE -> frame.line(startX, startY, endX, endY, ink);
            case RECTANGLE -> frame.rectangle(startX, startY, endX, endY, ink);
            case SHIFT -> frame.shift(endX - startX, endY - startY);
            case PICK -> {}
        }
    }
}
