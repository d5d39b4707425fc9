package dev.ledge.editor.analysis.reach;

import dev.ledge.editor.analysis.reach.bound.Scenery;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Stills the animations that are only for show, which can cost a search more than all the physics does. */
final class Essentials {
    private Essentials() {}

    /** The level of a game that has not begun, made to play the same in less time. */
    static Level of(Game game) {
        Level level = game.level();
        if (game.rules().exist()) {
            // A rule can look at anything.
            return level;
        }
        Set<String> idle = new HashSet<>();
        Set<String> twinkling = new HashSet<>();
        Set<String> triggers = level.timelines().stream()
                .map(timeline -> Timeline.TRIGGER.get(timeline.props()))
                .collect(Collectors.toSet());
        for (Entity entity : game.entities()) {
            List<Timeline> own = Timeline.ofKind(entity.props());
            if (Scenery.is(entity.props())
                    && !Nesting.CONTAINER.get(entity.props())
                    && !triggers.contains(entity.id())
                    && own.stream().noneMatch(Essentials::isHeard)) {
                idle.add(entity.id());
                if (!own.isEmpty()) {
                    twinkling.add(entity.id());
                }
            }
        }
        for (ObjectLayer layer : twinkling.isEmpty() ? List.<ObjectLayer>of() : level.objectLayers()) {
            List<LevelObject> stilled = layer.objects().stream()
                    .filter(object -> twinkling.contains(object.id()) && !Parts.has(game.catalog(), object))
                    .map(object -> new LevelObject(
                            object.id(),
                            object.kind(),
                            object.props().with(Timeline.OF_KIND, new Value.Items(List.of()))))
                    .toList();
            level = level.withLayer(layer.withObjects(layer.objects().with(stilled)));
        }
        return level.withTimelines(level.timelines().stream()
                .map(timeline -> trimmed(timeline, idle))
                .toList());
    }

    /** Its length is stated, since the last key may be among those that go. */
    private static Timeline trimmed(Timeline timeline, Set<String> idle) {
        return timeline.withProps(Timeline.FRAMES.set(timeline.props(), timeline.length()))
                .withTracks(timeline.tracks().stream()
                        .filter(track ->
                                track.isEvents() || !(Scenery.isForShow(track) || idle.contains(track.target())))
                        .toList());
    }

    private static boolean isHeard(Timeline timeline) {
        return Timeline.HOLDS_PLAYER.get(timeline.props())
                || timeline.tracks().stream().anyMatch(Track::isEvents);
    }
}
