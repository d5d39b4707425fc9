package dev.ledge.runtime.game;

import dev.ledge.runtime.animation.Channel;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands one track's values to what it animates. */
interface Driver {
    void show(double frame);

    /**
     * Runs in the tick after the last frame was shown.
     *
     * @return whether it is done, or else needs to be asked again in the next tick
     */
    default boolean letGo(double frame) {
        return true;
    }

    /** Drives a property of the level, or of a layer. */
    static Driver ofStage(Game game, Channel channel) {
        String layer = channel.track().target();
        return channel.track().scope() == Track.Scope.LEVEL
                ? frame -> game.setLevelProperty(channel.path(), channel.at(frame, game.catalog()))
                : frame -> game.setLayerProperty(layer, channel.path(), channel.at(frame, game.catalog()));
    }

    /**
     * Drives a property of an entity.
     *
     * @param rest what a kind's track counts from; null for one of the level's
     * @param forGood whether a dynamic body that the track moves stays kinematic once the timeline has stopped
     */
    static Driver ofEntity(Game game, Channel channel, Entity entity, @Nullable Props rest, boolean forGood) {
        if (Mover.moves(channel)) {
            return new Mover(game, channel, entity, rest, forGood);
        }
        List<String> still = List.of(ObjectProperties.STILL.name());
        return frame -> {
            if (entity.isAlive() && channel.appliesTo(entity.props())) {
                entity.set(
                        channel.path(),
                        rest == null ? channel.at(frame, game.catalog()) : channel.at(frame, game.catalog(), rest));
                if (channel.holdsFrame()) {
                    entity.set(still, Value.Bool.TRUE);
                }
            }
        };
    }
}
