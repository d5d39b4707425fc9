package dev.ledge.editor.analysis.reach;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Orders a second pass over a level, which finds quicker ways to what the first has come upon by wandering. It takes
 * spots in the order in which the player can be at them, as Dijkstra's algorithm does, and tries each a few times.
 */
final class Race {
    private static final int TRIES = 3;

    private final Map<Long, Entry> byKey = new HashMap<>();
    private final NavigableSet<Entry> queue = new TreeSet<>(
            Comparator.comparingInt((Entry entry) -> entry.moment.tick).thenComparingLong(entry -> entry.key));

    private static final class Entry {
        final long key;
        Moment moment;
        int tries;

        Entry(long key, Moment moment) {
            this.key = key;
            this.moment = moment;
        }
    }

    void arrive(long key, Moment moment) {
        Entry entry = byKey.get(key);
        if (entry == null) {
            entry = new Entry(key, moment);
            byKey.put(key, entry);
            queue.add(entry);
        } else if (moment.tick < entry.moment.tick) {
            queue.remove(entry);
            entry.moment = moment;
            entry.tries = 0;
            queue.add(entry);
        }
    }

    /** Whether every spot that the player can be at before this tick has had its tries. */
    boolean hasPassed(int tick) {
        return queue.isEmpty() || queue.first().moment.tick >= tick;
    }

    Moment next() {
        Entry entry = queue.first();
        if (++entry.tries == TRIES) {
            queue.remove(entry);
        }
        return entry.moment;
    }
}
