package dev.ledge.editor.interop.scene;

import dev.ledge.editor.document.RulerGuides;
import dev.ledge.editor.document.UsedDefinitions;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Value;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Takes from a level what no game needs: the definitions that it does not use, and what only the editor reads. Kinds stay
 * whole, descriptions and all, since a game's hash covers every property of an object that has changed.
 */
final class Stripping {
    private Stripping() {}

    /** The level as it stands alone, with the built-in definitions that it uses written out. */
    static Level stripped(Level scene) {
        Definitions used = UsedDefinitions.of(scene, BuiltIns.catalog(scene).definitions());
        Map<String, Tileset> tilesets = new LinkedHashMap<>(used.tilesets());
        tilesets.replaceAll((name, tileset) -> stripped(tileset));
        return scene.withProps(Level.STANDALONE.set(scene.props().without(RulerGuides.KEY), true))
                .withDefinitions(used.withTilesets(tilesets))
                .withLayers(scene.layers().stream()
                        .map(layer -> layer.withProps(layer.props().without(Layer.LOCKED.name())))
                        .toList());
    }

    private static Tileset stripped(Tileset tileset) {
        Map<String, Value> tiles = tileset.props().child(Tileset.TILES).toMap();
        tiles.replaceAll((name, tile) -> tile instanceof Props stated ? stated.without(Tile.CHANCE.name()) : tile);
        tiles.values().removeIf(Props.EMPTY::equals);
        Props rest = tileset.props().without(Tileset.TERRAINS, Tileset.TILES);
        return tileset.withProps(tiles.isEmpty() ? rest : rest.with(Tileset.TILES, Props.of(tiles)));
    }
}
