package dev.ledge.runtime.model;

import dev.ledge.runtime.model.rules.Clause;
import java.util.List;

/**
 * The service by which a game adds to Ledge. Name the class in {@code META-INF/services/dev.ledge.runtime.model.Extension}.
 * This is the part that only describes; to add behaviours and actions, implement {@code game.GameExtension}.
 */
public interface Extension {
    /** The text of a {@code ledge.json} whose kinds, sprites and other definitions every level can use, as it does the built-in ones. */
    default String definitions() {
        return "{}";
    }

    /** What its rules' actions are called, and what they take. */
    default List<Clause> clauses() {
        return List.of();
    }
}
