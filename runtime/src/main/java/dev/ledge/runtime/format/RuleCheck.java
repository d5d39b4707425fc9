package dev.ledge.runtime.format;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Schema;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Formula;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Target;
import dev.ledge.runtime.model.rules.Values;
import dev.ledge.runtime.model.rules.Vocabulary;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks rules and variables. Their faults leave a level open to be mended. */
@Internal
public final class RuleCheck {
    /** What a level may rightly lack, since a rule of its project is meant for others too. */
    private static final Set<Field.Sort> OF_ONE_LEVEL =
            Set.of(Field.Sort.LAYER, Field.Sort.TIMELINE, Field.Sort.PALETTE, Field.Sort.PROPERTY);

    private final Catalog catalog;
    private final Schema schema;

    /** Null while checking what many levels share, whose objects, layers and timelines cannot be known. */
    private final @Nullable Level level;

    private final Set<String> variables = new LinkedHashSet<>(Vocabulary.BUILT_IN_VARIABLES);

    private final Set<String> properties = new LinkedHashSet<>();

    private final List<String> buses;

    private RuleCheck(Catalog catalog, Schema schema, @Nullable Level level, Props stated) {
        this.catalog = catalog;
        this.schema = schema;
        this.level = level;
        buses = Buses.namesIn(stated);
        variables.addAll(stated.child(Rule.VARIABLES).keys());
    }

    /** Checks a level's own rules, and those of its objects and its own kinds. {@code inherited} is what its project gives it. */
    public static List<Finding> check(Level level, Props inherited, Catalog catalog, Schema schema) {
        Subject root = Subject.root("the level");
        RuleCheck check = new RuleCheck(catalog, schema, level, level.props().over(inherited));
        check.checkTop(level.props(), level.definitions(), root);
        for (int i = 0; i < level.layers().size(); i++) {
            int index = 0;
            for (LevelObject object :
                    level.layers().get(i) instanceof ObjectLayer layer ? layer.objects() : List.<LevelObject>of()) {
                if (object.props().has(Rule.KEY)) {
                    check.checkRules(
                            object.props(),
                            root.object(
                                    object.id(),
                                    Place.ROOT
                                            .at(Keys.LAYERS)
                                            .at(i)
                                            .at(Keys.OBJECTS)
                                            .at(index)));
                }
                index++;
            }
        }
        return root.findings();
    }

    /**
     * Checks some rules as a level that holds all of its definitions would play them. Each message speaks of "this action"
     * or the like, and its place is the rule's name, the part, the statement's index and perhaps a field.
     */
    public static List<Finding> checkInPlace(List<Rule> rules, Level scene, Catalog catalog, Schema schema) {
        Subject root = Subject.root("This");
        RuleCheck check = new RuleCheck(catalog, schema, scene, scene.props());
        for (Rule rule : rules) {
            for (Rule.Part part : rule.isEnabled() ? Rule.Part.values() : new Rule.Part[0]) {
                List<Props> statements = rule.statements(part);
                for (int i = 0; i < statements.size(); i++) {
                    Props statement = statements.get(i);
                    Subject where = root.part(
                            root.noun(),
                            null,
                            Place.ROOT.at(rule.name()).at(part.key()).at(i));
                    Vocabulary.find(part, statement)
                            .ifPresentOrElse(
                                    clause -> check.checkFields(clause, statement, where, part.noun()),
                                    () -> where.warning(
                                            where.place(),
                                            part.noun() + " is not known to Ledge. It may need an extension."));
                }
            }
        }
        return root.findings();
    }

    /** Checks a project's own rules and its kinds', with the variables that it and one of its levels state. */
    static List<Finding> check(Project project, Level level, Catalog catalog, Schema schema) {
        Subject root = Subject.root("the project");
        new RuleCheck(catalog, schema, null, level.props().over(project.props()))
                .checkTop(project.props(), project.definitions(), root);
        return root.findings();
    }

