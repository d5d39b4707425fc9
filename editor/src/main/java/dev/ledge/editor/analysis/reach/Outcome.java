package dev.ledge.editor.analysis.reach;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one goal.
 *
 * @param message a sentence about it, which starts in lower case
 * @param run for a reachable goal, the run that collects it in its last tick; for any other, the one that came nearest,
 *     if that was kept
 */
public record Outcome(
        Goal goal,
        Verdict verdict,
        String message,
        @Nullable Run run) {
    static Outcome reachable(Goal goal, Run run, int tickRate) {
        String seconds = String.format(Locale.ROOT, "%.1f", (double) run.ticks() / tickRate);
        return new Outcome(
                goal,
                Verdict.REACHABLE,
                goal.title() + " can be reached; the way that was found takes " + seconds + " s.",
                run);
    }

    static Outcome unreachable(Goal goal, String reason) {
        return new Outcome(goal, Verdict.UNREACHABLE, goal.title() + " cannot be reached: " + reason + ".", null);
    }

    static Outcome unknown(Goal goal, long ticks) {
        String count = String.format(Locale.ROOT, "%,d", ticks);
        return new Outcome(
                goal,
                Verdict.UNKNOWN,
                goal.title() + " was not reached in " + count + " ticks of search. There may still be a way.",
                null);
    }

    Outcome withRun(Run nearest) {
        return new Outcome(goal, verdict, message, nearest);
    }
}
