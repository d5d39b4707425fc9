package dev.ledge.runtime.game;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.animation.Curve;
import dev.ledge.runtime.animation.Playhead;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.ObjDoubleConsumer;

/** Plays a level's autoplaying timelines. It has no state of its own: every value follows from the tick. */
final class Animator {
    private static final Map<String, ObjDoubleConsumer<Entity>> SETTERS = Map.of(
            ObjectProperties.X.name(), (entity, x) -> entity.body.horizontal().steerTo(x),
            ObjectProperties.Y.name(), (entity, y) -> entity.body.vertical().steerTo(y),
            ObjectProperties.OPACITY.name(), (entity, opacity) -> entity.opacity = Math.max(0, Math.min(1, opacity)));

    private final Map<String, List<Channel>> byTarget = new HashMap<>();
    private final List<IntConsumer> bound = new ArrayList<>();

    private record Channel(String property, Playhead playhead, Curve curve) {
        double at(int tick) {
            return curve.at(playhead.frameAfter(tick, Game.TICKS_PER_SECOND));
        }
    }

    Animator(List<Timeline> timelines) {
        for (Timeline timeline : timelines) {
            Playhead playhead = new Playhead(timeline);
            for (Track track : timeline.tracks()) {
                if (Timeline.AUTOPLAY.get(timeline.props())
                        && SETTERS.containsKey(track.property())
                        && !track.keys().isEmpty()) {
                    byTarget.computeIfAbsent(track.target(), unused -> new ArrayList<>())
                            .add(new Channel(track.property(), playhead, new Curve(track)));
                }
            }
        }
    }

    boolean animates(String id) {
        return byTarget.containsKey(id);
    }

    boolean moves(String id) {
        return animates(id)
                && channels(id).stream()
                        .anyMatch(channel -> !channel.property().equals(ObjectProperties.OPACITY.name()));
    }

    /** The object's properties as its timelines have them before the first tick. */
    Props firstFrame(String id, Props props) {
        Props posed = props;
        for (Channel channel : channels(id)) {
            posed = posed.with(channel.property(), channel.at(0));
        }
        return posed;
    }

    void bind(Entity entity) {
        for (Channel channel : channels(entity.id())) {
            ObjDoubleConsumer<Entity> setter = requireNonNull(SETTERS.get(channel.property()));
            bound.add(tick -> setter.accept(entity, channel.at(tick)));
        }
    }

    void apply(int tick) {
        for (int i = 0; i < bound.size(); i++) {
            bound.get(i).accept(tick);
        }
    }

    private List<Channel> channels(String id) {
        return byTarget.getOrDefault(id, List.of());
    }
}
