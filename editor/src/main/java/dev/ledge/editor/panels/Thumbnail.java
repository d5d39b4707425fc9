package dev.ledge.editor.panels;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.tools.EmitterGizmo;
import dev.ledge.editor.viewport.Hatching;
import dev.ledge.runtime.fx.CanvasPainter;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.AudioProperties;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.render.Figure;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;

/** A small picture of an object, drawn by the runtime's renderer. */
public final class Thumbnail extends Canvas {
    private final CanvasPainter painter = new CanvasPainter(this);

    public Thumbnail(double width, double height) {
        super(width, height);
    }

    /** Draws an object with these resolved properties, no larger than life. */
    public void show(OpenLevel level, String kind, Props resolved) {
        Look look = level.catalog().look(kind, resolved);
        Box whole = ObjectProperties.box(resolved);
        Sprite sprite = look.sprite();
        // Tiled art reads better as a piece at a fair size than as a sliver of the whole.
        boolean cropped = look.unseen() || (sprite != null && sprite.tiles());
        double side = 2 * Math.min(whole.width(), whole.height());
        Box box = new Box(
                0,
                0,
                cropped ? Math.min(whole.width(), Math.max(64, Math.min(96, side))) : whole.width(),
                cropped ? Math.min(whole.height(), 64) : whole.height());
        double scale = Math.min(1, Math.min(getWidth() / box.width(), getHeight() / box.height()));
        Vec size = new Vec(getWidth(), getHeight());
        View view = new View(box.centre().minus(size.times(0.5 / scale)), scale, size);
        GraphicsContext graphics = getGraphicsContext2D();
        graphics.clearRect(0, 0, getWidth(), getHeight());
        if (look.unseen() && AudioProperties.EMITTER.isIn(resolved)) {
            EmitterGizmo.speaker(graphics, size.times(0.5));
        } else if (look.unseen()) {
            Hatching.draw(graphics, view.toSurface(box));
        } else {
            new Renderer(painter, level.assets()).drawFigure(Figure.still(look, box), view);
        }
    }
}
