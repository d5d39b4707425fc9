package dev.ledge.runtime.format;

import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Schema;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the faults in timelines. None of them keeps a file from opening in the editor, where a faulty track stays as it
 * was written until it is mended.
 */
final class TimelineCheck {
    /** Each of Ledge's own types of track, and those that can stand in for it. */
    private static final List<Set<String>> INTERCHANGEABLE = List.of(
            Set.of("number", "degrees"),
            Set.of("frame"),
            Set.of("pair"),
            Set.of("boolean"),
            Set.of("color"),
            Set.of("numbers"),
            Set.of("name"));

    private final Subject root;
    private final Catalog catalog;
    private final Schema schema;

    TimelineCheck(Subject root, Catalog catalog, Schema schema) {
        this.root = root;
        this.catalog = catalog;
        this.schema = schema;
    }

    void checkLevel(Level level) {
        for (int i = 0; i < level.timelines().size(); i++) {
            Timeline timeline = level.timelines().get(i);
            Subject subject = root.part(
                    "timeline", timeline.id(), Place.ROOT.at(Keys.TIMELINES).at(i));
            String trigger = Timeline.TRIGGER.get(timeline.props());
            if (!trigger.isEmpty() && Parts.find(level, catalog, trigger) == null && isOfLostPart(level, trigger)) {
                subject.warning(
                        subject.place().at(Timeline.TRIGGER.name()),
                        "is never started: its trigger " + Subject.quote(trigger)
                                + " is a part that the object's kind does not have.");
            } else if (!trigger.isEmpty() && Parts.find(level, catalog, trigger) == null) {
                References.undefined(subject, Timeline.TRIGGER.name(), trigger, objectIds(level));
            }
            checkTimeline(
                    timeline.stored(),
                    subject,
                    (track, place) -> checkTrack(
                            track, place, Animatable.sectionsFor(track, level, schema), owner(track, level, place)));
        }
    }

    void checkKinds(Definitions own) {
        own.kinds().forEach((name, kind) -> {
            Subject owner = root.part("kind", name, Place.ROOT.at(Keys.KINDS).at(name));
            Set<String> ids = new HashSet<>();
            owner.forEachItem(kind, Timeline.OF_KIND, (stored, place) -> {
                String id = root.part("a timeline of kind", name, place).requireText(stored, Keys.ID);
                Subject subject = root.part("timeline", id, place);
                if (!ids.add(id)) {
                    subject.error(place.at(Keys.ID), "has a duplicate id: an earlier timeline of its kind has it too.");
                }
                checkTimeline(stored, subject, (track, part) -> {
                    if (track.scope() == Track.Scope.OBJECT) {
                        checkTrack(track, part, schema.objectSections(), catalog.kind(name));
                    } else {
                        part.warning(
                                part.place().at(Track.SCOPE.name()),
                                "is skipped: a kind's timeline animates only the kind's objects.");
                    }
                });
            });
        });
    }

    private void checkTimeline(Props stored, Subject subject, BiConsumer<Track, Subject> propertyTrack) {
        subject.check(stored, List.of(Timeline.SECTION));
        Props labels = stored.child(Timeline.LABELS);
        Value stated = stored.get(Timeline.LABELS);
        if (stated != null && !(stated instanceof Props)) {
            subject.ignored(List.of(Timeline.LABELS), stated, "an object in { }");
        }
        labels.forEach((name, frame) -> Track.FRAME
                .objection(frame)
                .ifPresent(mustBe -> subject.ignored(List.of(Timeline.LABELS, name), frame, mustBe)));
        for (Property<String> end : List.of(Timeline.FROM, Timeline.TO)) {
            if (!end.get(stored).isEmpty() && !labels.has(end.get(stored))) {
                References.undefined(subject, end.name(), end.get(stored), labels.keys());
            }
        }
        subject.forEachItem(stored, Keys.TRACKS, (props, place) -> {
            Track track = new Track(props);
            Subject part = root.part("a track of timeline", subject.name(), place);
            part.check(props, List.of(Track.SECTION));
            if (track.isEvents()) {
                checkKeys(
                        track,
                        part,
                        (value, key) ->
                                key.requireText(Props.EMPTY.with(Track.VALUE.name(), value), Track.VALUE.name()));
            } else if (props.has(Track.PROPERTY.name())) {
                propertyTrack.accept(track, part);
            } else {
                part.requireText(props, Track.PROPERTY.name());
            }
        });
    }

    /** The resolved properties of what the track animates; null, after noting the error, if there is no such thing. */
    private @Nullable Props owner(Track track, Level level, Subject subject) {
        if (track.scope() == Track.Scope.LEVEL) {
            return level.props();
        }
        boolean ofLayer = track.scope() == Track.Scope.LAYER;
        Layer layer = level.layer(track.target());
        LevelObject object = Parts.find(level, catalog, track.target());
        if (ofLayer && layer != null) {
            return layer.props();
        }
        if (!ofLayer && object != null) {
            return catalog.resolve(object);
        }
        if (!ofLayer && isOfLostPart(level, track.target())) {
            subject.warning(
                    subject.place().at(Track.TARGET.name()),
                    "is skipped: its target " + Subject.quote(track.target())
                            + " is a part that the object's kind does not have.");
        } else if (!subject.requireText(track.props(), Track.TARGET.name()).isEmpty()) {
            References.undefined(
                    subject,
                    Track.TARGET.name(),
                    track.target(),
                    ofLayer ? level.layers().stream().map(Layer::id).toList() : objectIds(level));
        }
        return null;
    }

