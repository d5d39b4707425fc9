package dev.ledge.runtime.model.rules;

import static dev.ledge.runtime.model.rules.Blanks.IS;
import static dev.ledge.runtime.model.rules.Blanks.KEY;
import static dev.ledge.runtime.model.rules.Blanks.PROPERTY;
import static dev.ledge.runtime.model.rules.Blanks.VALUE;
import static dev.ledge.runtime.model.rules.Blanks.VARIABLE;
import static dev.ledge.runtime.model.rules.Blanks.WHO;

import dev.ledge.runtime.model.rules.Field.Sort;
import java.util.List;

/** What a rule can ask before it acts. */
final class ConditionClauses {
    static final List<Clause> ALL = List.of(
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

    private ConditionClauses() {}
}
