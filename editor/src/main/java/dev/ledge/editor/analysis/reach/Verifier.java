package dev.ledge.editor.analysis.reach;

import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.model.Level;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plays what a search has found in fresh games of the whole level, just as {@code ledge simulate} would. */
final class Verifier {
    /** One run may stand for another goal's own if it gets there no more than this much later, as a share. */
    private static final double SLOWER = 1.25;

    private final Level level;
    private final Map<Goal, Moment> unconfirmed;
    private final Map<Goal, Run> confirmed = new HashMap<>();
    private int rejected;

    Verifier(Level level, Map<Goal, Moment> found) {
        this.level = level;
        unconfirmed = new LinkedHashMap<>(found);
    }

    boolean isDone() {
        return unconfirmed.isEmpty();
    }

    /** Plays the longest run that is left, which settles its own goal and most of those on its way. */
    void playNext() {
        Map.Entry<Goal, Moment> longest =
                Collections.max(unconfirmed.entrySet(), Comparator.comparingInt(entry -> entry.getValue().tick));
        Goal goal = longest.getKey();
        byte[] masks = longest.getValue().masksSince(0);
        Replay replay = Run.of(masks, masks.length).replay();
        Game game = new Game(level);
        List<Quest> quests = Quest.in(game, List.copyOf(unconfirmed.keySet()));
        while (game.tick() < masks.length && game.status() == Status.PLAYING) {
            game.play(replay, 1);
        }
        for (Quest quest : quests) {
            int tick = quest.reachedAt(game);
            if (tick >= 0 && tick <= SLOWER * Objects.requireNonNull(unconfirmed.get(quest.goal())).tick) {
                confirmed.put(quest.goal(), Run.of(masks, tick));
                unconfirmed.remove(quest.goal());
            }
        }
        rejected += unconfirmed.remove(goal) == null ? 0 : 1;
    }

    /** The run that was seen to collect a goal; null if none was. */
    @Nullable
    Run runTo(Goal goal) {
        return confirmed.get(goal);
    }

    int rejected() {
        return rejected;
    }
}
