package dev.ledge.editor.interop.tiled;

import java.util.NavigableMap;
import java.util.Optional;

/** Which tile each of a map's global ids stands for. */
record GidTable(NavigableMap<Integer, TiledTileset> byFirstGid) {
    /** A tile by its id within its tileset. */
    record Found(TiledTileset tileset, int id) {}

    /** The tile, whatever its flips; empty if no tileset has it. */
    Optional<Found> find(int gid) {
        return Optional.ofNullable(byFirstGid.floorEntry(Gids.number(gid)))
                .map(first -> new Found(first.getValue(), Gids.number(gid) - first.getKey()))
                .filter(found -> found.tileset().number(found.id()) >= 0);
    }
}
