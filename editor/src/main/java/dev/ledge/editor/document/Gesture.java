package dev.ledge.editor.document;

import org.jspecify.annotations.Nullable;

/** Joins any number of edits into one undo step, as those of a drag in a colour picker. */
public final class Gesture {
    private final History history;

    /** All that it has done so far. */
    @Nullable
    Step step;

    public Gesture(OpenLevel level) {
        history = level.owner.history;
    }

    /** Runs edits as part of the gesture. If something else was done meanwhile, they start a new step. */
    public void run(Runnable edits) {
        history.within(this, edits);
    }
}
