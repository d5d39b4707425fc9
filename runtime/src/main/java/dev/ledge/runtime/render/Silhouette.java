package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Drawing;
import dev.ledge.runtime.model.Transform;

/** The points of the level on which a figure puts any colour. */
final class Silhouette {
    /** Whether there is colour at a point of the picture, from 0, 0 at its top left to 1, 1 at its bottom right. */
    private interface Ink {
        boolean isAt(double across, double down);
    }

    private final Ink ink;
    private final Box upright;
    private final Box bounds;
    private final Vec pivot;
    private final double sine;
    private final double cosine;

    Silhouette(Figure figure, Cel cel) {
        this(figure, inkOf(Baker.bake(figure, cel)));
    }

    Silhouette(Figure figure, Drawing drawing) {
        this(figure, inkOf(figure, drawing));
    }

    private Silhouette(Figure figure, Ink ink) {
        Transform transform = figure.transform();
        this.ink = ink;
        upright = transform.scaled(figure.box());
        bounds = figure.bounds();
        pivot = transform.pivot(figure.box());
        sine = StrictMath.sin(Math.toRadians(transform.degrees()));
        cosine = StrictMath.cos(Math.toRadians(transform.degrees()));
    }

    Box bounds() {
        return bounds;
    }

    boolean covers(double x, double y) {
        double armX = x - pivot.x();
        double armY = y - pivot.y();
        return ink.isAt(
                (pivot.x() + armX * cosine + armY * sine - upright.x()) / upright.width(),
                (pivot.y() - armX * sine + armY * cosine - upright.y()) / upright.height());
    }

    private static Ink inkOf(Texture picture) {
        return (across, down) -> across >= 0
                && across < 1
                && down >= 0
                && down < 1
                && picture.argb((int) (across * picture.width()), (int) (down * picture.height())) >>> 24 != 0;
    }

    private static Ink inkOf(Figure figure, Drawing drawing) {
        Vec size = new Vec(figure.box().width(), figure.box().height());
        Contours contours = Contours.of(drawing, size);
        return (across, down) -> contours.touches(
                new Vec(
                        (figure.flipX() ? 1 - across : across) * size.x(),
                        (figure.look().flipY() ? 1 - down : down) * size.y()),
                0,
                figure.look().fill() != null);
    }
}
