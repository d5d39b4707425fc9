package dev.ledge.editor.document.rules;

import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Rule.Part;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads and writes the rule by which a game goes on from a level that is won. */
public final class NextLevel {
    private static final String LEVEL = "level";
    private static final String OUTCOME = "outcome";
    private static final String WON = "the level is won";
    private static final String GO = "goToLevel";

    /** Long enough to see and hear the win. */
    private static final double PAUSE_SECONDS = 1.5;

    private NextLevel() {}

    /** The first action that leaves the level once it is won. */
    public static Optional<RuleSpot> spotIn(Rulebook rules) {
        return rules.rules().stream()
                .filter(rule ->
                        rule.isEnabled() && rule.statements(Part.WHEN).stream().anyMatch(NextLevel::isWin))
                .flatMap(rule -> IntStream.range(0, rule.statements(Part.DO).size())
                        .filter(index -> rule.statements(Part.DO)
                                .get(index)
                                .text(Clause.TYPE, "")
                                .equals(GO))
                        .mapToObj(index -> new RuleSpot(rule.name(), Part.DO, index)))
                .findFirst();
    }

    /** Its path from the project's folder. */
    public static Optional<String> of(Rulebook rules) {
        return spotIn(rules).flatMap(rules::statement).map(action -> action.text(LEVEL, ""));
    }

    /** Turns the rule to a level, keeping whatever else it does; or adds one. */
    public static Rulebook set(Rulebook rules, String path) {
        return spotIn(rules)
                .map(spot -> rules.changed(spot, action -> action.with(LEVEL, path)))
                .orElseGet(() -> rules.added(
                        new Rule(rules.freeName("Next level"), Props.EMPTY)
                                .with(Part.WHEN, List.of(statement(OUTCOME).with(OUTCOME, WON)))
                                .with(
                                        Part.DO,
                                        List.of(
                                                statement("wait").with("seconds", PAUSE_SECONDS),
                                                statement(GO).with(LEVEL, path))),
                        ""));
    }

    private static boolean isWin(Props event) {
        return event.text(Clause.TYPE, "").equals(OUTCOME)
                && event.text(OUTCOME, WON).equals(WON);
    }

    private static Props statement(String type) {
        return Props.EMPTY.with(Clause.TYPE, type);
    }
}
