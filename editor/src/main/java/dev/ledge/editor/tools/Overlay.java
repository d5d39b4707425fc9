package dev.ledge.editor.tools;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.canvas.GraphicsContext;

/** What a tool can draw over the level. Boxes are in level pixels. */
public interface Overlay {
    /** Screen pixels per level pixel. */
    double zoom();

    /** A see-through picture of an object that is not there yet. */
    void ghost(Look look, Box box);

    /** A faint picture of an object as it is at another time, at an opacity from 0 to 1. */
    void skin(Look look, Box box, double opacity);

    /** Marks the object that a click would take. */
    void highlight(Box box);

    /** A shaded rectangle that is being dragged out. */
    void band(Box box);

    /** A square to drag, of a fixed size on the screen. */
    void handle(Vec centre);

    /** A line through the points, in turn. */
    void line(List<Vec> points);

    /** A round mark to drag, of a fixed size on the screen; hollow for one that is not there yet. */
    void point(Vec centre, boolean filled);

    /** A few words beside a box. */
    void caption(Box box, String text);

    /** Says how large a box is. */
    default void size(Box box) {
        caption(box, Names.number(Math.rint(box.width())) + " × " + Names.number(Math.rint(box.height())));
    }

    /** Draws with the game's own renderer, through the viewport's view. */
    void render(BiConsumer<Renderer, View> drawing);

    /** Draws straight on the viewport's canvas, in its pixels. Whatever {@code drawing} sets is put back afterwards. */
    void draw(BiConsumer<GraphicsContext, View> drawing);

    /** The part of the level that is in view. */
    Box visible();

    /** Marks the object that a click would take, turned as its picture is. */
    void highlight(Footprint footprint);

    /** A dashed outline, for what bears on the selection without being selected. */
    void dashed(Footprint footprint);

    /** A thin line along which things are lined up. */
    void guide(Vec from, Vec to);

    /** A level or plumb gap that is as long as another, with its length. */
    void gap(Vec from, Vec to);
}
