package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Target;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The references that objects hold to other objects. */
@Internal
public final class ObjectLinks {
    private ObjectLinks() {}

    /** Changes each id that an object itself states, for itself or for its parts. Gives the same object if none changes. */
    public static LevelObject retarget(Catalog catalog, LevelObject object, UnaryOperator<String> change) {
        Props changed = retarget(catalog, object.kind(), object.props(), catalog.kind(object.kind()), change);
        String parent = Nesting.PARENT.get(changed);
        changed = parent.isEmpty() ? changed : Nesting.PARENT.set(changed, change.apply(parent));
        return changed.equals(object.props()) ? object : object.withProps(changed);
    }

    /** Changes each id that the rules of an object, a kind or a level name. */
    public static Props inRules(Props owner, UnaryOperator<String> change) {
        return !owner.has(Rule.KEY)
                ? owner
                : Rule.mapFields(
                        owner,
                        (field, value) -> (field.sort() == Field.Sort.OBJECTS || field.sort() == Field.Sort.PLACE)
                                        && value instanceof Value.Text text
                                        && text.value().startsWith(Target.OBJECT)
                                ? Value.of(Target.OBJECT
                                        + change.apply(text.value().substring(Target.OBJECT.length())))
                                : value);
    }

    /** Changes ids as {@code renamed} says, and with each the ids of that object's parts. */
    public static UnaryOperator<String> following(Map<String, String> renamed) {
        return id -> {
            for (int end = id.length(); end > 0; end = id.lastIndexOf('/', end - 1)) {
                String whole = renamed.get(id.substring(0, end));
                if (whole != null) {
                    return whole + id.substring(end);
                }
            }
            return id;
        };
    }

    private static Props retarget(
            Catalog catalog, String kind, Props own, Props inherited, UnaryOperator<String> change) {
        Props result = inRules(CustomProperty.replaceTexts(own, inherited, CustomType.OBJECT, change), change);
        for (LevelObject part : own.has(Parts.OVERRIDES) ? catalog.parts(kind) : List.<LevelObject>of()) {
            if (own.child(Parts.OVERRIDES).get(part.id()) instanceof Props stated) {
                result = result.withAt(
                        List.of(Parts.OVERRIDES, part.id()),
                        retarget(catalog, part.kind(), stated, catalog.resolve(part), change));
            }
        }
        return result;
    }
}
