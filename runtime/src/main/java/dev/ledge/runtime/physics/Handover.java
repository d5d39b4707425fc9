package dev.ledge.runtime.physics;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.Arrays;

/** Passes the motion of a body on to its counterpart in another world, whose solids may lie elsewhere. */
@Internal
public final class Handover {
    private Handover() {}

    /** Whether the body moves, or has been changed since its world started. */
    public static boolean hasChanged(Body body) {
        return body.tracked;
    }

    /**
     * Makes {@code heir} go on as {@code body} was going, so far away from it. Its size and settings stay its own.
     *
     * @throws IllegalArgumentException if the two are of different types
     */
    public static void pass(Body body, Body heir, Vec shift) {
        if (body.type != heir.type) {
            throw new IllegalArgumentException(heir + " is " + heir.type + ", and so cannot move as " + body + " did");
        }
        double[] motion = Exchange.save(body::exchangeMotion);
        if (shift.equals(Vec.ZERO) && Arrays.equals(motion, Exchange.save(heir::exchangeMotion))) {
            return;
        }
        heir.stir();
        heir.exchangeMotion(Exchange.loading(motion));
        move(heir.horizontal, shift.x());
        move(heir.vertical, shift.y());
        heir.world.restored(heir);
    }

    /** Moves dynamic bodies out of any solids that they now lie in, and leaves the others just as they are. */
    public static void free(World world) {
        for (Body body : world.roster.dynamic) {
            Box before = body.box();
            int sidesHit = body.sidesHit;
            if (!body.unsettled) {
                world.arrived(body);
                body.sidesHit = body.box().equals(before) ? sidesHit : body.sidesHit;
            }
        }
    }

    private static void move(Motion motion, double distance) {
        motion.position += distance;
        motion.previous += distance;
        motion.target += distance;
    }
}
