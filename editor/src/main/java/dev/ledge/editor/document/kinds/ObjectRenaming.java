package dev.ledge.editor.document.kinds;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLinks;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Gives an object another id, along with all in its level that refers to it or to its parts. */
public final class ObjectRenaming {
    private ObjectRenaming() {}

    /** Why an object cannot have this id, if it cannot. */
    public static Optional<String> objection(Level level, Catalog catalog, String id, String newId) {
        if (newId.isEmpty()) {
            return Optional.of("An id cannot be empty.");
        }
        return !newId.equals(id) && Parts.find(level, catalog, newId) != null
                ? Optional.of("Another object has this id.")
                : Optional.empty();
    }

    public static Level rename(Level level, Catalog catalog, String id, String newId) {
        Level renamed = ObjectEdits.rename(level, id, newId);
        // An object may have an id that only looks like a part's, as those that were unpacked do.
        UnaryOperator<String> change = name ->
                Parts.isWithin(name, id) && renamed.object(name) == null && Parts.find(renamed, catalog, name) == null
                        ? newId + name.substring(id.length())
                        : name;
        // Within a kind, an id means its own part if it has such a one.
        return retarget(renamed, catalog, change)
                .withDefinitions(Kinds.changeKinds(
                        level.definitions(),
                        kinds -> kinds.replaceAll((name, kind) -> catalog.parts(name).stream()
                                        .anyMatch(part -> part.id().equals(id))
                                ? kind
                                : ObjectLinks.inRules(kind, change))));
    }

    /** Changes each id that a level's objects, rules, tracks, triggers and camera name. The objects keep their own. */
    static Level retarget(Level level, Catalog catalog, UnaryOperator<String> change) {
        Props props = ObjectLinks.inRules(level.props(), change);
        String followed = PlayProperties.FOLLOW.get(PlayProperties.CAMERA.in(level.props()));
        return KindRenaming.changeObjects(level, object -> ObjectLinks.retarget(catalog, object, change))
                .withTimelines(level.timelines().stream()
                        .map(timeline -> retarget(timeline, change))
                        .toList())
                .withProps(
                        followed.isEmpty()
                                ? props
                                : props.withAt(
                                        PlayProperties.CAMERA.pathTo(PlayProperties.FOLLOW),
                                        Value.of(change.apply(followed))));
    }

    private static Timeline retarget(Timeline timeline, UnaryOperator<String> change) {
        String trigger = Timeline.TRIGGER.get(timeline.props());
        return timeline.withProps(
                        trigger.isEmpty()
                                ? timeline.props()
                                : Timeline.TRIGGER.set(timeline.props(), change.apply(trigger)))
                .withTracks(timeline.tracks().stream()
                        .map(track -> track.scope() == Track.Scope.OBJECT
                                        && !track.target().isEmpty()
                                ? track.withTarget(change.apply(track.target()))
                                : track)
                        .toList());
    }
}
