package dev.ledge.editor.document.merge;

import dev.ledge.editor.document.UsedDefinitions;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Tileset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Merges kinds, sprites, palettes, tilesets and sounds, by name and then by property. */
final class DefinitionMerge {
    private static final Sort<Props> KINDS = new Sort<>(
            "kind", Definitions::kinds, Definitions::withKinds, (kind, like) -> kind, (like, props) -> props);
    private static final Sort<Props> PALETTES = new Sort<>(
            "palette",
            Definitions::palettes,
            Definitions::withPalettes,
            (palette, like) -> palette,
            (like, props) -> props);
    private static final Sort<Sprite> SPRITES = new Sort<>(
            "sprite",
            Definitions::sprites,
            Definitions::withSprites,
            (sprite, like) -> sprite.propsFrom(like.image().folder()),
            Sprite::withProps);
    private static final Sort<Tileset> TILESETS = new Sort<>(
            "tileset",
            Definitions::tilesets,
            Definitions::withTilesets,
            (tileset, like) -> tileset.movedTo(like.folder(), image -> image).props(),
            (like, props) -> new Tileset(props, like.folder()));
    private static final Sort<Sound> SOUNDS = new Sort<>(
            "sound",
            Definitions::sounds,
            Definitions::withSounds,
            (sound, like) -> sound.movedTo(like.folder()).props(),
            Sound::withProps);
    private static final List<Sort<?>> SORTS = List.of(KINDS, SPRITES, PALETTES, TILESETS, SOUNDS);

    private final ValueMerge values;

    /**
     * One sort of definition.
     *
     * @param stated a definition's properties, with paths that start where those of a second one do
     * @param made a definition like another, with other properties
     */
    private record Sort<T>(
            String noun,
            Function<Definitions, Map<String, T>> in,
            BiFunction<Definitions, Map<String, T>, Definitions> into,
            BiFunction<T, T, Props> stated,
            BiFunction<T, Props, T> made) {}

    DefinitionMerge(ValueMerge values) {
        this.values = values;
    }

    Definitions merge(Versions<Definitions> versions) {
        Definitions merged = Definitions.NONE;
        for (Sort<?> sort : SORTS) {
            merged = merge(sort, versions, merged);
        }
        return merged;
    }

    /** Brings back each definition that one side deleted, having no use for it, and that the other side's work needs. */
    Level withWhatItNeeds(Level merged, Versions<Level> versions) {
        return restore(
                restore(merged, versions.ours(), versions.theirs().definitions(), false),
                versions.theirs(),
                versions.ours().definitions(),
                true);
    }

    private <T> Definitions merge(Sort<T> sort, Versions<Definitions> versions, Definitions soFar) {
        Versions<Map<String, T>> named = versions.map(sort.in);
        Map<String, T> merged = new LinkedHashMap<>();
        for (String name : Order.merge(named.map(each -> List.copyOf(each.keySet())), moved -> {})) {
            T like = named.ours().getOrDefault(name, named.theirs().get(name));
            if (like != null) {
                Versions<Optional<Props>> stated = named.map(
                        each -> Optional.ofNullable(each.get(name)).map(found -> sort.stated.apply(found, like)));
                Props props = values.thing(
                        Trail.named(sort.noun, name),
                        stated.base().orElse(null),
                        stated.ours().orElse(null),
                        stated.theirs().orElse(null));
                if (props != null) {
                    merged.put(name, sort.made.apply(like, props));
                }
            }
        }
        return sort.into.apply(soFar, merged);
    }

    private Level restore(Level merged, Level deleter, Definitions kept, boolean keptOurs) {
        Definitions gone = Definitions.NONE;
        for (Sort<?> sort : SORTS) {
            gone = lacking(sort, kept, merged.definitions(), gone);
        }
        if (gone.equals(Definitions.NONE)) {
            return merged;
        }
        Definitions needed =
                UsedDefinitions.of(merged.withDefinitions(merged.definitions().over(gone)), gone);
        // What the deleter still names was only a change to a definition of the project's, or of Ledge's own.
        Definitions namedAnyway =
                UsedDefinitions.of(deleter.withDefinitions(deleter.definitions().over(gone)), gone);
        Definitions restored = merged.definitions();
        for (Sort<?> sort : SORTS) {
            restored = add(sort, lacking(sort, needed, namedAnyway, Definitions.NONE), restored, keptOurs);
        }
        return merged.withDefinitions(restored);
    }

    private static <T> Definitions lacking(Sort<T> sort, Definitions all, Definitions present, Definitions soFar) {
        Map<String, T> missing = new LinkedHashMap<>(sort.in.apply(all));
        missing.keySet().removeAll(sort.in.apply(present).keySet());
        return sort.into.apply(soFar, missing);
    }

    private <T> Definitions add(Sort<T> sort, Definitions extra, Definitions soFar, boolean keptOurs) {
        Map<String, T> all = new LinkedHashMap<>(sort.in.apply(soFar));
        sort.in.apply(extra).forEach((name, definition) -> {
            all.put(name, definition);
            values.conflict(
                    Trail.named(sort.noun, name),
                    keptOurs ? "in use" : Conflict.DELETED,
                    keptOurs ? Conflict.DELETED : "in use",
                    keptOurs);
        });
        return sort.into.apply(soFar, all);
    }
}
