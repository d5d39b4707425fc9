package dev.ledge.runtime.animation;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Schema;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Shows a level as its timelines have it at chosen frames, without playing it. It remembers the tracks that it has
 * prepared, so that posing again costs one look-up for each. Not thread-safe.
 */
public final class Poser {
    private final Schema schema;

    // By identity: an edit shares the tracks that it does not touch, and comparing them would read every key.
    private IdentityHashMap<Props, Optional<Channel>> recent = new IdentityHashMap<>();
    private IdentityHashMap<Props, Optional<Channel>> older = new IdentityHashMap<>();

    /** Chooses the frame at which to show a timeline. */
    @FunctionalInterface
    public interface Clock {
        /**
         * The frame, or empty to leave the timeline out.
         *
         * @param kind that of the object which plays it; empty for one of the level's own
         */
        OptionalDouble frameOf(String kind, Timeline timeline);
    }

    /** Makes one that knows the properties of a schema, which for a game is {@code Behaviours.SCHEMA}. */
    public Poser(Schema schema) {
        this.schema = schema;
    }

    /** Has every autoplaying timeline stand where it does so long after the start of play. */
    public static Clock after(double seconds) {
        return (kind, timeline) -> Timeline.AUTOPLAY.get(timeline.props())
                ? OptionalDouble.of(new Playback(timeline).frameAfter(seconds))
                : OptionalDouble.empty();
    }

    /** The track, ready to play; empty if it cannot be. */
    @Internal
    public Optional<Channel> channel(Track track, Level level) {
        return recent.computeIfAbsent(
                track.props(),
                props -> Optional.ofNullable(older.get(props))
                        .orElseGet(() -> Channel.of(track, Animatable.sectionsFor(track, level, schema), Map.of())));
    }

    /**
     * Poses a level that holds all the definitions it needs. As in play, kinds' timelines come first, and a later
     * track wins over an earlier one.
     */
    public Level pose(Level scene, Clock clock) {
        older = recent;
        recent = new IdentityHashMap<>();
        Map<Channel, Double> frames = new LinkedHashMap<>();
        for (Timeline timeline : scene.timelines()) {
            addChannels(timeline, clock.frameOf("", timeline), scene, frames);
        }
        // The level's own tracks choose the palette that colours are blended in.
        Catalog atRest = BuiltIns.catalog(scene);
        Catalog catalog = atRest.following(poseStage(scene, frames, atRest).props());
        Map<String, LevelObject> posed = poseInstances(scene, clock, catalog);
        frames.forEach((channel, frame) -> {
            Track track = channel.track();
            LevelObject object = track.scope() == Track.Scope.OBJECT
                    ? posed.getOrDefault(track.target(), scene.object(track.target()))
                    : null;
            if (object != null && channel.appliesTo(catalog.resolve(object))) {
                posed.put(object.id(), object.withProps(channel.setIn(object.props(), channel.at(frame, catalog))));
            }
        });
        carryChildren(scene, catalog, posed);
        Level result = poseStage(scene, frames, catalog);
        for (ObjectLayer layer : result.objectLayers()) {
            List<LevelObject> own = posed.values().stream()
                    .filter(object -> layer.objects().find(object.id()) != null)
                    .toList();
            result = result.withLayer(layer.withObjects(layer.objects().with(own)));
        }
        return result;
    }

    /** Moves all that is in each group as far as the group's own tracks have moved it. */
    private static void carryChildren(Level scene, Catalog catalog, Map<String, LevelObject> posed) {
        for (LevelObject group : posed.values().stream()
                .filter(object -> Nesting.isGroup(catalog, object))
                .toList()) {
            ObjectList layer = Nesting.layerOf(scene, group.id());
            Vec away = catalog.box(group)
                    .topLeft()
                    .minus(catalog.box(requireNonNull(layer.find(group.id()))).topLeft());
            for (LevelObject atRest : Nesting.descendants(catalog, layer, group)) {
                LevelObject child = posed.getOrDefault(atRest.id(), atRest);
                Vec place = catalog.box(child).topLeft().plus(away);
                posed.put(
                        child.id(),
                        child.withProps(
                                ObjectProperties.Y.set(ObjectProperties.X.set(child.props(), place.x()), place.y())));
            }
        }
    }

    private void addChannels(Timeline timeline, OptionalDouble frame, Level scene, Map<Channel, Double> frames) {
        frame.ifPresent(at -> timeline.tracks()
                .forEach(track -> channel(track, scene).ifPresent(channel -> frames.put(channel, at))));
    }

    private static Level poseStage(Level scene, Map<Channel, Double> frames, Catalog catalog) {
        Level result = scene;
        for (Map.Entry<Channel, Double> entry : frames.entrySet()) {
            Channel channel = entry.getKey();
            Track.Scope scope = channel.track().scope();
            Layer layer =
                    scope == Track.Scope.LAYER ? result.layer(channel.track().target()) : null;
            if (layer != null && channel.appliesTo(layer.props())) {
                result = result.withLayer(
                        layer.withProps(layer.props().withAt(channel.path(), channel.at(entry.getValue(), catalog))));
            } else if (scope == Track.Scope.LEVEL && channel.appliesTo(result.props())) {
                result = result.withProps(result.props().withAt(channel.path(), channel.at(entry.getValue(), catalog)));
            }
        }
        return result;
    }

    private Map<String, LevelObject> poseInstances(Level scene, Clock clock, Catalog catalog) {
        Map<String, Map<Channel, Double>> byKind = new HashMap<>();
        for (String kind : catalog.definitions().kinds().keySet()) {
            for (Timeline timeline : Timeline.ofKind(catalog.kind(kind))) {
                addChannels(
                        timeline,
                        clock.frameOf(kind, timeline),
                        scene,
                        byKind.computeIfAbsent(kind, unused -> new LinkedHashMap<>()));
            }
        }
        Map<String, LevelObject> posed = new LinkedHashMap<>();
        if (!byKind.isEmpty()) {
            scene.objects()
                    .filter(object -> byKind.containsKey(object.kind()))
                    .forEach(object -> posed.put(
                            object.id(), poseInstance(object, requireNonNull(byKind.get(object.kind())), catalog)));
        }
        return posed;
    }

    private static LevelObject poseInstance(LevelObject object, Map<Channel, Double> frames, Catalog catalog) {
        Props resolved = catalog.resolve(object);
        Props props = object.props();
        for (Map.Entry<Channel, Double> entry : frames.entrySet()) {
            Channel channel = entry.getKey();
            if (channel.track().scope() == Track.Scope.OBJECT && channel.appliesTo(resolved)) {
                props = channel.setIn(props, channel.at(entry.getValue(), catalog, resolved));
            }
        }
        return object.withProps(props);
    }
}
