package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Transform;

/** The points of the level on which a figure puts any colour. */
final class Silhouette {
    private final Texture picture;
    private final Box upright;
    private final Box bounds;
    private final Vec pivot;
    private final double sine;
    private final double cosine;

    Silhouette(Figure figure, Cel cel) {
        Transform transform = figure.transform();
        picture = Baker.bake(figure, cel);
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
        double across = (pivot.x() + armX * cosine + armY * sine - upright.x()) * picture.width() / upright.width();
        double down = (pivot.y() - armX * sine + armY * cosine - upright.y()) * picture.height() / upright.height();
        return across >= 0
                && across < picture.width()
                && down >= 0
                && down < picture.height()
                && picture.argb((int) across, (int) down) >>> 24 != 0;
    }
}
