package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.List;
import java.util.stream.Stream;

/** Everything that an object or a kind can state: the common sections, and one for each known behaviour. */
public final class Schema {
    private final List<Section> behaviours;
    private final List<Section> objectSections;

    @Internal
    public Schema(List<Section> behaviours) {
        this.behaviours = List.copyOf(behaviours);
        this.objectSections = Stream.of(
                        List.of(ObjectProperties.BOX, ObjectProperties.LOOK, Groups.SECTION, BodyProperties.SECTION),
                        BodyParts.SECTIONS,
                        behaviours)
                .flatMap(List::stream)
                .toList();
    }

    @Internal
    public List<Section> behaviours() {
        return behaviours;
    }

    @Internal
    public List<Section> objectSections() {
        return objectSections;
    }

    @Internal
    public List<Section> kindSections() {
        return Stream.concat(Stream.of(ObjectProperties.KIND), objectSections.stream())
                .toList();
    }
}
