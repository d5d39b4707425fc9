package dev.ledge.editor.analysis.reach;

import dev.ledge.runtime.geometry.Box;
import java.util.List;

/**
 * What a search of a level has found.
 *
 * @param outcomes one for each goal, back to front; while the search goes on, what it has yet to find is unknown
 * @param ticks how many ticks the search has simulated
 * @param rejected how many of its replays did not hold up in a fresh game. Any but zero is a fault in Ledge
 */
public record ReachReport(State state, List<Outcome> outcomes, Coverage coverage, long ticks, int rejected) {
    /** How far the search has got. */
    public enum State {
        /** The level has no player who runs and jumps. */
        NOT_APPLICABLE,
        SEARCHING,
        FINISHED
    }

    static final ReachReport NOT_APPLICABLE =
            new ReachReport(State.NOT_APPLICABLE, List.of(), new Coverage(new Box(0, 0, 1, 1)), 0, 0);

    public ReachReport {
        outcomes = List.copyOf(outcomes);
    }

    public List<Outcome> with(Verdict verdict) {
        return outcomes.stream().filter(outcome -> outcome.verdict() == verdict).toList();
    }

    /** The outcomes that more searching within the budget will not change. */
    public List<Outcome> settled() {
        return outcomes.stream()
                .filter(outcome -> state == State.FINISHED || outcome.verdict() != Verdict.UNKNOWN)
                .toList();
    }

    /** A sentence about the whole level, which starts in lower case. */
    public String summary() {
        if (state == State.NOT_APPLICABLE) {
            return "the reachability check does not apply, since the level has no platformer player.";
        }
        int reached = with(Verdict.REACHABLE).size();
        if (outcomes.size() <= 1 && reached == outcomes.size()) {
            return reached == 0 ? "there is no coin, key or exit to reach." : "the only goal can be reached.";
        }
        return (reached == outcomes.size() ? "all " : reached + " of ") + outcomes.size()
                + (outcomes.size() == 1 ? " goal" : " goals") + " can be reached.";
    }
}
