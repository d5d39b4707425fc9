package dev.ledge.editor.panels.library;

import java.util.List;
import java.util.stream.Stream;

/** The headings of the Library, from the top, and the built-in kinds under each. */
enum Shelf {
    OWN("Your kinds"),
    BASICS(
            "Basics",
            "platform",
            "wall",
            "coin",
            "enemy",
            "invisibleWall",
            "player",
            "key",
            "exit",
            "plank",
            "crate",
            "lift",
            "decoration"),
    OBSTACLES("Ways and obstacles", "slope", "ladder", "spring", "spikes", "checkpoint"),
    CHARACTERS("Characters", "sentry", "bat", "ghost", "explorer"),
    LOOSE("Loose things", "heavyCrate", "ball", "looseCoin", "bomb"),
    SHAPES("Shapes and text", "shape", "ellipse", "polygon", "line", "text"),
    SCREEN("On the screen", "label", "button", "display", "cursor"),
    /** Takes what no other has, such as the kinds of extensions. */
    OTHERS("Others");

    final String heading;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> kinds;

    Shelf(String heading, String... kinds) {
        this.heading = heading;
        this.kinds = List.of(kinds);
    }

    static Shelf ofBuiltIn(String kind) {
        return Stream.of(values())
                .filter(shelf -> shelf.kinds.contains(kind))
                .findFirst()
                .orElse(OTHERS);
    }
}
