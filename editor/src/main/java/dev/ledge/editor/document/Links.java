package dev.ledge.editor.document;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.rules.RuleValues;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.PaletteSwap;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds and replaces the places that name swatches, palettes, sprites or kinds. It goes by the types of described
 * properties, so a level that happens to be called "@sky" keeps its name.
 */
public final class Links {
    /** The fields of rules that hold what properties of each type do. */
    private static final Map<PropertyType, Field.Sort> SORTS = Map.of(
            PropertyType.COLOR,
            Field.Sort.COLOR,
            PropertyType.PALETTE,
            Field.Sort.PALETTE,
            PropertyType.KIND,
            Field.Sort.KIND,
            PropertyType.SOUND,
            Field.Sort.SOUND);

    private final PropertyType type;
    private final Map<String, String> replacements;
    private final List<List<String>> ofKinds;
    private final List<Use> found = new ArrayList<>();
    private final Set<String> met = new HashSet<>();
    private Definitions shared = Definitions.NONE;

    private Links(PropertyType type, Map<String, String> replacements) {
        this.type = type;
        this.replacements = replacements;
        ofKinds = paths(Behaviours.SCHEMA.kindSections());
    }

    /** Links to these swatches, each with the colour text that is to take its place. */
    static Links toSwatches(Map<String, String> replacements) {
        Map<String, String> written = new HashMap<>();
        replacements.forEach((name, text) -> written.put("@" + name, text));
        return new Links(PropertyType.COLOR, written);
    }

    /** Links to a palette, with the name that is to take its place; empty to drop them. */
    static Links toPalette(String name, String replacement) {
        return new Links(PropertyType.PALETTE, Map.of(name, replacement));
    }

    /** Links to a sprite, with the name that is to take its place; empty to drop them. */
    static Links toSprite(String name, String replacement) {
        return new Links(PropertyType.SPRITE, Map.of(name, replacement));
    }

    /** Links to a sound, with the name that is to take its place. */
    static Links toSound(String name, String replacement) {
        return new Links(PropertyType.SOUND, Map.of(name, replacement));
    }

    /** Links to a kind from behaviours and keys, with the name that is to take its place; empty to drop them. */
    public static Links toKind(String name, String replacement) {
        return new Links(PropertyType.KIND, Map.of(name, replacement));
    }

    /** Takes into account a project's kinds, which say what the parts and custom properties of its levels' objects are. */
    public Links knowing(Project project) {
        shared = project.definitions();
        return this;
    }

    List<Use> usesIn(Level level) {
        return foundBy(() -> replaceIn(level));
    }

    List<Use> usesIn(Definitions definitions) {
        return foundBy(() -> replaceIn(definitions));
    }

    /** Those of the links that the level has, as they are written. */
    Set<String> writtenIn(Level level) {
        met.clear();
        replaceIn(level);
        return Set.copyOf(met);
    }

    public Level replaceIn(Level level) {
        Props props = inTop(level.props());
        for (List<String> path : paths(Level.SECTIONS)) {
            props = inProps(props, List.of(path), Use.Sort.LEVEL, String.join(".", path));
        }
        Level stated = Statement.changeAll(level, catalogWith(level.definitions()), this::inStatement);
        return new Level(
                props,
                inArt(stated.definitions()),
                stated.layers().stream()
                        .map(layer -> layer.withProps(
                                inProps(layer.props(), paths(layer.sections()), Use.Sort.LAYER, layer.name())))
                        .toList(),
                level.timelines().stream()
                        .map(timeline ->
                                inTimeline(timeline, track -> Animatable.sectionsFor(track, level, Behaviours.SCHEMA)))
                        .toList());
    }

    Definitions replaceIn(Definitions definitions) {
        return inArt(Statement.changeAll(definitions, catalogWith(definitions), this::inStatement));
    }

    /** Replaces in the project's own file, and in none of its levels. */
    public Project replaceIn(Project project) {
        return new Project(inTop(project.props()), replaceIn(project.definitions()), project.levels());
    }

    private Catalog catalogWith(Definitions own) {
        return new Catalog(own.over(shared).over(BuiltIns.DEFINITIONS), "");
    }

    private Definitions inArt(Definitions definitions) {
        List<List<String>> ofPalettes = paths(List.of(PaletteSwap.SECTION));
        return definitions
                .withSprites(each(definitions.sprites(), this::inSprite))
                .withPalettes(each(
                        definitions.palettes(),
                        (name, palette) -> inProps(palette, ofPalettes, Use.Sort.PALETTE, name)));
    }

