package dev.ledge.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;

/** Runs something in each frame of the JavaFX thread, from another thread, and measures those frames. */
final class Frames {
    private static final double NANOS_PER_MILLI = 1e6;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /**
     * What some frames took.
     *
     * @param workMillis processor time per frame, of the JavaFX thread and the one that renders together
     * @param longestMillis the longest wait from one frame to the next
     */
    record Cost(double workMillis, double perSecond, double longestMillis, double seconds) {}

    private Frames() {}

    /** Calls {@code step} with the number of each frame, until it answers false. */
    static Cost measure(IntPredicate step) {
        long[] threads = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("JavaFX Application")
                        || thread.getName().startsWith("QuantumRenderer"))
                .mapToLong(Thread::getId)
                .toArray();
        LongSupplier work =
                () -> Arrays.stream(threads).map(THREADS::getThreadCpuTime).sum();
        CompletableFuture<Cost> cost = new CompletableFuture<>();
        Platform.runLater(() -> new AnimationTimer() {
            private final long start = System.nanoTime();
            private final long startWork = work.getAsLong();
            private long last = start;
            private long longest;
            private int frame;

            @Override
            public void handle(long pulse) {
                long now = System.nanoTime();
                longest = Math.max(longest, now - last);
                last = now;
                if (!step.test(frame++)) {
                    stop();
                    double seconds = (now - start) / NANOS_PER_MILLI / 1000;
                    cost.complete(new Cost(
                            (work.getAsLong() - startWork) / NANOS_PER_MILLI / frame,
                            frame / seconds,
                            longest / NANOS_PER_MILLI,
                            seconds));
                }
            }
        }.start());
        return cost.join();
    }

    static Cost measure(int count, IntConsumer step) {
        return measure(frame -> {
            if (frame < count) {
                step.accept(frame);
            }
            return frame < count;
        });
    }

    /** Runs something on the JavaFX thread, and lets the window catch up with it. */
    static void once(Runnable action) {
        measure(3, frame -> {
            if (frame == 0) {
                action.run();
            }
        });
    }
}
