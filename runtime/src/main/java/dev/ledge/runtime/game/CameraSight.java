package dev.ledge.runtime.game;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Props;
import java.util.function.UnaryOperator;

/** What a level's camera sees, worked out without playing the level. */
@Internal
public final class CameraSight {
    private CameraSight() {}

    /** The area that it keeps within. */
    public static Box bounds(Level level) {
        Props camera = PlayProperties.CAMERA.in(level.props());
        Vec corner = PlayProperties.BOUNDS_CORNER.get(camera);
        Vec size = PlayProperties.BOUNDS_SIZE.get(camera);
        return new Box(
                corner.x(),
                corner.y(),
                size.x() > 0 ? size.x() : level.bounds().width() - corner.x(),
                size.y() > 0 ? size.y() : level.bounds().height() - corner.y());
    }

    /** What it shows when play starts with the middle of what it follows at a point. */
    public static Box at(Level level, Vec followed) {
        Props camera = PlayProperties.CAMERA.in(level.props());
        Vec size = level.viewport().times(1 / PlayProperties.ZOOM.get(camera));
        Box bounds = bounds(level);
        UnaryOperator<Vec> within = wanted -> new Vec(
                within(wanted.x(), size.x(), bounds.x(), bounds.width()),
                within(wanted.y(), size.y(), bounds.y(), bounds.height()));
        Vec held = within.apply(followed);
        Vec centre = within.apply(
                held.plus(PlayProperties.FOCUS.get(camera).minus(held).times(PlayProperties.FOCUS_WEIGHT.get(camera))));
        return new Box(centre.x() - size.x() / 2, centre.y() - size.y() / 2, size.x(), size.y());
    }

    /** The centre nearest to the wanted one that keeps a view in its bounds. Bounds that are smaller are shown in its middle. */
    static double within(double wanted, double view, double boundsStart, double boundsSize) {
        return boundsSize < view
                ? boundsStart + boundsSize / 2
                : Math.max(boundsStart + view / 2, Math.min(boundsStart + boundsSize - view / 2, wanted));
    }
}
