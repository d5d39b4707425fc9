package dev.ledge.runtime.game;

import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.Motion;
import dev.ledge.runtime.physics.Side;

/** Brings a body's velocity to the one that is wanted, without wiping out a throw from a spring or a blast. */
final class Steering {
    /** How hard a thrown body can steer in the air, in px/s². */
    private static final double IN_FLIGHT = 600;

    /** How hard a thrown body brakes on the ground, or where there is no gravity, in px/s². */
    private static final double SKID = 1800;

    private Steering() {}

    /** Steers a walker across, by at most {@code rate} px/s², or at once if that is 0. */
    static void walk(Body body, double wanted, double rate, Game game) {
        Motion across = body.horizontal();
        if (!body.isThrown()) {
            // It pushes with all of its speed, or a gentle acceleration could never overcome a crate's drag.
            boolean pushing = wanted > 0
                    ? across.touchingEnd() && !body.isBlocked(Side.RIGHT)
                    : wanted < 0 && across.touchingStart() && !body.isBlocked(Side.LEFT);
            approach(across, wanted, pushing ? 0 : rate, game);
            return;
        }
        boolean grounded = body.vertical().touchingEnd() && body.vertical().velocity() >= 0;
        // In the air nothing holds it back, unless it is steered against the throw.
        boolean coasting = !grounded
                && (wanted == 0 || (wanted * across.velocity() > 0 && Math.abs(across.velocity()) > Math.abs(wanted)));
        if (!coasting) {
            approach(across, wanted, grounded ? SKID : IN_FLIGHT, game);
        }
        if (across.velocity() == wanted) {
            body.recover();
        }
    }

    /** Steers a body that has no ground along both axes. */
    static void fly(Body body, double wantedX, double wantedY, double rate, Game game) {
        double dx = wantedX - body.horizontal().velocity();
        double dy = wantedY - body.vertical().velocity();
        double change = Math.sqrt(dx * dx + dy * dy);
        double most = (body.isThrown() ? SKID : rate) / game.tickRate();
        boolean arrives = most == 0 || change <= most;
        body.horizontal().setVelocity(arrives ? wantedX : body.horizontal().velocity() + dx * most / change);
        body.vertical().setVelocity(arrives ? wantedY : body.vertical().velocity() + dy * most / change);
        if (arrives) {
            body.recover();
        }
    }

    private static void approach(Motion motion, double wanted, double rate, Game game) {
        double change = wanted - motion.velocity();
        boolean arrives = rate == 0 || Math.abs(change) * game.tickRate() <= rate;
        motion.setVelocity(arrives ? wanted : motion.velocity() + Math.copySign(rate / game.tickRate(), change));
    }
}
