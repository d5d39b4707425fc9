package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Level;
import org.jspecify.annotations.Nullable;

/** Follows an entity, keeping within the level. */
final class Camera {
    /** The share of the way to its goal that the camera covers in a tick. */
    private static final double EASE = 0.12;
    /** How far the entity may get from the middle, as a share of the view, however fast it goes. */
    private static final double LEASH = 0.3;

    private final @Nullable Entity target;
    private final Rail horizontal;
    private final Rail vertical;

    /** The camera along one axis. */
    private static final class Rail {
        final double view;
        final double world;
        double position;
        double previous;

        Rail(double view, double world) {
            this.view = view;
            this.world = world;
        }

        void follow(double centre, double ease) {
            double goal = centre - view / 2;
            double eased = position + (within(goal) - position) * ease;
            previous = position;
            position = within(Math.max(goal - view * LEASH, Math.min(goal + view * LEASH, eased)));
        }

        /** A level smaller than the view is shown in its middle. */
        double within(double wanted) {
            return world < view ? (world - view) / 2 : Math.max(0, Math.min(world - view, wanted));
        }

        double at(double blend) {
            return position + (previous - position) * (1 - blend);
        }

        void exchange(State state) {
            position = state.number(position);
            previous = state.number(previous);
        }
    }

    Camera(Level level, @Nullable Entity target) {
        this.target = target;
        horizontal = new Rail(level.viewport().x(), level.bounds().width());
        vertical = new Rail(level.viewport().y(), level.bounds().height());
        // Twice, so that it also was there before.
        follow(1);
        follow(1);
    }

    void tick() {
        follow(EASE);
    }

    Box view(double blend) {
        return new Box(horizontal.at(blend), vertical.at(blend), horizontal.view, vertical.view);
    }

    void exchange(State state) {
        horizontal.exchange(state);
        vertical.exchange(state);
    }

    private void follow(double ease) {
        horizontal.follow(target == null ? 0 : target.x() + target.width() / 2, ease);
        vertical.follow(target == null ? vertical.world : target.y() + target.height() / 2, ease);
    }
}
