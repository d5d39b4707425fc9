package dev.ledge.editor.analysis.reach;

import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyType;
import java.util.ArrayList;
import java.util.List;

/** A goal as one game has it. */
record Quest(Goal goal, Entity entity) {
    /** How near a solid exit must be to count as touched, in pixels. */
    private static final double AGAINST = 1e-3;

    static List<Quest> in(Game unplayed, List<Goal> goals) {
        return goals.stream()
                .map(goal -> new Quest(goal, unplayed.entity(goal.id()).orElseThrow()))
                .toList();
    }

    /** Whether a game has been won or lost, or a rule has asked to leave its level. */
    static boolean isOver(Game game) {
        return game.status() != Status.PLAYING || game.rules().departure().isPresent();
    }

    /** The tick in which a player got to it; negative if none has. Ask no later than the tick that wins the game. */
    int reachedAt(Game game) {
        if (goal.type() != Goal.Type.EXIT) {
            return entity.wasCollected() ? entity.removedAt() : -1;
        }
        boolean used = game.status() == Status.WON
                && game.keysLeft() == 0
                && game.entities().stream()
                        .anyMatch(other -> Behaviours.isPlayer(other.props()) && isTouchedBy(other, game));
        return used ? game.tick() : -1;
    }

    private boolean isTouchedBy(Entity player, Game game) {
        List<Body> touched = new ArrayList<>();
        game.world().crossing(player.body(), touched);
        game.world().colliding(player.body(), touched);
        return touched.contains(entity.body())
                || (entity.body().type() != BodyType.SENSOR
                        && entity.body()
                                .box()
                                .grown(AGAINST)
                                .overlaps(player.body().box()));
    }
}
