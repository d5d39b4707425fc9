package dev.ledge.runtime.animation;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Track;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The shapes of the way from one key to the next. Each maps progress from 0 to 1, and may overshoot between. */
public final class Easings {
    private static final Pattern NAME = Pattern.compile("([a-z]+)(InOut|In|Out)");
    /** Makes "back" overshoot by a tenth. */
    private static final double OVERSHOOT = 1.70158;

    private static final Map<String, DoubleUnaryOperator> BY_NAME =
            Track.EASINGS.stream().collect(Collectors.toUnmodifiableMap(name -> name, Easings::parse));

    private Easings() {}

    /** The easing of the way into a key. */
    @Internal
    public static DoubleUnaryOperator into(Props key) {
        String name = Track.EASING.get(key);
        return name.equals(Track.CUSTOM_EASING) ? Bezier.of(key) : named(name);
    }

    /** The easing that a key calls this, such as {@code step} or {@code quadInOut}; linear for an unknown name. */
    public static DoubleUnaryOperator named(String name) {
        return BY_NAME.getOrDefault(name, DoubleUnaryOperator.identity());
    }

    private static DoubleUnaryOperator parse(String name) {
        if (name.equals(Track.CUSTOM_EASING)) {
            return Bezier.of(Props.EMPTY);
        }
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return name.equals("step") ? t -> t < 1 ? 0 : 1 : t -> t;
        }
        boolean both = parts.group(2).equals("InOut");
        DoubleUnaryOperator in = easeIn(parts.group(1), both);
        if (both) {
            return t -> t < 0.5 ? in.applyAsDouble(2 * t) / 2 : 1 - in.applyAsDouble(2 - 2 * t) / 2;
        }
        return parts.group(2).equals("In") ? in : t -> 1 - in.applyAsDouble(1 - t);
    }

    /**
     * The first half of each family; the others mirror it.
     *
     * @param halved whether it will fill half the way, where the usual curves are exaggerated to look the same
     */
    private static DoubleUnaryOperator easeIn(String family, boolean halved) {
        double overshoot = halved ? OVERSHOOT * 1.525 : OVERSHOOT;
        double period = halved ? 0.45 : 0.3;
        return switch (family) {
            case "quad" -> t -> t * t;
            case "cubic" -> t -> t * t * t;
            case "quart" -> t -> t * t * t * t;
            case "quint" -> t -> t * t * t * t * t;
            case "sine" -> t -> 1 - StrictMath.cos(t * Math.PI / 2);
            case "expo" -> Easings::exponential;
            case "back" -> t -> t * t * (t + overshoot * (t - 1));
            case "elastic" -> t -> exponential(t) * StrictMath.cos((t - 1) * 2 * Math.PI / period);
            case "bounce" -> Easings::bounces;
            default -> t -> t;
        };
    }

    private static double exponential(double t) {
        return t == 0 ? 0 : StrictMath.pow(2, 10 * (t - 1));
    }

    /** Hops under one gravity, each twice as long as the last, and the fourth cut off at its top. */
    private static double bounces(double t) {
        double time = t * 11;
        double length = 1;
        while (time > length) {
            time -= length;
            length *= 2;
        }
        return time * (length - time) / 16;
    }
}
