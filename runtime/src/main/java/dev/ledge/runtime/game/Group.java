package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Line;
import dev.ledge.runtime.geometry.Shape;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.physics.RayHit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Entities of a game that share a kind or a tag, now and as others come and go. Queries find only those that are alive. */
public final class Group {
    private final Game game;
    private final @Nullable String name;

    /** Makes the group of this name, or the group of all entities if it is null. */
    Group(Game game, @Nullable String name) {
        this.game = game;
        this.name = name;
    }

    /** Whether an entity is alive and a member. */
    public boolean contains(Entity entity) {
        return entity.isAlive() && (name == null || entity.groups().contains(name));
    }

    /** Back to front. The bodies of tiles are left out: only shapes and rays find those. */
    public List<Entity> members() {
        return game.cast.entities.stream()
                .filter(entity -> contains(entity) && !entity.kind().equals(TileBodies.KIND))
                .toList();
    }

    /** {@linkplain Entity#set(String, Value) Sets} a property of every member. Those spawned later inherit it. */
    public void set(String path, Value value) {
        Settings.check(
                name == null ? "an entity" : "group " + name,
                Behaviours.SCHEMA.objectSections(),
                Settings.path(path),
                value);
        game.cast.setForGroup(name == null ? Cast.EVERYONE : name, Settings.path(path), value);
        members().forEach(member -> member.set(path, value));
    }

    /** The members whose bodies a point, line, box or circle touches, back to front. */
    public List<Entity> touching(Shape shape) {
        return game.world.touching(shape).stream()
                .map(Entity::of)
                .filter(this::contains)
                .toList();
    }

    /** Where a ray enters members' bodies, the nearest first. {@link Entity#of} says whose each is. */
    public List<RayHit> allHits(Line ray) {
        return game.world.hits(ray).stream()
                .filter(hit -> contains(Entity.of(hit.body())))
                .toList();
    }

    /** The nearest of {@link #allHits}. */
    public Optional<RayHit> firstHit(Line ray) {
        return allHits(ray).stream().findFirst();
    }

    /** The member whose centre is nearest to a point. */
    public Optional<Entity> closestTo(Vec point) {
        return members().stream().min(byDistance(point));
    }

    /** The member, other than this entity, whose centre is nearest to its centre. */
    public Optional<Entity> closestTo(Entity entity) {
        return others(entity).min(byDistance(entity.body.centre()));
    }

    public Optional<Entity> farthestFrom(Vec point) {
        return members().stream().max(byDistance(point));
    }

    public Optional<Entity> farthestFrom(Entity entity) {
        return others(entity).max(byDistance(entity.body.centre()));
    }

    private Stream<Entity> others(Entity entity) {
        return members().stream().filter(member -> member != entity);
    }

    private static Comparator<Entity> byDistance(Vec point) {
        return Comparator.comparingDouble(
                member -> member.body.centre().minus(point).length());
    }
}
