package dev.ledge.runtime.animation;

import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Track;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * An easing from (0, 0) to (1, 1) with two handles, as CSS's {@code cubic-bezier} defines it. Each x is kept from 0 to
 * 1, so that time never runs backwards.
 */
public record Bezier(double x1, double y1, double x2, double y2) implements DoubleUnaryOperator {
    /** Halvings of the search for a time, which leave an error of about 1e-12. */
    private static final int HALVINGS = 40;

    public Bezier {
        x1 = Math.max(0, Math.min(1, x1));
        x2 = Math.max(0, Math.min(1, x2));
    }

    /** The handles that a key states, or the default ones. */
    static Bezier of(Props key) {
        List<Double> stated = Track.BEZIER.get(key);
        List<Double> numbers = stated.size() == 4 ? stated : Track.BEZIER.fallback();
        return new Bezier(numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3));
    }

    @Override
    public double applyAsDouble(double progress) {
        if (progress <= 0 || progress >= 1) {
            return progress <= 0 ? 0 : 1;
        }
        double low = 0;
        double high = 1;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (along(x1, x2, middle) < progress) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return along(y1, y2, (low + high) / 2);
    }

    private static double along(double first, double second, double t) {
        return 3 * (1 - t) * t * ((1 - t) * first + t * second) + t * t * t;
    }
}
