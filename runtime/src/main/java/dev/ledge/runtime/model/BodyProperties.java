package dev.ledge.runtime.model;

import dev.ledge.runtime.geometry.Vec;
import java.util.List;

/** The properties of an object's {@code body}. */
public final class BodyProperties {
    public static final Property<String> TYPE = Property.choice(
                    "type", List.of("static", "kinematic", "dynamic", "sensor"))
            .help("Static stands still. Kinematic moves at its velocity and nothing stops it. Dynamic falls and"
                    + " collides. A sensor stops nothing and only notices overlaps.");
    public static final Property<Boolean> ONE_WAY = Property.flag("oneWay", false)
            .relevantWhen(body -> !is(body, "sensor"))
            .help("Stops only what lands on it from above.");
    public static final Property<String> STOPS = Property.choice("stops", List.of("all", "enemies"))
            .relevantWhen(body -> !is(body, "sensor"))
            .help("Whom it is solid to. An enemy is any object that patrols or is hostile.");
    public static final Property<Vec> VELOCITY = Property.vector("velocity", 0, 0)
            .unit("px/s")
            .relevantWhen(body -> is(body, "dynamic") || is(body, "kinematic"))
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

    public static final Section SECTION = new Section(
            List.of("body"),
            true,
            "Body",
            "Makes the object take part in physics.",
            List.of(
                    TYPE,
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
                    COLLIDE_WORLD_SIDES));

    private BodyProperties() {}

    private static <T> Property<T> dynamic(Property<T> property) {
        return property.relevantWhen(body -> is(body, "dynamic"));
    }

    private static boolean is(Props body, String type) {
        return TYPE.get(body).equals(type);
    }
}
