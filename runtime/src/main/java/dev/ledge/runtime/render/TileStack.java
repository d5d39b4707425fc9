package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.TileLayer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tile layers that lie directly on each other and scroll together. They share pages, so three cost as much as one. */
final class TileStack {
    private final Pages<Page> pages = new Pages<>();
    private final List<TilePress> presses = new ArrayList<>();
    private List<TileLayer> layers = List.of();

    /** The {@code frames} are those that its animated tiles were printed at. */
    private record Page(@Nullable Texture picture, IdentityHashMap<Clip, Integer> frames) {
        boolean isRightAt(double seconds) {
            return frames.isEmpty()
                    || frames.entrySet().stream()
                            .allMatch(shown -> shown.getKey().frameAt(seconds) == shown.getValue());
        }
    }

    /** Moves on to other versions of the same layers, forgetting only the pages that they change. */
    void follow(List<TileLayer> next, Catalog catalog, Assets assets) {
        for (int i = 0; i < next.size(); i++) {
            TileLayer layer = next.get(i);
            TilePress.Looks looks = TilePress.Looks.of(layer, catalog, assets);
            if (i == presses.size()) {
                presses.add(new TilePress(looks));
            } else if (!presses.get(i).looks().equals(looks)) {
                presses.set(i, new TilePress(looks));
                pages.clear();
            } else {
                double overhang = presses.get(i).overhang();
                layer.grid()
                        .compareWith(
                                layers.get(i).grid(),
                                chunk -> pages.spoil(layer.boxOf(chunk).grown(overhang)));
            }
        }
        layers = next;
    }

    /** Says whether any tile in view is animated. */
    boolean paint(Painter painter, View view, double seconds, Raster raster) {
        boolean animated = false;
        for (Pages.Shown<Page> shown : pages.inView(
                painter,
                view,
                (spot, kept) -> kept != null && kept.isRightAt(seconds) ? kept : print(spot, seconds, raster))) {
            shown.paint(painter, shown.page().picture());
            animated |= !shown.page().frames().isEmpty();
        }
        return animated;
    }

    private Page print(Pages.Spot spot, double seconds, Raster raster) {
        IdentityHashMap<Clip, Integer> frames = new IdentityHashMap<>(2);
        for (int i = 0; i < layers.size(); i++) {
            presses.get(i).print(layers.get(i), spot, seconds, raster, frames);
        }
        return new Page(raster.take(), frames);
    }
}
