package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Extension;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.rules.Clause;
import java.util.List;
import java.util.function.Function;

/** An {@link Extension} with code: behaviours for objects, and actions for rules. Names that Ledge uses itself stay Ledge's. */
public interface GameExtension extends Extension {
    /** A behaviour's settings, from {@link Section#behaviour}, and what makes one for an entity. */
    record BehaviourType(Section settings, Function<Entity, Conduct> maker) {}

    /** How an action reads, and what it does. */
    record ActionType(Clause clause, Action action) {}

    /** The behaviours that objects can state besides Ledge's own. They act after those. */
    default List<BehaviourType> behaviours() {
        return List.of();
    }

    /** The actions that rules can do besides Ledge's own. */
    default List<ActionType> actions() {
        return List.of();
    }

    @Override
    default List<Clause> clauses() {
        return actions().stream().map(ActionType::clause).toList();
    }
}
