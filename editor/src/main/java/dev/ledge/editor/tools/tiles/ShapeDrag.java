package dev.ledge.editor.tools.tiles;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.tiles.Ink;
import dev.ledge.editor.document.tiles.Spot;
import dev.ledge.editor.document.tiles.TileEdits;
import dev.ledge.editor.tools.Drag;
import dev.ledge.editor.tools.Overlay;
import dev.ledge.editor.tools.Pointer;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.TileLayer;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Drags out a line or a rectangle of tiles. */
final class ShapeDrag implements Drag {
    private final TileKit kit;
    private final OpenLevel level;
    private final TileLayer layer;
    private final Ink ink;
    private final boolean line;
    private final Nib nib;
    private final Spot start;
    private Spot end;

    ShapeDrag(TileKit kit, OpenLevel level, TileLayer layer, Ink ink, boolean line, Vec from) {
        this.kit = kit;
        this.level = level;
        this.layer = layer;
        this.ink = ink;
        this.line = line;
        nib = line ? Nib.of(ink, kit.brushSize()) : new Nib(1, 1, false);
        start = nib.cornerAt(layer, from);
        end = start;
    }

    @Override
    public void move(Pointer pointer) {
        Spot at = nib.cornerAt(layer, pointer.at());
        end = pointer.adds() ? regular(at.column() - start.column(), at.row() - start.row()) : at;
    }

    @Override
    public void release(Pointer pointer) {
        move(pointer);
        String label = ink instanceof Ink.Eraser ? "Erase tiles" : line ? "Paint line" : "Paint rectangle";
        kit.commit(
                level,
                label,
                layer,
                before -> TileEdits.paint(before, level.catalog().definitions(), layer, ink, origin(), areas()));
    }

    @Override
    public void paint(Overlay overlay) {
        Ghost.paint(level, layer, ink, origin(), areas(), overlay);
        CellArea span = start.spanning(end);
        if (line) {
            overlay.caption(layer.boxOf(end.area(nib.columns(), nib.rows())), span.columns() + " × " + span.rows());
        } else {
            Ghost.measure(layer, span, overlay);
        }
    }

    private Spot origin() {
        return line ? start : Spot.cornerOf(start.spanning(end));
    }

    private List<CellArea> areas() {
        return line ? nib.along(start, start, end) : List.of(start.spanning(end));
    }

    /** The end of a square, or of a line that is level, upright or diagonal. */
    private Spot regular(int across, int down) {
        int longer = Math.max(Math.abs(across), Math.abs(down));
        IntUnaryOperator side = way -> line && 2 * Math.abs(way) < longer ? 0 : way < 0 ? -longer : longer;
        return start.plus(side.applyAsInt(across), side.applyAsInt(down));
    }
}
