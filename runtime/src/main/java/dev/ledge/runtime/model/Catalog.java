package dev.ledge.runtime.model;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks up the names in a level: kinds with all that they inherit, sprites, and the swatches of its palette. */
public final class Catalog {
    private final Definitions definitions;
    private final String palette;
    private final Props swatches;
    private final Map<String, Props> resolvedKinds = new HashMap<>();

    /**
     * Makes a catalog of complete definitions, the built-in ones included.
     *
     * @param palette the palette to take swatches from; the first if empty
     */
    public Catalog(Definitions definitions, String palette) {
        this.definitions = definitions;
        this.palette = palette.isEmpty()
                ? definitions.palettes().keySet().stream().findFirst().orElse("")
                : palette;
        this.swatches =
                definitions.palettes().getOrDefault(this.palette, Props.EMPTY).child(Definitions.SWATCHES);
        for (String name : definitions.kinds().keySet()) {
            Props resolved = Props.EMPTY;
            for (String ancestor : lineage(name)) {
                resolved = resolved.over(requireNonNull(definitions.kinds().get(ancestor)));
            }
            resolvedKinds.put(name, resolved);
        }
    }

    public Definitions definitions() {
        return definitions;
    }

    /** The name of the palette in use; empty if there is none. */
    public String palette() {
        return palette;
    }

    public List<String> swatchNames() {
        return swatches.keys();
    }

    public boolean hasKind(String name) {
        return resolvedKinds.containsKey(name);
    }

    /** All that the kind states or inherits; nothing if it is not defined. */
    public Props kind(String name) {
        return resolvedKinds.getOrDefault(name, Props.EMPTY);
    }

    /** The kind, its parent and so on, as far as they are defined and until one comes round again. */
    public List<String> lineage(String name) {
        Set<String> lineage = new LinkedHashSet<>();
        String next = name;
        while (definitions.kinds().containsKey(next) && lineage.add(next)) {
            next = ObjectProperties.EXTENDS.get(definitions.kinds().get(next));
        }
        return List.copyOf(lineage);
    }

    /** Whether {@code kind} is {@code ancestor} or extends it. */
    public boolean isA(String kind, String ancestor) {
        return kind.equals(ancestor) || lineage(kind).contains(ancestor);
    }

    /** The object's own properties over those of its kind. */
    public Props resolve(LevelObject object) {
        return object.props().over(kind(object.kind()));
    }

    public Box box(LevelObject object) {
        return ObjectProperties.box(resolve(object));
    }

    public @Nullable Sprite sprite(String name) {
        return definitions.sprites().get(name);
    }

    /** The colour that CSS text or {@code @swatch} stands for; null if it stands for none. */
    public @Nullable Rgba color(String text) {
        String css = text.startsWith("@") ? swatches.text(text.substring(1), "") : text;
        return css.isEmpty() ? null : Rgba.parse(css).orElse(null);
    }

    /** The look of an object of this kind, from its {@linkplain #resolve resolved} properties. */
    public Look look(String kind, Props resolved) {
        String spriteName = ObjectProperties.SPRITE.get(resolved);
        Sprite sprite = sprite(spriteName);
        return new Look(
                sprite,
                ObjectProperties.FRAME.get(resolved),
                color(ObjectProperties.FILL.get(resolved)),
                ObjectProperties.SHAPE.get(resolved).equals("ellipse"),
                ObjectProperties.OPACITY.get(resolved),
                ObjectProperties.FLIP_X.get(resolved),
                ObjectProperties.FLIP_Y.get(resolved),
                ObjectProperties.VISIBLE.get(resolved),
                !hasKind(kind) || (sprite == null && !spriteName.isEmpty()));
    }
}
