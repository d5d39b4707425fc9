package dev.ledge.editor.tools;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Drags an edge or a corner of the selection. Several objects are scaled together. */
final class ResizeDrag implements Drag {
    private final OpenLevel level;
    private final Handle handle;
    private final Vec start;
    private final List<String> ids;
    private final Map<String, Box> shown = new HashMap<>();
    private final Box from;
    private Box to;

    ResizeDrag(OpenLevel level, Handle handle, Pointer pointer) {
        List<LevelObject> objects = Picker.editable(level);
        this.level = level;
        this.handle = handle;
        this.start = pointer.at();
        this.ids = objects.stream().map(LevelObject::id).toList();
        objects.forEach(object -> shown.put(object.id(), level.shownBox(object)));
        this.from = shown.values().stream().reduce(Box::union).orElseThrow();
        this.to = from;
    }

    @Override
    public void move(Pointer pointer) {
        Vec way = pointer.draggedFrom(start);
        Vec edge = pointer.snap().round(handle.on(from).plus(way));
        double least = pointer.snap().step();
        double width = length(from.x(), from.width(), way.x() == 0 ? 0 : handle.horizontal(), edge.x(), least);
        double height = length(from.y(), from.height(), way.y() == 0 ? 0 : handle.vertical(), edge.y(), least);
        to = new Box(
                handle.horizontal() < 0 ? from.right() - width : from.x(),
                handle.vertical() < 0 ? from.bottom() - height : from.y(),
                width,
                height);
        level.preview(this::resized);
    }

    @Override
    public void release(Pointer pointer) {
        move(pointer);
        level.edit("Resize", this::resized);
    }

    @Override
    public void paint(Overlay overlay) {
        overlay.handle(handle.on(to));
        overlay.size(to);
    }

    /** The new length of a span whose start or end, as {@code side} says, is dragged to {@code edge}. */
    private static double length(double start, double length, int side, double edge, double least) {
        return side == 0 ? length : Math.max(Math.min(least, length), side > 0 ? edge - start : start + length - edge);
    }

    private Level resized(Level before) {
        Catalog catalog = level.catalog();
        double scaleX = to.width() / from.width();
        double scaleY = to.height() / from.height();
        return to.equals(from)
                ? before
                : ObjectEdits.update(before, ids, object -> {
                    // A timeline may have posed it elsewhere; its own box changes by as much as the one that is shown.
                    Box own = catalog.box(object);
                    Box box = requireNonNull(shown.get(object.id()));
                    return ObjectEdits.withBox(
                            catalog,
                            object,
                            new Box(
                                    to.x() + (box.x() - from.x()) * scaleX + (own.x() - box.x()),
                                    to.y() + (box.y() - from.y()) * scaleY + (own.y() - box.y()),
                                    box.width() * scaleX + (own.width() - box.width()),
                                    box.height() * scaleY + (own.height() - box.height())));
                });
    }
}