    private Props inRules(Props owner, Use holder) {
        return !owner.has(Rule.KEY)
                ? owner
                : Rule.mapFields(
                        RuleValues.replace(owner, type, written -> inRule(written, holder)), (field, value) -> {
                            boolean target = type == PropertyType.KIND
                                    && (field.sort() == Field.Sort.OBJECTS || field.sort() == Field.Sort.PLACE);
                            String prefix = target ? Target.GROUP : "";
                            return (target || field.sort() == SORTS.get(type))
                                            && value instanceof Value.Text text
                                            && text.value().startsWith(prefix)
                                    ? Value.of(prefix + inRule(text.value().substring(prefix.length()), holder))
                                    : value;
                        });
    }

    private String inRule(String written, Use holder) {
        String replacement = replacementFor(written);
        if (replacement != null) {
            found.add(holder);
        }
        // A rule is left naming what has gone, so that the check of rules can point at it.
        return replacement == null || replacement.isEmpty() ? written : replacement;
    }

    /** Replaces in the rules and the tags' settings at the top of a file. */
    private Props inTop(Props top) {
        Props result = inRules(top, new Use(Use.Sort.LEVEL, Rule.KEY));
        for (String tag : top.child(Groups.SETTINGS).keys()) {
            if (top.child(Groups.SETTINGS).get(tag) instanceof Props settings) {
                result = result.withAt(
                        List.of(Groups.SETTINGS, tag), inProps(settings, ofKinds, Use.Sort.LEVEL, "tag " + tag));
            }
        }
        return result;
    }

    private List<Use> foundBy(Runnable visit) {
        found.clear();
        visit.run();
        return List.copyOf(found);
    }

    private Sprite inSprite(String name, Sprite sprite) {
        List<String> inks = Sprite.COLORS.get(sprite.props());
        if (type != PropertyType.COLOR || inks.stream().noneMatch(replacements::containsKey)) {
            return sprite;
        }
        found.add(new Use(Use.Sort.SPRITE, name));
        return sprite.withProps(Sprite.COLORS.set(
                sprite.props(),
                inks.stream()
                        .map(ink -> requireNonNullElse(replacementFor(ink), ink))
                        .toList()));
    }

    private Props inStatement(Statement statement) {
        Use holder = statement.holder();
        Props result = inProps(inRules(statement.own(), holder), ofKinds, holder.sort(), holder.name());
        if (type == PropertyType.COLOR) {
            result = CustomProperty.replaceTexts(result, statement.inherited(), CustomType.COLOR, text -> {
                String replacement = replacementFor(text);
                if (replacement != null) {
                    found.add(holder);
                }
                return requireNonNullElse(replacement, text);
            });
        }
        return Statement.changeTimelines(
                result, timeline -> inTimeline(timeline, track -> Behaviours.SCHEMA.objectSections()));
    }

    private Timeline inTimeline(Timeline timeline, Function<Track, List<Section>> sectionsOf) {
        return timeline.withTracks(timeline.tracks().stream()
                .map(track ->
                        !track.isEvents() && paths(sectionsOf.apply(track)).contains(track.path())
                                ? inTrack(track, timeline.id())
                                : track)
                .toList());
    }

    private Track inTrack(Track track, String timeline) {
        String value = Track.VALUE.name();
        if (track.keys().stream().noneMatch(key -> replacements.containsKey(key.text(value, "")))) {
            return track;
        }
        found.add(new Use(Use.Sort.TIMELINE, timeline));
        return track.withKeys(track.keys().stream()
                .map(key -> Optional.ofNullable(replacementFor(key.text(value, "")))
                        .map(text -> key.with(value, text))
                        .orElse(key))
                .toList());
    }

    private Props inProps(Props props, List<List<String>> paths, Use.Sort sort, String name) {
        Props result = props;
        for (List<String> path : paths) {
            String replacement = props.at(path) instanceof Value.Text text ? replacementFor(text.value()) : null;
            if (replacement != null) {
                found.add(new Use(sort, name));
                result = replacement.isEmpty() ? without(result, path) : result.withAt(path, Value.of(replacement));
            }
        }
        return result;
    }

    private @Nullable String replacementFor(String written) {
        String replacement = replacements.get(written);
        if (replacement != null) {
            met.add(written);
        }
        return replacement;
    }

    private List<List<String>> paths(List<Section> sections) {
        return sections.stream()
                .flatMap(section -> section.properties().stream()
                        .filter(property -> property.type() == type)
                        .map(section::pathTo))
                .toList();
    }

    private static Props without(Props props, List<String> path) {
        String key = path.get(0);
        return path.size() == 1
                ? props.without(key)
                : props.with(key, without(props.child(key), path.subList(1, path.size())));
    }

    private static <T> Map<String, T> each(Map<String, T> named, BiFunction<String, T, T> change) {
        Map<String, T> changed = new LinkedHashMap<>(named);
        changed.replaceAll(change);
        return changed;
    }
}
