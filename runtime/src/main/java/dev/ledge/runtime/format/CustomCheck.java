package dev.ledge.runtime.format;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import java.util.List;

/** Checks custom properties. Older files may use the key for something else, which is ignored with a warning. */
final class CustomCheck {
    private CustomCheck() {}

    /** Checks the declarations and the values that a kind, a part or an object itself states. */
    static void checkStated(Props own, Props inherited, Subject subject) {
        Value all = own.get(CustomProperty.KEY);
        if (all instanceof Props entries) {
            Props resolved = own.over(inherited);
            entries.forEach((name, entry) -> CustomProperty.find(resolved, name)
                    .ifPresentOrElse(
                            property -> checkEntry(property, entries.child(name), subject),
                            () -> subject.ignored(
                                    List.of(CustomProperty.KEY, name),
                                    entry,
                                    "declared, here or by its kind, with a \"type\": one of "
                                            + String.join(", ", CustomProperty.TYPE.choices()))));
        } else if (all != null) {
            subject.ignored(List.of(CustomProperty.KEY), all, "an object in { }");
        }
    }

    /** Warns of the objects and swatches that an object's properties name and its level lacks. The game runs without them. */
    static void checkNames(Props resolved, Level level, Catalog catalog, Subject subject) {
        for (CustomProperty property : CustomProperty.allIn(resolved)) {
            Place place = subject.place().at(property.path());
            for (String name : property.names()) {
                String has = "has " + Subject.quote(property.name()) + ": " + Subject.quote(name);
                if (property.itemType() == CustomType.OBJECT && Parts.find(level, catalog, name) == null) {
                    subject.warning(place, has + ", but the level has no such object.");
                } else if (property.itemType() == CustomType.COLOR
                        && name.startsWith("@")
                        && catalog.color(name) == null) {
                    subject.warning(place, has + ", but the level's palette has no such swatch.");
                }
            }
        }
    }

    private static void checkEntry(CustomProperty property, Props stated, Subject subject) {
        List<String> path = List.of(CustomProperty.KEY, property.name());
        subject.check(
                Props.EMPTY.withAt(path, stated.without(CustomProperty.VALUE)),
                List.of(new Section(
                        path,
                        false,
                        "",
                        "",
                        CustomProperty.DECLARATION.properties().stream()
                                .<Property<?>>map(Property::forgiving)
                                .toList())));
        boolean declares = stated.has(CustomProperty.TYPE.name());
        String has = "has custom property " + Subject.quote(property.name());
        if (declares
                && property.itemType() == CustomType.ENUM
                && CustomProperty.CHOICES.get(property.entry()).isEmpty()) {
            subject.warning(subject.place().at(path), has + ", an enum with no \"choices\". List its words.");
        } else if (declares && CustomProperty.MIN.get(property.entry()) > CustomProperty.MAX.get(property.entry())) {
            subject.warning(subject.place().at(path), has + ", whose \"min\" is above its \"max\".");
        } else if (stated.get(CustomProperty.VALUE) != null) {
            Value value = requireNonNull(stated.get(CustomProperty.VALUE));
            property.objection(value).ifPresent(mustBe -> subject.ignored(property.path(), value, mustBe));
        }
    }
}
