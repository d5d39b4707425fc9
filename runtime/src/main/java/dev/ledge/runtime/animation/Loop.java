package dev.ledge.runtime.animation;

import dev.ledge.runtime.model.Timeline;

/** What a timeline does at its end. */
public enum Loop {
    /** Stays there. */
    ONCE,
    /** Starts again. */
    LOOP,
    /** Runs back, and then forth again. */
    PINGPONG;

    /** What the timeline states. */
    static Loop of(Timeline timeline) {
        return values()[Math.max(0, Timeline.LOOP.choices().indexOf(Timeline.LOOP.get(timeline.props())))];
    }

    /** How far from the start one stands after travelling so far over a stretch of this length. */
    double fold(double travelled, double length) {
        if (length == 0) {
            return 0;
        }
        return switch (this) {
            case ONCE -> Math.min(travelled, length);
            case LOOP -> travelled % length;
            case PINGPONG -> length - Math.abs(travelled % (2 * length) - length);
        };
    }
}
