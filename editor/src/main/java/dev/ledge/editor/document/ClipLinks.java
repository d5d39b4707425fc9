package dev.ledge.editor.document;

import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Field;
import java.util.Optional;
import java.util.function.Function;

/** Replaces the name of one sprite's clip wherever something that shows that sprite names it. */
record ClipLinks(String sprite, String from, String to) {
    Level replaceIn(Level level, Catalog catalog) {
        RuleLinks inRules = new RuleLinks(
                Field.Sort.CLIP,
                from,
                to,
                object -> ObjectProperties.SPRITE.get(catalog.resolve(object)).equals(sprite));
        return Statement.changeAll(inRules.replaceIn(level, catalog), catalog, this::inStatement)
                .withTimelines(level.timelines().stream()
                        .map(timeline -> inTimeline(
                                timeline,
                                track -> Optional.ofNullable(Parts.find(level, catalog, track.target()))
                                        .map(catalog::resolve)
                                        .orElse(Props.EMPTY)))
                        .toList());
    }

    /** The clip and the sprite may be stated at different depths, so one that is inherited may have to be stated now. */
    private Props inStatement(Statement statement) {
        Props own = statement.own();
        if (!own.has(ObjectProperties.CLIP.name())
                && !own.has(ObjectProperties.SPRITE.name())
                && !own.has(Timeline.OF_KIND)) {
            return own;
        }
        String wanted = clipAfterwards(statement.resolved());
        boolean states = own.get(ObjectProperties.CLIP.name()) instanceof Value.Text
                || !wanted.equals(clipAfterwards(statement.inherited()));
        return Statement.changeTimelines(
                states ? ObjectProperties.CLIP.set(own, wanted) : own,
                timeline -> inTimeline(timeline, track -> statement.resolved()));
    }

    private String clipAfterwards(Props resolved) {
        String clip = ObjectProperties.CLIP.get(resolved);
        return clip.equals(from) && ObjectProperties.SPRITE.get(resolved).equals(sprite) ? to : clip;
    }

    private Timeline inTimeline(Timeline timeline, Function<Track, Props> target) {
        String value = Track.VALUE.name();
        return timeline.withTracks(timeline.tracks().stream()
                .map(track -> track.scope() == Track.Scope.OBJECT
                                && track.property().equals(ObjectProperties.CLIP.name())
                                && ObjectProperties.SPRITE
                                        .get(target.apply(track))
                                        .equals(sprite)
                        ? track.withKeys(track.keys().stream()
                                .map(key -> key.text(value, "").equals(from) ? key.with(value, to) : key)
                                .toList())
                        : track)
                .toList());
    }
}
