package dev.ledge.editor.document;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something that names a swatch or a palette.
 *
 * @param name its id or name; for the level itself, the name of the property
 */
public record Use(Sort sort, String name) {
    private static final int MOST_NAMED = 2;

    /** What sort of thing it is. */
    public enum Sort {
        LEVEL,
        OBJECT,
        LAYER,
        KIND,
        SPRITE,
        PALETTE,
        TIMELINE
    }

    /** Such as: the level's background, 12 objects, kind “tree”. */
    public static String summary(Collection<Use> uses) {
        return Stream.of(Sort.values())
                .flatMap(sort -> words(
                        sort,
                        uses.stream()
                                .filter(use -> use.sort == sort)
                                .map(Use::name)
                                .distinct()
                                .toList()))
                .collect(Collectors.joining(", "));
    }

    private static Stream<String> words(Sort sort, List<String> names) {
        String noun = sort.name().toLowerCase(Locale.ROOT);
        if (sort == Sort.LEVEL) {
            return names.stream().map(name -> "the level's " + name);
        }
        // An object's id is most often random, and would say nothing.
        return names.size() > (sort == Sort.OBJECT ? 0 : MOST_NAMED)
                ? Stream.of(names.size() + " " + noun + (names.size() == 1 ? "" : "s"))
                : names.stream().map(name -> noun + " “" + name + "”");
    }
}
