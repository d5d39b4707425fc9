package dev.ledge.editor.analysis;

import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The groups that a level's collision table can speak of.
 *
 * @param tags each tag in use, with the kind of its first object; empty for one that only the level's settings name
 * @param kinds the kinds of the objects that have bodies, those that spawners make, and those that the table names
 */
public record GroupsInUse(Map<String, String> tags, List<String> kinds) {
    /** Looks through a level that holds all of its definitions. Safe on any thread. */
    public static GroupsInUse of(Level scene, Catalog catalog) {
        Map<String, String> tags = new TreeMap<>();
        Set<String> kinds = new HashSet<>();
        scene.objects().forEach(object -> {
            Props props = Groups.resolve(catalog, scene.props(), object);
            if (BodyProperties.SECTION.isIn(props)) {
                kinds.addAll(catalog.lineage(object.kind()));
            }
            kinds.addAll(catalog.lineage(
                    props.child(ObjectProperties.BEHAVIOURS).child("spawner").text("kind", "")));
            Groups.of(catalog, object.kind(), object.props()).stream()
                    .filter(group -> !catalog.hasKind(group) && !group.equals(object.kind()))
                    .forEach(tag -> tags.putIfAbsent(tag, object.kind()));
        });
        Props table = scene.props().child(Groups.TABLE);
        Stream.of(
                        scene.props().child(Groups.SETTINGS).keys().stream(),
                        table.keys().stream(),
                        table.keys().stream().flatMap(row -> table.child(row).keys().stream()))
                .flatMap(names -> names)
                .forEach(name -> {
                    if (catalog.hasKind(name)) {
                        kinds.add(name);
                    } else {
                        tags.putIfAbsent(name, "");
                    }
                });
        // What moves comes first, since it is what a table is about.
        return new GroupsInUse(
                tags,
                catalog.definitions().kinds().keySet().stream()
                        .filter(kinds::contains)
                        .sorted(Comparator.comparing(kind -> !BodyProperties.TYPE
                                .get(BodyProperties.SECTION.in(catalog.kind(kind)))
                                .equals("dynamic")))
                        .toList());
    }

    /** Tags first, as they outrank kinds. */
    public List<String> names() {
        return Stream.concat(tags.keySet().stream(), kinds.stream()).toList();
    }
}
