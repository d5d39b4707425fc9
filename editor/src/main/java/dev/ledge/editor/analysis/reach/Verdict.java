package dev.ledge.editor.analysis.reach;

import java.util.Locale;

/** What is known about whether a player can get to a goal. */
public enum Verdict {
    /** A replay collects it. */
    REACHABLE,
    /** No keys, however they are pressed, can collect it. */
    UNREACHABLE,
    /** Neither could be shown. */
    UNKNOWN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
