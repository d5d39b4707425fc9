package dev.ledge.editor.tools;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.Fences;
import dev.ledge.editor.document.GroupEdits;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Reshaping;
import dev.ledge.editor.document.Selection;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.Props;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Moves the selection. What was grabbed is the one that snaps. */
final class MoveDrag implements Drag {
    private final OpenLevel level;
    private final Box from;
    private final boolean stands;
    private final Vec start;
    private final Selection onClick;
    private final Set<String> moving;
    private @Nullable Vec offset;
    private @Nullable SmartGuides guides;

    /** Starts on the object or group with the id {@code grabbed}, and selects {@code onClick} if the mouse does not move. */
    MoveDrag(OpenLevel level, String grabbed, Pointer pointer, Selection onClick) {
        Catalog catalog = level.catalog();
        LevelObject object = requireNonNull(level.index().level().object(grabbed));
        Props resolved = catalog.resolve(object);
        boolean hasBody = BodyProperties.SECTION.isIn(resolved);
        this.level = level;
        this.from = hasBody
                ? catalog.box(object)
                : Reshaping.of(level)
                        .frame(List.of(grabbed))
                        .orElse(Footprint.of(catalog.box(object)))
                        .bounds();
        this.stands = !Fences.isGround(resolved) && !Nesting.isGroup(catalog, object);
        this.start = pointer.at();
        this.onClick = onClick;
        this.moving = GroupEdits.withDescendants(level.level(), catalog, Picker.editableIds(level));
    }

    @Override
    public void move(Pointer pointer) {
        if (offset != null || pointer.hasLeft(start)) {
            Vec by = snapped(pointer);
            if (!by.equals(offset)) {
                offset = by;
                level.preview(moved(by));
            }
        }
    }

    @Override
    public void release(Pointer pointer) {
        move(pointer);
        if (offset == null) {
            level.select(onClick);
        } else {
            level.edit("Move", moved(offset));
        }
    }

    @Override
    public void paint(Overlay overlay) {
        if (offset != null && guides != null) {
            Box box = from.moved(offset);
            guides.paint(box, overlay);
            overlay.caption(box, Names.number(Math.rint(box.x())) + ", " + Names.number(Math.rint(box.y())));
        }
    }

    private UnaryOperator<Level> moved(Vec by) {
        return before -> ObjectEdits.move(before, level.catalog(), moving, by);
    }

    private Vec snapped(Pointer pointer) {
        Snap snap = pointer.snap();
        Vec way = snap.hasGrid() ? pointer.draggedFrom(start) : pointer.at().minus(start);
        if (pointer.adds()) {
            way = Math.abs(way.x()) >= Math.abs(way.y()) ? new Vec(way.x(), 0) : new Vec(0, way.y());
        }
        Box to = from.moved(way);
        guides = new SmartGuides(level, to, moving, pointer);
        double x = way.x() == 0
                ? from.x()
                : to.x() + guides.shift(to, true, snap.align(to.x(), to.width()) - to.x(), snap.hasGrid());
        double y = way.y() == 0
                ? from.y()
                : to.y() + guides.shift(to, false, snap.align(to.y(), to.height()) - to.y(), snap.hasGrid());
        if (way.y() != 0 && stands) {
            y = snap.onGround(level, to, moving).orElse(y);
        }
        return new Vec(x, y).minus(from.topLeft());
    }
}
