package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.physics.BodyType;
import dev.ledge.runtime.physics.Handover;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Hands the play of one game on to a new game of another version of its level. Entities and timelines are matched by id.
 * Each keeps what play has made of it and takes what the edit has changed; one that was moved is moved by as much.
 */
@SuppressWarnings("ReferenceEquality") // Properties that have not changed are the same instance.
final class Succession {
    /** Ends the search among groups that, in a faulty file, hold each other. */
    private static final int DEEPEST_GROUP = 64;

    private final Game old;
    private final Game game;
    private final Map<String, Set<String>> animatedBefore;
    private final Map<String, Set<String>> animatedNow;

    Succession(Game old, Game game) {
        this.old = old;
        this.game = game;
        animatedBefore = Reviser.animated(old.level());
        animatedNow = Reviser.animated(game.level());
    }

    void run() {
        Tape.copy(old::exchangeTally, game::exchangeTally);
        game.journey().leg = old.journey().leg;
        if (stageTracks(old.level()).equals(stageTracks(game.level()))) {
            Tape.copy(old.staging::exchange, game.staging::exchange);
            game.world.setGravity(Level.GRAVITY.get(game.stage().props()));
        }
        Tape.copy(old.cast::exchangeTally, game.cast::exchangeTally);
        int checkpoint = -1;
        for (Entity entity : old.cast.entities) {
            Entity heir = heirOf(entity);
            if (heir != null) {
                pass(entity, heir);
                checkpoint = old.respawns.isCurrent(entity) ? heir.body.index() : checkpoint;
            }
        }
        game.respawns.renumber(checkpoint);
        game.animator.continueFrom(old.animator);
        Tape.copy(old.rules()::exchange, game.rules()::exchange);
        Handover.free(game.world);
        Tape.copy(old.camera::exchange, game.camera::exchange);
        game.clock().continueFrom(old.clock());
    }

    /** Null if there is none, or nothing to hand on. */
    private @Nullable Entity heirOf(Entity entity) {
        if (isUntouched(entity) || entity.isErased() || entity.kind().equals(TileBodies.KIND)) {
            return null;
        }
        if (old.cast.wasSpawned(entity)) {
            return game.cast.spawnLike(entity, old.cast, layerLike(entity.layer));
        }
        Entity heir = game.cast.standingFor(entity.id());
        return heir != null && heir.kind().equals(entity.kind()) ? heir : null;
    }

    /** Most of a large level only waits to be touched, and is then just as its heir was made. */
    private static boolean isUntouched(Entity entity) {
        if (Handover.hasChanged(entity.body)) {
            return false;
        }
        boolean waits = entity.props() == entity.initial && entity.condition.isFresh();
        for (int i = 0; waits && i < entity.behaviours.size(); i++) {
            waits = !(entity.behaviours.get(i) instanceof Behaviour.Active);
        }
        return waits;
    }

    private void pass(Entity entity, Entity heir) {
        if (entity.props() != entity.initial && isAnimatedAlike(entity, heir)) {
            Props merged = Reviser.merge(old.reviser.stated(entity), entity.props(), heir.initial);
            for (Property<Double> axis : List.of(ObjectProperties.X, ObjectProperties.Y)) {
                merged = axis.get(merged).equals(axis.get(heir.initial))
                        ? merged
                        : axis.set(merged, axis.get(heir.initial));
            }
            if (merged != heir.initial) {
                heir.restate(merged);
            }
        }
        if (entity.tracked) {
            passCondition(entity, heir);
        }
        passMotion(entity, heir);
    }

    private void passCondition(Entity entity, Entity heir) {
        game.cast.track(heir);
        Tape.copy(
                state -> entity.condition.exchange(state, entity.player),
                state -> heir.condition.exchange(state, entity.player));
        if (entity.opacity() == ObjectProperties.OPACITY.get(entity.props())) {
            heir.condition.opacity = ObjectProperties.OPACITY.get(heir.props());
        }
        for (Behaviour behaviour : entity.behaviours) {
            Behaviour counterpart = heir.behaviours.stream()
                    .filter(behaviour::isLike)
                    .findFirst()
                    .orElse(null);
            if (counterpart != null) {
                Tape.copy(behaviour::exchange, counterpart::exchange);
            }
        }
    }

    private void passMotion(Entity entity, Entity heir) {
        if (!Handover.hasChanged(entity.body)) {
            return;
        }
        BodyType stated = BodySetup.type(heir.props(), false);
        Vec shift = bodyHome(game, heir).minus(bodyHome(old, entity));
        if (stated == BodySetup.type(entity.props(), false) && isSteeredAlike(entity, heir, DEEPEST_GROUP)) {
            heir.body.setType(entity.body.type());
            Handover.pass(entity.body, heir.body, shift);
            // A velocity that was edited has the last word.
            if (entity.body.isEnabled() && entity.body.type() != BodyType.STATIC) {
                BodySetup.apply(
                        heir.body, entity.props(), heir.props(), game.level().bounds());
            }
            return;
        }
        if (heir.body.type() == BodyType.DYNAMIC) {
            Box box = heir.body.box();
            heir.body.teleport(box.moved(entity.body.box().topLeft().plus(shift).minus(box.topLeft())));
        }
        heir.body.setEnabled(entity.body.isEnabled());
    }

    private boolean isAnimatedAlike(Entity entity, Entity heir) {
        return Objects.equals(animatedBefore.get(entity.id()), animatedNow.get(entity.id()))
                && entity.initial.has(Timeline.OF_KIND) == heir.initial.has(Timeline.OF_KIND);
    }

    /** If not, what took the entity to where it is may be gone, and it is better off at its start. */
    private boolean isSteeredAlike(Entity entity, Entity heir, int depth) {
        String parent = Nesting.PARENT.get(entity.props());
        if (!isAnimatedAlike(entity, heir)
                || PathFollower.SETTINGS.isIn(entity.props()) != PathFollower.SETTINGS.isIn(heir.props())
                || !parent.equals(Nesting.PARENT.get(heir.props()))) {
            return false;
        }
        Entity group = parent.isEmpty() || depth == 0 ? null : old.cast.standingFor(parent);
        Entity groupsHeir = group == null ? null : game.cast.standingFor(parent);
        return group == null || (groupsHeir != null && isSteeredAlike(group, groupsHeir, depth - 1));
    }

    /** The index that a layer of the old level has in the new one; the front one's if it is gone. */
    private int layerLike(int index) {
        List<Layer> layers = game.level().layers();
        String id = index < old.level().layers().size()
                ? old.level().layers().get(index).id()
                : "";
        return IntStream.range(0, layers.size())
                .filter(i -> layers.get(i).id().equals(id))
                .findFirst()
                .orElseGet(game.cast::frontLayer);
    }

    /** Where the top left of an entity's body is before anything has moved it. */
    private static Vec bodyHome(Game owner, Entity entity) {
        return owner.catalog()
                .bodyBox(entity.props())
                .topLeft()
                .plus(ObjectProperties.box(entity.props()).topLeft());
    }

    private static List<Props> stageTracks(Level level) {
        return level.timelines().stream()
                .flatMap(timeline -> timeline.tracks().stream())
                .filter(track -> track.scope() != Track.Scope.OBJECT)
                .map(track -> track.props().without(Track.KEYS))
                .toList();
    }
}
