package dev.ledge.runtime.game;

import java.util.List;

/** Decides what becomes of a player that dies: the game is lost, unless a checkpoint has been reached. */
final class Respawns {
    /** How long a player lies where it died, in seconds. */
    private static final double WAIT = 0.5;

    private final Game game;
    private final double bottom;

    /** The index of the last checkpoint that was touched; negative before the first. */
    private int checkpoint = -1;

    // Where the feet of a player come back.
    private double x;
    private double y;
    private int deaths;

    Respawns(Game game) {
        this.game = game;
        bottom = game.level().bounds().bottom();
    }

    int deaths() {
        return deaths;
    }

    boolean isCurrent(Entity flag) {
        return checkpoint == flag.body.index();
    }

    void reach(Entity flag) {
        checkpoint = flag.body.index();
        x = flag.x() + flag.width() / 2;
        y = flag.y() + flag.height();
    }

    /** Notes the index that the last checkpoint has in this game; negative if it is gone. */
    void renumber(int index) {
        checkpoint = index;
    }

    void kill(Entity player) {
        if (game.status() != Status.PLAYING || player.condition.respawnAt >= 0) {
            return;
        }
        deaths++;
        player.strike(Pose.HURT, game.tick());
        if (checkpoint < 0) {
            game.lose();
        } else {
            player.halt();
            player.condition.respawnAt = game.tick() + game.ticksIn(WAIT);
        }
    }

    void tick() {
        List<Entity> players = game.players.members();
        for (int i = 0; i < players.size() && game.status() == Status.PLAYING; i++) {
            Entity player = players.get(i);
            if (player.condition.respawnAt == game.tick()) {
                revive(player);
            } else if (player.y() > bottom) {
                kill(player);
            }
        }
    }

    void exchange(State state) {
        checkpoint = state.count(checkpoint);
        x = state.number(x);
        y = state.number(y);
        deaths = state.count(deaths);
    }

    /** A checkpoint that has moved, as on a lift, counts where it is now; one that is gone, where it was. */
    private void revive(Entity player) {
        Entity flag = checkpoint < 0 ? null : game.cast.entities.get(checkpoint);
        if (flag != null && flag.isAlive() && flag.behaviour(Checkpoint.class) != null) {
            reach(flag);
        }
        player.condition.respawnAt = -1;
        player.teleport(x - player.width() / 2, y - player.height());
        player.body.setEnabled(true);
        player.body.recover();
        player.strike(Pose.IDLE, game.tick());
    }
}
