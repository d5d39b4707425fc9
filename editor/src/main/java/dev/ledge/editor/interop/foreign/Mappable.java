package dev.ledge.editor.interop.foreign;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.model.ObjectProperties;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Something in a foreign file that can be given a part in play. */
public sealed interface Mappable {
    /** What the foreign file calls it. */
    String name();

    /** What sort of thing it is: "objects", "layer" or "tiles". */
    String noun();

    /** The parts that it can be given, {@link Mapping#NONE} first. */
    List<String> choices();

    /**
     * The objects of one class, which can become any built-in kind.
     *
     * @param kind the kind that the importer has made for them
     * @param hints other words that tell what they are, such as their tags, tried if the name tells nothing
     */
    record ObjectClass(String name, String kind, List<String> hints) implements Mappable {
        @Override
        public String noun() {
            return "objects";
        }

        @Override
        public List<String> choices() {
            return Stream.concat(
                            Stream.of(Mapping.NONE),
                            BuiltIns.DEFINITIONS.kinds().entrySet().stream()
                                    .filter(entry -> entry.getValue().has("body")
                                            || entry.getValue().has(ObjectProperties.EXTENDS.name()))
                                    .map(Map.Entry::getKey))
                    .toList();
        }
    }

    /**
     * The tile layers of one name, in every level.
     *
     * @param hints words that tell what they are for, such as flags that are set, which count for more than the name
     */
    record LayerName(String name, List<String> hints) implements Mappable {
        @Override
        public String noun() {
            return "layer";
        }

        @Override
        public List<String> choices() {
            return List.of(Mapping.NONE, Mapping.BY_TILE, "solid", "oneWay", "hazard", "ladder");
        }
    }

    /** Some tiles of a tileset that share a class, a tag or a grid value, by their numbers, as {@code Cells.tileAt} gives them. */
    record TileClass(String name, String tileset, List<Integer> tiles) implements Mappable {
        @Override
        public String noun() {
            return "tiles";
        }

        @Override
        public List<String> choices() {
            return List.of(Mapping.NONE, "solid", "oneWay", "hazard", "ladder");
        }
    }
}
