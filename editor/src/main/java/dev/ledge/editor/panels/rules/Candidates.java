package dev.ledge.editor.panels.rules;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.Ids;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.ProjectFolder;
import dev.ledge.editor.document.rules.RuleOwner;
import dev.ledge.editor.document.rules.RuleValues;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Formula;
import dev.ledge.runtime.model.rules.Functions;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Target;
import dev.ledge.runtime.model.rules.Values;
import dev.ledge.runtime.model.rules.Vocabulary;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names that a blank can hold. They are gathered from values that cannot change, so any thread can ask.
 *
 * @param self the resolved properties of the object or the kind that has the rule
 * @param projectFile null for a level that has no project
 */
record Candidates(
        Project project,
        Level scene,
        Catalog catalog,
        Props self,
        @Nullable Path projectFile) {
    /** Others can be clicked in the level. */
    private static final int MOST_OBJECTS = 500;

    /** A name, with what it is listed under and what is said of it. */
    record Name(String topic, String value, String help) {}

    static Candidates of(OpenLevel level, RuleOwner owner) {
        return new Candidates(
                level.project(),
                level.scene(),
                level.catalog(),
                owner.resolvedIn(level),
                level.projectFile().orElse(null));
    }

    List<Name> forField(Field field, Clause clause, Props statement) {
        Definitions defined = catalog.definitions();
        Stream<Name> names =
                switch (field.sort()) {
                    case CHOICE -> named(Names.label(field.name()), field.choices());
                    case OBJECTS, PLACE -> targets(field.sort() == Field.Sort.PLACE);
                    case VARIABLE -> variables(!clause.sentence().startsWith("{variable}"));
                    case PROPERTY -> properties(subjectOf(clause, statement));
                    case LEVEL_PROPERTY -> described(Animatable.in(Level.SECTIONS).stream());
                    case LAYER_PROPERTY -> described(Animatable.in(layerSections(statement)).stream());
                    case LAYER ->
                        named("Layers", scene.layers().stream().map(Layer::id).toList());
                    case KIND -> named("Kinds", new TreeSet<>(defined.kinds().keySet()));
                    case CLIP -> Stream.concat(named("Clips", List.of("")), clips(subjectOf(clause, statement)));
                    case TIMELINE ->
                        Stream.concat(
                                timelines("Its kind", Timeline.ofKind(self)), timelines("Level", scene.timelines()));
                    case EVENT -> named("Events", events());
                    case SOUND ->
                        Stream.concat(
                                named("Sounds", field.name().equals("music") ? List.of("") : List.of()),
                                named("Sounds", new TreeSet<>(defined.sounds().keySet())));
                    case BUS -> named("Buses", Buses.namesIn(scene.props()));
                    case PALETTE -> named("Palettes", defined.palettes().keySet());
                    case LEVEL -> Stream.concat(named("Levels", List.of("")), named("Levels", levels()));
                    case MESSAGE ->
                        named(
                                "Messages",
                                ruleOwners()
                                        .flatMap(owner -> Rule.namesIn(owner, Field.Sort.MESSAGE).stream())
                                        .sorted()
                                        .toList());
                    case NUMBER, VALUE, ARGUMENTS, FLAG, COLOR -> Stream.empty();
                };
        return distinct(names);
    }

    /** The words that a statement's property can be set to or compared with; else just true and false. */
    List<String> valuesFor(Clause clause, Props statement) {
        Definitions defined = catalog.definitions();
        Property<?> property = propertyOf(clause, statement).orElse(Property.flag("", false));
        return List.copyOf(
                switch (property.type()) {
                    case BOOLEAN -> List.of("true", "false");
                    case CHOICE -> property.choices();
                    case COLOR ->
                        catalog.swatchNames().stream().map(name -> "@" + name).toList();
                    case SPRITE -> defined.sprites().keySet();
                    case PALETTE -> defined.palettes().keySet();
                    case KIND -> defined.kinds().keySet();
                    case SOUND -> defined.sounds().keySet();
                    default ->
                        property.name().equals(ObjectProperties.CLIP.name())
                                ? clips(subjectOf(clause, statement))
                                        .map(Name::value)
                                        .distinct()
                                        .toList()
                                : List.<String>of();
                });
    }

    /** All that a sum can be made of, as it is written there. */
    List<Name> forSums() {
        Stream<Name> ofEvents = Stream.concat(
                        Stream.of(
                                "data",
                                "pointer.x",
                                "pointer.y",
                                "pointer.down",
                                "now.date",
                                "now.time",
                                "now.year",
                                "now.month",
                                "now.day",
                                "now.hour",
                                "now.minute",
                                "now.second"),
                        arguments().stream().map(name -> "arguments." + name))
                .map(name ->
                        new Name("Game", name, Vocabulary.RESERVED.getOrDefault(name.replaceFirst("\\..*", ""), "")));
        Stream<Name> functions = Functions.ALL.values().stream()
                .map(function -> new Name(
                        "Functions",
                        function.name() + "(" + String.join(", ", function.parameters()) + ")",
                        function.help()));
        Stream<Name> counts = groups().map(
                        group -> new Name("Counts", "count('" + group.value() + "')", "How many of these are alive."));
        List<Name> properties = distinct(properties(self));
        Stream<Name> ofObjects = Stream.of(Target.SELF, Target.OTHER, Target.PLAYER, Target.NEW)
                .flatMap(who -> properties.stream()
                        .map(property -> new Name(Names.label(who), who + "." + property.value(), property.help())));
        return distinct(Stream.of(variables(false), functions, ofEvents, counts, ofObjects)
                .flatMap(names -> names));
    }

    /** The arguments that rules give, or that sums read. */
    Set<String> arguments() {
        Set<String> names = new TreeSet<>();
        ruleOwners()
                .forEach(owner -> Rule.mapFields(owner, (field, value) -> {
                    if (value instanceof Props given) {
                        names.addAll(given.keys());
                    }
                    Formula.read(value).names().stream()
                            .filter(name -> name.size() == 2 && name.get(0).equals("arguments"))
                            .forEach(name -> names.add(name.get(1)));
                    return value;
                }));
        return names;
    }

    private Optional<Property<?>> propertyOf(Clause clause, Props statement) {
        return Wording.fieldOf(clause, "property").flatMap(field -> {
            String name = Values.text(field.in(statement));
            return CustomProperty.find(subjectOf(clause, statement), name)
                    .<Property<?>>map(CustomProperty::item)
                    .or(() -> RuleValues.propertyOf(clause, statement));
        });
    }

    /** The properties of the object that a statement is about, as far as they can be known before play. */
    private Props subjectOf(Clause clause, Props statement) {
        String target = clause.fields().stream()
                .filter(field -> field.sort() == Field.Sort.OBJECTS)
                .findFirst()
                .map(field -> Values.text(field.in(statement)))
                .orElse(Target.SELF);
        if (target.startsWith(Target.OBJECT)) {
            return Optional.ofNullable(Parts.find(scene, catalog, target.substring(Target.OBJECT.length())))
                    .map(catalog::resolve)
                    .orElse(Props.EMPTY);
        }
        if (target.equals(Target.PLAYER)) {
            return scene.objects()
                    .map(catalog::resolve)
                    .filter(Behaviours::isPlayer)
                    .findFirst()
                    .orElse(Props.EMPTY);
        }
        return target.startsWith(Target.GROUP)
                ? catalog.kind(target.substring(Target.GROUP.length()))
                : target.equals(Target.SELF) ? self : Props.EMPTY;
    }

    private Stream<Name> targets(boolean place) {
        Stream<Name> words = Stream.of(
                        new Name("In play", Target.SELF, "The object that has the rule."),
                        new Name(
                                "In play",
                                Target.OTHER,
                                "The object that it met, the sender of a message, or a clone's original."),
                        new Name("In play", Target.PLAYER, "The first object that the keys steer."),
                        new Name("In play", Target.NEW, "What this rule has just spawned or cloned."),
                        new Name("In play", Target.ANY, "Every object."),
                        new Name("In play", Target.POINTER, "The place of the mouse."))
                .filter(word -> place || !word.value().equals(Target.POINTER))
                .filter(word -> !self.isEmpty() || !word.value().equals(Target.SELF));
        Stream<Name> objects = scene.objects()
                .filter(object -> !Ids.isFresh(object.id(), object.kind()))
                .limit(MOST_OBJECTS)
                .map(object -> new Name("Objects", Target.OBJECT + object.id(), "This one " + object.kind() + "."));
        return Stream.of(
                        words,
                        groups().map(group ->
                                new Name(group.topic(), Target.GROUP + group.value(), "Every one of these.")),
                        objects)
                .flatMap(names -> names);
    }

    private Stream<Name> groups() {
        return Stream.concat(
                named(
                        "Tags",
                        owners().flatMap(owner -> Groups.TAGS.get(owner).stream())
                                .distinct()
                                .sorted()
                                .toList()),
                named("Kinds", new TreeSet<>(catalog.definitions().kinds().keySet())));
    }

    private Stream<Name> variables(boolean toSet) {
        Props stated = scene.props().child(Rule.VARIABLES);
        return Stream.concat(
                stated.keys().stream()
                        .map(name -> new Name(
                                "Variables",
                                name,
                                "It starts as " + JsonText.line(requireNonNull(stated.get(name))) + ".")),
                Vocabulary.BUILT_IN_VARIABLES.stream()
                        .filter(name -> !toSet || name.equals("score"))
                        .map(name -> new Name("Built in", name, Vocabulary.RESERVED.getOrDefault(name, ""))));
    }

    /** The subject's own custom properties come first, and those of all others last. */
    private Stream<Name> properties(Props subject) {
        Function<Props, Stream<Name>> custom = owner -> CustomProperty.allIn(owner).stream()
                .map(property ->
                        new Name("Custom", property.name(), property.item().help()));
        Stream<Animatable> fitting = Vocabulary.describedProperties(Behaviours.SCHEMA).values().stream()
                .filter(each -> subject.isEmpty()
                        || !each.section().optional()
                        || each.section().isIn(subject));
        return Stream.of(
                        custom.apply(subject),
                        named("Motion", Vocabulary.MOTION),
                        described(fitting),
                        owners().flatMap(custom))
                .flatMap(names -> names);
    }

    private List<Section> layerSections(Props statement) {
        Layer layer = scene.layer(statement.text("layer", ""));
        return layer == null ? List.of(Layer.SECTION) : layer.sections();
    }

    /** Those of the subject's sprite; or, where that cannot be known, of every sprite. */
    private Stream<Name> clips(Props subject) {
        String own = ObjectProperties.SPRITE.get(subject);
        return catalog.definitions().sprites().entrySet().stream()
                .filter(sprite -> own.isEmpty() || sprite.getKey().equals(own))
                .flatMap(sprite ->
                        named(sprite.getKey(), sprite.getValue().clips().keySet()));
    }

    private List<String> events() {
        return Stream.concat(scene.timelines().stream(), owners().flatMap(owner -> Timeline.ofKind(owner).stream()))
                .flatMap(timeline -> timeline.tracks().stream())
                .filter(Track::isEvents)
                .flatMap(track -> track.keys().stream())
                .map(key -> Values.text(Track.valueOf(key)))
                .sorted()
                .toList();
    }

    private List<String> levels() {
        if (projectFile == null) {
            return List.of();
        }
        ProjectFolder folder = new ProjectFolder(projectFile);
        try {
            return folder.list().stream()
                    .filter(item -> item.sort() == ProjectFolder.Sort.LEVEL)
                    .map(item -> folder.nameOf(item.path()))
                    .toList();
        } catch (LedgeException unreadable) {
            // The Project panel says why.
            return List.of();
        }
    }

    private Stream<Props> owners() {
        return ownersIn(scene);
    }

    /** Messages and arguments cross levels, so the other open ones count too. */
    private Stream<Props> ruleOwners() {
        return Stream.concat(Stream.of(scene), project.levels().values().stream())
                .flatMap(level -> Stream.concat(Stream.of(level.props()), ownersIn(level)))
                .filter(owner -> owner.has(Rule.KEY));
    }

    private static Stream<Props> ownersIn(Level level) {
        return Stream.concat(
                level.definitions().kinds().values().stream()
                        .flatMap(kind -> Stream.concat(
                                Stream.of(kind), Parts.statedIn(kind).stream().map(LevelObject::props))),
                level.objects().map(LevelObject::props));
    }

    private static Stream<Name> timelines(String topic, List<Timeline> timelines) {
        return named(topic, timelines.stream().map(Timeline::id).toList());
    }

    private static Stream<Name> described(Stream<Animatable> properties) {
        return properties.map(each ->
                new Name(each.section().label(), each.name(), each.property().help()));
    }

    private static Stream<Name> named(String topic, Collection<String> values) {
        return values.stream().map(value -> new Name(topic, value, ""));
    }

    private static List<Name> distinct(Stream<Name> names) {
        Set<String> seen = new HashSet<>();
        return names.filter(name -> seen.add(name.value())).toList();
    }
}
