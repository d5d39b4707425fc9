package dev.ledge.runtime.audio;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Renders a mixer to a device. The audio thread and the device are held only while there is something to hear. With no
 * device the mixer is rendered by the clock, so that sounds still end and meters still move.
 */
final class Speakers {
    private static final int FRAMES = 256;
    private static final long PIECE_NANOS = FRAMES * 1_000_000_000L / Mixer.RATE;

    private final Mixer mixer;
    private final Supplier<Optional<Device>> opener;
    private final Runnable onNoDevice;
    /** How often the mixer has been woken since the thread last made sure of its silence; 0 while there is no thread. */
    private final AtomicInteger wakings = new AtomicInteger();

    private volatile boolean held;
    private final float[] samples = new float[2 * FRAMES];
    private final byte[] bytes = new byte[FRAMES * Pcm16.FRAME_BYTES];

    Speakers(Mixer mixer, Supplier<Optional<Device>> opener, Runnable onNoDevice) {
        this.mixer = mixer;
        this.opener = opener;
        this.onNoDevice = onNoDevice;
    }

    @SuppressWarnings("ThreadPriorityCheck") // It only makes a gap in the sound less likely on a busy machine.
    void wake() {
        if (wakings.getAndUpdate(count -> count % Integer.MAX_VALUE + 1) == 0) {
            Thread thread = new Thread(this::run, "Ledge sound");
            thread.setDaemon(true);
            thread.setPriority(Thread.MAX_PRIORITY);
            thread.start();
        }
    }

    /** Sets whether the device, once it is open, stays so through silences. Opening it makes a sound late. */
    void setHeld(boolean on) {
        held = on;
    }

    private void run() {
        try {
            int seen;
            do {
                seen = wakings.get();
                mixer.render(samples, FRAMES);
                if (!mixer.isSilent()) {
                    playUntilSilent();
                }
            } while (!wakings.compareAndSet(seen, 0));
        } catch (RuntimeException e) {
            // A program's own source or insert has failed. Later sounds get a new thread.
            mixer.finishAll();
            wakings.set(0);
            throw e;
        }
    }

    private void playUntilSilent() {
        Device device = opener.get().orElse(null);
        if (device == null) {
            onNoDevice.run();
        }
        try {
            for (long due = System.nanoTime(); held || !mixer.isSilent(); mixer.render(samples, FRAMES)) {
                Pcm16.encode(samples, FRAMES, bytes);
                if (device == null) {
                    due += PIECE_NANOS;
                    LockSupport.parkNanos(due - System.nanoTime());
                } else if (!device.write(bytes)) {
                    // It was unplugged, perhaps in favour of another.
                    device.close();
                    LockSupport.parkNanos(20 * PIECE_NANOS);
                    device = opener.get().orElse(null);
                    due = System.nanoTime();
                    if (device == null) {
                        onNoDevice.run();
                    }
                }
            }
        } finally {
            if (device != null) {
                device.close();
            }
        }
    }
}
