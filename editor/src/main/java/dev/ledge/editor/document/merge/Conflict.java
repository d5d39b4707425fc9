package dev.ledge.editor.document.merge;

/**
 * One thing that both sides of a merge changed, each in its own way.
 *
 * @param place what it is, as in {@code object "hero", x}
 * @param keptOurs whether the result has our value. It has theirs where we deleted what they changed
 */
public record Conflict(String place, String ours, String theirs, boolean keptOurs) {
    /** Stands for the value of what a side does not have. */
    static final String DELETED = "deleted";

    @Override
    public String toString() {
        return place + ": ours is " + ours + ", theirs is " + theirs + ". Kept " + (keptOurs ? "ours." : "theirs.");
    }
}
