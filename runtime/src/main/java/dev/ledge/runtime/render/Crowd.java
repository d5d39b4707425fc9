package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.PartLook;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Draws a layer of very many objects from far away. Those that are only a few pixels thick are printed on pages, so a
 * frame costs what the larger ones do. The small ones lie over the large, and are drawn upright.
 */
final class Crowd {
    /** The thickest object that is printed, in the screen's pixels. */
    private static final int THICKEST = 8;

    /** Past this many changed objects it is quicker to start again than to find their pages. */
    private static final int MOST_CHANGES = 256;

    /** Stands for the editor's hatching of what the game does not show. */
    private static final int UNSEEN = 0x70e8590c;

    private final Pages<Page> pages = new Pages<>();
    private final Raster raster = new Raster(Pages.SIDE);
    private final Cels cels;
    private final Map<Speck, Texture> specks = new HashMap<>();
    private ObjectList objects = ObjectList.EMPTY;
    private List<Object> looks = List.of();

    private record Page(@Nullable Texture picture, List<Placed> large) {}

    private record Speck(Texture texture, Box source, int width, int height) {}

    Crowd(Assets assets) {
        cels = new Cels(assets);
    }

    /**
     * Moves on to another version of the layer, forgetting only the pages that it changes.
     *
     * @param images changes whenever any image has
     */
    void follow(ObjectLayer layer, LevelIndex index, long images) {
        List<Object> now = List.of(index.catalog(), index.level().props().child(Groups.SETTINGS), images);
        List<LevelObject> changed = new ArrayList<>();
        layer.objects().compareWith(objects, (slot, before, after) -> {
            if (changed.size() <= MOST_CHANGES) {
                Stream.of(before, after).filter(Objects::nonNull).forEach(changed::add);
            }
        });
        if (!now.equals(looks) || changed.size() > MOST_CHANGES) {
            pages.clear();
            specks.clear();
        } else {
            changed.forEach(
                    object -> pages.spoil(index.place(object, layer.id(), 0).bounds()));
        }
        objects = layer.objects();
        looks = now;
    }

    void paint(
            Painter painter,
            View view,
            Function<Box, List<Placed>> objectsIn,
            double opacity,
            Consumer<Placed> drawLarge) {
        cels.forget();
        List<Pages.Shown<Page>> shown = pages.inView(
                painter, view, (spot, kept) -> kept != null ? kept : print(spot, objectsIn.apply(spot.area())));
        SortedMap<Integer, Placed> large = new TreeMap<>();
        shown.forEach(each -> each.page().large().forEach(placed -> large.put(placed.order(), placed)));
        large.values().forEach(drawLarge);
        painter.setOpacity(opacity);
        shown.forEach(each -> each.paint(painter, each.page().picture()));
    }

    private Page print(Pages.Spot spot, List<Placed> objectsOnPage) {
        List<Placed> large = new ArrayList<>();
        for (Placed placed : objectsOnPage) {
            Box box = placed.bounds();
            if (Math.min(box.width(), box.height()) * spot.scale() > THICKEST
                    && !placed.look().unseen()) {
                large.add(placed);
            } else {
                print(placed.look(), box, spot);
            }
        }
        return new Page(raster.take(), large);
    }

    private void print(Look look, Box box, Pages.Spot spot) {
        int left = spot.x(box.x());
        int top = spot.y(box.y());
        // However far away, an object keeps one pixel.
        int width = Math.max(1, spot.x(box.right()) - left);
        int height = Math.max(1, spot.y(box.bottom()) - top);
        Rectangle area = new Rectangle(left, top, width, height);
        if (look.unseen()) {
            raster.fill(area, UNSEEN);
            return;
        }
        Cel cel = cels.of(Figure.still(look, box), spot.scale());
        if (cel != null) {
            Speck speck = new Speck(
                    cel.texture(),
                    cel.source(),
                    cel.sprite().tiles()
                            ? 1
                            : (int) Math.min(
                                    Math.min(width, THICKEST), cel.source().width()),
                    (int) Math.min(Math.min(height, THICKEST), cel.source().height()));
            Texture picture = specks.computeIfAbsent(
                    speck, key -> Raster.shrunk(cel.alone().texture(), key.width(), key.height()));
            raster.draw(picture, area, (int) (255 * look.opacity()));
        }
        for (PartLook part : look.parts()) {
            print(part.look(), part.boxIn(box), spot);
        }
    }
}
