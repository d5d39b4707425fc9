package dev.ledge.runtime.format;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.format.Form.Described;
import dev.ledge.runtime.format.Form.Keyed;
import dev.ledge.runtime.format.Form.Listed;
import dev.ledge.runtime.format.Form.Named;
import dev.ledge.runtime.format.Form.Removable;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.PaletteSwap;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Schema;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Sound;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Vocabulary;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@link Form}s of a level's file and of a project's. */
@Internal
public final class Forms {
    private static final Form TEXT = new Described(Property.text("text", PropertyType.TEXT));
    private static final Property<String> ID =
            Property.text(Keys.ID, PropertyType.TEXT).help("Any text that none of its fellows has.");
    private static final Property<String> KIND =
            Property.text(Keys.KIND, PropertyType.KIND).help("The kind that it takes all else from.");

    private final Map<String, Form> shared = new HashMap<>();
    private final Keyed level;
    private final Keyed project;

    public Forms(Schema schema) {
        Keyed described = with(Keyed.of(""), schema.objectSections());
        Keyed play = Keyed.of("The body and the behaviours of all objects with a tag.");
        for (String key : List.of(BodyProperties.SECTION.path().get(0), ObjectProperties.BEHAVIOURS)) {
            play = play.with(key, share(key, described.keys().getOrDefault(key, Keyed.of(""))));
        }
        share("rules", new Named(new Removable(rule())));
        share("custom", new Named(custom()));
        share("timeline", timeline(schema));
        share("part", owner("How one object's part differs.", schema.objectSections(), play));
        share(
                "object",
                owner("A thing in a level, or a part of a kind.", schema.objectSections(), play)
                        .with(ID, KIND)
                        .requiring(Keys.ID, Keys.KIND));
        Keyed top = definitions(schema, play);
        project = head(Keys.PROJECT_FORMAT, "The ledge.json of a Ledge project.", Project.SECTIONS, top);
        level = head(Keys.LEVEL_FORMAT, "A Ledge level, or an exported scene.", Level.SECTIONS, top)
                .with(Keys.LAYERS, new Listed(layer()))
                .with(Keys.TIMELINES, new Listed(use("timeline")))
                .requiring(Keys.FORMAT);
    }

    public Form level() {
        return level;
    }

    public Form project() {
        return project;
    }

    private Keyed definitions(Schema schema, Keyed play) {
        Keyed kind = owner("What objects of one kind start from.", schema.kindSections(), play)
                .with(Property.text(ObjectProperties.EXTENDS.name(), PropertyType.KIND)
                        .help(ObjectProperties.EXTENDS.help()))
                .with(Timeline.OF_KIND, new Listed(use("timeline")));
        Keyed sprite = file(file(of(Sprite.SECTIONS), Sprite.IMAGE), Sprite.MASK)
                .with(Sprite.CLIPS, new Named(of(List.of(Clip.SECTION))));
        Keyed palette = with(Keyed.of("Named colours."), List.of(PaletteSwap.SECTION))
                .with(Definitions.SWATCHES, new Named(new Described(Property.text("swatch", PropertyType.COLOR))));
        Keyed terrain = Keyed.of("Tiles that the editor fits together.")
                .with(Tileset.TILES, new Named(TEXT))
                .with(Property.texts("joins"), Property.texts("meets"));
        Keyed tileset = file(of(List.of(Tileset.SECTION)), Tileset.IMAGE)
                .with(Tileset.TILES, new Named(file(of(List.of(Tile.SECTION)), Tile.IMAGE)))
                .with(Tileset.TERRAINS, new Named(terrain));
        Property<String> response = Property.choice(
                "response",
                Stream.concat(Groups.RESPONSES.stream(), Stream.of(Groups.USUAL))
                        .toList());
        return Keyed.of("")
                .with(Keys.KINDS, new Named(kind))
                .with(Keys.SPRITES, new Named(sprite))
                .with(Keys.PALETTES, new Named(palette))
                .with(Keys.TILESETS, new Named(tileset))
                .with(SoundFormat.SOUNDS, new Named(file(of(Sound.SECTIONS), Sound.FILE)))
                .with(Buses.KEY, new Named(of(Buses.SECTIONS)))
                .with(Groups.SETTINGS, new Named(play))
                .with(Groups.TABLE, new Named(new Named(new Described(response))))
                .with(Rule.VARIABLES, new Named(Form.ANY))
                .with(Rule.KEY, use("rules"));
    }

    /** An object, a part or a kind. */
    private Keyed owner(String help, List<Section> sections, Keyed play) {
        return joined(with(Keyed.of(help), sections), play)
                .with(CustomProperty.KEY, use("custom"))
                .with(Rule.KEY, use("rules"))
                .with(Parts.KEY, new Removable(new Listed(use("object"))))
                .with(Parts.OVERRIDES, new Named(use("part")));
    }

    private Form layer() {
        Keyed common = Keyed.of("").with(ID);
        Map<String, Keyed> types = new LinkedHashMap<>();
        types.put(
                ObjectLayer.TYPE,
                joined(of(List.of(Layer.SECTION, ObjectLayer.OBJECTS)), common)
                        .with(Keys.OBJECTS, new Listed(use("object"))));
        types.put(TileLayer.TYPE, joined(of(List.of(Layer.SECTION, TileLayer.TILES, TileFormat.CELLS)), common));
        types.put(ImageLayer.TYPE, joined(of(List.of(Layer.SECTION, ImageLayer.IMAGE)), common));
        types.replaceAll((type, form) -> form.requiring(Keys.ID));
        return new Form.Typed(types, ObjectLayer.TYPE);
    }