    private void checkTrack(Track track, Subject subject, List<Section> sections, @Nullable Props owner) {
        String type = Track.TYPE.get(track.props());
        Place typePlace = subject.place().at(Track.TYPE.name());
        List<String> builtIn =
                INTERCHANGEABLE.stream().flatMap(Set::stream).sorted().toList();
        if (!type.isEmpty() && !builtIn.contains(type)) {
            subject.warning(
                    typePlace,
                    "has type " + Subject.quote(type) + ", so it is skipped unless the game registers that type."
                            + Subject.suggestion(type, builtIn));
            checkKeys(track, subject, (value, key) -> {});
            return;
        }
        Place place = subject.place().at(Track.PROPERTY.name());
        Animatable animated = Animatable.find(sections, track.path()).orElse(null);
        if (animated == null) {
            List<String> known =
                    Animatable.in(sections).stream().map(Animatable::name).toList();
            subject.warning(
                    place,
                    "is skipped: it animates " + Subject.quote(track.property())
                            + ", which is no property that a timeline can change."
                            + Subject.suggestion(track.property(), known));
            return;
        }
        if (owner != null && !animated.section().isIn(owner)) {
            subject.warning(
                    place,
                    "is skipped: what it animates has no "
                            + Subject.quote(String.join(".", animated.section().path())) + ".");
        }
        if (!type.isEmpty()
                && INTERCHANGEABLE.stream()
                        .noneMatch(alike -> alike.contains(type) && alike.contains(animated.trackType()))) {
            subject.error(
                    typePlace,
                    "has type " + Subject.quote(type) + ", but " + Subject.quote(track.property()) + " takes "
                            + Subject.quote(animated.trackType()) + ".");
        }
        checkKeys(
                track,
                subject,
                (value, key) -> checkValue(
                        animated,
                        value,
                        key,
                        track.scope() == Track.Scope.OBJECT && track.target().isEmpty()));
    }

    private void checkKeys(Track track, Subject subject, BiConsumer<Value, Subject> valueCheck) {
        subject.forEachItem(track.props(), Track.KEYS, (key, place) -> {
            Subject part = root.part("a key of timeline", subject.name(), place);
            String easing = Track.EASING.get(key);
            Props rest = key.without(Track.VALUE.name());
            if (!Track.EASINGS.contains(easing)) {
                References.undefined(part, Track.EASING.name(), easing, Track.EASINGS);
                rest = rest.without(Track.EASING.name());
            }
            part.check(rest, List.of(Track.KEY));
            List<Double> handles = Track.BEZIER.get(key);
            if (handles.size() != 4 || Stream.of(handles.get(0), handles.get(2)).anyMatch(x -> x < 0 || x > 1)) {
                part.wrong(
                        List.of(Track.BEZIER.name()),
                        Track.BEZIER.value(key),
                        "[x1, y1, x2, y2], with each x from 0 to 1");
            }
            if (key.has(Track.VALUE.name())) {
                valueCheck.accept(Track.valueOf(key), part);
            } else {
                part.error(place, "has no \"value\".");
            }
        });
    }

    private void checkValue(Animatable animated, Value value, Subject key, boolean ofKind) {
        String name = Track.VALUE.name();
        animated.objection(value).ifPresent(mustBe -> key.wrong(List.of(name), value, mustBe));
        if (value instanceof Value.Text text && !text.value().isEmpty()) {
            List<String> known =
                    switch (animated.property().type()) {
                        case SPRITE ->
                            List.copyOf(catalog.definitions().sprites().keySet());
                        case PALETTE ->
                            List.copyOf(catalog.definitions().palettes().keySet());
                        case COLOR ->
                            text.value().startsWith("@") && catalog.color(text.value()) == null
                                    ? catalog.swatchNames().stream()
                                            .map(swatch -> "@" + swatch)
                                            .toList()
                                    : List.of(text.value());
                        default -> List.of(text.value());
                    };
            if (ofKind && animated.property().type() == PropertyType.COLOR && !known.contains(text.value())) {
                // Only a warning: a project's kind may be meant for a level that has another palette.
                key.warning(
                        key.place().at(name),
                        "has value " + Subject.quote(text.value()) + ", but the level's palette has no such swatch."
                                + Subject.suggestion(text.value(), known));
            } else if (!known.contains(text.value())) {
                References.undefined(key, name, text.value(), known);
            }
        }
    }

    /** Such an id is only warned of: a kind can lose a part while this level is closed. */
    private boolean isOfLostPart(Level level, String id) {
        LevelObject whole = Parts.owner(level, id);
        return whole != null && catalog.kind(whole.kind()).has(Parts.KEY);
    }

    private static List<String> objectIds(Level level) {
        return level.objects().map(LevelObject::id).toList();
    }
}
