package dev.ledge.editor.tools.tiles;

import dev.ledge.editor.document.tiles.Spot;
import dev.ledge.editor.tools.Drag;
import dev.ledge.editor.tools.Overlay;
import dev.ledge.editor.tools.Pointer;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.TileLayer;
import java.util.function.Consumer;

/** Drags out a rectangle of a layer's cells. */
final class SpanDrag implements Drag {
    private final TileLayer layer;
    private final Spot start;
    private final Consumer<CellArea> spanned;
    private CellArea span;

    SpanDrag(TileLayer layer, Spot start, Consumer<CellArea> spanned) {
        this.layer = layer;
        this.start = start;
        this.spanned = spanned;
        span = start.area(1, 1);
    }

    @Override
    public void move(Pointer pointer) {
        span = start.spanning(Spot.at(layer, pointer.at()));
    }

    @Override
    public void release(Pointer pointer) {
        move(pointer);
        spanned.accept(span);
    }

    @Override
    public void paint(Overlay overlay) {
        overlay.band(layer.boxOf(span));
        Ghost.measure(layer, span, overlay);
    }
}
