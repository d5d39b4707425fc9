package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;
import java.util.stream.Stream;

/** The parts of a {@code body} that few objects need, each in a section of its own. */
@Internal
public final class BodyParts {
    public static final Property<Double> SPIN_VELOCITY =
            Property.number("velocity", 0).unit("°/s").help("How fast it turns at the start, clockwise.");
    public static final Property<Double> SPIN_ACCELERATION =
            Property.number("acceleration", 0).unit("°/s²").help("A steady twist.");
    public static final Property<Double> SPIN_DRAG =
            Property.number("drag", 0).unit("°/s²").atLeast(0).help("Slows it while it has no acceleration.");
    public static final Property<Double> SPIN_MAX_VELOCITY =
            Property.number("maxVelocity", 1000).unit("°/s").atLeast(0).help("The cap on how fast it turns.");
    public static final Property<Boolean> ROLLS =
            Property.flag("rolls", false).help("Turns as a wheel would, while it is on the ground.");
    public static final Section SPIN = part(
            "spin",
            "Spin",
            "Turns the picture. The outline stays upright.",
            List.of(SPIN_VELOCITY, SPIN_ACCELERATION, SPIN_DRAG, SPIN_MAX_VELOCITY, ROLLS));

    private static final List<String> SIDE_NAMES = List.of("left", "right", "top", "bottom");

    /** Left, right, top and bottom. */
    public static final List<Property<Boolean>> SOLID = SIDE_NAMES.stream()
            .map(side -> Property.flag(side, true)
                    .help("Whether its " + side + " side stops other bodies, and is stopped by them."))
            .toList();

    public static final Section SIDES =
            part("sides", "Solid sides", "Lets bodies through some of its sides.", List.copyOf(SOLID));

    /** Left, right, top and bottom. */
    public static final List<Property<String>> EDGE = SIDE_NAMES.stream()
            .map(side -> Property.choice(side, List.of("usual", "pass", "halt", "rebound", "wrap", "remove"))
                    .help("What it does at the " + side + " edge."))
            .toList();

    public static final Property<Double> EDGE_BOUNCE = Property.number("bounce", 1)
            .atLeast(0)
            .relevantWhen(
                    edges -> EDGE.stream().anyMatch(edge -> edge.get(edges).equals("rebound")))
            .help("The share of its speed that it keeps when it rebounds.");
    public static final Property<Vec> AREA_SIZE = Property.vector("areaSize", 0, 0)
            .unit("px")
            .atLeast(0)
            .help("The size of an area of its own, whose edges count in place of the level's; 0 for the level's.");
    public static final Property<Vec> AREA_OFFSET = Property.vector("areaOffset", 0, 0)
            .unit("px")
            .relevantWhen(edges -> !AREA_SIZE.get(edges).equals(Vec.ZERO))
            .help("The top left of its own area, from where the object starts.");
    public static final Section EDGES = part(
            "edges",
            "Edges",
            "What a moving body does at the edges of the level, or of its own area. It wraps or is removed once it is wholly outside. \"usual\" leaves an edge to the body's other settings.",
            Stream.<Property<?>>concat(EDGE.stream(), Stream.of(EDGE_BOUNCE, AREA_SIZE, AREA_OFFSET))
                    .toList());

    public static final List<Section> SECTIONS = List.of(SIDES, EDGES, SPIN);

    private BodyParts() {}

    /** The area whose edges count for an object with these resolved properties. */
    public static Box area(Props resolved, Box level) {
        Vec size = AREA_SIZE.get(EDGES.in(resolved));
        Vec corner = ObjectProperties.box(resolved).topLeft().plus(AREA_OFFSET.get(EDGES.in(resolved)));
        return new Box(
                size.x() > 0 ? corner.x() : level.x(),
                size.y() > 0 ? corner.y() : level.y(),
                size.x() > 0 ? size.x() : level.width(),
                size.y() > 0 ? size.y() : level.height());
    }

    private static Section part(String key, String label, String help, List<Property<?>> properties) {
        return new Section(List.of("body", key), true, label, help, properties);
    }
}
