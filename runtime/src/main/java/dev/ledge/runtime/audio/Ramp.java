package dev.ledge.runtime.audio;

/** A gain that goes to each new value in a straight line, since a jump would be heard as a click. */
final class Ramp {
    /** The time of the quickest change, in frames: 4 ms. */
    static final int BRIEF = Mixer.RATE / 250;

    private float value;
    private float goal;
    private int framesLeft;

    Ramp(float start) {
        value = start;
        goal = start;
    }

    float value() {
        return value;
    }

    void jumpTo(float newValue) {
        value = newValue;
        goal = newValue;
    }

    /** Heads for a goal, to be there so many frames after it was first given. Returns its value after {@code frames}. */
    float advance(float newGoal, int duration, int frames) {
        if (newGoal != goal) {
            goal = newGoal;
            framesLeft = duration;
        }
        value = frames >= framesLeft ? goal : value + (goal - value) * frames / framesLeft;
        framesLeft = Math.max(0, framesLeft - frames);
        return value;
    }

    /** Adds samples to a sum, under a gain that goes from one value to another. */
    static void add(float[] samples, float from, float to, float[] sum, int frames) {
        if (from == to) {
            // The usual case, which the compiler can do several samples at a time.
            for (int i = 0; i < frames; i++) {
                sum[i] += samples[i] * to;
            }
            return;
        }
        float step = (to - from) / frames;
        for (int i = 0; i < frames; i++) {
            sum[i] += samples[i] * (from + step * (i + 1));
        }
    }
}
