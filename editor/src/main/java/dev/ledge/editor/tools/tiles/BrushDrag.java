package dev.ledge.editor.tools.tiles;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.tiles.Ink;
import dev.ledge.editor.document.tiles.Spot;
import dev.ledge.editor.document.tiles.Stroke;
import dev.ledge.editor.document.tiles.TileEdits;
import dev.ledge.editor.tools.Drag;
import dev.ledge.editor.tools.Overlay;
import dev.ledge.editor.tools.Pointer;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.TileLayer;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Paints wherever the mouse goes, with no gaps however fast it moves. */
final class BrushDrag implements Drag {
    private final TileKit kit;
    private final OpenLevel level;
    private final TileLayer layer;
    private final Ink ink;
    private final Nib nib;
    private final Spot origin;
    private final Consumer<Vec> ended;
    private @Nullable Stroke stroke;
    private Spot last;
    private CellArea touch = CellArea.NONE;
    private boolean refused;

    /** Starts at a point of the level; {@code ended} is told where it stops. */
    BrushDrag(TileKit kit, OpenLevel level, TileLayer layer, Ink ink, Vec start, Consumer<Vec> ended) {
        this.kit = kit;
        this.level = level;
        this.layer = layer;
        this.ink = ink;
        this.ended = ended;
        nib = Nib.of(ink, kit.brushSize());
        origin = nib.cornerAt(layer, start);
        last = origin;
    }

    @Override
    public void move(Pointer pointer) {
        Spot corner = nib.cornerAt(layer, pointer.at());
        List<CellArea> touches = nib.along(origin, last, corner);
        CellArea newest = touches.get(touches.size() - 1);
        last = corner;
        if (!refused && !newest.equals(touch)) {
            touch = newest;
            refused = !kit.attempt(level, () -> {
                touches.forEach(stroke()::paint);
                level.preview(this::painted);
            });
        }
    }

    @Override
    public void release(Pointer pointer) {
        move(pointer);
        ended.accept(pointer.at());
        if (!refused) {
            kit.commit(level, ink instanceof Ink.Eraser ? "Erase tiles" : "Paint tiles", layer, this::painted);
        }
    }

    @Override
    public void paint(Overlay overlay) {
        overlay.highlight(layer.boxOf(touch));
    }

    private Level painted(Level before) {
        return TileEdits.with(before, stroke().result());
    }

    private Stroke stroke() {
        if (stroke == null) {
            stroke = new Stroke(
                    layer, level.catalog().definitions(), level.level().bounds(), ink, origin);
        }
        return stroke;
    }
}
