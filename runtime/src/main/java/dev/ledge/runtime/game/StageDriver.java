package dev.ledge.runtime.game;

import dev.ledge.runtime.animation.Channel;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Drives a property of the level, or of a layer. */
final class StageDriver extends Backlog.Task implements Driver {
    /** What the tick itself goes by. */
    private static final Set<String> OF_PLAY =
            Set.of(Level.GRAVITY.name(), PlayProperties.CAMERA.path().get(0));

    private final Staging staging;
    private final Channel channel;
    /** Null for the level. */
    private final @Nullable String layer;

    private final boolean ofPlay;

    private double frame;
    private Catalog catalog;

    StageDriver(Game game, Channel channel) {
        this.channel = channel;
        staging = game.staging;
        layer = channel.track().scope() == Track.Scope.LEVEL
                ? null
                : channel.track().target();
        ofPlay = layer == null && OF_PLAY.contains(channel.path().get(0));
        catalog = game.catalog();
    }

    @Override
    public void show(double newFrame) {
        frame = newFrame;
        catalog = staging.catalogFor(channel);
        // The first change brings the property into the game's state, and so must not be skipped.
        if (!ofPlay && staging.live.hasChanged(layer, channel.path())) {
            staging.live.putOff(this);
        } else {
            run();
        }
    }

    @Override
    void run() {
        Value value = channel.at(frame, catalog);
        if (value.equals(staging.live.lastSet(layer).at(channel.path()))) {
            return;
        }
        if (layer == null) {
            staging.set(channel.path(), value);
        } else {
            staging.live.setOfLayer(layer, channel.path(), value);
        }
    }
}
