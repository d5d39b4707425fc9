package dev.ledge.editor.panels.timeline;

import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.timeline.KeyEdits;
import dev.ledge.editor.document.timeline.KeyRef;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What can be done to the selected keys. Copied keys can be pasted into any timeline of any open level. */
final class KeyCommands {
    private final TimelineSession session;
    private final Set<Integer> picked;
    private List<Track> copied = List.of();

    KeyCommands(TimelineSession session, Set<Integer> picked) {
        this.session = session;
        this.picked = picked;
    }

    void selectAll(List<Integer> tracks) {
        session.timeline()
                .ifPresent(timeline -> session.select(tracks.stream()
                        .flatMap(track -> KeyRef.allOn(timeline, track))
                        .collect(Collectors.toSet())));
    }

    /** Selects in the level what a track animates, so that the Inspector shows it. */
    void selectOwner(Track track) {
        session.level()
                .filter(level -> !session.isOfKind() && !track.isEvents())
                .ifPresent(level -> level.select(
                        switch (track.scope()) {
                            case OBJECT -> Selection.of(List.of(track.target())).within(level.level());
                            case LAYER -> Selection.ofLayer(track.target()).within(level.level());
                            case LEVEL -> Selection.NONE;
                        }));
    }

    /** Adds a key that holds what the track has at that frame already. */
    void insert(int index, double frame) {
        session.timeline()
                .filter(timeline -> index >= 0)
                .map(timeline -> timeline.tracks().get(index))
                .flatMap(track -> valueAt(track, frame))
                .ifPresent(value -> session.editKeys(
                        "Set key", timeline -> KeyEdits.set(timeline, new KeyRef(index, frame), value)));
    }

    void delete() {
        session.editKeys("Delete keys", timeline -> KeyEdits.remove(timeline, session.selected()));
    }

    void nudge(double frames) {
        session.editKeys("Move keys", timeline -> KeyEdits.move(timeline, session.selected(), frames, 0));
    }

    void copy() {
        session.timeline()
                .filter(timeline -> !session.selected().isEmpty())
                .ifPresent(timeline -> copied = KeyEdits.copy(timeline, session.selected()));
    }

    void cut() {
        copy();
        delete();
    }

    boolean canPaste() {
        return !pastable().isEmpty();
    }

    void paste() {
        List<Track> tracks = pastable();
        session.editKeys("Paste keys", timeline -> KeyEdits.paste(timeline, tracks, Math.rint(session.frame())));
    }

    /** Repeats the selected keys at the playhead. */
    void duplicate() {
        session.editKeys(
                "Duplicate keys",
                timeline -> KeyEdits.paste(
                        timeline, KeyEdits.copy(timeline, session.selected()), Math.rint(session.frame())));
    }

    /** The edit with the values of its keys brought within what their properties allow. */
    KeyEdits.Result limited(KeyEdits.Result result) {
        Timeline timeline = result.timeline();
        for (int index : KeyEdits.tracksOf(result.keys())) {
            Track track = timeline.tracks().get(index);
            Animatable property = session.propertyOf(track).orElse(null);
            if (property != null) {
                boolean whole = property.property().type() == PropertyType.INTEGER;
                timeline = KeyEdits.withTrack(
                        timeline,
                        index,
                        track.withKeys(track.keys().stream()
                                .map(key -> Track.valueOf(key) instanceof Value.Num number
                                        ? key.with(
                                                Track.VALUE.name(),
                                                property.limit(whole ? Value.of(Math.rint(number.value())) : number))
                                        : key)
                                .toList()));
            }
        }
        return new KeyEdits.Result(timeline, result.keys());
    }

    /** One copied track goes onto the one picked track if that can take its values; others go where they came from. */
    private List<Track> pastable() {
        Track onto = session.timeline()
                .filter(timeline -> copied.size() == 1 && picked.size() == 1)
                .map(timeline -> timeline.tracks().get(picked.iterator().next()))
                .orElse(null);
        if (onto != null
                && session.propertyOf(onto)
                        .filter(property -> copied.get(0).keys().stream()
                                .allMatch(key ->
                                        property.objection(Track.valueOf(key)).isEmpty()))
                        .isPresent()) {
            return List.of(onto.withKeys(copied.get(0).keys()));
        }
        return copied.stream().filter(this::belongs).toList();
    }

    private boolean belongs(Track track) {
        Level level = session.level().orElseThrow().scene();
        return track.isEvents()
                || switch (track.scope()) {
                    case OBJECT -> session.isOfKind() ? track.target().isEmpty() : level.object(track.target()) != null;
                    case LAYER -> !session.isOfKind() && level.layer(track.target()) != null;
                    case LEVEL -> !session.isOfKind();
                };
    }

    private Optional<Value> valueAt(Track track, double frame) {
        if (track.isEvents()) {
            return Optional.of(Value.of("event"));
        }
        Catalog catalog = session.level().orElseThrow().catalog();
        return session.channel(track)
                .map(channel -> channel.at(frame, catalog))
                .or(() -> session.propertyOf(track).map(property -> property.valueIn(Props.EMPTY)));
    }
}
