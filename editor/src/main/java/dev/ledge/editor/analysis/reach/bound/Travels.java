package dev.ledge.editor.analysis.reach.bound;

import dev.ledge.runtime.animation.Channel;
import dev.ledge.runtime.animation.Playback;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.PathProperties;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyParts;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out how far paths, timelines and steady velocities can take the bodies that forces do not move. */
final class Travels {
    /** A timeline's jump of no more than this many pixels is swept like any other move. */
    private static final double LONGEST_SWEPT_JUMP = 16;

    /** More than "back" and "elastic" easings overshoot by, as a share of the way between their keys. */
    private static final double BACK = 0.11;

    private static final double ELASTIC = 0.5;

    private final Game game;
    private final Level played;
    private final Map<String, List<Cue>> byTarget = new HashMap<>();

    /** A track that bears on play. Its values count from {@code origin}. */
    private record Cue(Timeline timeline, Track track, double origin) {
        List<Double> values() {
            return track.keys().stream()
                    .sorted(Comparator.comparingDouble(Track.FRAME::get))
                    .flatMap(key -> Track.valueOf(key) instanceof Value.Num number
                            ? Stream.of(origin + number.value())
                            : Stream.empty())
                    .toList();
        }
    }

    Travels(Game game) {
        this.game = game;
        played = Parts.expanded(game.level(), game.catalog());
        for (Timeline timeline : played.timelines()) {
            for (Track track : timeline.tracks()) {
                if (track.scope() == Track.Scope.OBJECT && bearsOnPlay(track)) {
                    byTarget.computeIfAbsent(track.target(), unused -> new ArrayList<>())
                            .add(new Cue(timeline, track, 0));
                }
            }
        }
    }

    static boolean bearsOnPlay(Track track) {
        return !track.isEvents() && !Scenery.isForShow(track);
    }

    /** The entity with its range. That of a dynamic body is left open. */
    Thing of(Entity entity) throws NoProof {
        Thing own = alone(entity);
        Entity group = own.isDynamic() ? null : groupOf(entity);
        if (group == null) {
            return own;
        }
        Thing carrier = of(group);
        if (carrier.isStill() && !isAnimated(group)) {
            return own;
        }
        Box way = carrier.range();
        // A solid group that is held up, or a member with moves of its own, lets the two drift apart.
        if (way == null || isSolid(group) || !own.isStill() || !cuesOf(entity).isEmpty()) {
            if (isSolid(entity)) {
                throw new NoProof(entity + " moves with " + group);
            }
            return new Thing(entity, null, false);
        }
        Box box = entity.body().box();
        Box start = group.body().box();
        return new Thing(
                entity,
                new Box(
                        box.x() + way.x() - start.x(),
                        box.y() + way.y() - start.y(),
                        box.width() + way.width() - start.width(),
                        box.height() + way.height() - start.height()),
                carrier.leaps());
    }

    private Thing alone(Entity entity) throws NoProof {
        List<Cue> cues = cuesOf(entity);
        Body body = entity.body();
        Props props = entity.props();

        boolean loose = body.type() == BodyType.DYNAMIC;
        boolean drifts = !loose && (entity.velocityX() != 0 || entity.velocityY() != 0);
        boolean wanders = BehaviourValues.has(props, "patrol")
                || BehaviourValues.has(props, "chase")
                || Behaviours.isPlayer(props);
        boolean mayWrap = BodyParts.EDGES.isIn(props)
                && !loose
                && (drifts || wanders || !cues.isEmpty() || BehaviourValues.has(props, "path"));
        if ((loose && !cues.isEmpty()) || (isSolid(entity) && (mayWrap || (!cues.isEmpty() && (drifts || wanders))))) {
            throw new NoProof(entity + " may turn up anywhere");
        }
        if (loose || wanders || mayWrap || entity.velocityY() != 0) {
            return new Thing(entity, null, false);
        }
        Span across = drifts ? Span.ALL : Span.of(entity.x());
        Span down = Span.of(entity.y());
        if (BehaviourValues.has(props, "path")) {
            Vec origin = ObjectProperties.box(props).topLeft();
            for (Vec point :
                    PathProperties.route(PathProperties.SECTION.in(props)).points()) {
                across = across.with(origin.x() + point.x());
                down = down.with(origin.y() + point.y());
            }
        }
        List<Cue> sideways = along(cues, ObjectProperties.X);
        List<Cue> upright = along(cues, ObjectProperties.Y);
        across =
                sideways.stream().map(Travels::spanOf).flatMap(Optional::stream).reduce(across, Span::with);
        down = upright.stream().map(Travels::spanOf).flatMap(Optional::stream).reduce(down, Span::with);
        Box box = body.box();
        Box range = new Box(
                box.x() + (across.from() - entity.x()),
                box.y() + (down.from() - entity.y()),
                box.width() + across.length(),
                box.height() + down.length());
        return new Thing(
                entity,
                range,
                mayLeap(entity, sideways, entity.x(), across) || mayLeap(entity, upright, entity.y(), down));
    }

