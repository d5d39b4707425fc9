package dev.ledge.runtime.game;

import dev.ledge.runtime.animation.Channel;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.QuarterTurns;
import dev.ledge.runtime.model.Value;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Drives a property of an entity, other than its position. */
final class EntityDriver extends Backlog.Task implements Driver {
    /** The properties of a look that also place or shape the body. */
    private static final Set<String> OF_BODY = namesOf(
            Stream.of(ObjectProperties.SPRITE, ObjectProperties.FLIP_X, ObjectProperties.FLIP_Y, QuarterTurns.TURNS));

    private static final Set<String> OF_LOOK = namesOf(ObjectProperties.LOOK.properties().stream());
    /** Those that are animated most often, and can be {@linkplain Entity#repaint repainted}. */
    private static final Set<String> OF_PAINT = namesOf(Stream.of(
            ObjectProperties.OPACITY,
            ObjectProperties.ROTATION,
            ObjectProperties.SCALE,
            ObjectProperties.TINT,
            ObjectProperties.FILL));

    private final Game game;
    private final Channel channel;
    private final Entity entity;
    private final @Nullable Props rest;
    private final boolean ofPicture;
    /** A body leaves its stated velocity, so stating the same one again is a change. */
    private final boolean restated;

    private double frame;
    private Catalog catalog;

    /** Makes one for a kind's track, which counts from {@code rest}, or with null for one of the level's. */
    EntityDriver(Game game, Channel channel, Entity entity, @Nullable Props rest) {
        this.game = game;
        this.channel = channel;
        this.entity = entity;
        this.rest = rest;
        String name = channel.path().get(0);
        ofPicture = OF_LOOK.contains(name) && !OF_BODY.contains(name);
        restated = channel.track().property().startsWith("body.velocity");
        catalog = game.catalog();
    }

    @Override
    public void show(double newFrame) {
        if (!entity.isAlive() || !(ofPicture || channel.appliesTo(entity.props()))) {
            return;
        }
        frame = newFrame;
        catalog = game.staging.catalogFor(channel);
        // The first change brings the properties into the game's state, and so must not be skipped.
        if (ofPicture && entity.hasChanged()) {
            entity.putOff(this);
        } else {
            run();
        }
    }

    @Override
    void run() {
        Value value = rest == null ? channel.at(frame, catalog) : channel.at(frame, catalog, rest);
        if (restated || !value.equals(entity.props().at(channel.path()))) {
            if (OF_PAINT.contains(channel.path().get(0))) {
                entity.repaint(channel.path().get(0), value);
            } else {
                entity.set(channel.path(), value);
            }
        }
        if (channel.holdsFrame() && !ObjectProperties.STILL.get(entity.props())) {
            entity.set(ObjectProperties.STILL.name(), Value.Bool.TRUE);
        }
    }

    private static Set<String> namesOf(Stream<Property<?>> properties) {
        return properties.map(Property::name).collect(Collectors.toUnmodifiableSet());
    }
}
