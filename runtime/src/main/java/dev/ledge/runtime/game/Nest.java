package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.physics.BodyType;
import dev.ledge.runtime.physics.Motion;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Takes the children of groups along when a timeline, a path or a program moves the group. */
final class Nest {
    /** A child that is this near its place in the group, in pixels, is put exactly there, so that rounding cannot add up. */
    private static final double IN_PLACE = 1e-6;

    /** Each group before those that are in it. */
    private final List<Family> families = new ArrayList<>();

    private final IdentityHashMap<Entity, Family> familyOf = new IdentityHashMap<>();

    /** An entity, and where the level puts it. */
    private record Member(Entity entity, Vec rest) {
        double away(boolean across) {
            return across ? entity.x() - rest.x() : entity.y() - rest.y();
        }
    }

    private record Family(Member group, List<Member> children) {}

    /** Finds the groups, and moves the children of those that a timeline starts away from their places. */
    void start(Game game) {
        Catalog catalog = game.catalog();
        List<Entity> entities = game.cast.entities;
        List<Entity> groups = entities.stream()
                .filter(entity -> Nesting.isGroup(catalog, entity.object))
                .toList();
        if (groups.isEmpty()) {
            return;
        }
        Level played = Parts.expanded(game.level(), catalog);
        Map<String, Member> byId = new HashMap<>();
        entities.stream()
                .filter(entity -> entity.object.props().has(Nesting.PARENT.name()))
                .forEach(entity -> byId.put(
                        entity.id(),
                        new Member(entity, catalog.box(entity.object).topLeft())));
        Deque<Member> waiting = new ArrayDeque<>();
        groups.stream()
                .filter(group -> Nesting.parent(catalog, layerOf(played, group), group.object) == null)
                .forEach(group ->
                        waiting.add(new Member(group, catalog.box(group.object).topLeft())));
        for (Member group = waiting.poll(); group != null; group = waiting.poll()) {
            Family family = new Family(
                    group,
                    Nesting.children(catalog, layerOf(played, group.entity()), group.entity().object).stream()
                            .map(child -> byId.get(child.id()))
                            .filter(Objects::nonNull)
                            .toList());
            families.add(family);
            for (Member child : family.children()) {
                Entity entity = child.entity();
                familyOf.put(entity, family);
                if (group.away(true) != 0 || group.away(false) != 0) {
                    entity.teleport(entity.x() + group.away(true), entity.y() + group.away(false));
                }
                if (Nesting.isGroup(catalog, entity.object)) {
                    waiting.add(child);
                }
            }
        }
    }

    /** How far its groups have taken an entity so far. Its own timelines and path count from there. */
    double carried(Entity entity, boolean across) {
        Family family = familyOf.isEmpty() ? null : familyOf.get(entity);
        return family == null ? 0 : family.group().away(across);
    }

    /** Runs once all else has steered, just before physics. */
    void tick(double seconds) {
        for (int i = 0; i < families.size(); i++) {
            follow(families.get(i), true, seconds);
            follow(families.get(i), false, seconds);
        }
    }

    private static void follow(Family family, boolean across, double seconds) {
        Motion leader = along(family.group().entity(), across);
        // Where a loose body will get to is not known yet, so its children follow a tick behind.
        boolean loose = family.group().entity().body.type() == BodyType.DYNAMIC;
        double step = loose ? leader.position() - leader.previous() : leader.goal(seconds) - leader.position();
        for (int i = 0; step != 0 && i < family.children().size(); i++) {
            Member child = family.children().get(i);
            if (isCarried(child.entity())) {
                Motion motion = along(child.entity(), across);
                double astray = child.away(across) - family.group().away(across);
                double goal = motion.goal(seconds) + step - (!loose && Math.abs(astray) < IN_PLACE ? astray : 0);
                boolean leaps = leader.isLeaping() || motion.isLeaping();
                if (child.entity().body.type() == BodyType.STATIC) {
                    child.entity().body.setType(BodyType.KINEMATIC);
                }
                if (leaps) {
                    motion.leapTo(goal);
                } else {
                    motion.steerTo(goal);
                }
            }
        }
    }

    /** What falls or walks is left to physics, and so rides on the group's solids as anything else does. */
    private static boolean isCarried(Entity entity) {
        return entity.body.isEnabled()
                && entity.body.type() != BodyType.DYNAMIC
                && entity.behaviour(Chase.class) == null
                && entity.behaviour(Patrol.class) == null;
    }

    private static Motion along(Entity entity, boolean across) {
        return across ? entity.body.horizontal() : entity.body.vertical();
    }

    private static ObjectList layerOf(Level level, Entity entity) {
        return ((ObjectLayer) level.layers().get(entity.layer)).objects();
    }
}
