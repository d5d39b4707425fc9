package dev.ledge.runtime.format;

import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Checks the parts that kinds list. Older files may use the key for something else, which is ignored with a warning. */
final class PartCheck {
    private PartCheck() {}

    /** Visits the parts that a kind itself lists, each with a subject that stands for it. */
    static void forEach(Props kind, Catalog catalog, Subject subject, BiConsumer<LevelObject, Subject> action) {
        List<Value> items = Parts.areForeign(kind, catalog::hasKind) ? List.of() : kind.items(Parts.KEY);
        for (int i = 0; i < items.size(); i++) {
            Place place = subject.place().at(Parts.KEY).at(i);
            Parts.read(items.get(i))
                    .ifPresent(part -> action.accept(
                            part,
                            subject.part("part " + Subject.quote(part.id()) + " of kind", subject.name(), place)));
        }
    }

    /** Checks the list's form, and that the kind can be put together. */
    static void check(String name, Props kind, Catalog catalog, Subject subject) {
        Value stated = kind.get(Parts.KEY);
        if (stated != null
                && stated != Value.Bool.FALSE
                && !(stated instanceof Value.Items list
                        && list.values().stream()
                                .allMatch(item -> Parts.read(item).isPresent()))) {
            subject.ignored(List.of(Parts.KEY), stated, "a list of objects, each with an \"id\" and a \"kind\"");
        }
        if (Parts.areForeign(kind, catalog::hasKind)) {
            String first = Parts.statedIn(kind).get(0).kind();
            subject.warning(
                    subject.place().at(Parts.KEY),
                    "has parts that are ignored, since none has a kind that is defined: the first has "
                            + Subject.quote(first) + "."
                            + Subject.suggestion(
                                    first, catalog.definitions().kinds().keySet()));
        }
        Set<String> ids = new HashSet<>();
        forEach(kind, catalog, subject, (part, itself) -> {
            if (!ids.add(part.id())) {
                itself.error(
                        itself.place().at(Keys.ID),
                        "has a duplicate id: an earlier part has it too. Give one of them another.");
            }
        });
        List<LevelObject> parts = Parts.statedIn(catalog.kind(name));
        if (!isSound(name, catalog)) {
            List<String> cycle = Parts.cycle(catalog, name);
            Place place = subject.place().at(kind.has(Parts.KEY) ? Parts.KEY : ObjectProperties.EXTENDS.name());
            if (!cycle.isEmpty()) {
                subject.error(
                        place,
                        "is a part of itself, in a cycle: " + String.join(" > ", cycle)
                                + ". Remove one of those parts.");
            } else if (parts.stream().allMatch(part -> isSound(part.kind(), catalog))) {
                subject.error(
                        place,
                        "comes to more than " + Parts.MOST + " parts, or to parts within parts more than "
                                + Parts.DEEPEST + " deep. Split it up.");
            }
        }
    }

    /** Checks that no object of the level has the id of one of this object's parts, and that what it overrides is there. */
    static void checkWhole(LevelObject whole, Level level, Catalog catalog, Subject subject) {
        List<String> ids =
                catalog.parts(whole.kind()).stream().map(LevelObject::id).toList();
        for (String part : ids) {
            String id = Parts.id(whole.id(), part);
            if (level.object(id) != null) {
                subject.error(
                        subject.place().at(Keys.ID),
                        "has a part " + Subject.quote(id)
                                + ", and an object has that id too. Give one of them another.");
            }
        }
        for (String part : whole.props().child(Parts.OVERRIDES).keys()) {
            if (!ids.contains(part)) {
                subject.warning(
                        subject.place().at(Parts.OVERRIDES).at(part),
                        "overrides part " + Subject.quote(part) + ", which its kind does not have."
                                + Subject.suggestion(part, ids));
            }
        }
    }

    private static boolean isSound(String kind, Catalog catalog) {
        return !catalog.parts(kind).isEmpty()
                || Parts.statedIn(catalog.kind(kind)).isEmpty()
                || Parts.areForeign(catalog.kind(kind), catalog::hasKind);
    }
}
