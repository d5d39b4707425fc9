package dev.ledge.runtime.model.rules;

import static dev.ledge.runtime.model.rules.Blanks.KEY;
import static dev.ledge.runtime.model.rules.Blanks.MESSAGE;
import static dev.ledge.runtime.model.rules.Blanks.VARIABLE;

import dev.ledge.runtime.model.rules.Field.Sort;
import java.util.List;

/** What can set a rule off. */
final class EventClauses {
    static final List<Clause> ALL = List.of(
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

    private EventClauses() {}
}
