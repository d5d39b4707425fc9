package dev.ledge.editor.document.merge;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Track;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Takes back one side's deletions of the layers and objects that the other side has worked on, each as a conflict. After
 * that, whatever is still deleted can simply go.
 */
final class Deletions {
    private final ValueMerge values;
    private final Level base;
    private final Level deleter;
    private final Level other;
    private final boolean otherIsOurs;
    /** The tracks that the other side has added or changed, by what they animate. */
    private final Map<List<Object>, Track> animated = new HashMap<>();

    private Deletions(ValueMerge values, Versions<Level> versions, boolean otherIsOurs) {
        this.values = values;
        this.otherIsOurs = otherIsOurs;
        base = versions.base();
        deleter = versions.ours();
        other = versions.theirs();
        Set<Track> old = tracks(base).collect(Collectors.toSet());
        tracks(other)
                .filter(track -> !old.contains(track))
                .forEach(track -> animated.putIfAbsent(List.of(track.scope(), track.target()), track));
    }

    static Versions<Level> takeBack(ValueMerge values, Versions<Level> versions) {
        return new Versions<>(
                versions.base(),
                new Deletions(values, versions, false).restored(),
                new Deletions(values, versions.swapped(), true).restored());
    }

    private Level restored() {
        List<Layer> layers = new ArrayList<>(deleter.layers());
        int next = 0;
        for (Layer layer : base.layers()) {
            int place = layers.stream().map(LayerMerge::nameOf).toList().indexOf(LayerMerge.nameOf(layer));
            Layer theirs = other.layer(layer.id());
            if (place < 0 && theirs != null && theirs.getClass() == layer.getClass() && isWorkedOn(layer, theirs)) {
                report(Trail.named("layer", layer.id()), "changed");
                place = next;
                layers.add(
                        place,
                        layer instanceof ObjectLayer holder
                                ? holder.withObjects(ObjectList.of(holder.objects().stream()
                                        .filter(this::isDeleted)
                                        .toList()))
                                : layer);
            } else if (place >= 0 && layer instanceof ObjectLayer holder) {
                layers.set(place, withObjectsBack(holder, (ObjectLayer) layers.get(place)));
            }
            next = place < 0 ? next : place + 1;
        }
        return deleter.withLayers(layers);
    }

    private boolean isWorkedOn(Layer before, Layer after) {
        if (!before.props().equals(after.props()) || animated.containsKey(List.of(Track.Scope.LAYER, before.id()))) {
            return true;
        }
        if (before instanceof ObjectLayer was && after instanceof ObjectLayer is) {
            return is.objects().stream().anyMatch(object -> was.objects().find(object.id()) == null)
                    || was.objects().stream()
                            .anyMatch(object -> workOn(was, object).isPresent());
        }
        return !before.equals(after);
    }

    private ObjectLayer withObjectsBack(ObjectLayer before, ObjectLayer after) {
        Set<String> back = new HashSet<>();
        for (LevelObject object : before.objects()) {
            workOn(before, object).ifPresent(work -> {
                back.add(object.id());
                report(Trail.named("object", object.id()), work);
            });
        }
        if (back.isEmpty()) {
            return after;
        }
        List<String> old = LayerMerge.idsIn(before);
        return after.withObjects(ObjectList.of(
                Order.merge(new Versions<>(old, LayerMerge.idsIn(after), old), moved -> {}).stream()
                        .map(id ->
                                (back.contains(id) ? before : after).objects().find(id))
                        .filter(Objects::nonNull)
                        .toList()));
    }

    /** What the other side has made of an object that was deleted; nothing if it was not deleted, or is untouched. */
    private Optional<String> workOn(ObjectLayer layer, LevelObject object) {
        LevelObject theirs = isDeleted(object) ? other.object(object.id()) : null;
        if (theirs == null) {
            return Optional.empty();
        }
        if (!theirs.equals(object)) {
            return Optional.of(ValueMerge.words(LayerMerge.stated(theirs)));
        }
        String home = ObjectEdits.layerOf(other, object.id());
        if (!home.equals(layer.id())) {
            return Optional.of("moved to layer " + Trail.quote(home));
        }
        return Optional.ofNullable(animated.get(List.of(Track.Scope.OBJECT, object.id())))
                .map(track -> "animated by " + ValueMerge.words(track.props()));
    }

    private boolean isDeleted(LevelObject object) {
        return deleter.object(object.id()) == null;
    }

    private void report(Trail trail, String work) {
        values.conflict(
                trail, otherIsOurs ? work : Conflict.DELETED, otherIsOurs ? Conflict.DELETED : work, otherIsOurs);
    }

    private static Stream<Track> tracks(Level level) {
        return level.timelines().stream().flatMap(timeline -> timeline.tracks().stream());
    }
}
