package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.physics.BodyType;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Follows the pointer while it is held. */
final class Draggable extends Pointed {
    private static final Property<String> AXIS = Property.choice("axis", List.of("both", "across", "down"))
            .latecomer()
            .help("Which way it can be dragged.");
    private static final Property<String> MESSAGE = Property.text("message", PropertyType.TEXT)
            .latecomer()
            .help("What it broadcasts when it is let go. The message's data is its id.");
    static final Section SETTINGS = Section.behaviour(
            "draggable",
            "The player can drag it. A dynamic body still stops at solids, and can be thrown.",
            AXIS,
            MESSAGE);

    /** The fastest that a dynamic body is pulled, and so thrown, along each axis, in px/s. */
    private static final double FASTEST_PULL = 1500;

    private boolean across;
    private boolean down;
    private String message = "";

    /** Where it was taken hold of, from its top left. */
    private Vec hold = Vec.ZERO;

    Draggable(Entity entity) {
        super(entity);
    }

    @Override
    void configure(Props settings, Game game) {
        across = !AXIS.get(settings).equals("down");
        down = !AXIS.get(settings).equals("across");
        message = MESSAGE.get(settings);
    }

    @Override
    void grip(Game game) {
        hold = game.controls.pointerFor(entity).minus(entity.box().topLeft());
    }

    @Override
    void release(Game game) {
        send(message, game);
    }

    @Override
    void tick(Game game) {
        super.tick(game);
        if (!gripped) {
            return;
        }
        Vec here = entity.box().topLeft();
        Vec goal = game.controls.isPointerOnScreen()
                ? game.controls.pointerFor(entity).minus(hold)
                : here;
        if (body.type() == BodyType.DYNAMIC) {
            DoubleUnaryOperator pull = way -> Math.max(-FASTEST_PULL, Math.min(FASTEST_PULL, way * game.tickRate()));
            body.horizontal().setVelocity(across ? pull.applyAsDouble(goal.x() - here.x()) : entity.velocityX());
            body.vertical().setVelocity(down ? pull.applyAsDouble(goal.y() - here.y()) : entity.velocityY());
        } else {
            entity.moveTo(across ? goal.x() : here.x(), down ? goal.y() : here.y());
        }
    }

    @Override
    void exchange(State state) {
        super.exchange(state);
        hold = new Vec(state.number(hold.x()), state.number(hold.y()));
    }
}
