package dev.ledge.runtime.game;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyParts;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyShape;
import dev.ledge.runtime.physics.BodyType;
import dev.ledge.runtime.physics.Edge;
import dev.ledge.runtime.physics.Motion;
import dev.ledge.runtime.physics.Response;
import dev.ledge.runtime.physics.Side;
import dev.ledge.runtime.physics.Spin;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Gives a body the settings that its object states. Only those that have changed are applied. */
@Internal
public final class BodySetup {
    // Collision categories, as bits.
    private static final int THING = 1;
    private static final int ENEMY = 2;
    private static final int PLAYER = 4;
    private static final int WISP = 8;

    private static final List<Side> SIDES = List.of(Side.values());

    private final Body body;
    private final @Nullable Props before;
    private final Props after;

    private BodySetup(Body body, @Nullable Props before, Props after) {
        this.body = body;
        this.before = before;
        this.after = after;
    }

    /** What objects with these resolved properties do on meeting, where the collision table says nothing. */
    public static Response usualResponse(Props resolved, Props other) {
        boolean solid = isSolid(type(resolved, false))
                && isSolid(type(other, false))
                && (stops(resolved, other) || stops(other, resolved));
        return solid ? Response.COLLIDE : Response.OVERLAP;
    }

    /** A solid body that a timeline or a path moves is kinematic, whatever it states. */
    static BodyType type(Props resolved, boolean steered) {
        if (!BodyProperties.SECTION.isIn(resolved)) {
            return BodyType.NONE;
        }
        return switch (BodyProperties.TYPE.get(BodyProperties.SECTION.in(resolved))) {
            case "sensor" -> BodyType.SENSOR;
            case "kinematic" -> BodyType.KINEMATIC;
            case "dynamic" -> steered || PathFollower.SETTINGS.isIn(resolved) ? BodyType.KINEMATIC : BodyType.DYNAMIC;
            default -> steered || PathFollower.SETTINGS.isIn(resolved) ? BodyType.KINEMATIC : BodyType.STATIC;
        };
    }

    /** Applies the change from one set of resolved properties to another; {@code before} is null for a new body. */
    static void apply(Body body, @Nullable Props before, Props after, Box level) {
        boolean retyped = before != null && type(before, false) != type(after, false);
        if (retyped) {
            body.setType(type(after, false));
        }
        BodySetup setup = new BodySetup(body, retyped ? null : before, after);
        setup.outline();
        if (body.type() != BodyType.NONE) {
            setup.movement();
            setup.edges(level);
            setup.spin();
        }
    }

    private void outline() {
        on(BodySetup::shape, body::setShape);
        on(
                object -> category(object) << 8 | solidTo(object),
                unused -> body.setCollisions(category(after), solidTo(after)));
        on(BodyProperties.SECTION, BodyProperties.ONE_WAY, body::setOneWay);
        on(BodyProperties.SECTION, BodyProperties.FRICTION, body::setFriction);
        on(BodyProperties.SECTION, BodyProperties.CRUSHES, body::setCrushes);
        for (Side side : SIDES) {
            on(BodyParts.SIDES, BodyParts.SOLID.get(SIDES.indexOf(side)), solid -> body.setSolid(side, solid));
        }
    }

    private void movement() {
        if (type(after, false) == BodyType.STATIC) {
            return;
        }
        pair(BodyProperties.VELOCITY, Motion::setVelocity);
        pair(BodyProperties.ACCELERATION, Motion::setAcceleration);
        pair(BodyProperties.DRAG, Motion::setDrag);
        pair(BodyProperties.BOUNCE, Motion::setBounce);
        pair(BodyProperties.GRAVITY, Motion::setGravity);
        pair(BodyProperties.MAX_VELOCITY, Motion::setMaxVelocity);
        on(BodyProperties.SECTION, BodyProperties.MASS, body::setMass);
        on(BodyProperties.SECTION, BodyProperties.PUSHABLE, body::setPushable);
        on(
                object -> stated(object, BodyProperties.ALLOW_GRAVITY)
                        && !TopDown.SETTINGS.isIn(object)
                        && !Chase.flies(object),
                body::setAllowGravity);
        on(
                object -> stated(object, BodyProperties.SLIDES)
                        || (shape(object) == BodyShape.CIRCLE
                                && !Behaviours.isPlayer(object)
                                && !Behaviours.isEnemy(object)),
                body::setSlides);
        on(Platformer::cornerCorrection, body::setCornerCorrection);
    }

