package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Property;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a drawing, at one scale, as square pages of the screen's own pixels. Panning draws only the pages that come
 * into view, and since pages are copied pixel for pixel no line can show between them.
 *
 * @param <P> what is kept for a page
 */
final class Pages<P> {
    /** In the screen's pixels. Densities of 2, 3 and 4 divide it. */
    static final int SIDE = 240;

    /** Besides these, twice as many are kept as are in view. */
    private static final int FEWEST_KEPT = 48;

    /** Beyond this, a page's number could overflow. */
    private static final Box LIMITS = new Box(0, 0, 0, 0).grown(2 * Property.LIMIT);

    private final Map<Spot, P> byLastUse = new LinkedHashMap<>(16, 0.75f, true);
    private double scale;

    /**
     * Where a page lies.
     *
     * @param scale the screen's pixels per level pixel
     */
    record Spot(int column, int row, double scale) {
        /** The part of the level that it shows, and a pixel more. */
        Box area() {
            return new Box(column * (double) SIDE / scale, row * (double) SIDE / scale, SIDE / scale, SIDE / scale)
                    .grown(1 / scale);
        }

        /** The page's pixel at an x of the level, rounded as {@link View#toSurface(Box)} does. */
        int x(double inLevel) {
            return (int) (View.pixel(inLevel, scale) - column * (double) SIDE);
        }

        int y(double inLevel) {
            return (int) (View.pixel(inLevel, scale) - row * (double) SIDE);
        }
    }

    /** A page in view, and where it lies on the surface. */
    record Shown<P>(P page, Box area) {
        void paint(Painter painter, @Nullable Texture picture) {
            if (picture != null) {
                painter.drawImage(picture, new Box(0, 0, SIDE, SIDE), area, false, false);
            }
        }
    }

    void clear() {
        byLastUse.clear();
    }

    /** Forgets the pages that show any of an area of the level. */
    void spoil(Box area) {
        byLastUse.keySet().removeIf(spot -> spot.area().overlaps(area));
    }

    /**
     * The pages in view.
     *
     * @param refresh gives the page for a spot, from the one that was kept if there is one
     */
    List<Shown<P>> inView(Painter painter, View view, BiFunction<Spot, @Nullable P, P> refresh) {
        if (!LIMITS.overlaps(view.visible())) {
            return List.of();
        }
        // A canvas has a whole number of pixels for each of its own, whatever the screen's scale.
        double density = Math.ceil(painter.density());
        if (scale != view.scale() * density) {
            scale = view.scale() * density;
            clear();
        }
        double side = SIDE / density;
        Vec corner = view.toSurface(new Box(0, 0, 0, 0)).topLeft();
        List<Shown<P>> shown = new ArrayList<>();
        for (int row = (int) Math.floor(-corner.y() / side);
                corner.y() + row * side < view.size().y();
                row++) {
            for (int column = (int) Math.floor(-corner.x() / side);
                    corner.x() + column * side < view.size().x();
                    column++) {
                Spot spot = new Spot(column, row, scale);
                P page = refresh.apply(spot, byLastUse.get(spot));
                byLastUse.put(spot, page);
                shown.add(new Shown<>(page, new Box(corner.x() + column * side, corner.y() + row * side, side, side)));
            }
        }
        Iterator<Spot> oldestFirst = byLastUse.keySet().iterator();
        while (byLastUse.size() > Math.max(FEWEST_KEPT, 2 * shown.size())) {
            oldestFirst.next();
            oldestFirst.remove();
        }
        return shown;
    }
}
