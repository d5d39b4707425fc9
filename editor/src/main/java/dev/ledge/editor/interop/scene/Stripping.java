package dev.ledge.editor.interop.scene;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.RulerGuides;
import dev.ledge.editor.document.UsedDefinitions;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Extensions;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Takes from a level what no game needs: the definitions that it does not use, and what only the editor reads. */
final class Stripping {
    private static final String[] LIBRARY_KEYS = {ObjectProperties.DESCRIPTION.name(), ObjectProperties.PLACEMENT.name()
    };

    private Stripping() {}

    /** The level as it stands alone, with the built-in definitions that it uses written out. */
    static Level stripped(Level scene) {
        Definitions used = UsedDefinitions.of(scene, BuiltIns.catalog(scene).definitions());
        Map<String, Tileset> tilesets = new LinkedHashMap<>(used.tilesets());
        tilesets.replaceAll((name, tileset) -> stripped(tileset));
        Map<String, Props> kinds = new LinkedHashMap<>(used.kinds());
        kinds.replaceAll(Stripping::stripped);
        return scene.withProps(Level.STANDALONE.set(scene.props().without(RulerGuides.KEY), true))
                .withDefinitions(used.withTilesets(tilesets).withKinds(kinds))
                .withLayers(scene.layers().stream()
                        .map(layer -> layer.withProps(layer.props().without(Layer.LOCKED.name())))
                        .toList());
    }

    /**
     * A game's hash covers all that an object takes from its kind, the Library's words too. So those go only where the
     * runtime's own kind of that name gives them back. An extension may not be there to do so.
     */
    private static Props stripped(String name, Props kind) {
        Props bare = kind.without(LIBRARY_KEYS);
        Props restored = requireNonNull(Definitions.NONE
                .withKinds(Map.of(name, bare))
                .over(BuiltIns.DEFINITIONS)
                .kinds()
                .get(name));
        boolean givenBack = Stream.of(LIBRARY_KEYS).allMatch(key -> Objects.equals(restored.get(key), kind.get(key)));
        return givenBack
                        && Extensions.ALL.stream()
                                .noneMatch(extension -> extension.definitions().contains(name))
                ? bare
                : kind;
    }

    private static Tileset stripped(Tileset tileset) {
        Map<String, Value> tiles = tileset.props().child(Tileset.TILES).toMap();
        tiles.replaceAll((name, tile) -> tile instanceof Props stated ? stated.without(Tile.CHANCE.name()) : tile);
        tiles.values().removeIf(Props.EMPTY::equals);
        Props rest = tileset.props().without(Tileset.TERRAINS, Tileset.TILES);
        return tileset.withProps(tiles.isEmpty() ? rest : rest.with(Tileset.TILES, Props.of(tiles)));
    }
}