    private void edges(Box level) {
        for (Side side : SIDES) {
            on(object -> edge(object, side), edge -> body.setEdge(side, edge));
        }
        on(BodyParts.EDGES, BodyParts.EDGE_BOUNCE, body::setEdgeBounce);
        if (before != null || BodyParts.EDGES.isIn(after)) {
            on(object -> BodyParts.area(object, level), body::setArea);
        }
    }

    private void spin() {
        if (BodyParts.SPIN.isIn(after) || (before != null && BodyParts.SPIN.isIn(before))) {
            Spin spin = body.spin();
            on(BodyParts.SPIN, BodyParts.SPIN_VELOCITY, spin::setVelocity);
            on(BodyParts.SPIN, BodyParts.SPIN_ACCELERATION, spin::setAcceleration);
            on(BodyParts.SPIN, BodyParts.SPIN_DRAG, spin::setDrag);
            on(BodyParts.SPIN, BodyParts.ROLLS, spin::setRolls);
            spin.setMaxVelocity(BodyParts.SPIN_MAX_VELOCITY.get(BodyParts.SPIN.in(after)));
        }
    }

    private void pair(Property<Vec> property, ObjDoubleConsumer<Motion> setter) {
        on(object -> stated(object, property).x(), x -> setter.accept(body.horizontal(), x));
        on(object -> stated(object, property).y(), y -> setter.accept(body.vertical(), y));
    }

    private <T> void on(Section section, Property<T> property, Consumer<T> setter) {
        on(object -> property.get(section.in(object)), setter);
    }

    private <T> void on(Function<Props, T> reader, Consumer<T> setter) {
        T value = reader.apply(after);
        if (before == null || !value.equals(reader.apply(before))) {
            setter.accept(value);
        }
    }

    private static <T> T stated(Props object, Property<T> property) {
        return property.get(BodyProperties.SECTION.in(object));
    }

    /** A dynamic slope counts as a box: two slopes cannot be tested against each other. */
    private static BodyShape shape(Props object) {
        String shape = stated(object, BodyProperties.SHAPE);
        if (!shape.equals("slope") || type(object, false) == BodyType.DYNAMIC) {
            return shape.equals("circle") ? BodyShape.CIRCLE : BodyShape.BOX;
        }
        boolean mirrored = ObjectProperties.FLIP_X.get(object);
        if (ObjectProperties.FLIP_Y.get(object)) {
            return mirrored ? BodyShape.HANGING_LEFT : BodyShape.HANGING_RIGHT;
        }
        return mirrored ? BodyShape.SLOPE_DOWN : BodyShape.SLOPE_UP;
    }

    private static Edge edge(Props object, Side side) {
        String named = BodyParts.EDGE.get(SIDES.indexOf(side)).get(BodyParts.EDGES.in(object));
        if (!named.equals("usual")) {
            return Edge.valueOf(named.toUpperCase(Locale.ROOT));
        }
        boolean held = stated(object, BodyProperties.COLLIDE_WORLD_BOUNDS)
                || (stated(object, BodyProperties.COLLIDE_WORLD_SIDES) && (side == Side.LEFT || side == Side.RIGHT));
        return held && type(object, false) == BodyType.DYNAMIC ? Edge.SOLID : Edge.PASS;
    }

    private static int category(Props object) {
        if (Behaviours.isPlayer(object)) {
            return PLAYER;
        }
        return Behaviours.isEnemy(object) ? ENEMY : isWisp(object) ? WISP : THING;
    }

    /** Players and enemies pass through each other, so that their overlap can be judged a stomp or a hit. */
    private static int solidTo(Props object) {
        if (isWisp(object)) {
            return 0;
        }
        if (stated(object, BodyProperties.STOPS).equals("enemies")) {
            return ENEMY;
        }
        if (category(object) != THING) {
            return THING;
        }
        return THING | ENEMY | PLAYER | (type(object, false) == BodyType.DYNAMIC ? 0 : WISP);
    }

    /** A dynamic body never stops one that is not, whatever it is solid to. */
    private static boolean stops(Props obstacle, Props mover) {
        boolean unstoppable = type(obstacle, false) == BodyType.DYNAMIC && type(mover, false) != BodyType.DYNAMIC;
        return !unstoppable && (solidTo(obstacle) & category(mover)) != 0;
    }

    private static boolean isWisp(Props object) {
        boolean pickUp = Collectible.SETTINGS.isIn(object) || DoorKey.SETTINGS.isIn(object);
        return stated(object, BodyProperties.STOPS).equals("nothing")
                || (pickUp && type(object, false) == BodyType.DYNAMIC);
    }

    private static boolean isSolid(BodyType type) {
        return type != BodyType.NONE && type != BodyType.SENSOR;
    }
}
