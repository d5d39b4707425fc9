package dev.ledge.runtime.audio;

/** Delays one side by a few milliseconds. The ear hears no echo, but a wider sound that leans to the other side. */
public final class HaasDelay implements Insert {
    private static final double LONGEST_MS = 40;
    /** A power of two that holds the longest delay. */
    private static final int SIZE = 2048;

    private final Side leftSide = new Side();
    private final Side rightSide = new Side();
    private volatile int delay;

    /** Delays the right side by up to 40 ms, or the left if negative. */
    public HaasDelay(double milliseconds) {
        setDelay(milliseconds);
    }

    /** Fades to another delay, of up to 40 ms on the right, or on the left if negative. */
    public void setDelay(double milliseconds) {
        delay = (int) Math.round(Mixer.within(milliseconds, -LONGEST_MS, LONGEST_MS) * Mixer.RATE / 1000);
    }

    @Override
    public void process(float[] left, float[] right, int frames) {
        int now = delay;
        leftSide.process(left, frames, Math.max(0, -now));
        rightSide.process(right, frames, Math.max(0, now));
    }

    /** A delay line, which fades from one length to the next. */
    private static final class Side {
        private final float[] line = new float[SIZE];
        private int head;
        private int heard;
        private int oldLength;
        private int length = -1;
        private int fading;

        void process(float[] samples, int frames, int wanted) {
            if (wanted != length && fading == 0) {
                oldLength = length < 0 ? wanted : length;
                length = wanted;
                fading = Ramp.BRIEF;
            }
            for (int i = 0; i < frames; i++) {
                head = (head + 1) & (SIZE - 1);
                line[head] = samples[i];
                heard = Math.min(2 * SIZE, heard + 1);
                fading = Math.max(0, fading - 1);
                float fresh = tap(length);
                samples[i] = fading == 0 ? fresh : fresh + (tap(oldLength) - fresh) * fading / Ramp.BRIEF;
            }
        }

        /** What first comes out of the line is faded in, since it may begin in the middle of a wave. */
        private float tap(int frames) {
            float sample = line[(head - frames) & (SIZE - 1)];
            return frames == 0 || heard >= frames + Ramp.BRIEF ? sample : sample * (heard - frames) / Ramp.BRIEF;
        }
    }
}
