package dev.ledge.runtime.animation;

import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;

/** Says which frame a timeline has reached. */
public final class Playhead {
    private final double fps;
    private final double length;
    private final String loop;

    public Playhead(Timeline timeline) {
        fps = Timeline.FPS.get(timeline.props());
        loop = Timeline.LOOP.get(timeline.props());
        double stated = Timeline.FRAMES.get(timeline.props());
        length = stated > 0
                ? stated
                : timeline.tracks().stream()
                        .flatMap(track -> track.keys().stream())
                        .mapToDouble(Track.FRAME::get)
                        .max()
                        .orElse(0);
    }

    /** The frame after so many ticks of play. Counting in ticks keeps whole frames exact. */
    public double frameAfter(long ticks, int ticksPerSecond) {
        double frame = ticks * fps / ticksPerSecond;
        if (length == 0) {
            return 0;
        }
        return switch (loop) {
            case "loop" -> frame % length;
            case "pingpong" -> length - Math.abs(frame % (2 * length) - length);
            default -> Math.min(frame, length);
        };
    }
}
