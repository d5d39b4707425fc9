package dev.ledge.editor.document.kinds;

import dev.ledge.editor.document.TrackEdits;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Turns a level's timelines into timelines that parts state for themselves, and back. Each part has its own tracks, with
 * positions and angles counted from its own, as in any kind's timeline.
 */
final class PartTimelines {
    private PartTimelines() {}

    /** Why a level's timeline cannot be dealt out to these objects, if it cannot. */
    static Optional<String> objection(Timeline timeline, Set<String> ids) {
        String trigger = Timeline.TRIGGER.get(timeline.props());
        List<Track> tracks =
                timeline.tracks().stream().filter(track -> !track.isEvents()).toList();
        if (tracks.stream().anyMatch(track -> track.scope() != Track.Scope.OBJECT || !ids.contains(track.target()))) {
            return Optional.of("A kind's timeline can animate only its parts.");
        }
        return trigger.isEmpty()
                        || (ids.contains(trigger)
                                && tracks.stream()
                                        .allMatch(track -> track.target().equals(trigger)))
                ? Optional.empty()
                : Optional.of("A touch can start a part's timeline only if that part alone is animated.");
    }

    /** Gives each part its share of some timelines. What animates no part, such as a row of events, goes with the first that has a share. */
    static List<LevelObject> dealt(List<Timeline> timelines, List<LevelObject> parts, Catalog catalog) {
        return parts.stream()
                .map(part -> {
                    Props resolved = catalog.resolve(part);
                    List<Timeline> all = new ArrayList<>(Timeline.ofKind(resolved));
                    int had = all.size();
                    for (Timeline timeline : timelines) {
                        boolean leads = leader(timeline, parts).equals(part.id());
                        List<Track> share = timeline.tracks().stream()
                                .filter(track -> track.isEvents()
                                        ? leads
                                        : track.target().equals(part.id()))
                                .map(track ->
                                        shifted(new Track(track.props().without(Track.TARGET.name())), resolved, -1))
                                .toList();
                        if (leads || !share.isEmpty()) {
                            all.add(own(timeline, share).withId(TrackEdits.freeId(all, timeline.id())));
                        }
                    }
                    return all.size() == had
                            ? part
                            : part.withProps(part.props()
                                    .with(
                                            Timeline.OF_KIND,
                                            new Value.Items(all.stream()
                                                    .<Value>map(Timeline::stored)
                                                    .toList())));
                })
                .toList();
    }

    /** The timelines that parts have besides their kinds', as a level with them as its objects would have them. */
    static List<Timeline> gathered(List<LevelObject> parts, Catalog catalog) {
        Map<List<Object>, Timeline> alike = new LinkedHashMap<>();
        for (LevelObject part : parts) {
            List<Timeline> ofKind = Timeline.ofKind(catalog.kind(part.kind()));
            for (Timeline own : Timeline.ofKind(part.props())) {
                if (!ofKind.contains(own)) {
                    Props props = own.props().without(Timeline.ON_TOUCH.name());
                    Timeline shown = new Timeline(
                            own.id(),
                            Timeline.ON_TOUCH.get(own.props()) ? Timeline.TRIGGER.set(props, part.id()) : props,
                            own.tracks().stream()
                                    .map(track -> track.isEvents()
                                            ? track
                                            : shifted(track.withTarget(part.id()), catalog.resolve(part), 1))
                                    .toList());
                    alike.merge(
                            List.of(shown.id(), shown.props()),
                            shown,
                            (first, next) ->
                                    first.withTracks(Stream.concat(first.tracks().stream(), next.tracks().stream())
                                            .toList()));
                }
            }
        }
        List<Timeline> all = new ArrayList<>();
        alike.values().forEach(timeline -> all.add(timeline.withId(TrackEdits.freeId(all, timeline.id()))));
        return all;
    }

    /** A part without what {@link #gathered} takes from it. */
    static LevelObject bare(LevelObject part) {
        return Timeline.ofKind(part.props()).isEmpty()
                ? part
                : part.withProps(part.props().without(Timeline.OF_KIND));
    }

    private static String leader(Timeline timeline, List<LevelObject> parts) {
        return Stream.of(
                        Stream.of(Timeline.TRIGGER.get(timeline.props())),
                        timeline.tracks().stream().map(Track::target),
                        parts.stream().map(LevelObject::id))
                .flatMap(ids -> ids)
                .filter(id -> !id.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static Timeline own(Timeline whole, List<Track> share) {
        Props props = whole.props().without(Timeline.TRIGGER.name());
        props = Timeline.TRIGGER.get(whole.props()).isEmpty() ? props : Timeline.ON_TOUCH.set(props, true);
        // Shares that each ended at their own last key would fall out of step.
        return new Timeline(
                whole.id(),
                share.size() == whole.tracks().size() ? props : Timeline.FRAMES.set(props, whole.length()),
                share);
    }

    /** Adds to a track's positions and angles those of its object, times {@code sign}. */
    private static Track shifted(Track track, Props resolved, int sign) {
        Value start = Animatable.find(Behaviours.SCHEMA.objectSections(), track.path())
                .filter(Animatable::isRelative)
                .map(found -> found.valueIn(resolved))
                .orElse(Value.Null.NULL);
        return start instanceof Value.Num origin
                ? track.withKeys(track.keys().stream()
                        .map(key -> Track.valueOf(key) instanceof Value.Num number
                                ? Track.VALUE.set(key, PartsLens.tidy(number.value() + sign * origin.value()))
                                : key)
                        .toList())
                : track;
    }
}
