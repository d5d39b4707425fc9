package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.Motion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The climbing of a {@link Platformer}. It holds a ladder while its middle is between the ladder's sides. */
final class Climber {
    static final Property<Double> SPEED =
            Property.number("climbSpeed", 140).unit("px/s").atLeast(0).help("How fast it climbs a ladder.");

    private final Body body;
    private double speed;
    private boolean climbing;
    private boolean upWasHeld;

    Climber(Body body) {
        this.body = body;
    }

    void configure(Props settings) {
        speed = SPEED.get(settings);
    }

    /** Says whether it is on a ladder in this tick, and if so moves it. */
    boolean tick(Game game, boolean jumpPressed) {
        int down = game.controls.axis(Key.DOWN, Key.UP);
        // One key can mean both up and jump. On a ladder it means up.
        boolean upPressed = game.isHeld(Key.UP) && !upWasHeld;
        upWasHeld = game.isHeld(Key.UP);
        Motion vertical = body.vertical();
        boolean grabs = down != 0 && (upPressed || vertical.velocity() >= 0);
        Body ladder = (climbing || grabs) && !(jumpPressed && !upPressed) ? ladderAt(game, down) : null;
        boolean landed = ladder != null && down > 0 && vertical.touchingEnd() && !isAbove(ladder);
        if (ladder == null || landed) {
            if (climbing && ladder == null && !jumpPressed) {
                vertical.setVelocity(0);
            }
            climbing = false;
            return false;
        }
        climbing = true;
        body.recover();
        if (down > 0) {
            body.dropThrough();
        }
        vertical.setVelocity(
                ladder.vertical().velocity() + down * speed - game.world.downwardPull(body) / game.tickRate());
        // Drawn to the middle, it fits through the hole that the ladder leads to.
        double toMiddle = (middle(ladder) - middle(body)) * game.tickRate();
        int across = game.controls.axis(Key.RIGHT, Key.LEFT);
        double own = across != 0 ? across * speed : down == 0 ? 0 : Math.max(-speed, Math.min(speed, toMiddle));
        body.horizontal().setVelocity(ladder.horizontal().velocity() + own);
        return true;
    }

    void exchange(State state) {
        climbing = state.flag(climbing);
        upWasHeld = state.flag(upWasHeld);
    }

    /** A ladder that is only stood on counts for the way down. Of several, the lowest, so that joined ones work as one. */
    private @Nullable Body ladderAt(Game game, int down) {
        List<Body> touched = game.contacts.of(body);
        Body found = null;
        for (int i = 0; i < touched.size(); i++) {
            Body other = touched.get(i);
            boolean within =
                    Math.abs(middle(other) - middle(body)) <= other.horizontal().size() / 2;
            if (within
                    && Entity.of(other).behaviour(Ladder.class) != null
                    && (down > 0 || !isAbove(other))
                    && (found == null
                            || other.vertical().position() > found.vertical().position())) {
                found = other;
            }
        }
        return found;
    }

    private boolean isAbove(Body ladder) {
        return body.vertical().position() + body.vertical().size()
                <= ladder.vertical().position() + 1e-3;
    }

    private static double middle(Body of) {
        return of.horizontal().position() + of.horizontal().size() / 2;
    }
}
