package dev.ledge.editor.interop.ldtk;

import dev.ledge.editor.interop.Losses;
import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.Mappable;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Tileset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A tileset of the project.
 *
 * @param side of a tile, in pixels
 * @param sheet how a sprite cuts it into the same tiles
 */
record LdtkTileset(String name, ImageFile image, int side, int padding, int spacing, int columns, Props sheet) {
    private static final int LARGEST = 4096;

    /** Adds the tileset to the draft; empty for one that has no image. */
    static Optional<LdtkTileset> read(Node definition, Draft draft, Pictures pictures) throws LedgeException {
        String title = definition.get("identifier").text("");
        Losses losses = draft.intake().losses();
        if (definition.get("relPath").text("").isEmpty()) {
            losses.add(
                    "These tilesets have no image file, so their tiles were left out and entities show a colour instead",
                    title);
            return Optional.empty();
        }
        ImageFile image = pictures.image(definition.get("relPath"));
        int side = definition.get("tileGridSize").required().integer(1, 1, LARGEST);
        int padding = definition.get("padding").integer(0, 0, LARGEST);
        int spacing = definition.get("spacing").integer(0, 0, LARGEST);
        Props gaps =
                Stating.unlessUsual(Sprite.SPACING, Stating.unlessUsual(Sprite.MARGIN, Props.EMPTY, padding), spacing);
        String tileset = draft.addTileset(
                title,
                gaps.over(Tileset.TILE_HEIGHT.set(
                        Tileset.TILE_WIDTH.set(Tileset.IMAGE.set(Props.EMPTY, image.name()), side), side)));
        int width = definition.get("pxWid").integer(side, 0, (int) Node.LARGEST);
        // LDtk numbers a tile that the image's edge cuts off, and a sprite does not.
        int numbered =
                Math.max(1, definition.get("__cWid").integer((width - 2 * padding - 1) / (side + spacing) + 1, 0, (int)
                        Node.LARGEST));
        for (Node tag : definition.get("enumTags").items()) {
            List<Integer> tiles = Arrays.stream(tag.get("tileIds").allBits())
                    .filter(id -> id >= 0 && id % numbered < Cells.SHEET_SIDE && id / numbered < Cells.SHEET_SIDE)
                    .distinct()
                    .mapToObj(id -> Cells.tileAt(id % numbered, id / numbered))
                    .toList();
            draft.intake().allowance().spendObjects(tiles.size(), tag);
            if (!tiles.isEmpty()) {
                String name = tag.get("enumValueId").text("");
                draft.offer(new Mappable.TileClass(name, tileset, tiles));
                losses.add("Tags of tiles count only for collision", name);
            }
        }
        if (!definition.get("customData").items().isEmpty()) {
            losses.add("The custom data of the tiles of these tilesets was left out", title);
        }
        return Optional.of(new LdtkTileset(
                tileset,
                image,
                side,
                padding,
                spacing,
                Math.max(1, (width - padding + spacing) / (side + spacing)),
                Sprite.FRAME_HEIGHT.set(Sprite.FRAME_WIDTH.set(gaps, side), side)));
    }

    /** The number of the tile whose top left is at a place in the image. */
    int tileAt(Node source) throws LedgeException {
        Vec place = Tuples.pair(source.required());
        long column = Math.round((place.x() - padding) / (side + spacing));
        long row = Math.round((place.y() - padding) / (side + spacing));
        if (Math.min(column, row) < 0 || Math.max(column, row) >= Cells.SHEET_SIDE) {
            throw source.error("this tile lies outside the 1,024 by 1,024 tiles that a tileset can have.");
        }
        return Cells.tileAt((int) column, (int) row);
    }
}
