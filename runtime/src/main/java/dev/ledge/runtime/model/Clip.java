package dev.ledge.runtime.model;

import java.util.List;

/**
 * Frames of a sprite that play in turn.
 *
 * @param fps frames a second
 */
public record Clip(List<Integer> frames, double fps, boolean loops) {
    public static final Property<List<Integer>> FRAMES = Property.integers("frames", List.of(0))
            .atLeast(0)
            .help("The frames, counted from 0 along the rows of the image.");
    public static final Property<Double> FPS =
            Property.number("fps", 8).unit("frames/s").atLeast(0).help("How fast they change.");
    public static final Property<Boolean> LOOP =
            Property.flag("loop", true).help("Whether it starts again, or stays on its last frame.");
    public static final Section SECTION = Section.of("Clip", "An entry of a sprite's \"clips\".", FRAMES, FPS, LOOP);

    public Clip {
        frames = frames.isEmpty() ? FRAMES.fallback() : List.copyOf(frames);
    }

    /** The frame that shows this long after the clip starts. */
    public int frameAt(double seconds) {
        long step = Math.max(0, (long) (seconds * fps));
        return frames.get((int) (loops ? step % frames.size() : Math.min(step, frames.size() - 1)));
    }
}
