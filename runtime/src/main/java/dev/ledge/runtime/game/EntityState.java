package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Circle;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;

/** What play has made of an entity, apart from its properties, its body and its behaviours. */
final class EntityState {
    static final int NEVER = -1;

    double opacity = 1;
    Pose pose = Pose.IDLE;
    int poseSince;
    boolean facingLeft;
    int removedAt = NEVER;
    boolean collected;

    /** The tick in which a player that has died comes back; negative if it is not waiting to. */
    int respawnAt = NEVER;

    List<Circle> holes = List.of();

    /** Becomes that of an entity to which nothing has happened. */
    void reset(double statedOpacity) {
        opacity = statedOpacity;
        pose = Pose.IDLE;
        poseSince = 0;
        facingLeft = false;
        removedAt = NEVER;
        respawnAt = NEVER;
        collected = false;
        holes = List.of();
    }

    /** Whether nothing has happened to it, its opacity aside. */
    boolean isFresh() {
        return pose == Pose.IDLE && poseSince == 0 && !facingLeft && removedAt == NEVER && holes.isEmpty();
    }

    void exchange(State state, boolean ofPlayer) {
        opacity = state.number(opacity);
        pose = state.choice(pose, Pose.ALL);
        poseSince = state.count(poseSince);
        facingLeft = state.flag(facingLeft);
        removedAt = state.count(removedAt);
        collected = state.flag(collected);
        respawnAt = ofPlayer ? state.count(respawnAt) : NEVER;
        int count = state.count(holes.size());
        holes = count == 0 ? List.of() : exchangeHoles(state, count);
    }

    private List<Circle> exchangeHoles(State state, int count) {
        Circle[] all = new Circle[count];
        for (int i = 0; i < all.length; i++) {
            Circle hole = i < holes.size() ? holes.get(i) : new Circle(Vec.ZERO, 1);
            all[i] = new Circle(
                    new Vec(
                            state.number(hole.centre().x()),
                            state.number(hole.centre().y())),
                    state.number(hole.radius()));
        }
        return List.of(all);
    }
}
