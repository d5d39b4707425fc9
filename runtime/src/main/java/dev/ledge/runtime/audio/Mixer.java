package dev.ledge.runtime.audio;

import dev.ledge.runtime.model.Buses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Adds voices up in named buses, and those in a master, which a limiter keeps from clipping. One thread at a time may
 * {@link #render}; any may do the rest.
 */
public final class Mixer {
    /** Frames in a second, of two channels. */
    public static final int RATE = 44_100;
    /** The most voices that play at once. One more takes the place of the oldest that does not loop. */
    public static final int MOST_VOICES = 128;
    /** The share of the way back to full gain that the limiter covers in a frame. */
    private static final float RELEASE = 8f / RATE;
    /** How long after the last voice it counts as silent, in frames. Meters have fallen to nothing by then. */
    private static final int AFTERGLOW = 2 * RATE;

    private final Bus master = new Bus(this);
    private final Map<String, Bus> busesByName = new HashMap<>();
    /** The voices that may be cut short, oldest first. */
    private final List<Voice> passing = new ArrayList<>();

    private volatile Bus[] buses = {};
    private volatile Voice[] voices = {};
    private volatile Runnable onWake = () -> {};
    // The audio thread's own.
    private final Block block = new Block();
    private final Block spare = new Block();
    private float limiterGain = 1;
    private int quietFrames = AFTERGLOW;

    /** The bus that all others feed. */
    public Bus master() {
        return master;
    }

    /** The bus of this name, which is made if there is none yet. {@code "master"} is the master. */
    public synchronized Bus bus(String name) {
        if (name.equals(Buses.MASTER)) {
            return master;
        }
        return busesByName.computeIfAbsent(name, unused -> {
            Bus bus = new Bus(this);
            buses = Stream.concat(Stream.of(buses), Stream.of(bus)).toArray(Bus[]::new);
            return bus;
        });
    }

    /**
     * Adds a voice to a bus. It is silent until it is {@linkplain Voice#start started}.
     *
     * @param lasting whether it must not make way for later ones. If only such voices play, the new one is over at once
     */
    public synchronized Voice voice(String bus, boolean lasting) {
        Voice voice = new Voice(bus(bus));
        passing.removeIf(Voice::isOver);
        if (voiceCount() >= MOST_VOICES && !passing.isEmpty()) {
            passing.remove(0).stop();
        }
        List<Voice> kept = new ArrayList<>(List.of(voices));
        kept.removeIf(Voice::isFinished);
        // Those that are fading out take time too, so there is a limit to them as well.
        if (voiceCount() >= MOST_VOICES || kept.size() >= 2 * MOST_VOICES) {
            voice.finish();
            return voice;
        }
        if (!lasting) {
            passing.add(voice);
        }
        kept.add(voice);
        voices = kept.toArray(Voice[]::new);
        return voice;
    }

    /** How many voices are playing, paused or waiting to start. */
    public int voiceCount() {
        int count = 0;
        for (Voice voice : voices) {
            count += voice.isOver() ? 0 : 1;
        }
        return count;
    }

    /** Writes the next frames at the start of an array, left and right in turn, from -1 to 1. It allocates nothing. */
    public void render(float[] into, int frames) {
        for (int done = 0; done < frames; done += Block.FRAMES) {
            int count = Math.min(Block.FRAMES, frames - done);
            mix(count);
            limit(into, 2 * done, count);
        }
    }

    /** Whether rendering would go on giving nothing until a voice is started or changed. Ask on the audio thread. */
    boolean isSilent() {
        return quietFrames >= AFTERGLOW;
    }

    void setOnWake(Runnable action) {
        onWake = action;
    }

    void wake() {
        onWake.run();
    }

    /** Ends every voice at once. Call on the audio thread, or when there is none. */
    void finishAll() {
        for (Voice voice : voices) {
            voice.finish();
        }
    }

    /** A number brought within a range; what is no number becomes the nearest to zero. */
    static double within(double value, double least, double most) {
        return Math.max(least, Math.min(most, Double.isNaN(value) ? 0 : value));
    }

    private void mix(int frames) {

        boolean sounded = false;
        for (Voice voice : voices) {
            sounded |= voice.render(block, spare, frames);
        }
        quietFrames = sounded ? 0 : Math.min(AFTERGLOW, quietFrames + frames);
        for (Bus bus : buses) {
            bus.pour(master.sum, spare, frames);
        }
        block.clear(0, frames);
        master.fed = sounded;
        master.pour(block, spare, frames);
    }

    private void limit(float[] into, int index, int frames) {
        float gain = limiterGain;
        for (int i = 0; i < frames; i++) {
            float size = Math.max(Math.abs(block.left[i]), Math.abs(block.right[i]));
            gain += (1 - gain) * RELEASE;
            boolean usable = Float.isFinite(size);
            gain = usable && size * gain > 1 ? 1 / size : gain;
            into[index + 2 * i] = usable ? block.left[i] * gain : 0;
            into[index + 2 * i + 1] = usable ? block.right[i] * gain : 0;
        }
        limiterGain = gain;
    }
}
