package dev.ledge.runtime.color;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Finds the few colours that stand best for a picture. */
public final class Quantizer {
    private static final int CHANNELS = 3;

    private Quantizer() {}

    /**
     * At most so many opaque colours, the commonest first. A picture that has no more than that gives exactly its own.
     * Wholly transparent pixels do not count, and alpha is otherwise ignored.
     *
     * <p>All colours start as one group. The group that its mean stands for worst is cut in two at that mean, across
     * the channel in which it spreads most, until there are enough groups.
     *
     * @param argb straight-alpha pixels, from the buffer's position to its limit
     * @throws IllegalArgumentException if {@code most} is less than 1
     */
    public static List<Rgba> extract(IntBuffer argb, int most) {
        if (most < 1) {
            throw new IllegalArgumentException("At least 1 colour must be asked for, not " + most);
        }
        long[] tally = tally(argb);
        if (tally.length == 0) {
            return List.of();
        }
        PriorityQueue<Group> groups =
                new PriorityQueue<>(Comparator.comparingDouble(Group::error).reversed());
        groups.add(new Group(tally));
        while (groups.size() < Math.min(most, tally.length)) {
            groups.addAll(groups.remove().halves());
        }
        List<Group> ranked = new ArrayList<>(groups);
        ranked.sort(Comparator.<Group>comparingLong(group -> -group.pixels)
                .thenComparingInt(group -> group.color().argb()));
        return ranked.stream().map(Group::color).distinct().toList();
    }

    /** Each distinct RGB in the low half of a number, with how many pixels have it in the high half. */
    private static long[] tally(IntBuffer argb) {
        int[] colors = new int[argb.remaining()];
        int count = 0;
        for (int i = argb.position(); i < argb.limit(); i++) {
            if (argb.get(i) >>> 24 != 0) {
                colors[count++] = argb.get(i) & 0xffffff;
            }
        }
        Arrays.sort(colors, 0, count);
        long[] tally = new long[Math.min(count, 1 << 24)];
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            if (i == 0 || colors[i] != colors[i - 1]) {
                tally[distinct++] = colors[i];
            }
            tally[distinct - 1] += 1L << 32;
        }
        return Arrays.copyOf(tally, distinct);
    }

    private static int level(long entry, int channel) {
        return (int) (entry >> (16 - 8 * channel)) & 0xff;
    }

    /** Some entries of the tally. */
    private static final class Group {
        final long[] entries;
        final long pixels;
        final double[] mean = new double[CHANNELS];

        /** The sum, over the pixels, of the squared distance from the mean. */
        final double[] spread = new double[CHANNELS];

        Group(long[] entries) {
            this.entries = entries;
            pixels = Arrays.stream(entries).map(entry -> entry >> 32).sum();
            for (int channel = 0; channel < CHANNELS; channel++) {
                long sum = 0;
                for (long entry : entries) {
                    sum += (entry >> 32) * level(entry, channel);
                }
                mean[channel] = (double) sum / pixels;
                for (long entry : entries) {
                    double away = level(entry, channel) - mean[channel];
                    spread[channel] += away * away * (int) (entry >> 32);
                }
            }
        }

        double error() {
            return spread[0] + spread[1] + spread[2];
        }

        Rgba color() {
            return Rgba.of(mean[0], mean[1], mean[2], 255);
        }

        List<Group> halves() {
            int widest = spread[1] >= Math.max(spread[0], spread[2]) ? 1 : spread[0] >= spread[2] ? 0 : 2;
            return List.of(side(widest, true), side(widest, false));
        }

        private Group side(int channel, boolean low) {
            return new Group(Arrays.stream(entries)
                    .filter(entry -> (level(entry, channel) <= mean[channel]) == low)
                    .toArray());
        }
    }
}
