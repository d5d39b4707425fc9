package dev.ledge.runtime.format;

import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds a level to the {@link Limit}s on what a small file can multiply: kinds through kinds, and objects through parts. */
final class Sizes {
    private Sizes() {}

    static List<Finding> ofKinds(Definitions definitions, String noun) {
        Subject root = Subject.root(noun);
        Map<String, Props> kinds = definitions.kinds();
        if (root.isWithin(Limit.KINDS, kinds.size(), Place.ROOT.at(Keys.KINDS))) {
            for (String name : kinds.keySet()) {
                Set<String> line = new HashSet<>();
                String next = name;
                while (kinds.containsKey(next) && line.add(next)) {
                    next = ObjectProperties.EXTENDS.get(kinds.get(next));
                }
                if (!root.isWithin(
                        Limit.ANCESTORS, line.size(), Place.ROOT.at(Keys.KINDS).at(name))) {
                    break;
                }
            }
        }
        return root.findings();
    }

    static List<Finding> ofObjects(Level level, Catalog catalog) {
        Map<String, Long> known = new HashMap<>();
        long count = level.objects()
                .mapToLong(object -> Parts.has(catalog, object) ? withParts(object.kind(), catalog, known) : 1)
                .sum();
        Subject root = Subject.root("the level");
        root.isWithin(Limit.OBJECTS, count, Place.ROOT.at(Keys.LAYERS));
        return root.findings();
    }

    private static long withParts(String kind, Catalog catalog, Map<String, Long> known) {
        Long count = known.get(kind);
        if (count == null) {
            count = 1
                    + catalog.parts(kind).stream()
                            .mapToLong(part -> Parts.has(catalog, part) ? withParts(part.kind(), catalog, known) : 1)
                            .sum();
            known.put(kind, count);
        }
        return count;
    }
}
