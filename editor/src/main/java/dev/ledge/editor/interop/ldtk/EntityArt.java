package dev.ledge.editor.interop.ldtk;

import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Sheet;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes the sprites with which entities show a part of a tileset, in the way that their definition asks for. */
final class EntityArt {
    private final Draft draft;
    private final Defs defs;
    private final Pictures pictures;
    private final Map<List<Object>, ImageFile> cuts = new HashMap<>();

    /** A sprite, and the size of the box that it needs, which is the entity's unless the picture is let out of it. */
    record Shown(String sprite, Vec size) {}

    EntityArt(Draft draft, Defs defs, Pictures pictures) {
        this.draft = draft;
        this.defs = defs;
        this.pictures = pictures;
    }

    /** How an entity of this size shows a rectangle of a tileset; empty if there is no such picture. */
    Optional<Shown> of(String name, Node definition, Node rectangle, Vec size, Vec pivot) throws LedgeException {
        LdtkTileset tileset = defs.tileset(rectangle.get("tilesetUid")).orElse(null);
        Texture picture = tileset == null
                ? null
                : draft.intake().picture(tileset.image(), rectangle).orElse(null);
        if (tileset == null || picture == null) {
            return Optional.empty();
        }
        Box tile = new Box(
                rectangle.get("x").number(0),
                rectangle.get("y").number(0),
                rectangle.get("w").number(1, 1, Node.LARGEST),
                rectangle.get("h").number(1, 1, Node.LARGEST));
        Vec natural = new Vec(tile.width(), tile.height());
        String mode = definition.get("tileRenderMode").word();
        // The entity's box, in the pixels of the tileset.
        Vec canvas =
                switch (mode) {
                    case "fitinside" -> size.times(Math.max(natural.x() / size.x(), natural.y() / size.y()));
                    case "cover" -> size.times(Math.min(natural.x() / size.x(), natural.y() / size.y()));
                    case "fullsizecropped", "crop" -> size;
                    case "fullsizeuncropped" ->
                        new Vec(Math.max(size.x(), natural.x()), Math.max(size.y(), natural.y()));
                    default -> natural;
                };
        Vec whole = new Vec(Math.max(1, Math.rint(canvas.x())), Math.max(1, Math.rint(canvas.y())));
        Box window = around(tile, whole, pivot);
        List<Object> key = List.of(tileset.image(), tile, window);
        ImageFile image = cuts.get(key);
        if (image == null) {
            image = pictures.cut(name, picture, tile, window, whole, rectangle);
            cuts.put(key, image);
        }
        boolean overflows = mode.equals("fullsizeuncropped") && !canvas.equals(size);
        Props sprite = overflows
                ? Sprite.FRAME_HEIGHT
                        .set(Sprite.FRAME_WIDTH.set(Props.EMPTY, (int) whole.x()), (int) whole.y())
                        .withAt(
                                Sprite.COLLISION.path(),
                                Sheet.strips(around(Box.between(Vec.ZERO, whole), size, pivot), whole))
                : repeating(mode, definition);
        return Optional.of(new Shown(draft.addSprite(name, image, sprite), overflows ? whole : size));
    }

    /** A box of this size that has its pivot where another has. */
    private static Box around(Box box, Vec size, Vec pivot) {
        return new Box(
                box.x() + pivot.x() * (box.width() - size.x()),
                box.y() + pivot.y() * (box.height() - size.y()),
                size.x(),
                size.y());
    }

    private static Props repeating(String mode, Node definition) throws LedgeException {
        Props sprite = mode.matches("repeat|nineslice") ? Sprite.FIT.set(Props.EMPTY, "tile") : Props.EMPTY;
        Node borders = definition.get("nineSliceBorders");
        if (mode.equals("nineslice") && !borders.items().isEmpty()) {
            Iterator<Node> widths = Tuples.sized(borders, 4).iterator();
            Props border = Props.EMPTY;
            for (String side : List.of("top", "right", "bottom", "left")) {
                border = border.with(side, widths.next().integer(0, 0, (int) Node.LARGEST));
            }
            sprite = sprite.withAt(Sprite.BORDER.path(), border);
        }
        return sprite;
    }
}
