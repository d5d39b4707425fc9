package dev.ledge.runtime.model.rules;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Extensions;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Schema;
import dev.ledge.runtime.model.Section;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** All that rules can be made of. */
@Internal
public final class Vocabulary {
    /** What an object has in play besides its properties. */
    public static final List<String> MOTION = List.of("vx", "vy", "speed", "direction", "centreX", "centreY");

    /** The variables that the game keeps itself. Only the score can be set. */
    public static final List<String> BUILT_IN_VARIABLES = List.of("score", "time", "tick", "deaths", "keysLeft");

    /** The words that a formula's name can start with and that no variable can be called, with what each stands for. */
    public static final Map<String, String> RESERVED = reserved();

    private static final Pattern VARIABLE_NAME =
            Pattern.compile("(?!(and|or|not|true|false)$)[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");

    private static final List<Clause> ACTIONS = Stream.concat(
                    ActionClauses.ALL.stream(),
                    Extensions.ALL.stream().flatMap(extension -> extension.clauses().stream()))
            .toList();

    private Vocabulary() {}

    /** The clauses that can stand in one part of a rule. */
    public static List<Clause> of(Rule.Part part) {
        return switch (part) {
            case WHEN -> EventClauses.ALL;
            case IF -> ConditionClauses.ALL;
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
