package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Makes a kind of each class of objects, out of what all its objects have in common. */
final class Classes {
    /** What stays with each object, even where all of a class agree. */
    private static final Set<String> PERSONAL = Set.of(
            "x",
            "y",
            "rotation",
            "quarterTurns",
            "flipX",
            "flipY",
            "visible",
            "points",
            "text",
            Retained.NAME,
            CustomProperty.VALUE);

    private static final Set<String> LOOK = Set.of("sprite", "frame", "width", "height");

    private final Map<String, Props> kinds = new LinkedHashMap<>();
    private final Map<String, Set<String>> hints = new HashMap<>();

    private final Map<String, String> spellings = new HashMap<>();

    /** Counts an object in, and returns the name of its kind. Classes that differ only in letter case are one. */
    String enter(String stated, Props object, List<String> words) {
        String type = spellings.computeIfAbsent(stated.toLowerCase(Locale.ROOT), unused -> stated);
        Props before = kinds.getOrDefault(type, object);
        Props kind = common(object, before);
        if (before.has(ObjectProperties.SPRITE.name()) && object.has(ObjectProperties.SPRITE.name())) {
            // Where the pictures differ, the first stands for them, so that the Library has one to show and to place.
            Map<String, Value> look = before.toMap();
            look.keySet().retainAll(LOOK);
            kind = kind.over(Props.of(look));
        }
        kinds.put(type, kind);
        hints.computeIfAbsent(type, unused -> new LinkedHashSet<>(words)).retainAll(words);
        return type;
    }

    /** For when all objects have been entered. */
    void addTo(Draft draft) {
        kinds.forEach((name, kind) -> draft.addKind(name, kind, List.copyOf(hints.getOrDefault(name, Set.of()))));
    }

    /** The level's layers, with each object stating only what its kind does not. */
    List<Layer> trimmed(Level level) {
        return level.layers().stream()
                .map(layer -> layer instanceof ObjectLayer holder
                        ? holder.withObjects(ObjectList.of(holder.objects().stream()
                                .map(object -> object.withProps(
                                        beyond(object.props(), kinds.getOrDefault(object.kind(), Props.EMPTY))))
                                .toList()))
                        : layer)
                .toList();
    }

    private static Props common(Props one, Props other) {
        Map<String, Value> shared = new LinkedHashMap<>();
        other.forEach((key, value) -> {
            Value own = one.get(key);
            Value both = value instanceof Props inner && own instanceof Props ownInner
                    ? common(ownInner, inner)
                    : value.equals(own) && !PERSONAL.contains(key) ? value : Props.EMPTY;
            if (!both.equals(Props.EMPTY)) {
                shared.put(key, both);
            }
        });
        return Props.of(shared);
    }

    private static Props beyond(Props own, Props kind) {
        Map<String, Value> rest = new LinkedHashMap<>();
        own.forEach((key, value) -> {
            if (!value.equals(kind.get(key))) {
                rest.put(key, value instanceof Props inner ? beyond(inner, kind.child(key)) : value);
            }
        });
        return Props.of(rest);
    }
}
