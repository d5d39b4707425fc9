package dev.ledge.runtime.game;

import dev.ledge.runtime.animation.Channel;
import dev.ledge.runtime.animation.Playback;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyType;
import dev.ledge.runtime.physics.Motion;
import org.jspecify.annotations.Nullable;

/**
 * Drives one half of an entity's position. A solid is kinematic meanwhile, so that it pushes and carries. A player stays
 * dynamic, so that a cut-scene can walk it along the ground by its x alone.
 */
final class Mover implements Driver {
    /** A jump of the timeline that moves a body farther than this, in pixels, is not swept. A seamless loop is. */
    private static final double LONGEST_SWEPT_JUMP = 16;

    private final Game game;
    private final Playback playback;
    private final Channel channel;
    private final Entity entity;
    private final boolean across;
    private final double origin;
    /** Whether a dynamic body that it moves stays kinematic once the timeline has stopped. */
    private final boolean forGood;

    /** Makes one for a kind's track, which counts from {@code rest}, or with null for one of the level's. */
    Mover(Game game, Playback playback, Channel channel, Entity entity, @Nullable Props rest) {
        this.game = game;
        this.playback = playback;
        this.channel = channel;
        this.entity = entity;
        forGood = Timeline.AUTOPLAY.get(playback.timeline().props());
        across = channel.track().property().equals(ObjectProperties.X.name());
        origin = rest == null ? 0 : (across ? ObjectProperties.X : ObjectProperties.Y).get(rest);
    }

    static boolean moves(Channel channel) {
        String property = channel.track().property();
        return property.equals(ObjectProperties.X.name()) || property.equals(ObjectProperties.Y.name());
    }

    @Override
    public void show(double frame) {
        Body body = entity.body;
        if (!body.isEnabled()) {
            return;
        }
        double place = Math.max(
                -Property.LIMIT,
                Math.min(
                        Property.LIMIT,
                        origin
                                + channel.numberAt(frame, game.staging.catalogFor(channel))
                                + game.nest.carried(entity, across)));
        Motion motion = across ? body.horizontal() : body.vertical();
        if (entity.player && body.type() == BodyType.DYNAMIC) {
            entity.teleport(across ? place : entity.x(), across ? entity.y() : place);
            motion.setVelocity(0);
            return;
        }
        if (body.type() == BodyType.DYNAMIC) {
            body.horizontal().setVelocity(0);
            body.vertical().setVelocity(0);
        }
        if (body.type() == BodyType.DYNAMIC || body.type() == BodyType.STATIC) {
            body.setType(BodyType.KINEMATIC);
        }
        // A sprite's collision box may lie within the entity's own.
        double target = place + (motion.position() - (across ? entity.x() : entity.y()));
        if (playback.hasJumped() && Math.abs(target - motion.position()) > LONGEST_SWEPT_JUMP) {
            motion.leapTo(target);
        } else {
            motion.steerTo(target);
        }
    }

    @Override
    public boolean letGo(double frame) {
        if (entity.body.isEnabled() && entity.body.isHeldUp()) {
            show(frame);
            return false;
        }
        if (!forGood
                && entity.body.type() == BodyType.KINEMATIC
                && BodySetup.type(entity.props(), false) == BodyType.DYNAMIC) {
            entity.body.setType(BodyType.DYNAMIC);
        }
        return true;
    }
}
