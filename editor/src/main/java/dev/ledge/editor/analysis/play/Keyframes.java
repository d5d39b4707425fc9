package dev.ledge.editor.analysis.play;

import dev.ledge.runtime.game.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The snapshots that rewinding starts from, within a budget of memory. The older they are, the farther apart. */
final class Keyframes {
    private final long budget;
    private final List<Mark> marks = new ArrayList<>();
    private long bytes;

    /**
     * A game's state at a tick, with every edit that was made at that tick.
     *
     * @param pinned whether playing on from an earlier mark might not lead to just this state
     */
    record Mark(int tick, Snapshot snapshot, boolean pinned) {}

    /** Makes an empty list with a budget in bytes. Two marks are kept whatever they take. */
    Keyframes(long budget) {
        this.budget = budget;
    }

    long bytes() {
        return bytes;
    }

    Mark first() {
        return marks.get(0);
    }

    Mark last() {
        return marks.get(marks.size() - 1);
    }

    /** The last that is not after a tick; the first if all are. */
    Mark at(int tick) {
        return marks.get(Math.max(0, countUpTo(tick) - 1));
    }

    /** Adds one, in the place of those at its tick and after. */
    void add(Mark mark) {
        forgetAfter(mark.tick() - 1);
        marks.add(mark);
        bytes += mark.snapshot().bytes();
        while (bytes > budget && marks.size() > 2) {
            int least = IntStream.range(1, marks.size() - 1)
                    .boxed()
                    .min(Comparator.comparing((Integer i) -> marks.get(i).pinned())
                            .thenComparingDouble(this::worth))
                    .orElseThrow();
            forget(least, least + 1);
        }
    }

    void forgetAfter(int tick) {
        forget(countUpTo(tick), marks.size());
    }

    /** Keeps only what is needed to get back to a tick. */
    void forgetBefore(int tick) {
        forget(0, Math.max(0, countUpTo(tick) - 1));
    }

    /** The gap that losing a mark would leave, as a share of how long ago that was. */
    private double worth(int index) {
        int after = marks.get(index + 1).tick();
        return (after - marks.get(index - 1).tick()) / Math.sqrt(last().tick() - after + 1.0);
    }

    private int countUpTo(int tick) {
        int count = marks.size();
        while (count > 0 && marks.get(count - 1).tick() > tick) {
            count--;
        }
        return count;
    }

    private void forget(int from, int to) {
        List<Mark> gone = marks.subList(from, to);
        gone.forEach(mark -> bytes -= mark.snapshot().bytes());
        gone.clear();
    }
}
