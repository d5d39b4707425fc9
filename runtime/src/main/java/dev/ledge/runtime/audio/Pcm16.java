package dev.ledge.runtime.audio;

import javax.sound.sampled.AudioFormat;

/** The form in which the mix leaves Ledge: two channels of 16 bits, the low byte first. */
final class Pcm16 {
    static final int FRAME_BYTES = 4;
    static final AudioFormat FORMAT = new AudioFormat(Mixer.RATE, Short.SIZE, 2, true, false);

    private Pcm16() {}

    static void encode(float[] samples, int frames, byte[] into) {
        for (int i = 0; i < 2 * frames; i++) {
            int sample = Math.round(samples[i] * Short.MAX_VALUE);
            into[2 * i] = (byte) sample;
            into[2 * i + 1] = (byte) (sample >> 8);
        }
    }
}
