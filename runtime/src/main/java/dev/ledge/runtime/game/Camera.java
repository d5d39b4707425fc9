package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Props;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Follows an entity, as the level's {@code camera} says. */
final class Camera {
    /** How far the entity may get from the middle, as a share of the view, however fast it goes. */
    private static final double LEASH = 0.3;

    /** The share of the way that the look ahead swings in 1/60 s. It is slow, so that a tap does not sway the view. */
    private static final double SWING = 0.04;

    private final Game game;
    private final Rail horizontal = new Rail();
    private final Rail vertical = new Rail();
    private @Nullable Props settings;
    private @Nullable Entity named;
    private double ease;
    private double swing;
    private double focusWeight;

    /** The camera along one axis. Positions are those of its centre. */
    private final class Rail {
        double view;
        double boundsStart;
        double boundsSize;
        double deadZone;
        double lookAhead;
        double focus;

        /** The middle of the dead zone, which the entity drags along. */
        double anchor;

        double heading;
        double ahead;
        double followed;
        double position;
        double previous;

        void configure(ToDoubleFunction<Vec> part, Props camera, Level level) {
            view = part.applyAsDouble(level.viewport()) / PlayProperties.ZOOM.get(camera);
            Box bounds = CameraSight.bounds(level);
            boundsStart = part.applyAsDouble(bounds.topLeft());
            boundsSize = part.applyAsDouble(new Vec(bounds.width(), bounds.height()));
            deadZone = part.applyAsDouble(PlayProperties.DEAD_ZONE.get(camera));
            lookAhead = part.applyAsDouble(PlayProperties.LOOK_AHEAD.get(camera));
            focus = part.applyAsDouble(PlayProperties.FOCUS.get(camera));
        }

        void jumpTo(double centre) {
            anchor = centre;
            followed = within(centre);
            position = within(followed + (focus - followed) * focusWeight);
            previous = position;
        }

        void follow(double centre) {
            double dragged = Math.max(centre - deadZone / 2, Math.min(centre + deadZone / 2, anchor));
            heading = Math.abs(dragged - anchor) > 1e-6 ? Math.signum(dragged - anchor) : heading;
            anchor = dragged;
            ahead += (heading * lookAhead - ahead) * swing;
            double goal = anchor + ahead;
            double eased = followed + (within(goal) - followed) * ease;
            followed = within(Math.max(goal - view * LEASH, Math.min(goal + view * LEASH, eased)));
            previous = position;
            position = within(followed + (focus - followed) * focusWeight);
        }

        /** Bounds that are smaller than the view are shown in its middle. */
        double within(double wanted) {
            return CameraSight.within(wanted, view, boundsStart, boundsSize);
        }

        double startAt(double blend) {
            return position + (previous - position) * (1 - blend) - view / 2;
        }

        void exchange(State state) {
            anchor = state.number(anchor);
            heading = state.number(heading);
            ahead = state.number(ahead);
            followed = state.number(followed);
            position = state.number(position);
            previous = state.number(previous);
        }
    }

    Camera(Game game) {
        this.game = game;
    }

    void follow(Level level) {
        Props camera = PlayProperties.CAMERA.in(level.props());
        String id = PlayProperties.FOLLOW.get(camera);
        if (settings == null || !id.equals(PlayProperties.FOLLOW.get(settings))) {
            named = id.isEmpty() ? null : game.entity(id).orElse(null);
        }
        settings = camera;
        ease = perTick(PlayProperties.EASE.get(camera));
        swing = perTick(SWING);
        focusWeight = PlayProperties.FOCUS_WEIGHT.get(camera);
        horizontal.configure(Vec::x, camera, level);
        vertical.configure(Vec::y, camera, level);
    }

    void start() {
        horizontal.jumpTo(targetX());
        vertical.jumpTo(targetY());
    }

    void tick() {
        horizontal.follow(targetX());
        vertical.follow(targetY());
    }

    Box view(double blend) {
        return new Box(horizontal.startAt(blend), vertical.startAt(blend), horizontal.view, vertical.view);
    }

    void exchange(State state) {
        horizontal.exchange(state);
        vertical.exchange(state);
    }

    /** With nothing to follow, it shows the bottom left. */
    private double targetX() {
        Entity target = target();
        return target == null ? horizontal.boundsStart : target.x() + target.width() / 2;
    }

    private double targetY() {
        Entity target = target();
        return target == null ? vertical.boundsStart + vertical.boundsSize : target.y() + target.height() / 2;
    }

    private @Nullable Entity target() {
        List<Entity> players = game.players.members();
        return named != null || players.isEmpty() ? named : players.get(0);
    }

    private double perTick(double share) {
        return 1 - StrictMath.pow(1 - share, (double) Game.TICKS_PER_SECOND / game.tickRate());
    }
}
