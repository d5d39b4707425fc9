package dev.ledge.editor.document.merge;

import java.util.function.Function;

/** One thing as the common ancestor has it, and as each side has it. */
record Versions<T>(T base, T ours, T theirs) {
    <R> Versions<R> map(Function<T, R> part) {
        return new Versions<>(part.apply(base), part.apply(ours), part.apply(theirs));
    }

    /** Whether each side has made a change, and not the same one. */
    boolean clash() {
        return !base.equals(ours) && !base.equals(theirs) && !ours.equals(theirs);
    }

    /** The version that was changed, or ours. */
    T changed() {
        return base.equals(ours) && !base.equals(theirs) ? theirs : ours;
    }

    /** The same, with the sides changed over. */
    Versions<T> swapped() {
        return new Versions<>(base, theirs, ours);
    }
}
