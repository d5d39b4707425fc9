package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyType;
import dev.ledge.runtime.physics.CollisionRule;
import dev.ledge.runtime.physics.Response;
import dev.ledge.runtime.physics.World;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;

/** Answers the world's questions from the level's table of groups and from programs' filters. */
final class CollisionTable implements CollisionRule {
    private final World world;
    private final List<Filter> filters = new ArrayList<>();
    private final IdentityHashMap<List<String>, IdentityHashMap<List<String>, Optional<Response>>> answers =
            new IdentityHashMap<>();
    private Props table = Props.EMPTY;
    private boolean sleeping = true;

    private record Filter(String group, String otherGroup, BiPredicate<Entity, Entity> test) {
        boolean refuses(Entity entity, Entity other) {
            return entity.groups().contains(group) && other.groups().contains(otherGroup) && !test.test(entity, other);
        }
    }

    CollisionTable(World world) {
        this.world = world;
    }

    void follow(Props level) {
        boolean allowed = PlayProperties.SLEEPING.get(PlayProperties.PHYSICS.in(level));
        if (allowed != sleeping || !level.child(Groups.TABLE).equals(table)) {
            sleeping = allowed;
            table = level.child(Groups.TABLE);
            answers.clear();
            refresh();
        }
    }

    void addFilter(String group, String otherGroup, BiPredicate<Entity, Entity> test) {
        filters.add(new Filter(group, otherGroup, test));
        refresh();
    }

    /** A filter can change its mind at any time, which nothing would wake a sleeping body for. */
    void refresh() {
        world.setRule(table.isEmpty() && filters.isEmpty() ? null : this);
        world.setSleeping(sleeping && filters.isEmpty());
    }

    @Override
    public Response between(Body body, Body otherBody, Response usual) {
        Entity entity = Entity.of(body);
        Entity other = Entity.of(otherBody);
        for (int i = 0; i < filters.size(); i++) {
            if (filters.get(i).refuses(entity, other) || filters.get(i).refuses(other, entity)) {
                return Response.IGNORE;
            }
        }
        IdentityHashMap<List<String>, Optional<Response>> row =
                answers.computeIfAbsent(entity.groups(), unused -> new IdentityHashMap<>());
        Optional<Response> stated = row.get(other.groups());
        if (stated == null) {
            stated = Groups.response(table, entity.groups(), other.groups())
                    .map(name -> Response.valueOf(name.toUpperCase(Locale.ROOT)));
            row.put(other.groups(), stated);
        }
        boolean sensor = body.type() == BodyType.SENSOR || otherBody.type() == BodyType.SENSOR;
        Response response = stated.orElse(usual);
        return sensor && response != Response.IGNORE ? Response.OVERLAP : response;
    }
}
