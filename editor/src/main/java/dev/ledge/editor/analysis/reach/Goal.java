package dev.ledge.editor.analysis.reach;

import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import java.util.ArrayList;
import java.util.List;

/**
 * Something that a player is meant to get to.
 *
 * @param box where it is when the level starts
 */
public record Goal(String id, String kind, Type type, Box box) {
    /** What touching it does. An object that does several of these counts as the first. */
    public enum Type {
        KEY("key"),
        COIN("collectible"),
        EXIT("exit");

        private final String behaviour;

        Type(String behaviour) {
            this.behaviour = behaviour;
        }
    }

    /** The goals of a game that has not begun, back to front. */
    static List<Goal> in(Game game) {
        List<Goal> goals = new ArrayList<>();
        for (Entity entity : game.entities()) {
            Props behaviours = entity.props().child(ObjectProperties.BEHAVIOURS);
            for (Type type : Type.values()) {
                if (behaviours.get(type.behaviour) instanceof Props) {
                    goals.add(new Goal(entity.id(), entity.kind(), type, entity.box()));
                    break;
                }
            }
        }
        return goals;
    }

    /** What messages call it, such as {@code coin "c7"}. */
    public String title() {
        return kind + " " + Subject.quote(id);
    }
}
