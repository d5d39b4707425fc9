package dev.ledge.editor.tools;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.ShapeEdits;
import dev.ledge.editor.document.TextEdits;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.ShapeProperties;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Drags out a rectangle, an ellipse or a text, and then goes back to selecting.
 *
 * @param shape one of {@link ObjectProperties#SHAPE}'s choices
 */
public record ShapeTool(Toolbox toolbox, String shape) implements Tool {
    /** The side of a shape that is made by a click, in pixels. */
    private static final double USUAL_SIDE = 64;

    @Override
    public String hint(OpenLevel level) {
        return Picker.obstacleToAdding(level)
                .orElse(
                        isText()
                                ? "Click and type, or drag out the width for the words to wrap at. Click a text to edit it."
                                : "Drag to draw. Shift makes the sides equal, Alt draws from the centre, Ctrl frees from the grid.");
    }

    @Override
    public @Nullable Drag press(OpenLevel level, Pointer first) {
        if (Picker.obstacleToAdding(level).isPresent()) {
            return null;
        }
        return new HeldClick(
                first, (last, overlay) -> paintDrawn(level, first, last, overlay), last -> finish(level, first, last));
    }

    @Override
    public void paint(OpenLevel level, @Nullable Pointer pointer, Overlay overlay) {
        if (pointer != null) {
            overlay.point(pointer.snap().round(pointer.at()), false);
        }
    }

    @Override
    public Cursor cursor(OpenLevel level, Pointer pointer) {
        return isText() ? Cursor.TEXT : Cursor.CROSSHAIR;
    }

    static void add(OpenLevel level, String shape, LevelObject object) {
        String layer = level.activeLayer().map(Layer::id).orElse("");
        level.edit(
                "Draw " + shape,
                before -> ObjectEdits.add(before, layer, List.of(object)),
                Selection.ofObjects(List.of(object)));
    }

    private void paintDrawn(OpenLevel level, Pointer first, Pointer last, Overlay overlay) {
        if (last.hasLeft(first.at())) {
            Box box = box(first, last);
            LevelObject object = ShapeEdits.create(level.catalog(), shape, box);
            overlay.ghost(level.catalog().look(object.kind(), level.catalog().resolve(object)), box);
            overlay.size(box);
        }
    }

    private void finish(OpenLevel level, Pointer first, Pointer last) {
        toolbox.select();
        if (isText()) {
            type(level, first, last);
        } else {
            add(level, shape, ShapeEdits.create(level.catalog(), shape, box(first, last)));
        }
    }

    private void type(OpenLevel level, Pointer first, Pointer last) {
        Catalog catalog = level.catalog();
        boolean dragged = last.hasLeft(first.at());
        Box box = box(first, last);
        Box usual = ObjectProperties.box(BuiltIns.DEFINITIONS.kinds().getOrDefault(shape, Props.EMPTY));
        LevelObject object = Picker.under(level, first).stream()
                .limit(1)
                .map(placed -> level.level().object(placed.id()))
                .filter(Objects::nonNull)
                .filter(found -> !dragged && ShapeProperties.hasText(catalog.resolve(found)))
                .findFirst()
                .orElseGet(() -> TextEdits.withText(
                        catalog,
                        ShapeEdits.create(
                                catalog,
                                shape,
                                new Box(box.x(), box.y(), dragged ? box.width() : usual.width(), usual.height())),
                        ""));
        level.select(Selection.of(List.of(object.id())).within(level.level()));
        toolbox.typingProperty().set(Optional.of(new Toolbox.Typing(level, object)));
    }

    private boolean isText() {
        return shape.equals(ShapeProperties.WORDS);
    }

    private static Box box(Pointer first, Pointer last) {
        Snap snap = last.snap();
        Vec corner = snap.round(first.at());
        Vec way = last.hasLeft(first.at()) ? snap.round(last.at()).minus(corner) : new Vec(USUAL_SIDE, USUAL_SIDE);
        double least = Math.max(snap.step(), last.adds() ? Math.max(Math.abs(way.x()), Math.abs(way.y())) : 0);
        Vec reach = new Vec(
                Math.copySign(Math.max(least, Math.abs(way.x())), way.x()),
                Math.copySign(Math.max(least, Math.abs(way.y())), way.y()));
        return Box.between(last.reachesLower() ? corner.minus(reach) : corner, corner.plus(reach));
    }
}
