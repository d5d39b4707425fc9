package dev.ledge.editor.document.tiles;

import dev.ledge.editor.document.DefinitionEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Overrides;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Edits of the tilesets that one level can use. Changing a built-in one makes a copy of the same name, which takes its place. */
public final class TilesetEdits extends DefinitionEdits<Tileset, TilesetEdits> {
    /** The tileset that every level has. */
    public static final String BUILT_IN = "ledge";

    public TilesetEdits(Project project, String key, boolean shared) {
        super(project, key, shared);
    }

    private TilesetEdits(OpenLevel level) {
        super(level);
    }

    public static TilesetEdits of(OpenLevel level) {
        return new TilesetEdits(level);
    }

    /** Makes one undoable step. */
    public static void edit(OpenLevel level, String label, UnaryOperator<TilesetEdits> edit) {
        level.editProject(label, unused -> edit.apply(of(level)).project());
    }

    /** The size in the level of the cells that suit a tileset. */
    public static Vec cellSize(Tileset tileset) {
        Props props = tileset.props();
        return new Vec(Tileset.TILE_WIDTH.get(props), Tileset.TILE_HEIGHT.get(props)).times(Tileset.SCALE.get(props));
    }

    /** A collection with more pictures, under numbers after its last. */
    public static Tileset withPictures(Tileset collection, List<ImageFile> pictures) {
        int first =
                collection.described().isEmpty() ? 0 : collection.described().lastKey() + 1;
        return restated(
                collection,
                IntStream.range(first, first + pictures.size()).boxed().toList(),
                (tile, stated) ->
                        Tile.IMAGE.set(stated, pictures.get(tile - first).nameFrom(collection.folder())));
    }

    /** Sets one property of some tiles, stating it only where it differs from what they would have anyway. */
    public static Tileset set(Tileset tileset, Collection<Integer> tiles, Property<?> property, Value value) {
        return restated(
                tileset,
                tiles,
                (tile, stated) -> Overrides.set(stated, inherited(tileset), Tile.SECTION, property, value));
    }

    /** Takes a frame out of a tile's animation, along with its time. */
    public static Tileset withoutFrame(Tileset tileset, int tile, int index) {
        Tileset result = tileset;
        for (Property<?> list : List.of(Tile.FRAMES, Tile.TIMES)) {
            List<Value> rest = new ArrayList<>(tileset.stated(tile).items(list.name()));
            if (index < rest.size()) {
                rest.remove(index);
                result = set(result, List.of(tile), list, new Value.Items(rest));
            }
        }
        return result;
    }

    /** Forgets all that is said of some tiles. That takes them out of a collection. */
    private static Tileset cleared(Tileset tileset, Collection<Integer> tiles) {
        Tileset result = restated(tileset, tiles, (tile, stated) -> Props.EMPTY);
        for (Terrain terrain : Terrain.allOf(tileset)) {
            result = terrain.without(tiles).putIn(result);
        }
        return result;
    }

    /** Changes many tiles at once, since making a tileset reads all of its tiles. */
    private static Tileset restated(
            Tileset tileset, Collection<Integer> tiles, BiFunction<Integer, Props, Props> change) {
        Map<String, Value> all = tileset.props().child(Tileset.TILES).toMap();
        for (int tile : tiles) {
            String name = all.containsKey(tile + ",0") ? tile + ",0" : Cells.tileName(tile);
            Props stated = change.apply(tile, all.get(name) instanceof Props old ? old : Props.EMPTY);
            all.compute(name, (key, old) -> stated.isEmpty() ? null : stated);
        }
        return tileset.withProps(
                all.isEmpty()
                        ? tileset.props().without(Tileset.TILES)
                        : tileset.props().with(Tileset.TILES, Props.of(all)));
    }

    /** What a tileset's tiles have unless they say otherwise. */
    public static Props inherited(Tileset tileset) {
        return Tile.COLLISION.set(Props.EMPTY, Tileset.COLLISION.get(tileset.props()));
    }

    /** Deletes a tileset, and its tiles from each level that has no other of that name to fall back on. */
    @Override
    public TilesetEdits without(String name) {
        boolean hasNamesake = BuiltIns.DEFINITIONS.tilesets().containsKey(name)
                || (isInLevel(name) && project().definitions().tilesets().containsKey(name));
        return hasNamesake ? super.without(name) : without(name, inLayersUsing(name, layer -> dropping(layer, name)));
    }

    /** Takes tiles out of a collection, and out of each level that sees it. */
    public TilesetEdits withoutTiles(String name, Tileset collection, Collection<Integer> tiles) {
        Set<Integer> gone = Set.copyOf(tiles);
        return on(whereSeen(name, inLayersUsing(name, layer -> {
                    TileGrid.Edit grid = layer.grid().edit();
                    layer.grid()
                            .forEach((column, row, cell) -> grid.set(
                                    column,
                                    row,
                                    layer.tilesetOf(cell).equals(name) && gone.contains(Cells.tile(cell))
                                            ? Cells.EMPTY
                                            : cell));
                    return layer.withGrid(grid.done());
                })))
                .with(name, cleared(collection, gone));
    }

    /** Renames a tileset, in each level that sees it and not a namesake of its own. */
    public TilesetEdits renamed(String from, String to) {
        if (isTaken(to)) {
            throw new Stroke.Refusal("Another tileset is called " + Subject.quote(to) + ".");
        }
        UnaryOperator<String> rename = name -> name.equals(from) ? to : name;
        return renamed(
                from,
                to,
                inLayersUsing(
                        from,
                        layer -> layer.withTilesets(
                                layer.tilesets().stream().map(rename).toList())));
    }

    @Override
    protected Map<String, Tileset> in(Definitions definitions) {
        return definitions.tilesets();
    }

    @Override
    protected Definitions replacing(Definitions definitions, Map<String, Tileset> all) {
        return definitions.withTilesets(all);
    }

    @Override
    protected TilesetEdits made(Project other, String levelKey, boolean hasFile) {
        return new TilesetEdits(other, levelKey, hasFile);
    }

    private static TileLayer dropping(TileLayer layer, String name) {
        List<String> kept =
                layer.tilesets().stream().filter(each -> !each.equals(name)).toList();
        TileGrid.Edit grid = layer.grid().edit();
        layer.grid().forEach((column, row, cell) -> {
            int place = kept.indexOf(layer.tilesetOf(cell));
            grid.set(column, row, place < 0 ? Cells.EMPTY : Stamp.inPlace(cell, place));
        });
        return layer.withTilesets(kept).withGrid(grid.done());
    }

    private static BiFunction<Level, Catalog, Level> inLayersUsing(String name, UnaryOperator<TileLayer> change) {
        return (level, catalog) -> level.withLayers(level.layers().stream()
                .map(layer ->
                        layer instanceof TileLayer tiles && tiles.tilesets().contains(name)
                                ? change.apply(tiles)
                                : layer)
                .toList());
    }
}
