package dev.ledge.editor.document.safety;

import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Says in a line how two versions of a file differ. */
final class Difference {
    private final List<String> parts = new ArrayList<>();

    private Difference() {}

    static String between(Level from, Level to) {
        Difference difference = new Difference();
        difference.count("object", objectsApart(from, to), objectsApart(to, from));
        difference.add(
                to.tileLayers().stream()
                        .mapToLong(layer -> from.layer(layer.id()) instanceof TileLayer old
                                ? cellsChanged(old.grid(), layer.grid())
                                : 0)
                        .sum(),
                "tile",
                "changed");
        difference.count("layer", propsOfLayers(from), propsOfLayers(to));
        difference.count("timeline", timelinesOf(from), timelinesOf(to));
        difference.countShared(from.props(), to.props(), from.definitions(), to.definitions());
        return difference.words(from.equals(to));
    }

    static String between(Project from, Project to) {
        Difference difference = new Difference();
        difference.countShared(from.props(), to.props(), from.definitions(), to.definitions());
        return difference.words(from.equals(to));
    }

    private void countShared(Props fromProps, Props toProps, Definitions from, Definitions to) {
        count("kind", from.kinds(), to.kinds());
        count("sprite", from.sprites(), to.sprites());
        count("tileset", from.tilesets(), to.tilesets());
        count("palette", from.palettes(), to.palettes());
        count("sound", from.sounds(), to.sounds());
        count("setting", fromProps.toMap(), toProps.toMap());
    }

    private <T> void count(String noun, Map<String, T> from, Map<String, T> to) {
        add(to.keySet().stream().filter(name -> !from.containsKey(name)).count(), noun, "added");
        add(from.keySet().stream().filter(name -> !to.containsKey(name)).count(), noun, "removed");
        add(
                to.entrySet().stream()
                        .filter(entry -> !from.getOrDefault(entry.getKey(), entry.getValue())
                                .equals(entry.getValue()))
                        .count(),
                noun,
                "changed");
    }

    private void add(long count, String noun, String verb) {
        if (count > 0) {
            parts.add(count + " " + noun + (count == 1 ? " " : "s ") + verb);
        }
    }

    private String words(boolean equal) {
        return equal ? "nothing changed" : parts.isEmpty() ? "things rearranged" : String.join(", ", parts);
    }

    /** A level's objects by id, but for those that stand just the same in another, which nearly all do. */
    private static Map<String, LevelObject> objectsApart(Level level, Level other) {
        Map<String, LevelObject> apart = new HashMap<>();
        for (ObjectLayer layer : level.objectLayers()) {
            ObjectList counterpart =
                    other.layer(layer.id()) instanceof ObjectLayer holder ? holder.objects() : ObjectList.EMPTY;
            layer.objects().compareWith(counterpart, (slot, theirs, own) -> {
                if (own != null) {
                    apart.put(own.id(), own);
                }
            });
        }
        return apart;
    }

    private static long cellsChanged(TileGrid from, TileGrid to) {
        long[] count = {0};
        to.compareWith(from, chunk -> {
            for (int row = chunk.row(); row < chunk.endRow(); row++) {
                for (int column = chunk.column(); column < chunk.endColumn(); column++) {
                    count[0] += from.get(column, row) == to.get(column, row) ? 0 : 1;
                }
            }
        });
        return count[0];
    }

    private static Map<String, Props> propsOfLayers(Level level) {
        return level.layers().stream().collect(Collectors.toMap(Layer::id, Layer::props, (first, second) -> first));
    }

    private static Map<String, Timeline> timelinesOf(Level level) {
        return level.timelines().stream()
                .collect(Collectors.toMap(Timeline::id, line -> line, (first, second) -> first));
    }
}
