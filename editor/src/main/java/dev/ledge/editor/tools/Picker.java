package dev.ledge.editor.tools;

import dev.ledge.editor.document.GroupEdits;
import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Drawing;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.render.Figure;
import dev.ledge.runtime.render.Placed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the objects that the mouse can reach: those on layers that are shown and not locked. */
public final class Picker {
    /** Makes thin and tiny objects easier to hit, in screen pixels. */
    private static final double TOLERANCE = 3;

    private Picker() {}

    /** The objects whose pictures are under the pointer, front first. Groups have none; see {@link #taken}. */
    public static List<Placed> under(OpenLevel level, Pointer pointer) {
        double tolerance = pointer.reach(TOLERANCE);
        List<Placed> near = in(level, pointer.at().bounds().grown(tolerance));
        // A bare stroke is too thin to ask for an exact hit, even with something behind it.
        List<Placed> exact = near.stream()
                .filter(placed -> isAt(placed, pointer.at(), 0, tolerance))
                .toList();
        List<Placed> found = new ArrayList<>(
                exact.isEmpty()
                        ? near.stream()
                                .filter(placed -> isAt(placed, pointer.at(), tolerance, tolerance))
                                .toList()
                        : exact);
        Collections.reverse(found);
        return found;
    }

    /** The objects whose pictures overlap or touch an area, back to front. */
    public static List<Placed> in(OpenLevel level, Box area) {
        return level.scene().objectLayers().stream()
                .filter(LayerEdits::isOpen)
                .flatMap(layer -> level.index().objectsIn(layer.id(), area).stream())
                .filter(placed -> !Nesting.isGroup(level.catalog(), placed.object())
                        && (placed.look().drawing() != null
                                ? touchesDrawing(placed, area)
                                : placed.footprint().touches(area)))
                .toList();
    }

    /** The groups that the designer has entered, which are those that the selection is in; the innermost first. */
    public static List<LevelObject> entered(OpenLevel level) {
        return level.selection().objects().stream()
                .findFirst()
                .map(id -> GroupEdits.ancestors(level.index().level(), level.catalog(), id))
                .orElse(List.of());
    }

    /** What a click on an object selects: its outermost group that has not been entered, or else itself. */
    public static String taken(OpenLevel level, String id) {
        List<LevelObject> entered = entered(level);
        String taken = id;
        for (LevelObject group : GroupEdits.ancestors(level.index().level(), level.catalog(), id)) {
            if (entered.contains(group) || level.selection().objects().contains(taken)) {
                break;
            }
            taken = group.id();
        }
        return taken;
    }

    /** Whether any selected object may be touched by the tools. */
    public static boolean hasEditable(OpenLevel level) {
        return editableObjects(level).findAny().isPresent();
    }

    public static List<String> editableIds(OpenLevel level) {
        return editableObjects(level).map(LevelObject::id).toList();
    }

    /** The selected objects that the tools may touch. */
    public static List<LevelObject> editable(OpenLevel level) {
        return editableObjects(level).toList();
    }

    /** Why nothing can be added to the active layer, if that is so. */
    public static Optional<String> obstacleToAdding(OpenLevel level) {
        return level.activeLayer().flatMap(Picker::obstacleOn);
    }

    /** Why the tools may not touch a layer, if that is so. */
    public static Optional<String> obstacleOn(Layer layer) {
        return LayerEdits.isOpen(layer)
                ? Optional.empty()
                : Optional.of(
                        "The layer " + Subject.quote(layer.name()) + " is " + (layer.locked() ? "locked" : "hidden")
                                + ". Change that, or pick another layer, in the Outliner.");
    }

    private static Stream<LevelObject> editableObjects(OpenLevel level) {
        return level.level().objectLayers().stream()
                .filter(LayerEdits::isOpen)
                .flatMap(layer -> level.selection().objects().stream().map(layer.objects()::find))
                .filter(Objects::nonNull);
    }

    private static boolean touchesDrawing(Placed placed, Box area) {
        Footprint footprint = placed.footprint();
        double stroke =
                placed.look().drawing() == null ? 0 : placed.look().drawing().strokeWidth();
        return new Footprint(footprint.centre(), footprint.size().plus(new Vec(stroke, stroke)), footprint.degrees())
                .touches(area);
    }

    /** A shape is hit only where it has ink, so that what shows through a ring or beside a line can be clicked. */
    private static boolean isAt(Placed placed, Vec at, double reach, double reachOfStrokes) {
        Look look = placed.look();
        Drawing drawing = look.drawing();
        Footprint footprint = placed.footprint();
        Box upright = footprint.upright();
        Vec point = footprint.toUpright(at);
        if (drawing != null
                && !look.unseen()
                && !(drawing.form() instanceof Drawing.Words)
                && drawing.label() == null) {

            boolean filled = look.fill() != null && drawing.encloses();
            return Figure.still(look, placed.box()).isInkedAt(at, filled ? reach : reachOfStrokes);
        }
        if (look.ellipse() && look.sprite() == null && drawing == null) {
            Vec arm = point.minus(upright.centre());
            return Math.hypot(arm.x() / (upright.width() / 2 + reach), arm.y() / (upright.height() / 2 + reach)) <= 1;
        }
        return upright.grown(reach).contains(point);
    }
}