    private void checkTop(Props top, Definitions own, Subject root) {
        top.child(Rule.VARIABLES).forEach((name, value) -> {
            if (!Vocabulary.isFreeName(name)) {
                root.warning(
                        Place.ROOT.at(Rule.VARIABLES).at(name),
                        "has a variable " + Subject.quote(name)
                                + ", which rules cannot use. A name must be one word that starts with a letter and that Ledge does not use itself.");
            }
        });
        checkRules(top, root);
        RuleCheck shared = new RuleCheck(catalog, schema, null, Props.EMPTY);
        shared.variables.addAll(variables);
        shared.properties.addAll(
                own.kinds().values().stream().anyMatch(kind -> kind.has(Rule.KEY)) ? properties() : Set.of());
        own.kinds()
                .forEach((name, kind) -> shared.checkRules(
                        kind, root.part("kind", name, Place.ROOT.at(Keys.KINDS).at(name))));
    }

    private void checkRules(Props owner, Subject subject) {
        for (Rule rule : Rule.allIn(owner)) {
            for (Rule.Part part : rule.isEnabled() ? Rule.Part.values() : new Rule.Part[0]) {
                List<Props> statements = rule.statements(part);
                Place place = subject.place().at(Rule.KEY).at(rule.name()).at(part.key());
                for (int i = 0; i < statements.size(); i++) {
                    Subject where =
                            subject.part(subject.noun(), subject.name(), part == Rule.Part.WHEN ? place : place.at(i));
                    checkStatement(part, statements.get(i), where, "has a rule " + Subject.quote(rule.name()));
                }
            }
        }
    }

    private void checkStatement(Rule.Part part, Props statement, Subject subject, String hasRule) {
        Clause clause = Vocabulary.find(part, statement).orElse(null);
        String type = statement.text(Clause.TYPE, "");
        if (clause == null) {
            // Only a warning: it may be a game's own.
            subject.warning(
                    subject.place(),
                    hasRule + " with " + Subject.quote(type) + " under " + Subject.quote(part.key())
                            + ", which Ledge does not know."
                            + Subject.suggestion(
                                    type,
                                    Vocabulary.of(part).stream()
                                            .map(Clause::type)
                                            .toList()));
            return;
        }
        checkFields(clause, statement, subject, hasRule + " in which " + Subject.quote(type));
    }

    private void checkFields(Clause clause, Props statement, Subject subject, String within) {
        for (Field field : clause.fields()) {
            Value stated = statement.get(field.name());
            Place place = stated == null ? subject.place() : subject.place().at(field.name());
            if (stated != null && !field.takes(stated)) {
                subject.error(
                        place,
                        within + " cannot take " + JsonText.line(stated) + " as its " + Subject.quote(field.name())
                                + "."
                                + (field.choices().isEmpty()
                                        ? ""
                                        : " It must be one of " + String.join(", ", field.choices()) + "."));
            } else if (field.sort().isWorkedOut() || field.sort() == Field.Sort.ARGUMENTS) {
                Value value = field.in(statement);
                (value instanceof Props named ? named.toMap().values() : List.of(value))
                        .forEach(each -> checkFormula(field, each, subject, place, within));
            } else {
                checkName(field, Values.text(field.in(statement)), subject, place, within);
            }
        }
    }

    private void checkFormula(Field field, Value value, Subject subject, Place place, String within) {
        Formula.Reading reading = Formula.read(value);
        String has = within + " has " + Subject.quote(Values.text(value));
        reading.faults().forEach(fault -> subject.error(place, has + ", which cannot be worked out: " + fault + "."));
        if (field.sort() == Field.Sort.NUMBER
                && !Values.isNumber(value)
                && !Values.text(value).contains("{")) {
            subject.error(place, has + ", which must be a number, or a sum in braces such as \"{lives + 1}\".");
        }
        reading.names().stream()
                .map(name -> name.get(0))
                .filter(name -> !Vocabulary.RESERVED.containsKey(name) && !variables.contains(name))
                .distinct()
                .forEach(name -> subject.warning(
                        place,
                        has + ", but no variable " + Subject.quote(name) + " is stated, so it starts as 0."
                                + Subject.suggestion(name, variables)));
    }

