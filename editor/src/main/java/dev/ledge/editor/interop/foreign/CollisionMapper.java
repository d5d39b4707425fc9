package dev.ledge.editor.interop.foreign;

import dev.ledge.editor.interop.UniqueNames;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Gives tiles and tile layers their collision. Collision belongs to a tileset, so a layer's choice becomes the default of
 * its tilesets, and a tileset that two layers use in different ways is copied.
 */
final class CollisionMapper {
    private final Mapping mapping;
    private final Map<String, String> byLayer = new HashMap<>();
    private final Map<String, Tileset> originals = new LinkedHashMap<>();
    private final Map<String, Tileset> tilesets = new LinkedHashMap<>();
    private final UniqueNames names = new UniqueNames();

    /** For each tileset, the name that it goes by under each choice. */
    private final Map<String, Map<String, String>> variants = new HashMap<>();

    CollisionMapper(Mapping mapping) {
        this.mapping = mapping;
        mapping.forAll(Mappable.LayerName.class).forEach((layer, choice) -> byLayer.put(layer.name(), choice));
    }

    Project apply(Project project) {
        originals.putAll(project.definitions().tilesets());
        originals.keySet().forEach(names::claim);
        mapping.forAll(Mappable.TileClass.class)
                .forEach((tiles, choice) ->
                        originals.computeIfPresent(tiles.tileset(), (name, tileset) -> marked(tileset, tiles, choice)));
        tilesets.putAll(originals);
        Map<String, Level> levels = new LinkedHashMap<>(project.levels());
        levels.replaceAll((name, level) -> level.withLayers(level.layers().stream()
                .map(layer -> layer instanceof TileLayer tiles ? mapped(tiles) : layer)
                .toList()));
        return new Project(project.props(), project.definitions().withTilesets(tilesets), levels);
    }

    /** A slope that is marked solid stays a slope. */
    private static Tileset marked(Tileset tileset, Mappable.TileClass tiles, String choice) {
        if (choice.equals(Mapping.NONE)) {
            return tileset;
        }
        Map<String, Value> entries = tileset.props().child(Tileset.TILES).toMap();
        for (int tile : tiles.tiles()) {
            Props stated = entries.get(Cells.tileName(tile)) instanceof Props props ? props : Props.EMPTY;
            if (!choice.equals(Tile.Collision.SOLID.key()) || !stated.has(Tile.COLLISION.name())) {
                entries.put(Cells.tileName(tile), Tile.COLLISION.set(stated, choice));
            }
        }
        return tileset.withProps(tileset.props().with(Tileset.TILES, Props.of(entries)));
    }

    private TileLayer mapped(TileLayer imported) {
        String whole = Imported.SPLIT_FROM.get(imported.props());
        String choice = byLayer.get(whole.isEmpty() ? imported.name() : whole);
        TileLayer layer = imported.withProps(imported.props().without(Imported.SPLIT_FROM.name()));
        if (choice == null) {
            return layer;
        }
        return choice.equals(Mapping.NONE)
                ? layer.withProps(TileLayer.COLLIDES.set(layer.props(), false))
                : layer.withTilesets(layer.tilesets().stream()
                        .map(name -> variant(name, choice))
                        .toList());
    }

    private String variant(String name, String choice) {
        Tileset original = originals.get(name);
        if (original == null) {
            return name;
        }
        Map<String, String> known = variants.computeIfAbsent(name, unused -> new HashMap<>());
        if (!known.containsKey(choice)) {
            String variant = known.isEmpty() ? name : names.claim(name + "-" + choice);
            known.put(choice, variant);
            tilesets.put(variant, choice.equals(Mapping.BY_TILE) ? original : withDefault(original, choice));
        }
        return known.getOrDefault(choice, name);
    }

    /** A tile with a solid shape of its own keeps the shape, and takes the layer's collision. */
    private static Tileset withDefault(Tileset tileset, String collision) {
        Map<String, Value> entries = tileset.props().child(Tileset.TILES).toMap();
        entries.replaceAll((name, tile) ->
                tile instanceof Props stated && Tile.COLLISION.get(stated).equals(Tile.Collision.SOLID.key())
                        ? Tile.COLLISION.set(stated, collision)
                        : tile);
        Props props = Tileset.COLLISION.set(tileset.props(), collision);
        return tileset.withProps(entries.isEmpty() ? props : props.with(Tileset.TILES, Props.of(entries)));
    }
}