    private static Keyed timeline(Schema schema) {
        Keyed key = of(List.of(Track.KEY)).with(Track.VALUE.name(), Form.ANY);
        Keyed track = of(List.of(Track.SECTION)).with(Track.KEYS, new Listed(key));
        Map<String, Keyed> byProperty = new HashMap<>();
        for (List<Section> sections :
                List.of(Level.SECTIONS, List.of(Layer.SECTION, ImageLayer.IMAGE), schema.objectSections())) {
            for (Section section : sections) {
                for (Property<?> property : section.properties()) {
                    String path = String.join(".", section.pathTo(property));
                    byProperty.put(
                            path,
                            track.with(Track.KEYS, new Listed(key.with(Track.VALUE.name(), new Described(property)))));
                    if (property.type() == PropertyType.VECTOR) {
                        Keyed ofNumbers = track.with(Track.KEYS, new Listed(key.with(Track.VALUE)));
                        byProperty.put(path + ".x", ofNumbers);
                        byProperty.put(path + ".y", ofNumbers);
                    }
                }
            }
        }
        return of(List.of(Timeline.SECTION))
                .with(ID)
                .with(Timeline.LABELS, new Named(new Described(Track.FRAME)))
                .with(
                        Keys.TRACKS,
                        new Listed(new Form.Narrowed(
                                track, stated -> byProperty.getOrDefault(Track.PROPERTY.get(stated), track))))
                .requiring(Keys.ID);
    }

    private static Form custom() {
        Keyed entry = of(List.of(CustomProperty.DECLARATION)).with(CustomProperty.VALUE, Form.ANY);
        return new Form.Narrowed(entry, stated -> entry.with(CustomProperty.VALUE, customValue(stated)));
    }

    /** The form of the value of a custom property with this declaration. */
    static Form customValue(Props declaration) {
        return CustomType.named(declaration.text(CustomProperty.TYPE.name(), ""))
                .<Form>map(type -> {
                    Form item = new Described(new CustomProperty("", type, declaration).item());
                    return type == CustomType.LIST ? new Listed(item) : item;
                })
                .orElse(Form.ANY);
    }

    private static Keyed rule() {
        Keyed rule = Keyed.of("When something happens, and if some things hold, do others.")
                .with(Property.flag(Rule.ENABLED, true).help("Whether it runs."));
        for (Rule.Part part : Rule.Part.values()) {
            Map<String, Keyed> types = new LinkedHashMap<>();
            for (Clause clause : Vocabulary.of(part)) {
                Keyed statement = Keyed.of(clause.help().isEmpty() ? clause.sentence() : clause.help());
                for (Field field : clause.fields()) {
                    statement = statement.with(field.name(), new Form.Blank(field));
                }
                types.put(clause.type(), statement);
            }
            Form statement = new Form.Typed(types, "");
            rule = rule.with(part.key(), part == Rule.Part.WHEN ? statement : new Listed(statement));
        }
        return rule;
    }

    private static Keyed head(String format, String help, List<Section> sections, Keyed definitions) {
        Keyed head = Keyed.of(help)
                .with(
                        Property.choice(Keys.FORMAT, List.of(format)).help("Says what the file is."),
                        Property.integer(Keys.VERSION, Keys.CURRENT_VERSION)
                                .atLeast(1)
                                .atMost(Keys.CURRENT_VERSION)
                                .help("The version of the format."));
        return joined(with(head, sections), definitions);
    }

    private Form share(String name, Form form) {
        shared.put(name, form);
        return use(name);
    }

    private Form use(String name) {
        return new Form.Shared(name, () -> requireNonNull(shared.get(name)));
    }

    private static Keyed file(Keyed owner, Property<String> path) {
        return owner.with(path.name(), new Form.FileName(path));
    }

    private static Keyed joined(Keyed first, Keyed second) {
        Map<String, Form> keys = new LinkedHashMap<>(first.keys());
        keys.putAll(second.keys());
        return new Keyed(first.help(), keys, first.required());
    }

    private static Keyed of(List<Section> sections) {
        return with(Keyed.of(sections.get(0).help()), sections);
    }

    private static Keyed with(Keyed owner, List<Section> sections) {
        Keyed result = owner;
        for (Section section : sections) {
            result = (Keyed) with(result, section.path(), section);
        }
        return result;
    }

    /** A form with a section's properties added at the end of a path, making the objects on the way. */
    private static Form with(@Nullable Form owner, List<String> path, Section section) {
        if (owner instanceof Removable removable) {
            return new Removable(with(removable.form(), path, section));
        }
        Keyed keyed = owner instanceof Keyed known ? known : Keyed.of(path.isEmpty() ? section.help() : "");
        if (!path.isEmpty()) {
            return keyed.with(path.get(0), with(keyed.keys().get(path.get(0)), path.subList(1, path.size()), section));
        }
        Keyed filled = keyed.with(section.properties().toArray(new Property<?>[0]));
        return section.optional() ? new Removable(filled) : filled;
    }
}
