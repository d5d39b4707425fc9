package dev.ledge.runtime.format;

import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import java.util.List;
import java.util.Set;

/** Warns of sounds that are named but not defined. */
final class SoundReferences {
    private SoundReferences() {}

    /** Checks the names of sounds that an owner states in these sections. */
    static void checkNames(Props owner, List<Section> sections, Catalog catalog, Subject subject) {
        Set<String> known = catalog.definitions().sounds().keySet();
        for (Section section : sections) {
            for (Property<?> property : section.properties()) {
                String name = property.type() == PropertyType.SOUND
                        ? section.in(owner).text(property.name(), "")
                        : "";
                if (!name.isEmpty() && !known.contains(name)) {
                    subject.warning(
                            subject.place().at(section.pathTo(property)),
                            "has " + property.name() + " " + Subject.quote(name)
                                    + ", which is not defined, so it is silent." + Subject.suggestion(name, known));
                }
            }
        }
    }
}
