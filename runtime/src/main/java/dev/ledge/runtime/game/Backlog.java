package dev.ledge.runtime.game;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The frames of tracks that play does not depend on, such as an opacity's, which have yet to be shown. Properties are
 * immutable, so setting one allocates. It is therefore put off until something asks for the properties, and then only
 * the last frame is worked out. When that happens changes no result.
 */
final class Backlog {
    private static final Comparator<Task> OLDEST_FIRST = Comparator.comparingLong(task -> task.turn);

    private final List<Task> tasks = new ArrayList<>();
    /** Counts the times that it has caught up, from 1. */
    private int round = 1;

    private long turns;

    /** Something that can be put off any number of times, and is then done once. */
    abstract static class Task {
        private int round;
        private long turn;

        abstract void run();
    }

    /** Puts a task after all others, and gives the number to hand to {@link #catchUpOn}. */
    int putOff(Task task) {
        if (task.round != round) {
            task.round = round;
            tasks.add(task);
        }
        task.turn = turns++;
        return round;
    }

    /** Catches up, unless it has done so since it gave this number. */
    void catchUpOn(int given) {
        if (given == round) {
            catchUp();
        }
    }

    void catchUp() {
        if (!tasks.isEmpty()) {
            // The tasks read what they change, which from here on counts as up to date.
            round++;
            tasks.sort(OLDEST_FIRST);
            tasks.forEach(Task::run);
            tasks.clear();
        }
    }
}
