package dev.ledge.runtime.model.rules;

import static dev.ledge.runtime.model.rules.Blanks.IS;
import static dev.ledge.runtime.model.rules.Blanks.KEY;
import static dev.ledge.runtime.model.rules.Blanks.MESSAGE;
import static dev.ledge.runtime.model.rules.Blanks.PROPERTY;
import static dev.ledge.runtime.model.rules.Blanks.VALUE;
import static dev.ledge.runtime.model.rules.Blanks.VARIABLE;
import static dev.ledge.runtime.model.rules.Blanks.WHO;

import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Extensions;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Schema;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.rules.Field.Sort;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** All that rules can be made of. */
public final class Vocabulary {
    /** What an object has in play besides its properties. */
    public static final List<String> MOTION = List.of("vx", "vy", "speed", "direction", "centreX", "centreY");

    /** The variables that the game keeps itself. Only the score can be set. */
    public static final List<String> BUILT_IN_VARIABLES = List.of("score", "time", "tick", "deaths", "keysLeft");

    /** The words that a formula's name can start with and that no variable can be called, with what each stands for. */
    public static final Map<String, String> RESERVED = reserved();

    private static final Pattern VARIABLE_NAME =
            Pattern.compile("(?!(and|or|not|true|false)$)[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");

    private static final List<Clause> EVENTS = List.of(
            Clause.of(
                    "start",
                    "Time",
                    "the level starts, or it appears",
                    "Runs in the first tick of the level, or as soon as the object is spawned. A clone does not run it."),
            Clause.of("cloneStart", "Time", "it starts as a clone", "\"other\" is the object that it was cloned from."),
            Clause.of("tick", "Time", "every tick", "Runs 60 times a second, unless the level has another tick rate."),
            Clause.of(
                    "timer",
                    "Time",
                    "{seconds} have passed, {repeat}",
                    "Counts from the start of the level, or from when the object appeared.",
                    Field.number("seconds", 1, "s"),
                    Field.choice("repeat", List.of("again and again", "once"))),
            Clause.of(
                    "key",
                    "Input",
                    "the key {key} is {on}",
                    "A key is left, right, up, down, jump, fire, action, a to z, digit0 to digit9, or any. Space is \"jump\", X or Shift is \"fire\", and Enter is \"action\". With a platformer player, Up and W are \"jump\" too.",
                    KEY,
                    Field.choice("on", List.of("pressed", "released", "held"))),
            Clause.of(
                    "pointer",
                    "Input",
                    "the pointer is {on}",
                    "Goes by the box of an object that is shown. A level's rule hears of a press or a release anywhere.",
                    Field.choice("on", List.of("pressed", "released", "over", "out"))),
            Clause.of(
                    "contact",
                    "Meeting",
                    "contact with {with} {on}",
                    "Touching and overlapping both count. It needs a body.",
                    Field.of("with", Sort.OBJECTS, Target.PLAYER),
                    Field.choice("on", List.of("begins", "ends"))),
            Clause.of(
                    "zone",
                    "Meeting",
                    "{who} {on} {zone}",
                    "Goes by boxes, so any object can be a zone, with or without a body.",
                    Field.of("who", Sort.OBJECTS, Target.PLAYER),
                    Field.choice("on", List.of("enters", "leaves")),
                    Field.of("zone", Sort.OBJECTS, Target.SELF)),
            Clause.of(
                    "removed",
                    "Meeting",
                    "it is removed",
                    "Runs when the object is collected, defeated or removed. It cannot wait."),
            Clause.of(
                    "message",
                    "Flow",
                    "the message {message} arrives",
                    "\"data\" is what was sent with it, and \"other\" the sender.",
                    MESSAGE),
            Clause.of("variable", "Variables", "{variable} changes", "\"data\" is the value that it had.", VARIABLE),
            Clause.of(
                    "timelineEvent",
                    "Flow",
                    "a timeline passes {event}",
                    "Runs at a key on a track of events.",
                    Field.of("event", Sort.EVENT, "")),
            Clause.of(
                    "outcome",
                    "Game",
                    "{outcome}",
                    "A player who dies before any checkpoint loses the level too.",
                    Field.choice("outcome", List.of("the level is won", "the level is lost", "a player dies"))));

