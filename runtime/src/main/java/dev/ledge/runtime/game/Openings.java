package dev.ledge.runtime.game;

import dev.ledge.runtime.animation.Channel;
import dev.ledge.runtime.animation.Playback;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the timelines that play from the start do to objects before the first tick. */
final class Openings {
    private final Game game;
    private final Function<Timeline, List<Channel>> channels;
    /** Those of the level's own timelines, by the ids of the objects. */
    private final Map<String, List<Opening>> openings = new HashMap<>();

    /** A track that plays from the start, and the frame that it starts at. */
    private record Opening(Channel channel, double frame, boolean ofKind) {}

    Openings(Game game, Function<Timeline, List<Channel>> channels) {
        this.game = game;
        this.channels = channels;
        openingsOf(game.level().timelines(), false)
                .forEach(opening -> openings.computeIfAbsent(
                                opening.channel().track().target(), unused -> new ArrayList<>())
                        .add(opening));
    }

    /** Whether a timeline moves this object from the start. */
    boolean moves(String id, Props rest) {
        return openingsFor(id, rest).stream().anyMatch(opening -> Mover.moves(opening.channel()));
    }

    /** An object's resolved properties as its timelines have them before the first tick. */
    Props firstFrame(String id, Props rest) {
        Props posed = rest;
        for (Opening opening : openingsFor(id, rest)) {
            Channel channel = opening.channel();
            posed = channel.setIn(
                    posed,
                    opening.ofKind()
                            ? channel.at(opening.frame(), game.catalog(), rest)
                            : channel.at(opening.frame(), game.catalog()));
        }
        return posed;
    }

    private List<Opening> openingsFor(String id, Props rest) {
        if (!rest.has(Timeline.OF_KIND) && !openings.containsKey(id)) {
            return List.of();
        }
        return Stream.concat(openingsOf(Timeline.ofKind(rest), true), openings.getOrDefault(id, List.of()).stream())
                .filter(opening -> opening.channel().appliesTo(rest))
                .toList();
    }

    private Stream<Opening> openingsOf(List<Timeline> timelines, boolean ofKind) {
        return timelines.stream()
                .filter(timeline -> Timeline.AUTOPLAY.get(timeline.props()))
                .flatMap(timeline -> {
                    double frame = new Playback(timeline).frame();
                    return channels.apply(timeline).stream()
                            .filter(channel -> channel.track().scope() == Track.Scope.OBJECT && channel.isDescribed())
                            .map(channel -> new Opening(channel, frame, ofKind));
                });
    }
}
