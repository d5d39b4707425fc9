package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.physics.BodyType;
import java.util.Comparator;
import java.util.stream.Stream;

/** Something that the player works with the pointer. Where several lie under it, the front one takes the press. */
abstract class Pointed extends Behaviour implements Behaviour.Active {
    /** Whether the pointer's button went down on it, and is still down. */
    boolean gripped;

    /** It starts as true, so that a press which began before the level did is no press on this. */
    private boolean wasDown = true;

    Pointed(Entity entity) {
        super(entity);
    }

    /** Runs as the pointer's button goes down on it. */
    void grip(Game game) {}

    /** Runs as the button comes up again, wherever the pointer is by then. */
    abstract void release(Game game);

    /** Whether it is to look pressed for some other reason than the pointer. */
    boolean isWorkedByKey() {
        return false;
    }

    @Override
    void tick(Game game) {
        boolean down = game.controls.now().pressed();
        boolean over = isUnderPointer(game);
        if (down && !wasDown && over) {
            gripped = true;
            grip(game);
        } else if (gripped && !down) {
            gripped = false;
            release(game);
        }
        wasDown = down;
        // What walks or jumps has clips of its own to show.
        if (body.type() != BodyType.DYNAMIC) {
            entity.strike(
                    (gripped && over) || isWorkedByKey() ? Pose.ACTIVE : over && !down ? Pose.HOVER : Pose.IDLE,
                    game.tick());
        }
    }

    @Override
    void exchange(State state) {
        gripped = state.flag(gripped);
        wasDown = state.flag(wasDown);
    }

    boolean isUnderPointer(Game game) {
        if (!game.controls.isOver(entity)) {
            return false;
        }
        Comparator<Entity> depth = Comparator.<Entity>comparingInt(Entity::layer)
                .thenComparingInt(game.effects()::depthOf)
                .thenComparingInt(each -> each.body.index());
        return Stream.of(game.controls.now().pointer(), game.controls.pointerFor(null))
                .flatMap(point -> game.entitiesIn(point.bounds()).stream())
                .noneMatch(other -> other.isAlive()
                        && other.behaviour(Pointed.class) != null
                        && depth.compare(other, entity) > 0
                        && game.controls.isOver(other));
    }

    /** Broadcasts a message, if it has a name, with the entity's id as its data. */
    void send(String message, Game game) {
        if (!message.isEmpty()) {
            game.rules().broadcast(message, Value.of(entity.id()));
        }
    }
}
