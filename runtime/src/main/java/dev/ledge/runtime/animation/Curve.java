package dev.ledge.runtime.animation;

import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Track;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A number that passes through the keys of a track. */
public final class Curve {
    private final double[] frames;
    private final double[] values;
    private final List<DoubleUnaryOperator> easings;

    /** Makes the curve of a track that has at least one key. */
    public Curve(Track track) {
        List<Props> keys = track.keys().stream()
                .sorted(Comparator.comparing(Track.FRAME::get))
                .toList();
        frames = keys.stream().mapToDouble(Track.FRAME::get).toArray();
        values = keys.stream().mapToDouble(Track.VALUE::get).toArray();
        easings = keys.stream().map(Easings::into).toList();
    }

    /** The value at any frame, whole or not. Outside the keys it is that of the nearest. */
    public double at(double frame) {
        int found = Arrays.binarySearch(frames, frame);
        if (found >= 0) {
            return values[found];
        }
        int next = -found - 1;
        if (next == 0 || next == frames.length) {
            return values[Math.max(0, next - 1)];
        }
        double progress = (frame - frames[next - 1]) / (frames[next] - frames[next - 1]);
        return values[next - 1]
                + (values[next] - values[next - 1]) * easings.get(next).applyAsDouble(progress);
    }
}
