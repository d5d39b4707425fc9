package dev.ledge.editor.interop.foreign;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.Props;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A named run of a sheet's frames, from {@code first} to {@code last}, both included.
 *
 * @param passes how many times it plays, each way of a ping-pong counting as one; 0 for ever
 */
public record FrameTag(String name, int first, int last, boolean reverse, boolean pingPong, int passes) {
    private static final double MILLISECONDS = 1000;

    /** A run that loops. */
    public static FrameTag forward(String name, int first, int last) {
        return new FrameTag(name, first, last, false, false, 0);
    }

    /** The clip that plays it, given how long each of the sheet's frames shows. */
    Props clip(List<Integer> milliseconds, Allowance allowance, Node at) throws LedgeException {
        int span = last - first;
        boolean bounces = pingPong && span > 0;
        long steps = !bounces ? span + 1 : passes == 0 ? 2L * span : (long) passes * span + 1;
        allowance.spendValues((int) Math.min(Integer.MAX_VALUE, 2 * steps), at);
        List<Integer> frames = IntStream.range(0, (int) steps)
                .map(step -> bounces ? span - Math.abs(step % (2 * span) - span) : step)
                .mapToObj(along -> reverse ? last - along : first + along)
                .toList();
        Props clip = Clip.FRAMES.set(Props.EMPTY, frames);
        int usual = milliseconds.get(first);
        clip = frames.stream().allMatch(frame -> milliseconds.get(frame) == usual) && MILLISECONDS % usual == 0
                ? Clip.FPS.set(clip, MILLISECONDS / usual)
                : Clip.TIMES.set(
                        clip,
                        frames.stream()
                                .map(frame -> milliseconds.get(frame) / MILLISECONDS)
                                .toList());
        return passes == 0
                ? clip
                : bounces || passes == 1 ? Clip.LOOP.set(clip, false) : Clip.REPEATS.set(clip, passes);
    }
}
