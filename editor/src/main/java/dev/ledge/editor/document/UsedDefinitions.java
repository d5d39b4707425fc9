package dev.ledge.editor.document;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.PaletteSwap;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Rule;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the definitions that a level cannot do without. */
public final class UsedDefinitions {
    private static final Set<PropertyType> NAMING =
            Set.of(PropertyType.KIND, PropertyType.SPRITE, PropertyType.PALETTE, PropertyType.SOUND);
    private static final List<Section> OBJECT_SECTIONS = Behaviours.SCHEMA.objectSections();
    private static final List<Section> TRACKED_SECTIONS = Stream.of(
                    OBJECT_SECTIONS, Level.SECTIONS, List.of(ImageLayer.IMAGE))
            .flatMap(List::stream)
            .toList();

    private final Catalog catalog;
    private final Set<String> kinds = new HashSet<>();
    private final Set<String> sprites = new HashSet<>();
    private final Set<String> palettes = new HashSet<>();
    private final Set<String> sounds = new HashSet<>();

    private UsedDefinitions(Catalog catalog) {
        this.catalog = catalog;
    }

    /**
     * Those of {@code among} that the scene, its layers, its objects and its tracks name, directly or through other
     * definitions.
     */
    public static Definitions of(Level scene, Definitions among) {
        UsedDefinitions used = new UsedDefinitions(BuiltIns.catalog(scene));
        used.usePalette(used.catalog.palette());
        used.visit(scene.props(), Level.SECTIONS);
        scene.layers().forEach(layer -> used.visit(layer.props(), layer.sections()));
        Parts.expanded(scene, used.catalog).objects().forEach(object -> {
            used.useKind(object.kind());
            used.visit(used.catalog.resolve(object), OBJECT_SECTIONS);
        });
        Props groups = scene.props().child(Groups.SETTINGS);
        groups.keys().forEach(tag -> used.visit(groups.child(tag), OBJECT_SECTIONS));
        scene.timelines().forEach(used::visitTracks);
        return new Definitions(
                only(among.kinds(), used.kinds),
                only(among.sprites(), used.sprites),
                only(among.palettes(), used.palettes),
                only(
                        among.tilesets(),
                        scene.tileLayers().stream()
                                .flatMap(layer -> layer.tilesets().stream())
                                .collect(Collectors.toSet())),
                only(among.sounds(), used.sounds));
    }

    /** A plain text that a rule sets something to may name any sort of definition, so all that have its name are kept. */
    private void visitRules(Props owner) {
        Rule.mapFields(owner, (field, value) -> {
            String name = value instanceof Value.Text text ? text.value() : "";
            switch (field.sort()) {
                case KIND -> useKind(name);
                case PALETTE -> usePalette(name);
                case SOUND -> sounds.add(name);
                case VALUE -> {
                    useKind(name);
                    usePalette(name);
                    sprites.add(name);
                    sounds.add(name);
                }
                default -> {}
            }
            return value;
        });
    }

    private void visit(Props owner, List<Section> sections) {
        visitRules(owner);
        for (Section section : sections) {
            if (section.isIn(owner)) {
                for (Property<?> property : section.properties()) {
                    if (NAMING.contains(property.type())) {
                        use(section, property, property.value(section.in(owner)));
                    }
                }
            }
        }
    }

    private void visitTracks(Timeline timeline) {
        timeline.tracks().forEach(this::visitTrack);
    }

    private void visitTrack(Track track) {
        for (Section section : TRACKED_SECTIONS) {
            for (Property<?> property : section.properties()) {
                if (String.join(".", section.pathTo(property)).equals(track.property())) {
                    track.keys().forEach(key -> use(section, property, key.get(Track.VALUE.name())));
                }
            }
        }
    }

    private void use(Section section, Property<?> property, @Nullable Value value) {
        if (value instanceof Value.Text name && !name.value().isEmpty()) {
            switch (property.type()) {
                case KIND -> useKind(name.value());
                case SPRITE -> {
                    sprites.add(name.value());
                    if (section.path().contains(ObjectProperties.BEHAVIOURS)) {
                        // A behaviour shows a sprite, such as a bomb's flash, as an object of this kind.
                        useKind(SpriteEdits.SCENERY);
                    }
                }
                case PALETTE -> usePalette(name.value());
                case SOUND -> sounds.add(name.value());
                default -> {}
            }
        }
    }

    private void useKind(String name) {
        if (kinds.add(name)) {
            catalog.lineage(name).forEach(this::useKind);
            visit(catalog.kind(name), OBJECT_SECTIONS);
            Timeline.ofKind(catalog.kind(name)).forEach(this::visitTracks);
            for (LevelObject part : Parts.statedIn(catalog.kind(name))) {
                useKind(part.kind());
                visit(catalog.resolve(part), OBJECT_SECTIONS);
                Timeline.ofKind(part.props()).forEach(this::visitTracks);
            }
        }
    }

    private void usePalette(String name) {
        if (palettes.add(name)) {
            visit(catalog.definitions().palettes().getOrDefault(name, Props.EMPTY), List.of(PaletteSwap.SECTION));
        }
    }

    private static <T> Map<String, T> only(Map<String, T> all, Set<String> names) {
        Map<String, T> kept = new LinkedHashMap<>(all);
        kept.keySet().retainAll(names);
        return kept;
    }
}
