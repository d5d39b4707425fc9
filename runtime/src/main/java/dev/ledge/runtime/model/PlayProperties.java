package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Vec;

/** The properties of a level's {@code physics} and {@code camera}. */
@Internal
public final class PlayProperties {
    public static final Property<Integer> TICK_RATE = Property.integer("tickRate", 60)
            .unit("Hz")
            .atLeast(10)
            .atMost(1000)
            .latecomer()
            .help("Ticks in a second of play, fixed when the level starts. Replays count in ticks.");
    public static final Property<Double> TIME_SCALE = Property.number("timeScale", 1)
            .atLeast(0.01)
            .atMost(10)
            .latecomer()
            .help("How fast play runs against the clock. It changes no tick's result.");
    public static final Property<Boolean> SLEEPING = Property.flag("sleeping", true)
            .latecomer()
            .help("Skips bodies at rest until something disturbs them. It saves time and changes no result.");
    public static final Property<Integer> SEED = Property.integer("seed", 0)
            .latecomer()
            .help("Starts the random numbers. The same seed gives the same game.");
    public static final Section PHYSICS =
            Section.nested("physics", "How time passes in the level.", TICK_RATE, TIME_SCALE, SLEEPING, SEED);

    public static final Property<String> FOLLOW = Property.text("follow", PropertyType.OBJECT)
            .latecomer()
            .help("The id of the object to follow; the first player if empty.");
    public static final Property<Vec> DEAD_ZONE = Property.vector("deadZone", 0, 0)
            .unit("px")
            .atLeast(0)
            .latecomer()
            .help("The size of the area in the middle within which the object moves without the camera.");
    public static final Property<Vec> LOOK_AHEAD = Property.vector("lookAhead", 0, 0)
            .unit("px")
            .atLeast(0)
            .latecomer()
            .help("How far the camera runs ahead in the direction that the object last moved.");
    public static final Property<Double> EASE = Property.number("ease", 0.12)
            .atLeast(0.001)
            .atMost(1)
            .latecomer()
            .help("The share of the way to its goal that it covers in 1/60 s; 1 keeps up exactly.");
    public static final Property<Double> ZOOM = Property.number("zoom", 1)
            .atLeast(0.05)
            .atMost(20)
            .latecomer()
            .help("Above 1 it shows less of the level, larger.");
    public static final Property<Vec> BOUNDS_SIZE = Property.vector("boundsSize", 0, 0)
            .unit("px")
            .atLeast(0)
            .latecomer()
            .help("The size of the area that it keeps within; 0 for the level's.");
    public static final Property<Vec> BOUNDS_CORNER = Property.vector("boundsCorner", 0, 0)
            .unit("px")
            .latecomer()
            .help("The top left of the area that it keeps within.");
    public static final Property<Double> FOCUS_WEIGHT = Property.number("focusWeight", 0)
            .atLeast(0)
            .atMost(1)
            .latecomer()
            .help("How far it turns from the object to the focus, as in a cut-scene.");
    public static final Property<Vec> FOCUS = Property.vector("focus", 0, 0)
            .unit("px")
            .latecomer()
            .help("The point that it centres on at a focus weight of 1.");
    public static final Property<Vec> PARALLAX_ORIGIN = Property.vector("parallaxOrigin", 0, 0)
            .unit("px")
            .forgiving()
            .relevantWhen(props -> props.has("parallaxOrigin"))
            .help(
                    "Where its centre is while layers with parallax lie as they do in the editor. If left out, it is at the level's bottom left then.");
    public static final Section CAMERA = Section.nested(
            "camera",
            "How the view follows the play.",
            FOLLOW,
            DEAD_ZONE,
            LOOK_AHEAD,
            EASE,
            ZOOM,
            BOUNDS_CORNER,
            BOUNDS_SIZE,
            FOCUS,
            FOCUS_WEIGHT,
            PARALLAX_ORIGIN);

    private PlayProperties() {}
}
