package dev.ledge.runtime.model;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Looks up the names in a level: kinds with all that they inherit, sprites, and the swatches of its palette as far as
 * that has faded to another. Thread-safe.
 */
public final class Catalog {

    private final Definitions definitions;
    private final Map<String, Props> resolvedKinds;
    private final Assemblies assemblies;
    private final Inks inks;
    /** By the names of a sprite and of an object's own palette. */
    private final Map<List<String>, Coloring> colorings = new ConcurrentHashMap<>();

    /**
     * Makes a catalog of complete definitions, the built-in ones included.
     *
     * @param palette the palette to take swatches from; the first if empty
     */
    @Internal
    public Catalog(Definitions definitions, String palette) {
        this.definitions = definitions;
        this.resolvedKinds = new HashMap<>();
        this.inks = new Inks(new ParsedPalettes(definitions.palettes()), orFirst(palette), "", 0);
        for (String name : definitions.kinds().keySet()) {
            Props resolved = Props.EMPTY;
            for (String ancestor : lineage(name)) {
                resolved = resolved.over(requireNonNull(definitions.kinds().get(ancestor)));
            }
            resolvedKinds.put(name, resolved);
        }
        assemblies = new Assemblies(resolvedKinds);
    }

    private Catalog(Catalog base, Inks inks) {
        this.definitions = base.definitions;
        this.resolvedKinds = base.resolvedKinds;
        this.assemblies = base.assemblies;
        this.inks = inks;
    }

    /**
     * The same definitions under the palette and the fade that a level's own properties state; this catalog itself if
     * they are its own. Cheap enough for every tick.
     */
    @Internal
    public Catalog following(Props level) {
        String start = orFirst(Level.PALETTE.get(level));
        String named = Level.FADE_TO.get(level);
        String end = definitions.palettes().containsKey(named) ? named : "";
        double amount = end.isEmpty() ? 0 : Math.max(0, Math.min(1, Level.FADE.get(level)));
        Inks next = new Inks(inks.swatches(), start, end, amount);
        return next.equals(inks) ? this : new Catalog(this, next);
    }

    /** Those of the level, of its project and of Ledge itself, together. */
    public Definitions definitions() {
        return definitions;
    }

    /** The name of the palette in use; empty if there is none. */
    public String palette() {
        return inks.palette();
    }

    /** Those of the palette in use, in order and without their {@code @}. */
    public List<String> swatchNames() {
        return List.copyOf(inks.swatches().of(palette()).keySet());
    }

    public boolean hasKind(String name) {
        return resolvedKinds.containsKey(name);
    }

    /** All that the kind states or inherits; nothing if it is not defined. */
    public Props kind(String name) {
        return resolvedKinds.getOrDefault(name, Props.EMPTY);
    }

    /** The kind, its parent and so on, as far as they are defined and until one comes round again. */
    @Internal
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

    /** A kind's parts as it states or inherits them; none if they hold a cycle or are too many. See {@link Parts}. */
    @Internal
    public List<LevelObject> parts(String kind) {
        return assemblies.of(kind);
    }

    /** The kinds whose objects come out otherwise than under an earlier catalog, through what they inherit or their parts. */
    @Internal
    public Set<String> kindsChangedSince(Catalog earlier) {
        Set<String> changed = new HashSet<>(resolvedKinds.keySet());
        changed.addAll(earlier.resolvedKinds.keySet());
        changed.removeIf(name -> hasKind(name) == earlier.hasKind(name)
                && kind(name).equals(earlier.kind(name))
                && lineage(name).equals(earlier.lineage(name))
                && parts(name).equals(earlier.parts(name))
                && kind(partsOrigin(name)).equals(earlier.kind(partsOrigin(name))));
        for (int depth = 0; depth < Parts.DEEPEST; depth++) {
            changed.addAll(resolvedKinds.keySet().stream()
                    .filter(name -> parts(name).stream().anyMatch(part -> changed.contains(part.kind())))
                    .toList());
        }
        return changed;
    }

    /** Whether any kind has parts. */
    boolean hasParts() {
        return !assemblies.isEmpty();
    }

    /** The kind that lists the parts which this one has, and in whose box they are laid out; itself if none does. */
    @Internal
    public String partsOrigin(String kind) {
        return lineage(kind).stream()
                .filter(ancestor ->
                        requireNonNull(definitions.kinds().get(ancestor)).has(Parts.KEY))
                .findFirst()
                .orElse(kind);
    }

    /** The object's own properties over those of its kind. */
    public Props resolve(LevelObject object) {
        return object.props().over(kind(object.kind()));
    }

    /** Where an object lies, with any size that it takes from its kind. */
    public Box box(LevelObject object) {
        return ObjectProperties.box(resolve(object));
    }

    /**
     * Where an object's body lies, from the top left of its box: its sprite's collision box, mirrored by its flips, or
     * else the whole of its box.
     */
    @Internal
    public Box bodyBox(Props resolved) {
        double width = ObjectProperties.WIDTH.get(resolved);
        double height = ObjectProperties.HEIGHT.get(resolved);
        Sprite sprite = sprite(ObjectProperties.SPRITE.get(resolved));
        return sprite == null
                ? new Box(0, 0, width, height)
                : QuarterTurns.collisionBox(sprite, resolved, width, height);
    }

    /** The sprite of this name; null if none is defined. */
    public @Nullable Sprite sprite(String name) {
        return definitions.sprites().get(name);
    }

    /** The colour that CSS text or {@code @swatch} stands for; null if it stands for none. */
    public @Nullable Rgba color(String text) {
        return inks.color(text);
    }

    /**
     * What the palettes do to a sprite.
     *
     * @param ownPalette the palette that an object has for itself; empty if it has none
     */
    @Internal
    public Coloring coloring(String spriteName, String ownPalette) {
        Sprite sprite = sprite(spriteName);
        return sprite == null
                ? Coloring.NONE
                : colorings.computeIfAbsent(List.of(spriteName, ownPalette), unused -> coloring(sprite, ownPalette));
    }

    /** The look of an object of this kind, from its {@linkplain #resolve resolved} properties. */
    @Internal
    public Look look(String kind, Props resolved) {
        return Look.of(this, kind, resolved, UnaryOperator.identity());
    }

    /** The same for a sprite that has no name, such as a tileset's sheet. It is worked out anew at each call. */
    @Internal
    public Coloring coloring(Sprite sprite, String ownPalette) {
        return inks.coloring(sprite, ownPalette);
    }

    private String orFirst(String name) {
        return name.isEmpty()
                ? definitions.palettes().keySet().stream().findFirst().orElse("")
                : name;
    }
}
