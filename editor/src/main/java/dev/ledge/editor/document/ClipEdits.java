package dev.ledge.editor.document;

import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edits of the clips in a sprite's definition. Each keeps a clip's frame times with their frames. */
public final class ClipEdits {
    /** The clips that the built-in behaviours play, in the order in which they are most often wanted. */
    private static final List<String> POSES = List.of("idle", "run", "jump", "fall", "hurt");

    private ClipEdits() {}

    /** A name that none of the sprite's clips has. */
    public static String freeName(Props sprite) {
        Props clips = sprite.child(Sprite.CLIPS);
        return POSES.stream().filter(pose -> !clips.has(pose)).findFirst().orElse(Naming.free("clip", clips::has));
    }

    public static Props add(Props sprite, String name, List<Integer> frames) {
        return change(sprite, clips -> clips.put(name, Clip.FRAMES.set(Props.EMPTY, frames)));
    }

    public static Props remove(Props sprite, String name) {
        return change(sprite, clips -> clips.remove(name));
    }

    public static Props rename(Props sprite, String from, String to) {
        return change(sprite, clips -> Naming.rename(clips, from, to));
    }

    /** Makes a clip the first, which plays when no other is asked for. */
    public static Props makeFirst(Props sprite, String first) {
        return change(sprite, clips -> {
            clips.keySet().retainAll(Set.of(first));
            sprite.child(Sprite.CLIPS).forEach(clips::putIfAbsent);
        });
    }

    public static Props update(Props sprite, String name, UnaryOperator<Props> edit) {
        return change(
                sprite,
                clips -> clips.computeIfPresent(
                        name,
                        (key, clip) -> edit.apply(sprite.child(Sprite.CLIPS).child(key))));
    }

    /** A clip with these frames after its own. */
    public static Props append(Props clip, List<Integer> frames) {
        return Clip.FRAMES.set(
                clip,
                Stream.concat(Clip.FRAMES.get(clip).stream(), frames.stream()).toList());
    }

    /** A clip with these frames and no others, all at its own speed. */
    public static Props replace(Props clip, List<Integer> frames) {
        return Clip.FRAMES.set(clip.without(Clip.TIMES.name()), frames);
    }

    /** A clip that no longer shows a frame. One that shows nothing else is left as it is. */
    public static Props drop(Props clip, int frame) {
        List<Integer> frames = Clip.FRAMES.get(clip);
        List<Double> times = Clip.TIMES.get(clip);
        List<Integer> kept = IntStream.range(0, frames.size())
                .filter(step -> frames.get(step) != frame)
                .boxed()
                .toList();
        if (kept.isEmpty()) {
            return clip;
        }
        Props result = replace(clip, kept.stream().map(frames::get).toList());
        List<Double> keptTimes = kept.stream()
                .filter(step -> step < times.size())
                .map(times::get)
                .toList();
        return keptTimes.isEmpty() ? result : Clip.TIMES.set(result, keptTimes);
    }

    /** Renumbers every clip for a sheet that has lost a frame. */
    static Props afterRemoving(Props sprite, int removed) {
        Props result = sprite;
        for (String name : sprite.child(Sprite.CLIPS).keys()) {
            result = update(result, name, clip -> {
                Props kept = drop(clip, removed);
                return Clip.FRAMES.set(
                        kept,
                        Clip.FRAMES.get(kept).stream()
                                .map(frame -> frame >= removed ? Math.max(0, frame - 1) : frame)
                                .toList());
            });
        }
        return result;
    }

    private static Props change(Props sprite, Consumer<Map<String, Value>> change) {
        Map<String, Value> clips = sprite.child(Sprite.CLIPS).toMap();
        change.accept(clips);
        // Not Props.with, to which a change of order alone is no change.
        Map<String, Value> parts = sprite.toMap();
        parts.compute(Sprite.CLIPS, (key, old) -> clips.isEmpty() ? null : Props.of(clips));
        return Props.of(parts);
    }
}
