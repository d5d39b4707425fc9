package dev.ledge.editor.document.timeline;

import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Names one key of a timeline.
 *
 * @param track the index of its track
 */
public record KeyRef(int track, double frame) {
    /** Every key of one track. */
    public static Stream<KeyRef> allOn(Timeline timeline, int track) {
        return timeline.tracks().get(track).keys().stream().map(key -> new KeyRef(track, Track.FRAME.get(key)));
    }

    public Optional<Props> in(Timeline timeline) {
        return track >= timeline.tracks().size()
                ? Optional.empty()
                : timeline.tracks().get(track).keys().stream()
                        .filter(key -> Track.FRAME.get(key) == frame)
                        .findFirst();
    }
}
