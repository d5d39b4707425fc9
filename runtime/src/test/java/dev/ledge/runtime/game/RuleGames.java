package dev.ledge.runtime.game;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.model.Level;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Games with rules, written briefly. */
final class RuleGames {
    private RuleGames() {}

    /** An entry of "rules", from its event and its actions. */
    static String rule(String name, String when, String... actions) {
        return ruleIf(name, when, "", actions);
    }

    static String ruleIf(String name, String when, String condition, String... actions) {
        return "%s: {when: {type: %s}, if: [%s], do: [%s]}"
                .formatted(
                        name,
                        when,
                        condition.isEmpty() ? "" : "{type: " + condition + "}",
                        Stream.of(actions)
                                .map(action -> "{type: " + action + "}")
                                .collect(Collectors.joining(", ")));
    }

    /** The action that adds one to a variable. */
    static String count(String variable) {
        return "'changeVariable', variable: '" + variable + "'";
    }

    /** A shape with no body, 20 px square with its top left at 100, 100. */
    static String thing(String id, String... rules) {
        return "{id: '" + id + "', kind: 'shape', x: 100, y: 100, width: 20, height: 20, rules: {"
                + String.join(", ", rules) + "}}";
    }

    /** A level with these rules, and the variables a, b and c. */
    static Game game(String levelRules, String... objects) {
        return new Game(level("", levelRules, objects));
    }

    static Level level(String top, String levelRules, String... objects) {
        return Levels.level(top + "variables: {a: 0, b: 0, c: 0}, rules: {" + levelRules + "}", objects);
    }

    /** The variables a, b and c. */
    static List<Integer> tally(Game game) {
        return Stream.of("a", "b", "c")
                .map(name -> (int) game.variables().number(name))
                .toList();
    }
}
