package dev.ledge.runtime.animation;

import dev.ledge.runtime.model.Timeline;

/** Says which frame a timeline has reached if it is left to play as its file states. {@link Playback} can be steered. */
public final class Playhead {
    private final Playback start;

    public Playhead(Timeline timeline) {
        start = new Playback(timeline);
    }

    /** The frame after so many ticks of play. Counting in ticks keeps whole frames exact. */
    public double frameAfter(long ticks, int ticksPerSecond) {
        return start.frameAfter((double) ticks, ticksPerSecond);
    }

    /** The frame after so long a time of play. */
    public double frameAfter(double seconds) {
        return start.frameAfter(seconds, 1);
    }
}
