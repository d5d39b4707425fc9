package dev.ledge.runtime.model;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.annotation.Internal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A property as a track addresses it.
 *
 * @param axis {@code x} or {@code y} for one half of a pair; empty for the whole value
 */
@Internal
public record Animatable(Section section, Property<?> property, String axis) {
    private static final List<String> AXES = List.of("x", "y");

    /** Settings that a running game never looks at again. */
    private static final Set<Property<?>> FIXED = Set.of(
            Layer.LOCKED,
            Level.WIDTH,
            Level.HEIGHT,
            Level.STANDALONE,
            Project.VIEWPORT_WIDTH,
            Project.VIEWPORT_HEIGHT,
            PlayProperties.TICK_RATE,
            PlayProperties.SLEEPING,
            PlayProperties.SEED);

    /** All that can be animated in these sections, with each pair as its two halves. */
    public static List<Animatable> in(List<Section> sections) {
        return sections.stream()
                .flatMap(section ->
                        section.properties().stream().flatMap(property -> partsOf(section, property).stream()))
                .toList();
    }

    /** The two halves of a pair, any other property whole, or nothing if it cannot be animated. */
    public static List<Animatable> partsOf(Section section, Property<?> property) {
        Animatable whole = new Animatable(section, property, "");
        if (whole.trackType().isEmpty()) {
            return List.of();
        }
        return property.type() == PropertyType.VECTOR
                ? AXES.stream()
                        .map(axis -> new Animatable(section, property, axis))
                        .toList()
                : List.of(whole);
    }

    /** The sections that describe what a track is aimed at. */
    public static List<Section> sectionsFor(Track track, Level level, Schema schema) {
        return switch (track.scope()) {
            case OBJECT -> schema.objectSections();
            case LEVEL -> Level.SECTIONS;
            case LAYER -> {
                Layer layer = level.layer(track.target());
                yield layer == null ? List.of(Layer.SECTION) : layer.sections();
            }
        };
    }

    /** What the path names among these sections, if it can be animated. */
    public static Optional<Animatable> find(List<Section> sections, List<String> path) {
        for (Section section : sections) {
            int depth = section.path().size();
            if (path.size() > depth && path.subList(0, depth).equals(section.path())) {
                String axis = String.join(".", path.subList(depth + 1, path.size()));
                for (Property<?> property : section.properties()) {
                    boolean fits =
                            path.size() == depth + 1 || (property.type() == PropertyType.VECTOR && AXES.contains(axis));
                    if (fits && property.name().equals(path.get(depth))) {
                        return Optional.of(new Animatable(section, property, axis))
                                .filter(found -> !found.trackType().isEmpty());
                    }
                }
            }
        }
        return Optional.empty();
    }

    private List<String> path() {
        List<String> whole = section.pathTo(property);
        return axis.isEmpty()
                ? whole
                : Stream.concat(whole.stream(), Stream.of(axis)).toList();
    }

    /** The path as a track states it. */
    public String name() {
        return String.join(".", path());
    }

    public String label() {
        return axis.isEmpty() ? property.label() : property.label() + " " + axis;
    }

    /** The name of the type of track that suits it; empty if none does. */
    public String trackType() {
        if (FIXED.contains(property)) {
            return "";
        }
        return switch (property.type()) {
            case NUMBER -> property.unit().equals("°") ? "degrees" : "number";
            case VECTOR -> axis.isEmpty() ? "pair" : "number";
            case INTEGER -> "frame";
            case BOOLEAN -> "boolean";
            case COLOR -> "color";
            case NUMBERS -> "numbers";
            case SPRITE, PALETTE, CHOICE -> "name";
            default -> property == ObjectProperties.CLIP || property.isAnimatable() ? "name" : "";
        };
    }

    /** Whether a kind's track gives it as an offset from each object's own value. */
    public boolean isRelative() {
        return property == ObjectProperties.X
                || property == ObjectProperties.Y
                || (section.path().isEmpty() && trackType().equals("degrees"));
    }

    /** Its value in an owner's resolved properties. */
    public Value valueIn(Props owner) {
        return partOf(property.value(section.in(owner)));
    }

    /** Its share of a value of the whole property. */
    public Value partOf(Value whole) {
        return !axis.isEmpty() && whole instanceof Props pair ? requireNonNull(pair.get(axis)) : whole;
    }

    /** Empty if a key can hold the value; otherwise words that complete "It must be …". Its range is not asked about. */
    public Optional<String> objection(Value value) {
        if (axis.isEmpty()) {
            return property.objection(limit(value));
        }
        return value instanceof Value.Num ? Optional.empty() : Optional.of(PropertyType.NUMBER.description());
    }

    /** The value with its numbers brought within the property's range, which an easing may overshoot. */
    public Value limit(Value value) {
        if (value instanceof Value.Num number) {
            double limited = Math.max(property.min(), Math.min(property.max(), number.value()));
            return limited == number.value() ? value : Value.of(limited);
        }
        if (value instanceof Props pair) {
            Map<String, Value> limited = pair.toMap();
            limited.replaceAll((unused, part) -> limit(part));
            return Props.of(limited);
        }
        return value instanceof Value.Items items
                ? new Value.Items(items.values().stream().map(this::limit).toList())
                : value;
    }
}
