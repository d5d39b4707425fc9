package dev.ledge.editor.analysis.reach;

import dev.ledge.editor.analysis.reach.bound.Bound;
import dev.ledge.runtime.game.Game;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rules out goals: those that a {@link Bound} keeps the player from, and the exits that such a key keeps locked. */
final class Proofs {
    private Proofs() {}

    /** The outcome of each of these goals that is unreachable, in a game that has not begun. */
    static Map<Goal, Outcome> against(Game game, List<Goal> goals) {
        Bound bound = new Bound(game);
        Map<Goal, Outcome> ruledOut = new HashMap<>();
        List<Quest> quests = Quest.in(game, goals);
        for (Quest quest : quests) {
            bound.obstacleTo(quest.entity())
                    .ifPresent(obstacle ->
                            ruledOut.put(quest.goal(), Outcome.unreachable(quest.goal(), obstacle.reason())));
        }
        quests.stream()
                .filter(quest -> quest.goal().type() == Goal.Type.KEY
                        && ruledOut.containsKey(quest.goal())
                        && bound.lasts(quest.entity()))
                .findFirst()
                .map(key -> "it stays locked, since " + key.goal().title() + " cannot be reached")
                .ifPresent(reason -> goals.stream()
                        .filter(goal -> goal.type() == Goal.Type.EXIT)
                        .forEach(exit -> ruledOut.putIfAbsent(exit, Outcome.unreachable(exit, reason))));
        return ruledOut;
    }
}