    private static final List<Clause> CONDITIONS = List.of(
            Clause.of(
                    "variable",
                    "Variables",
                    "{variable} {is} {value}",
                    "Numbers are compared by size, and texts whatever their letter case.",
                    VARIABLE,
                    IS,
                    VALUE),
            Clause.of(
                    "property",
                    "Objects",
                    "{property} of {who} {is} {value}",
                    "For a group, any one member will do.",
                    PROPERTY,
                    WHO,
                    IS,
                    VALUE),
            Clause.of(
                    "compare",
                    "Variables",
                    "{left} {is} {value}",
                    "Compares any two values or formulas.",
                    Field.of("left", Sort.VALUE, ""),
                    IS,
                    VALUE),
            Clause.of(
                    "chance",
                    "Game",
                    "by a chance of {percent}",
                    "The dice are the level's own, so a replay throws them alike.",
                    Field.number("percent", 50, "%")),
            Clause.of(
                    "distance",
                    "Meeting",
                    "the distance from {who} to {to} {is} {pixels}",
                    "From centre to centre; for a group, to its nearest member.",
                    WHO,
                    Field.of("to", Sort.PLACE, Target.PLAYER),
                    Field.choice("is", List.of("<", ">")),
                    Field.number("pixels", 100, "px")),
            Clause.of(
                    "touching",
                    "Meeting",
                    "{who} {is} {with}",
                    "Bodies touch when they overlap or lie against each other; objects with no body, when their boxes overlap.",
                    WHO,
                    Field.choice("is", List.of("touches", "does not touch")),
                    Field.of("with", Sort.PLACE, Target.PLAYER)),
            Clause.of(
                    "place",
                    "Meeting",
                    "{who} {is}",
                    "Goes by its box. Any part of that is enough to be on the screen.",
                    WHO,
                    Field.choice(
                            "is", List.of("is on the screen", "is off the screen", "touches an edge of the level"))),
            Clause.of(
                    "key",
                    "Input",
                    "the key {key} {is}",
                    "Asks about a key in this tick.",
                    KEY,
                    Field.choice("is", List.of("is held", "is not held"))));

    private static final List<Clause> ACTIONS = Stream.concat(
                    ActionClauses.ALL.stream(),
                    Extensions.ALL.stream().flatMap(extension -> extension.clauses().stream()))
            .toList();

    private Vocabulary() {}

    /** The clauses that can stand in one part of a rule. */
    public static List<Clause> of(Rule.Part part) {
        return switch (part) {
            case WHEN -> EVENTS;
            case IF -> CONDITIONS;
            case DO -> ACTIONS;
        };
    }

    /** The clause that a statement names, if there is one. */
    public static Optional<Clause> find(Rule.Part part, Props statement) {
        String type = statement.text(Clause.TYPE, "");
        return of(part).stream().filter(clause -> clause.type().equals(type)).findFirst();
    }

    /** The properties of an object that rules can read and set, by their paths. Pairs are there as their halves. */
    public static Map<String, Animatable> describedProperties(Schema schema) {
        Map<String, Animatable> all = new LinkedHashMap<>();
        for (Section section : schema.objectSections()) {
            for (Property<?> property : section.properties()) {
                List<Animatable> parts = property.type() == PropertyType.TEXT || property.type() == PropertyType.KIND
                        ? List.of(new Animatable(section, property, ""))
                        : Animatable.partsOf(section, property);
                parts.stream()
                        .filter(part -> part.property().type() != PropertyType.NUMBERS)
                        .forEach(part -> all.put(part.name(), part));
            }
        }
        return all;
    }

    /** Whether a designer's variable can have this name: one word, that does not start with a digit and means nothing else. */
    public static boolean isFreeName(String name) {
        return VARIABLE_NAME.matcher(name).matches() && !RESERVED.containsKey(name);
    }

    private static Map<String, String> reserved() {
        Map<String, String> words = new LinkedHashMap<>();
        words.put("score", "The score.");
        words.put("time", "The seconds since the level began.");
        words.put("tick", "The ticks since the level began.");
        words.put("deaths", "How often a player has died in this level.");
        words.put("keysLeft", "How many keys are still to be collected.");
        words.put("data", "What came with the event.");
        words.put("arguments", "What the level was started with, as in arguments.door.");
        words.put(
                Target.SELF,
                "The object that has the rule, as in self.x, self.vx, self.body.mass, or self.health for a custom property.");
        words.put(Target.OTHER, "The other object of the event, in the same way.");
        words.put(Target.PLAYER, "The first player.");
        words.put(Target.NEW, "What the rule last spawned or cloned.");
        words.put(Target.POINTER, "The mouse: pointer.x and pointer.y in the level, and pointer.down.");
        words.put(
                "now",
                "The player's clock: now.date, now.time, now.year, now.month, now.day, now.weekday (1 on Monday), now.hour, now.minute and now.second.");
        return Collections.unmodifiableMap(words);
    }
}