    private void checkName(Field field, String name, Subject subject, Place place, String within) {
        boolean mayBeEmpty = Set.of(Field.Sort.CLIP, Field.Sort.LEVEL).contains(field.sort())
                || field.name().equals("music");
        if (name.isEmpty()) {
            if (!mayBeEmpty) {
                subject.warning(place, within + " has no " + Subject.quote(field.name()) + " yet.");
            }
            return;
        }
        String has = within + " has the " + field.name() + " " + Subject.quote(name);
        if (field.sort() == Field.Sort.VARIABLE && !variables.contains(name)) {
            subject.warning(
                    place, has + ", which is not stated, so it starts as 0." + Subject.suggestion(name, variables));
        } else if (field.sort() == Field.Sort.COLOR && catalog.color(name) == null) {
            subject.error(place, has + ", which is no colour or swatch.");
        } else if (field.sort() == Field.Sort.OBJECTS || field.sort() == Field.Sort.PLACE) {
            checkTarget(name, subject, place, within);
        } else {
            known(field.sort()).filter(known -> !known.contains(name)).ifPresent(known -> {
                String predicate = has + ", which is not defined." + Subject.suggestion(name, known);
                if (OF_ONE_LEVEL.contains(field.sort())) {
                    subject.warning(place, predicate);
                } else {
                    subject.error(place, predicate);
                }
            });
        }
    }

    private void checkTarget(String target, Subject subject, Place place, String within) {
        if (!target.startsWith(Target.OBJECT) && !target.startsWith(Target.GROUP) && !Target.WORDS.contains(target)) {
            subject.error(
                    place,
                    within + " has " + Subject.quote(target) + ", which must be one of "
                            + String.join(", ", Target.WORDS) + ", or start with \"" + Target.OBJECT + "\" or \""
                            + Target.GROUP + "\".");
        } else if (target.equals(Target.OBJECT)) {
            subject.warning(place, within + " has no object yet.");
        } else if (target.startsWith(Target.OBJECT)
                && level != null
                && Parts.find(level, catalog, target.substring(Target.OBJECT.length())) == null) {
            subject.warning(
                    place,
                    within + " names the object " + Subject.quote(target.substring(Target.OBJECT.length()))
                            + ", which is not in the level.");
        }
    }

    /** The names that a sort of field can hold, where they can be known. */
    private Optional<Collection<String>> known(Field.Sort sort) {
        Definitions definitions = catalog.definitions();
        return Optional.ofNullable(
                switch (sort) {
                    case KIND -> definitions.kinds().keySet();
                    case PALETTE ->
                        level == null ? null : definitions.palettes().keySet();
                    case SOUND -> definitions.sounds().keySet();
                    case BUS -> level == null ? null : buses;
                    case PROPERTY -> properties();
                    case LEVEL_PROPERTY ->
                        Animatable.in(Level.SECTIONS).stream()
                                .map(Animatable::name)
                                .toList();
                    case LAYER ->
                        level == null
                                ? null
                                : level.layers().stream().map(Layer::id).toList();
                    case TIMELINE ->
                        level == null
                                ? null
                                : Stream.concat(
                                                level.timelines().stream(),
                                                owners().flatMap(owner -> Timeline.ofKind(owner).stream()))
                                        .map(Timeline::id)
                                        .toList();
                    default -> null;
                });
    }

    /** Gathered once, since it takes a look at every object. */
    private Set<String> properties() {
        if (properties.isEmpty()) {
            Stream.of(
                            Vocabulary.describedProperties(schema).keySet().stream(),
                            Vocabulary.MOTION.stream(),
                            Stream.of(Keys.ID, Keys.KIND),
                            owners().flatMap(owner -> owner.child(CustomProperty.KEY).keys().stream()))
                    .flatMap(names -> names)
                    .forEach(properties::add);
        }
        return properties;
    }

    private Stream<Props> owners() {
        return Stream.concat(
                catalog.definitions().kinds().values().stream(),
                level == null ? Stream.empty() : level.objects().map(LevelObject::props));
    }
}
