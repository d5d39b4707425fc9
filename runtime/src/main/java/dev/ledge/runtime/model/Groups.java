package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The groups that an object is in: its tags, its kind, and the kinds that its kind extends. A level's {@code groups}
 * give settings to the objects with a tag, and its {@code collisions} say what two groups do when they meet.
 */
@Internal
public final class Groups {
    /** The key of a level's settings by tag. */
    public static final String SETTINGS = "groups";

    /** The key of a level's responses, by the first group and then the second. */
    public static final String TABLE = "collisions";

    public static final List<String> RESPONSES = List.of("collide", "overlap", "displace", "bounce", "ignore");

    /** In a level's table, takes back an entry of its project's. */
    public static final String USUAL = "usual";

    public static final Property<List<String>> TAGS =
            Property.texts("tags").latecomer().help("The groups that it is in, besides its kind and its kind's tags.");
    public static final Section SECTION =
            Section.of("Groups", "What the collision table and programs know the object by.", TAGS);

    private Groups() {}

    /** Every group of an object that states these properties itself, the most particular first. */
    public static List<String> of(Catalog catalog, String kind, Props own) {
        Set<String> groups = tags(catalog, kind, own);
        groups.add(kind);
        groups.addAll(catalog.lineage(kind));
        return List.copyOf(groups);
    }

    /** What an object would be if it stated nothing but its tags: their body and behaviours over its kind's. */
    public static Props inherited(Catalog catalog, Props level, LevelObject object) {
        Props settings = level.child(SETTINGS);
        Props given = Props.EMPTY;
        if (!settings.isEmpty()) {
            for (String tag : tags(catalog, object.kind(), object.props())) {
                Map<String, Value> stated = settings.child(tag).toMap();
                stated.keySet().retainAll(List.of(BodyProperties.SECTION.path().get(0), ObjectProperties.BEHAVIOURS));
                given = given.over(Props.of(stated));
            }
        }
        return given.over(catalog.kind(object.kind()));
    }

    /** An object's own properties over those of its tags and its kind. */
    public static Props resolve(Catalog catalog, Props level, LevelObject object) {
        return object.props().over(inherited(catalog, level, object));
    }

    /** What the table states for a pair of groups, in this order; empty if nothing that is known. */
    public static String stated(Props table, String group, String other) {
        String response = table.child(group).text(other, "");
        return RESPONSES.contains(response) ? response : "";
    }

    /**
     * What an object in the first groups does to one in the second, by the entry that names the most particular of
     * them. An entry holds both ways, except that what is displaced merely collides.
     */
    public static Optional<String> response(Props table, List<String> groups, List<String> others) {
        for (int rank = 0; rank < groups.size() + others.size() - 1; rank++) {
            for (int i = Math.max(0, rank - others.size() + 1); i <= Math.min(rank, groups.size() - 1); i++) {
                String forwards = stated(table, groups.get(i), others.get(rank - i));
                String backwards = stated(table, others.get(rank - i), groups.get(i));
                if (!forwards.isEmpty() || !backwards.isEmpty()) {
                    return Optional.of(forwards.isEmpty() ? backwards.replace("displace", "collide") : forwards);
                }
            }
        }
        return Optional.empty();
    }

    private static Set<String> tags(Catalog catalog, String kind, Props own) {
        Set<String> tags = new LinkedHashSet<>(TAGS.get(own));
        for (String ancestor : catalog.lineage(kind)) {
            tags.addAll(TAGS.get(catalog.kind(ancestor)));
        }
        return tags;
    }
}
