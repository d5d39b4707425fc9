package dev.ledge.runtime.game;

import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Groups;

/** Checks the names of kinds and groups that programs hand to a game. */
final class GroupNames {
    private GroupNames() {}

    /** Returns the name if it is a kind, or a tag of anything in the level or its kinds; throws otherwise. */
    static String known(Game game, String group) {
        boolean known = game.catalog().hasKind(group)
                || game.level().props().child(Groups.SETTINGS).has(group)
                || game.catalog().definitions().kinds().values().stream()
                        .anyMatch(kind -> Groups.TAGS.get(kind).contains(group))
                || game.cast.entities.stream()
                        .anyMatch(entity -> entity.groups().contains(group));
        if (!known) {
            throw undefined(game, group);
        }
        return group;
    }

    static IllegalArgumentException undefined(Game game, String kind) {
        return new IllegalArgumentException("The kind " + Subject.quote(kind) + " is not defined."
                + Subject.suggestion(kind, game.catalog().definitions().kinds().keySet()));
    }
}
