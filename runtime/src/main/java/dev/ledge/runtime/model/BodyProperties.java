package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;

/** The properties of an object's {@code body}. */
@Internal
public final class BodyProperties {
    public static final Property<String> TYPE = Property.choice(
                    "type", List.of("static", "kinematic", "dynamic", "sensor"))
            .help("Static stands still. Kinematic moves as it is told, and pushes and carries. Dynamic falls and"
                    + " collides. A sensor stops nothing and only notices overlaps.");
    public static final Property<String> SHAPE = Property.choice("shape", List.of("box", "circle", "slope"))
            .latecomer()
            .help(
                    "Its outline. A circle that is not square is a capsule. A slope rises to the right until the object is flipped, and can be walked on up to 60°.");
    public static final Property<Boolean> ONE_WAY = Property.flag("oneWay", false)
            .relevantWhen(body -> !is(body, "sensor"))
            .help("Stops only what lands on it from above.");
    public static final Property<String> STOPS = Property.choice("stops", List.of("all", "enemies", "nothing"))
            .relevantWhen(body -> !is(body, "sensor"))
            .help("Whom it is solid to. An enemy is any object that patrols, chases or is hostile. A dynamic body that"
                    + " stops nothing, as any pick-up does, is itself stopped only by static and kinematic ones.");
    public static final Property<Vec> VELOCITY = Property.vector("velocity", 0, 0)
            .unit("px/s")
            .relevantWhen(body -> !is(body, "static"))
            .help("The velocity at the start.");
    public static final Property<Vec> ACCELERATION =
            dynamic(Property.vector("acceleration", 0, 0)).unit("px/s²").help("A steady push.");
    public static final Property<Vec> DRAG = dynamic(Property.vector("drag", 0, 0))
            .unit("px/s²")
            .atLeast(0)
            .help("Slows the body along an axis on which it has no acceleration.");
    public static final Property<Vec> BOUNCE = dynamic(Property.vector("bounce", 0, 0))
            .atLeast(0)
            .help("The share of its speed that it keeps, reversed, after a hit.");
    public static final Property<Vec> GRAVITY = dynamic(Property.vector("gravity", 0, 0))
            .label("Extra gravity")
            .unit("px/s²")
            .help("Added to the level's gravity.");
    public static final Property<Vec> MAX_VELOCITY = dynamic(Property.vector("maxVelocity", 10_000, 10_000))
            .unit("px/s")
            .atLeast(0)
            .help("The speed cap along each axis.");
    public static final Property<Boolean> ALLOW_GRAVITY =
            dynamic(Property.flag("allowGravity", true)).help("Whether any gravity pulls it.");
    public static final Property<Double> MASS = dynamic(Property.number("mass", 1))
            .atLeast(0.001)
            .help("Decides how two dynamic bodies share their speed when they hit.");
    public static final Property<Boolean> COLLIDE_WORLD_BOUNDS = dynamic(Property.flag("collideWorldBounds", false))
            .label("All edges solid")
            .help("Whether all four edges of the level stop it.");
    public static final Property<Boolean> COLLIDE_WORLD_SIDES = Property.flag("collideWorldSides", false)
            .label("Side edges solid")
            .relevantWhen(body -> is(body, "dynamic") && !COLLIDE_WORLD_BOUNDS.get(body))
            .help("Whether the left and right edges of the level stop it, while it can still fall out.");

    public static final Property<Double> FRICTION = Property.number("friction", 1)
            .atLeast(0)
            .atMost(1)
            .latecomer()
            .relevantWhen(body -> !is(body, "sensor"))
            .help("The share of its sideways movement that it gives to what stands on it.");
    public static final Property<Boolean> PUSHABLE = dynamic(Property.flag("pushable", true))
            .latecomer()
            .help("Whether other dynamic bodies can set it moving by running into it.");
    public static final Property<Boolean> SLIDES = Property.flag("slides", false)
            .latecomer()
            .relevantWhen(body -> is(body, "dynamic") && !SHAPE.get(body).equals("circle"))
            .help("Slides down slopes and glances off them, as any circle does that is not a player or an enemy.");
    public static final Property<Boolean> CRUSHES = Property.flag("crushes", false)
            .latecomer()
            .relevantWhen(body -> (is(body, "static") || is(body, "kinematic")) && !ONE_WAY.get(body))
            .help("When it moves and traps a body against a wall, destroys that body instead of waiting.");
    public static final Section SECTION = new Section(
            List.of("body"),
            true,
            "Body",
            "Makes the object take part in physics.",
            List.of(
                    TYPE,
                    SHAPE,
                    ONE_WAY,
                    STOPS,
                    VELOCITY,
                    ACCELERATION,
                    DRAG,
                    BOUNCE,
                    GRAVITY,
                    MAX_VELOCITY,
                    ALLOW_GRAVITY,
                    MASS,
                    COLLIDE_WORLD_BOUNDS,
                    COLLIDE_WORLD_SIDES,
                    FRICTION,
                    PUSHABLE,
                    SLIDES,
                    CRUSHES));

    private BodyProperties() {}

    private static <T> Property<T> dynamic(Property<T> property) {
        return property.relevantWhen(body -> is(body, "dynamic"));
    }

    private static boolean is(Props body, String type) {
        return TYPE.get(body).equals(type);
    }
}
