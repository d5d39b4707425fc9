package dev.ledge.runtime.game;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Route;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import java.util.List;
import java.util.stream.Stream;

/** The settings of the {@code path} behaviour, which an editor needs in order to draw the path and change it. */
@Internal
public final class PathProperties {
    public static final Property<List<Vec>> POINTS = Property.points("points", List.of(new Vec(128, 0)))
            .unit("px")
            .help("Where it goes after its start, each measured from the start.");
    static final Property<Double> SPEED =
            Property.number("speed", 80).unit("px/s").atLeast(0).help("How fast it goes, on average.");
    public static final Property<String> LOOP = Property.choice("loop", List.of("pingpong", "loop", "once"))
            .help("What it does at the last point: go back, go on to the start, or stay.");
    static final Property<Double> PAUSE = Property.number("pause", 0)
            .unit("s")
            .atLeast(0)
            .relevantWhen(settings -> !LOOP.get(settings).equals("once"))
            .help("How long it waits at each end.");
    public static final Property<Boolean> CURVED =
            Property.flag("curved", false).help("Rounds the corners, still passing through each point.");
    static final Property<Boolean> EASED = Property.flag("eased", false).help("Sets off and arrives gently.");
    static final Property<Boolean> WAITS_FOR_PLAYER =
            Property.flag("waitsForPlayer", false).help("Sets off only once a player has touched it.");
    public static final Section SECTION = Section.behaviour(
            "path",
            "Follows a path. A solid body carries what stands on it.",
            POINTS,
            SPEED,
            LOOP,
            PAUSE,
            CURVED,
            EASED,
            WAITS_FOR_PLAYER);

    private PathProperties() {}

    /** The way that these settings describe, measured from the start. */
    public static Route route(Props settings) {
        return new Route(
                Stream.concat(Stream.of(Vec.ZERO), POINTS.get(settings).stream())
                        .toList(),
                isClosed(settings),
                CURVED.get(settings));
    }

    /** Whether the way goes on from its last point to its start. */
    public static boolean isClosed(Props settings) {
        return LOOP.get(settings).equals("loop");
    }
}
