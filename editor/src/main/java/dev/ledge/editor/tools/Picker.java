package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.render.Placed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Finds the objects that the mouse can reach: those on layers that are shown and not locked. */
public final class Picker {
    /** Makes thin and tiny objects easier to hit, in screen pixels. */
    private static final double TOLERANCE = 3;

    private Picker() {}

    /** The objects under the pointer, front first. */
    public static List<Placed> under(OpenLevel level, Pointer pointer) {
        Box point = Box.between(pointer.at(), pointer.at());
        List<Placed> exact = in(level, point);
        List<Placed> found =
                new ArrayList<>(exact.isEmpty() ? in(level, point.grown(pointer.reach(TOLERANCE))) : exact);
        Collections.reverse(found);
        return found;
    }

    /** The objects that overlap or touch an area, back to front. */
    public static List<Placed> in(OpenLevel level, Box area) {
        return level.scene().objectLayers().stream()
                .filter(Picker::isOpen)
                .flatMap(layer -> level.index().objectsIn(layer.id(), area).stream())
                .toList();
    }

    /** Whether the tools may touch a layer. */
    public static boolean isOpen(Layer layer) {
        return layer.visible() && !layer.locked();
    }

    /** The selected objects that the tools may touch. */
    public static List<LevelObject> editable(OpenLevel level) {
        return level.level().objectLayers().stream()
                .filter(Picker::isOpen)
                .flatMap(layer -> level.selection().objects().stream().map(layer.objects()::find))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Why nothing can be added to the active layer, if that is so. */
    public static Optional<String> obstacleToAdding(OpenLevel level) {
        return level.activeLayer()
                .filter(layer -> !isOpen(layer))
                .map(layer ->
                        "The layer " + Subject.quote(layer.name()) + " is " + (layer.locked() ? "locked" : "hidden")
                                + ". Change that, or pick another layer, in the Outliner.");
    }
}
