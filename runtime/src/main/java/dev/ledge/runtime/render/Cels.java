package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Coloring;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the cel that a figure shows. Within one drawing, a crowd of the same sprite costs one look-up. */
final class Cels {
    /** {@link Texture#MISSING} with checks of 8 pixels. */
    static final Cel PLACEHOLDER = new Cel(
            new Sprite(Sprite.SCALE.set(Sprite.FIT.set(Props.EMPTY, "tile"), 8.0), Path.of("")),
            Texture.MISSING,
            new Box(0, 0, Texture.MISSING.width(), Texture.MISSING.height()),
            1);

    private static final Cel WHITE =
            new Cel(new Sprite(Props.EMPTY, Path.of("")), Texture.of(1, 1, (x, y) -> -1), new Box(0, 0, 1, 1), 1);

    private final Assets assets;
    private final IdentityHashMap<Sprite, Sheets> recent = new IdentityHashMap<>();

    private record Sheets(
            Coloring coloring, Texture plain, @Nullable Texture dense) {}

    Cels(Assets assets) {
        this.assets = assets;
    }

    /** Starts a drawing, before which images may have changed. */
    void forget() {
        if (!recent.isEmpty()) {
            recent.clear();
        }
    }

    /**
     * What a figure shows, a fill being one pixel; null if that is nothing, or is still loading.
     *
     * @param zoom screen pixels per level pixel
     */
    @Nullable
    Cel of(Figure figure, double zoom) {
        Look look = figure.look();
        Sprite sprite = look.sprite();
        Rgba fill = look.fill();
        if (look.broken()) {
            return PLACEHOLDER;
        }
        if (sprite == null) {
            return fill == null ? null : WHITE.whole(WHITE.texture().tinted(fill.multiply(look.tint())));
        }
        Sheets sheets = sheets(sprite, look.coloring());
        if (sheets == null || sheets.plain() == Texture.MISSING) {
            return sheets == null ? null : PLACEHOLDER;
        }
        double scale = sprite.tiles()
                ? sprite.scale()
                : figure.box().width() / sprite.frameWidth(sheets.plain().width());
        Cel cel = cut(
                sprite,
                sheets,
                look.frameAt(figure.clip(), figure.seconds()),
                scale * zoom * look.transform().scale().x());
        return look.tint().equals(Rgba.WHITE)
                ? cel
                : cel.whole(cel.alone().texture().tinted(look.tint()));
    }

    /** A sprite's first frame at its own scale; null while it is loading. */
    @Nullable
    Cel backdrop(Sprite sprite, Coloring coloring, double zoom) {
        Sheets sheets = sheets(sprite, coloring);
        if (sheets == null || sheets.plain() == Texture.MISSING) {
            return sheets == null ? null : PLACEHOLDER;
        }
        return cut(sprite, sheets, 0, sprite.scale() * zoom);
    }

    private @Nullable Sheets sheets(Sprite sprite, Coloring coloring) {
        Sheets known = recent.get(sprite);
        if (known != null && known.coloring().equals(coloring)) {
            return known;
        }
        Texture plain = assets.sheet(sprite, coloring);
        if (plain == null) {
            return null;
        }
        Sheets found = new Sheets(coloring, plain, assets.denseSheet(sprite, coloring));
        recent.put(sprite, found);
        return found;
    }

    /** Takes the frame from the {@code @2x} twin if there is one and an image pixel covers more than a screen pixel. */
    private static Cel cut(Sprite sprite, Sheets sheets, int number, double enlargement) {
        Box frame = sprite.frame(number, sheets.plain().width(), sheets.plain().height());
        Texture dense = sheets.dense();
        Cel cel = dense != null && enlargement > 1
                ? new Cel(
                        sprite, dense, new Box(2 * frame.x(), 2 * frame.y(), 2 * frame.width(), 2 * frame.height()), 2)
                : new Cel(sprite, sheets.plain(), frame, 1);
        return sprite.smooth() ? cel.alone() : cel;
    }
}
