package dev.ledge.editor.document;

import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives a swatch or a palette another name, along with all that refers to it.
 *
 * <p>A link is only a name, and must hold under whichever palette a level turns to. So a swatch is renamed in every
 * palette that has it, and a name that the project's own file knows is renamed in every level.
 */
public final class Renaming {
    private final boolean ofSwatch;
    private final String from;
    private final String to;

    private Renaming(boolean ofSwatch, String from, String to) {
        this.ofSwatch = ofSwatch;
        this.from = from;
        this.to = to;
    }

    public static Renaming ofSwatch(String from, String to) {
        return new Renaming(true, from, to);
    }

    public static Renaming ofPalette(String from, String to) {
        return new Renaming(false, from, to);
    }

    /** Why it cannot be done, if it cannot. */
    public Optional<String> objection(Palettes palettes) {
        if (to.isBlank()) {
            return Optional.of("A name cannot be empty.");
        }
        boolean taken = Stream.concat(
                        Stream.of(palettes.project().definitions()),
                        reached(palettes).stream()
                                .map(key -> palettes.from(key).level().definitions()))
                .anyMatch(definitions -> defines(definitions, to));
        return taken && !to.equals(from)
                ? Optional.of("There is a " + (ofSwatch ? "swatch" : "palette") + " called “" + to + "” already.")
                : Optional.empty();
    }

    public Palettes apply(Palettes palettes) {
        Links links = links().knowing(palettes.project());
        Project linked = links.replaceIn(palettes.project());
        Palettes result = new Palettes(linked, palettes.key()).withShared(renamed(linked.definitions()));
        for (String key : reached(palettes)) {
            Level level = links.replaceIn(palettes.from(key).level());
            result = result.from(key).withLevel(level.withDefinitions(renamed(level.definitions())));
        }
        return result.from(palettes.key());
    }

    private Set<String> reached(Palettes palettes) {
        Definitions shared = palettes.project().definitions();
        return defines(shared, from)
                        || !links().usesIn(AcrossFiles.ownFile(palettes.project()))
                                .isEmpty()
                ? palettes.project().levels().keySet()
                : Set.of(palettes.key());
    }

    private Links links() {
        return ofSwatch ? Links.toSwatches(Map.of(from, "@" + to)) : Links.toPalette(from, to);
    }

    private boolean defines(Definitions definitions, String name) {
        return ofSwatch
                ? definitions.palettes().values().stream()
                        .anyMatch(palette -> palette.child(Definitions.SWATCHES).has(name))
                : definitions.palettes().containsKey(name);
    }

    private Definitions renamed(Definitions definitions) {
        return Palettes.withPalettes(definitions, palettes -> {
            if (ofSwatch) {
                palettes.replaceAll(
                        (name, palette) -> palette.child(Definitions.SWATCHES).has(from)
                                ? Palettes.withSwatches(palette, swatches -> Naming.rename(swatches, from, to))
                                : palette);
            } else {
                Naming.rename(palettes, from, to);
            }
        });
    }
}
