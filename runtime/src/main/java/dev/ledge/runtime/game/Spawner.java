package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyType;
import dev.ledge.runtime.physics.Motion;
import dev.ledge.runtime.physics.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Turns a level's objects into entities with bodies and behaviours. */
final class Spawner {
    // Collision categories, as bits.
    private static final int THING = 1;
    private static final int ENEMY = 2;
    private static final int PLAYER = 4;

    private Spawner() {}

    /** The entities, back to front. Each is at the index of its body. */
    static List<Entity> spawn(Level level, Catalog catalog, World world, Animator animator) {
        List<Entity> entities = new ArrayList<>();
        for (int index = 0; index < level.layers().size(); index++) {
            if (level.layers().get(index) instanceof ObjectLayer layer) {
                for (LevelObject object : layer.objects()) {
                    Props props = animator.firstFrame(object.id(), catalog.resolve(object));
                    Body body = addBody(world, props, animator.moves(object.id()));
                    Entity entity = new Entity(
                            object, index, catalog.look(object.kind(), props), body, Behaviours.isPlayer(props));
                    entity.behaviours = Behaviours.of(entity, props);
                    entities.add(entity);
                }
            }
        }
        return List.copyOf(entities);
    }

    private static Body addBody(World world, Props object, boolean steered) {
        Props props = BodyProperties.SECTION.in(object);
        BodyType type = BodyProperties.SECTION.isIn(object)
                ? BodyType.valueOf(BodyProperties.TYPE.get(props).toUpperCase(Locale.ROOT))
                : BodyType.NONE;
        Box box = ObjectProperties.box(object);
        Body body = steered ? world.addSteered(type, box) : world.add(type, box);
        body.setOneWay(BodyProperties.ONE_WAY.get(props));

        int category = Behaviours.isPlayer(object) ? PLAYER : Behaviours.isEnemy(object) ? ENEMY : THING;
        // Players and enemies pass through each other, so that their overlap can be judged a stomp or a hit.
        int solidTo = category == THING ? THING | ENEMY | PLAYER : THING;
        body.setCollisions(category, BodyProperties.STOPS.get(props).equals("enemies") ? ENEMY : solidTo);

        if (type == BodyType.DYNAMIC || type == BodyType.KINEMATIC) {
            configure(body.horizontal(), props, Vec::x);
            configure(body.vertical(), props, Vec::y);
            boolean allEdges = BodyProperties.COLLIDE_WORLD_BOUNDS.get(props);
            body.horizontal().setHeldByWorld(allEdges || BodyProperties.COLLIDE_WORLD_SIDES.get(props));
            body.vertical().setHeldByWorld(allEdges);
            body.setAllowGravity(BodyProperties.ALLOW_GRAVITY.get(props));
            body.setMass(BodyProperties.MASS.get(props));
        }
        return body;
    }

    private static void configure(Motion motion, Props props, ToDoubleFunction<Vec> part) {
        motion.setVelocity(part.applyAsDouble(BodyProperties.VELOCITY.get(props)));
        motion.setAcceleration(part.applyAsDouble(BodyProperties.ACCELERATION.get(props)));
        motion.setDrag(part.applyAsDouble(BodyProperties.DRAG.get(props)));
        motion.setBounce(part.applyAsDouble(BodyProperties.BOUNCE.get(props)));
        motion.setGravity(part.applyAsDouble(BodyProperties.GRAVITY.get(props)));
        motion.setMaxVelocity(part.applyAsDouble(BodyProperties.MAX_VELOCITY.get(props)));
    }
}
