package dev.ledge.editor.analysis.reach.bound;

import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Rule;
import java.util.Set;

/** Lists what the bound has been worked out for. Anything that is not listed, now or later, ends all proof. */
final class Allowed {
    private static final Set<String> BEHAVIOURS = Set.of(
            "platformer",
            "topDown",
            "patrol",
            "chase",
            "path",
            "hostile",
            "hazard",
            "collectible",
            "key",
            "exit",
            "checkpoint",
            "spring",
            "ladder",
            "bomb",
            "spawner",
            "lifetime");

    /** The actions of rules that move, make, change and remove no body. */
    private static final Set<String> ACTIONS = Set.of(
            "setVariable",
            "changeVariable",
            "show",
            "hide",
            "playClip",
            "switchPalette",
            "say",
            "shake",
            "playSound",
            "stopSound",
            "setMusic",
            "setBus",
            "penDown",
            "penUp",
            "stamp",
            "clearPen",
            "wait",
            "waitUntil",
            "broadcast",
            "again",
            "goToLevel",
            "win",
            "lose");

    private Allowed() {}

    /** Looks at the resolved properties of an object, or at a level's own. */
    static void require(Props owner) throws NoProof {
        if (!BEHAVIOURS.containsAll(BehaviourValues.of(owner))) {
            throw new NoProof("A behaviour is unknown to the bound");
        }
        for (Rule rule : Rule.allIn(owner)) {
            if (!rule.statements(Rule.Part.DO).stream()
                    .allMatch(action -> ACTIONS.contains(action.text(Clause.TYPE, "")))) {
                throw new NoProof("The rule " + rule.name() + " may change any body");
            }
        }
    }
}
