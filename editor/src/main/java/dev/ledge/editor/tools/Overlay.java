package dev.ledge.editor.tools;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;

/** What a tool can draw over the level. Boxes are in level pixels. */
public interface Overlay {
    /** Screen pixels per level pixel. */
    double zoom();

    /** A see-through picture of an object that is not there yet. */
    void ghost(Look look, Box box);

    /** A faint picture of an object as it is at another time, at an opacity from 0 to 1. */
    default void skin(Look look, Box box, double opacity) {
        ghost(look, box);
    }

    /** Marks the object that a click would take. */
    void highlight(Box box);

    /** A shaded rectangle that is being dragged out. */
    void band(Box box);

    /** A square to drag, of a fixed size on the screen. */
    void handle(Vec centre);

    /** A line through the points, in turn. */
    default void line(List<Vec> points) {
        points.forEach(point -> highlight(Box.between(point, point)));
    }

    /** A round mark to drag, of a fixed size on the screen; hollow for one that is not there yet. */
    default void point(Vec centre, boolean filled) {
        handle(centre);
    }

    /** A few words beside a box. */
    void caption(Box box, String text);

    /** Says how large a box is. */
    default void size(Box box) {
        caption(box, Names.number(Math.rint(box.width())) + " × " + Names.number(Math.rint(box.height())));
    }

    /** Draws with the game's own renderer, through the viewport's view. */
    default void render(BiConsumer<Renderer, View> drawing) {}

    /** Draws straight on the viewport's canvas, in its pixels. Whatever {@code drawing} sets is put back afterwards. */
    default void draw(BiConsumer<GraphicsContext, View> drawing) {}

    /** Draws the {@code source} part of an image, in its own pixels, unsmoothed, so that it fills a box of the level. */
    default void image(Image image, Box source, Box box, double opacity) {
        draw((graphics, view) -> {
            Box area = view.toSurface(box);
            graphics.setImageSmoothing(false);
            graphics.setGlobalAlpha(opacity);
            graphics.drawImage(
                    image,
                    source.x(),
                    source.y(),
                    source.width(),
                    source.height(),
                    area.x(),
                    area.y(),
                    area.width(),
                    area.height());
        });
    }

    /** The part of the level that is in view. */
    default Box visible() {
        return new Box(-Property.LIMIT, -Property.LIMIT, 2 * Property.LIMIT, 2 * Property.LIMIT);
    }

    /** Marks the object that a click would take, turned as its picture is. */
    default void highlight(Footprint footprint) {
        highlight(footprint.bounds());
    }

    /** A dashed outline, for what bears on the selection without being selected. */
    default void dashed(Footprint footprint) {
        highlight(footprint);
    }

    /** A thin line along which things are lined up. */
    default void guide(Vec from, Vec to) {
        line(List.of(from, to));
    }

    /** A level or plumb gap that is as long as another, with its length. */
    default void gap(Vec from, Vec to) {
        guide(from, to);
    }
}
