package dev.ledge.runtime.game;

import dev.ledge.runtime.animation.Channel;
import dev.ledge.runtime.animation.Playback;
import dev.ledge.runtime.animation.TrackType;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Plays a game's timelines. In each tick the tracks of the level and its layers come first, since they choose the palette
 * that colours are blended in; then kinds' tracks; then the level's tracks of objects. A later track wins.
 */
final class Animator {
    final List<TimelineListener> listeners = new ArrayList<>();
    final Openings openings;
    private final Game game;
    private final Map<String, TrackType> types = new HashMap<>();
    private final Map<String, TrackSink> sinks = new HashMap<>();

    /** By identity: the entities of a kind share its tracks, and comparing them would read every key. */
    private final IdentityHashMap<Props, Optional<Channel>> channels = new IdentityHashMap<>();

    /** Those of kinds, in the order of their entities, and then the level's. */
    private final List<Performance> performances = new ArrayList<>();

    private final List<Runnable> pending = new ArrayList<>();

    Animator(Game game) {
        this.game = game;
        openings = new Openings(game, this::channelsOf);
    }

    /** Gives a new entity its kind's timelines, in the place of those of any entity that had its body's index. */
    void attach(Entity entity, Props rest) {
        int index = entity.body.index();
        int place = performances.size();
        while (place > 0 && indexOf(performances.get(place - 1)) >= index) {
            if (indexOf(performances.get(--place)) == index) {
                performances.remove(place);
            }
        }
        for (Timeline timeline : Timeline.ofKind(rest)) {
            performances.add(
                    place++,
                    bound(
                            new Performance(
                                    timeline, entity, rest, Timeline.ON_TOUCH.get(timeline.props()) ? entity : null),
                            Map.of()));
        }
    }

    /** Adds the level's own timelines, once its entities exist, and shows the first frame of the level and its layers. */
    void start() {
        Map<String, Entity> byId = game.level().timelines().isEmpty() ? Map.of() : entitiesById();
        for (Timeline timeline : game.level().timelines()) {
            Performance performance = bound(
                    new Performance(timeline, null, null, byId.get(Timeline.TRIGGER.get(timeline.props()))), byId);
            performances.add(performance);
            if (performance.isPlaying()) {
                performance.ofStage.forEach(driver -> driver.show(performance.playback.frame()));
            }
        }
    }

    /** Runs before behaviours. Says whether a cut-scene holds the players in this tick. */
    boolean tick() {
        boolean holds = false;
        for (int i = 0; i < performances.size(); i++) {
            Performance performance = performances.get(i);
            holds |= performance.holdsPlayer && performance.isPlaying();
            if (performance.advance(game.tickRate())) {
                pending.add(() -> List.copyOf(listeners)
                        .forEach(listener -> listener.ended(performance.playback, performance.owner)));
            }
            performance.showOnStage();
            performance.letGo();
        }
        for (int i = 0; i < performances.size(); i++) {
            performances.get(i).showOnEntities();
        }
        return holds;
    }

    /** Runs once the tick is complete: starts what waits for a touch or an event, and tells the listeners. */
    void announce() {
        for (int i = 0; i < performances.size(); i++) {
            performances.get(i).watchTrigger(game.players.members(), game.tick());
        }
        if (!pending.isEmpty()) {
            List<Runnable> calls = List.copyOf(pending);
            pending.clear();
            calls.forEach(Runnable::run);
        }
    }

    List<Playback> playbacksOf(@Nullable Entity owner) {
        return performances.stream()
                .filter(performance -> performance.owner == owner)
                .map(performance -> performance.playback)
                .toList();
    }

    /** One of an entity's timelines, or with no entity one of the level's; null if there is none with this id. */
    @Nullable
    Playback playback(@Nullable Entity owner, String id) {
        for (int i = 0; i < performances.size(); i++) {
            Performance performance = performances.get(i);
            if (performance.owner == owner
                    && performance.playback.timeline().id().equals(id)) {
                return performance.playback;
            }
        }
        return null;
    }

