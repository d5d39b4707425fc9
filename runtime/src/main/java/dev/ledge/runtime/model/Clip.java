package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.List;

/**
 * Frames of a sprite that play in turn.
 *
 * @param fps frames a second
 * @param times how long each frame shows, in seconds; one that has no time, or 0, goes by {@code fps}
 * @param repeats how many times a clip that loops plays in all; 0 for ever
 */
public record Clip(List<Integer> frames, double fps, boolean loops, List<Double> times, int repeats) {
    @Internal
    public static final Property<List<Integer>> FRAMES = Property.integers("frames", List.of(0))
            .atLeast(0)
            .help("The frames, counted from 0 along the rows of the image.");

    @Internal
    public static final Property<Double> FPS =
            Property.number("fps", 8).label("Speed").unit("frames/s").atLeast(0).help("How fast they change.");

    @Internal
    public static final Property<List<Double>> TIMES = Property.numbers("times", List.of())
            .latecomer()
            .label("Frame times")
            .unit("s")
            .atLeast(0)
            .help("How long each frame shows. One with no time, or 0, goes by the clip's speed.");

    @Internal
    public static final Property<Boolean> LOOP =
            Property.flag("loop", true).help("Whether it starts again, or stays on its last frame.");

    @Internal
    public static final Property<Integer> REPEATS = Property.integer("repeats", 0)
            .latecomer()
            .atLeast(0)
            .relevantWhen(clip -> LOOP.get(clip))
            .help("How many times it plays before it stays on its last frame; 0 for ever.");

    @Internal
    public static final Section SECTION =
            Section.of("Clip", "An entry of a sprite's \"clips\".", FRAMES, FPS, TIMES, LOOP, REPEATS);

    /** Keeps a sum of times such as 0.1 + 0.2 from holding a frame for one tick too many. In seconds. */
    private static final double SLACK = 1e-9;

    public Clip {
        frames = frames.isEmpty() ? FRAMES.fallback() : List.copyOf(frames);
        times = List.copyOf(times);
    }

    /** A clip whose frames all last as long. */
    @Internal
    public Clip(List<Integer> frames, double fps, boolean loops) {
        this(frames, fps, loops, List.of(), 0);
    }

    /** The clip that an entry of a sprite's clips describes. */
    static Clip of(Props props) {
        return new Clip(FRAMES.get(props), FPS.get(props), LOOP.get(props), TIMES.get(props), REPEATS.get(props));
    }

    /** The frame that shows this long after the clip starts. */
    public int frameAt(double seconds) {
        long step = Math.max(0, times.isEmpty() ? (long) (seconds * fps) : timedStep(seconds));
        boolean over = plays() > 0 && step >= (long) plays() * frames.size();
        return frames.get(over ? frames.size() - 1 : (int) (step % frames.size()));
    }

    /** How long it takes to come to rest, in seconds; infinite if it never does. */
    public double duration() {
        return plays() == 0 ? Double.POSITIVE_INFINITY : plays() * round();
    }

    private int plays() {
        return loops ? repeats : 1;
    }

    private long timedStep(double seconds) {
        double round = round();
        double elapsed = Math.max(0, seconds) + SLACK;
        double left = elapsed % round;
        int step = 0;
        while (step < frames.size() - 1 && left >= time(step)) {
            left -= time(step++);
        }
        long rounds = (long) Math.min(Integer.MAX_VALUE, elapsed / round);
        return rounds * frames.size() + step;
    }

    private double round() {
        double sum = 0;
        for (int step = 0; step < frames.size(); step++) {
            sum += time(step);
        }
        return sum;
    }

    private double time(int step) {
        return step < times.size() && times.get(step) > 0 ? times.get(step) : 1 / fps;
    }
}
