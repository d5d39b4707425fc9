package dev.ledge.runtime.game;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.animation.Channel;
import dev.ledge.runtime.animation.Playback;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hands one track's values to what it animates. */
interface Driver {
    /** The properties that bear on an entity's picture alone. */
    Set<String> OF_PICTURE = Stream.of(
                    ObjectProperties.OPACITY,
                    ObjectProperties.ROTATION,
                    ObjectProperties.SCALE,
                    ObjectProperties.TINT,
                    ObjectProperties.FILL)
            .map(Property::name)
            .collect(Collectors.toUnmodifiableSet());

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
        boolean ofLevel = channel.track().scope() == Track.Scope.LEVEL;
        return frame -> {
            Value value = channel.at(frame, game.catalog());
            Props now = ofLevel
                    ? game.stage().props()
                    : requireNonNull(game.stage().layer(layer)).props();
            if (value.equals(now.at(channel.path()))) {
                return;
            }
            if (ofLevel) {
                game.setLevelProperty(channel.path(), value);
            } else {
                game.setLayerProperty(layer, channel.path(), value);
            }
        };
    }

    /**
     * Drives a property of an entity.
     *
     * @param rest what a kind's track counts from; null for one of the level's
     * @param forGood whether a dynamic body that the track moves stays kinematic once the timeline has stopped
     */
    static Driver ofEntity(
            Game game, Playback playback, Channel channel, Entity entity, @Nullable Props rest, boolean forGood) {
        if (Mover.moves(channel)) {
            return new Mover(game, playback, channel, entity, rest, forGood);
        }
        String name = channel.track().property();
        boolean ofPicture = OF_PICTURE.contains(name);
        // A body leaves its stated velocity, so stating the same one again is a change.
        boolean restated = name.startsWith("body.velocity");
        List<String> still = List.of(ObjectProperties.STILL.name());
        return frame -> {
            if (!entity.isAlive() || !channel.appliesTo(entity.props())) {
                return;
            }
            Value value = rest == null ? channel.at(frame, game.catalog()) : channel.at(frame, game.catalog(), rest);
            if (restated || !value.equals(entity.props().at(channel.path()))) {
                if (ofPicture) {
                    entity.repaint(name, value);
                } else {
                    entity.set(channel.path(), value);
                }
            }
            if (channel.holdsFrame() && !ObjectProperties.STILL.get(entity.props())) {
                entity.set(still, Value.Bool.TRUE);
            }
        };
    }
}