    void register(String name, TrackType type, @Nullable TrackSink sink) {
        types.put(name, type);
        sinks.compute(name, (unused, earlier) -> sink);
        channels.clear();
        Map<String, Entity> byId = entitiesById();
        performances.forEach(performance -> bound(performance, byId));
    }

    /** Comes after the cast's, which may have dropped spawned entities or made them anew. */
    void exchange(State state) {
        performances.removeIf(
                performance -> performance.owner != null && indexOf(performance) >= game.cast.entities.size());
        performances.forEach(performance -> performance.exchange(state));
    }

    /** Puts each timeline where the one with its id and owner stands in another game. */
    void continueFrom(Animator other) {
        Map<List<String>, Performance> earlier = new HashMap<>();
        other.performances.forEach(performance -> earlier.put(performance.name(), performance));
        for (Performance performance : performances) {
            Performance counterpart = earlier.get(performance.name());
            if (counterpart != null) {
                performance.continueFrom(counterpart);
            }
        }
    }

    private Performance bound(Performance performance, Map<String, Entity> byId) {
        Timeline timeline = performance.playback.timeline();
        List<Channel> events = new ArrayList<>();
        performance.ofStage.clear();
        performance.ofEntities.clear();
        for (Channel channel : channelsOf(timeline)) {
            Track track = channel.track();
            boolean ofObject = track.scope() == Track.Scope.OBJECT;
            Entity entity = !ofObject ? null : performance.owner != null ? performance.owner : byId.get(track.target());
            TrackSink sink = sinks.get(Track.TYPE.get(track.props()));
            if (track.isEvents()) {
                events.add(channel);
            } else if (sink != null) {
                performance.ofEntities.add(frame -> sink.set(track, entity, channel.at(frame, game.catalog())));
            } else if (channel.isDescribed() && entity != null) {
                performance.ofEntities.add(
                        Mover.moves(channel)
                                ? new Mover(game, performance.playback, channel, entity, performance.rest)
                                : new EntityDriver(game, channel, entity, performance.rest));
            } else if (channel.isDescribed()
                    && performance.owner == null
                    && !ofObject
                    && (track.scope() == Track.Scope.LEVEL || game.level().layer(track.target()) != null)) {
                performance.ofStage.add(new StageDriver(game, channel));
            }
        }
        performance.passage = events.isEmpty() ? null : sending(events, performance);
        return performance;
    }

    private Playback.Passage sending(List<Channel> events, Performance sender) {
        Consumer<Value> sendLater = name -> pending.add(() -> send(((Value.Text) name).value(), sender));
        return (from, to, includesStart) -> {
            for (int i = 0; i < events.size(); i++) {
                events.get(i).forEachKeyOn(from, to, includesStart, sendLater);
            }
        };
    }

    private void send(String event, Performance sender) {
        performances.forEach(performance -> performance.hear(event));
        List.copyOf(listeners).forEach(listener -> listener.event(event, sender.playback, sender.owner));
    }

    private List<Channel> channelsOf(Timeline timeline) {
        return timeline.tracks().stream()
                .flatMap(track -> channels
                        .computeIfAbsent(
                                track.props(),
                                unused -> Channel.of(
                                        track, Animatable.sectionsFor(track, game.level(), Behaviours.SCHEMA), types))
                        .stream())
                .toList();
    }

    private Map<String, Entity> entitiesById() {
        Map<String, Entity> byId = new HashMap<>();
        game.cast.entities.subList(0, game.cast.fromLevel).forEach(entity -> byId.put(entity.id(), entity));
        return byId;
    }

    /** The index of its owner's body; the level's own come after every entity's. */
    private static int indexOf(Performance performance) {
        return performance.owner == null ? Integer.MAX_VALUE : performance.owner.body.index();
    }
}
