package dev.ledge.runtime.audio;

import java.util.Optional;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** Where the mix goes: the machine's sound card, or something that stands in for it. */
interface Device {
    /** Takes frames in the form of {@link Pcm16}, and waits while it has enough. Returns false if it has gone. */
    boolean write(byte[] bytes);

    void close();

    /** The system's usual output, if it has one that is free. */
    static Optional<Device> ofSystem() {
        // 46 ms, which outlasts a young collection and is short enough for a jump to be heard as it is seen.
        int bufferFrames = 2048;
        try {
            SourceDataLine line = AudioSystem.getSourceDataLine(Pcm16.FORMAT);
            line.open(Pcm16.FORMAT, bufferFrames * Pcm16.FRAME_BYTES);
            line.start();
            return Optional.of(new Device() {
                @Override
                public boolean write(byte[] bytes) {
                    return line.write(bytes, 0, bytes.length) == bytes.length;
                }

                @Override
                public void close() {
                    line.close();
                }
            });
        } catch (LineUnavailableException | IllegalArgumentException | SecurityException | LinkageError none) {
            return Optional.empty();
        }
    }
}
