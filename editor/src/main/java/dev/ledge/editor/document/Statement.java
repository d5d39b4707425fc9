package dev.ledge.editor.document;

import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What an object, a kind, a kind's part or an override of a part states. An edit that must reach every mention of a name
 * goes through all of these.
 *
 * @param holder the object or the kind in whose entry it stands
 * @param kind the kind whose properties lie under it; for a kind, itself
 * @param inherited what {@code own} is laid over. For a kind that changes a namesake it includes {@code own}
 */
public record Statement(Use holder, String kind, Props own, Props inherited) {
    public Props resolved() {
        return own.over(inherited);
    }

    /** Changes the statements of a level's objects and of its own kinds. {@code catalog} is the level's. */
    public static Level changeAll(Level level, Catalog catalog, Function<Statement, Props> change) {
        Level result = level.withDefinitions(changeAll(level.definitions(), catalog, change));
        for (ObjectLayer layer : level.objectLayers()) {
            List<LevelObject> changed = new ArrayList<>();
            for (LevelObject object : layer.objects()) {
                Props props = new Statement(
                                new Use(Use.Sort.OBJECT, object.id()),
                                object.kind(),
                                object.props(),
                                catalog.kind(object.kind()))
                        .changed(catalog, change);
                if (!props.equals(object.props())) {
                    changed.add(object.withProps(props));
                }
            }
            result = changed.isEmpty()
                    ? result
                    : result.withLayer(layer.withObjects(layer.objects().with(changed)));
        }
        return result;
    }

    /** Changes the statements of one file's kinds. */
    public static Definitions changeAll(Definitions definitions, Catalog catalog, Function<Statement, Props> change) {
        Map<String, Props> kinds = new LinkedHashMap<>(definitions.kinds());
        kinds.replaceAll((name, kind) -> {
            Use holder = new Use(Use.Sort.KIND, name);
            String parent = ObjectProperties.EXTENDS.get(kind);
            Props changed = new Statement(holder, name, kind, catalog.kind(parent.isEmpty() ? name : parent))
                    .changed(catalog, change);
            return changeParts(
                    changed,
                    part -> part.withProps(new Statement(holder, part.kind(), part.props(), catalog.kind(part.kind()))
                            .changed(catalog, change)));
        });
        return definitions.withKinds(kinds);
    }

    /** Changes each part that a kind itself lists, and leaves whatever else is in the list. */
    public static Props changeParts(Props kind, UnaryOperator<LevelObject> change) {
        return kind.items(Parts.KEY).isEmpty()
                ? kind
                : kind.with(
                        Parts.KEY,
                        new Value.Items(kind.items(Parts.KEY).stream()
                                .map(item -> Parts.read(item)
                                        .map(change)
                                        .<Value>map(Parts::stored)
                                        .orElse(item))
                                .toList()));
    }

    /** Changes each of the timelines that it states itself, as a kind or a part may. */
    public static Props changeTimelines(Props own, UnaryOperator<Timeline> change) {
        List<Timeline> before = Timeline.ofKind(own);
        List<Timeline> after = before.stream().map(change).toList();
        return after.equals(before)
                ? own
                : own.with(
                        Timeline.OF_KIND,
                        new Value.Items(
                                after.stream().<Value>map(Timeline::stored).toList()));
    }

    /** Its overrides first, since the change may rename the parts that they are filed under. */
    private Props changed(Catalog catalog, Function<Statement, Props> change) {
        Props result = own;
        for (LevelObject part : own.has(Parts.OVERRIDES) ? catalog.parts(kind) : List.<LevelObject>of()) {
            if (own.child(Parts.OVERRIDES).get(part.id()) instanceof Props stated) {
                result = result.withAt(
                        List.of(Parts.OVERRIDES, part.id()),
                        new Statement(holder, part.kind(), stated, catalog.resolve(part)).changed(catalog, change));
            }
        }
        return change.apply(new Statement(holder, kind, result, inherited));
    }
}
