package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.document.tiles.Neighbour;
import dev.ledge.editor.document.tiles.Terrain;
import dev.ledge.editor.interop.Losses;
import dev.ledge.editor.interop.UniqueNames;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns Tiled's terrain sets into terrains, and back. A tile where two meet goes to the later one, which is painted over the other. */
final class WangSets {
    private WangSets() {}

    /** The entries for {@link Tileset#TERRAINS}. */
    static Props terrains(Node sets, TiledTileset tileset, Losses losses) throws LedgeException {
        Map<String, Value> terrains = new LinkedHashMap<>();
        UniqueNames names = new UniqueNames();
        for (Node set : sets.items()) {
            List<Node> colors = set.get("colors").items();
            SortedMap<Integer, Map<String, Value>> byColor = new TreeMap<>();
            boolean byCorners = set.get("type").word().equals("corner");
            for (Node tile :
                    colors.isEmpty() ? List.<Node>of() : set.get("wangtiles").items()) {
                int[] around = around(tile.get("wangid"), colors.size());
                int color = Arrays.stream(around).max().orElse(0);
                int number = tileset.number(tile.get("tileid").bits());
                if (color > 0 && number >= 0) {
                    byColor.computeIfAbsent(color, unused -> new LinkedHashMap<>())
                            .put(Cells.tileName(number), Value.of(neighbours(around, color, byCorners)));
                }
            }
            for (Map.Entry<Integer, Map<String, Value>> color : byColor.entrySet()) {
                String name = colors.get(color.getKey() - 1).get("name").text("");
                terrains.put(
                        names.claim(name.isBlank() ? "terrain" : name),
                        Props.EMPTY.with(Tileset.TILES, Props.of(color.getValue())));
            }
            if (set.has("properties") || colors.stream().anyMatch(color -> color.has("properties"))) {
                losses.add(
                        "The properties of these terrain sets were left out",
                        set.get("name").text(""));
            }
            if (colors.size() != 1) {
                losses.add(
                        colors.isEmpty()
                                ? "Terrain sets from before Tiled 1.5 were left out"
                                : "A terrain has one set of edges, whatever it meets, so the transitions of these sets are simplified",
                        set.get("name").text(""));
            }
        }
        return Props.of(terrains);
    }

    /** A terrain as a set of one colour, in which {@code idOf} gives each tile's id or -1. */
    static Props written(Terrain terrain, IntUnaryOperator idOf) {
        List<Value> tiles = new ArrayList<>();
        terrain.masks().forEach((tile, mask) -> {
            if (mask != 0 && idOf.applyAsInt(tile) >= 0) {
                tiles.add(Props.EMPTY
                        .with("tileid", idOf.applyAsInt(tile))
                        .with(
                                "wangid",
                                new Value.Items(Neighbour.ALL.stream()
                                        .map(each -> Value.of(each.isIn(mask) ? 1 : 0))
                                        .toList())));
            }
        });
        Props color = Props.EMPTY
                .with("name", terrain.name())
                .with("color", "#ff0000")
                .with("tile", -1)
                .with("probability", 1);
        return Props.EMPTY
                .with("name", terrain.name())
                .with("type", "mixed")
                .with("tile", -1)
                .with("colors", new Value.Items(List.of(color)))
                .with("wangtiles", new Value.Items(tiles));
    }

    /** The colours at a tile's edges and corners, clockwise from the top. */
    private static int[] around(Node stated, int colors) throws LedgeException {
        List<Node> items = stated.isList()
                ? stated.items()
                : Stream.of(stated.text("").split(",", Neighbour.ALL.size() + 1))
                        .map(item -> stated.holding(stated.name(), item))
                        .toList();
        if (items.size() != Neighbour.ALL.size()) {
            throw stated.mustBe("eight numbers");
        }
        int[] around = new int[items.size()];
        for (int i = 0; i < around.length; i++) {
            around[i] = items.get(i).integer(0, 0, colors);
        }
        return around;
    }

    /** In a set of corners, ground at a corner goes on into the three cells that meet there. */
    private static String neighbours(int[] around, int color, boolean byCorners) {
        int count = around.length;
        return IntStream.range(0, count)
                .filter(i -> around[i] == color
                        || (byCorners
                                && i % 2 == 0
                                && (around[i + 1] == color || around[(i + count - 1) % count] == color)))
                .mapToObj(i -> Neighbour.ALL.get(i).name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
    }
}