    private @Nullable Entity groupOf(Entity member) {
        if (!member.props().has(Nesting.PARENT.name())) {
            return null;
        }
        ObjectList layer = Nesting.layerOf(played, member.id());
        LevelObject object = layer.find(member.id());
        LevelObject group = object == null ? null : Nesting.parent(game.catalog(), layer, object);
        return group == null ? null : game.entity(group.id()).orElse(null);
    }

    /** Whether a timeline moves it or any group that it is in. */
    private boolean isAnimated(Entity entity) throws NoProof {
        Entity group = groupOf(entity);
        return !cuesOf(entity).isEmpty() || (group != null && isAnimated(group));
    }

    private static boolean isSolid(Entity entity) {
        return entity.body().type() != BodyType.SENSOR && entity.body().type() != BodyType.NONE;
    }

    private List<Cue> cuesOf(Entity entity) throws NoProof {
        List<Cue> cues = new ArrayList<>(byTarget.getOrDefault(entity.id(), List.of()));
        for (Timeline timeline : Timeline.ofKind(entity.props())) {
            for (Track track :
                    timeline.tracks().stream().filter(Travels::bearsOnPlay).toList()) {
                LevelObject object = played.object(entity.id());
                if (object == null) {
                    throw new NoProof(entity + " has no place of rest");
                }
                Box rest = ObjectProperties.box(game.catalog().resolve(object));
                cues.add(new Cue(
                        timeline, track, track.property().equals(ObjectProperties.X.name()) ? rest.x() : rest.y()));
            }
        }
        if (along(cues, ObjectProperties.X).size()
                        + along(cues, ObjectProperties.Y).size()
                < cues.size()) {
            throw new NoProof("A timeline changes how " + entity + " plays");
        }
        return cues;
    }

    private static List<Cue> along(List<Cue> cues, Property<?> axis) {
        return cues.stream()
                .filter(cue -> cue.track().property().equals(axis.name())
                        && !cue.track().props().has(Track.TYPE.name()))
                .toList();
    }

    private static Optional<Span> spanOf(Cue cue) {
        double overshoot =
                cue.track().keys().stream().mapToDouble(Travels::overshootInto).reduce(0, Math::max);
        return cue.values().stream()
                .map(Span::of)
                .reduce(Span::with)
                .map(span -> new Span(span.from() - overshoot * span.length(), span.to() + overshoot * span.length()));
    }

    private static double overshootInto(Props key) {
        String easing = Track.EASING.get(key);
        if (easing.equals(Track.CUSTOM_EASING)) {
            // A curve stays among its handles.
            return Track.BEZIER.get(key).stream()
                    .mapToDouble(handle -> Math.max(-handle, handle - 1))
                    .reduce(0, Math::max);
        }
        return easing.startsWith("elastic") ? ELASTIC : easing.startsWith("back") ? BACK : 0;
    }

    /** A timeline makes a body leap when it starts, or starts over, at another place than the body is in. */
    private boolean mayLeap(Entity entity, List<Cue> cues, double start, Span span) {
        if (cues.isEmpty() || span.length() <= LONGEST_SWEPT_JUMP) {
            return false;
        }
        Props timeline = cues.get(0).timeline().props();
        List<Double> values = cues.get(0).values();
        boolean restarts = Timeline.REPEATABLE.get(timeline);
        if (cues.size() > 1
                || BehaviourValues.has(entity.props(), "path")
                || Timeline.LOOP.get(timeline).equals("loop")) {
            return true;
        }
        if (values.isEmpty() || (Timeline.AUTOPLAY.get(timeline) && !restarts)) {
            return false;
        }
        boolean whole = !Timeline.REVERSE.get(timeline)
                && Timeline.FROM.get(timeline).isEmpty()
                && Timeline.TO.get(timeline).isEmpty();
        boolean comesBack = values.get(values.size() - 1) == start
                && Timeline.FRAMES.get(timeline) == 0
                && entity.body().isOneWay();
        return !whole || values.get(0) != start || (restarts && !comesBack) || setsOffWithABound(cues.get(0));
    }

    /** Whether the first tick alone takes it so far that it counts as a jump. */
    private boolean setsOffWithABound(Cue cue) {
        Playback playback = new Playback(cue.timeline());
        playback.restart();
        playback.advance(game.tickRate(), null);
        return Channel.of(cue.track(), Behaviours.SCHEMA.objectSections(), Map.of())
                .filter(channel -> Math.abs(channel.numberAt(playback.frame(), game.catalog())
                                        - channel.numberAt(0, game.catalog()))
                                > LONGEST_SWEPT_JUMP
                        || channel.numberAt(0, game.catalog()) + cue.origin()
                                != cue.values().get(0))
                .isPresent();
    }
}
