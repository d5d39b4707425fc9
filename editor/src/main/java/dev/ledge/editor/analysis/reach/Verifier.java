package dev.ledge.editor.analysis.reach;

import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.model.Level;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plays what a search has found in fresh games of the whole level, just as {@code ledge simulate} would. */
final class Verifier {
    /** A run that has been confirmed stands for a goal unless it takes this many times as long as the quickest known. */
    private static final double SLOWER = 1.25;

    private final Level level;
    private final Map<Goal, Run> confirmed = new HashMap<>();
    private final Set<Moment> rejected = new HashSet<>();

    private long games;
    private long ticks;

    Verifier(Level level) {
        this.level = level;
    }

    /**
     * Plays the longest run that is still in doubt, which settles its own goal and most of those on its way.
     *
     * @return false if none was left
     */
    boolean playNext(Map<Goal, Moment> found) {
        Map<Goal, Moment> open = new LinkedHashMap<>(found);
        open.entrySet().removeIf(entry -> isSettled(entry.getKey(), entry.getValue()));
        if (open.isEmpty()) {
            return false;
        }
        Map.Entry<Goal, Moment> longest =
                Collections.max(open.entrySet(), Comparator.comparingInt(entry -> entry.getValue().tick));
        byte[] masks = longest.getValue().masksSince(0);
        Replay replay = Run.of(masks, masks.length).replay();
        Game game = new Game(level);
        List<Quest> quests = Quest.in(game, List.copyOf(open.keySet()));
        while (game.tick() < masks.length && !Quest.isOver(game)) {
            game.play(replay, 1);
        }
        games++;
        ticks += game.tick();
        for (Quest quest : quests) {
            int tick = quest.reachedAt(game);
            Run known = confirmed.get(quest.goal());
            if (tick >= 0 && (known == null || tick < known.ticks())) {
                confirmed.put(quest.goal(), Run.of(masks, tick));
            }
        }
        if (!isSettled(longest.getKey(), longest.getValue())) {
            rejected.add(longest.getValue());
        }
        return true;
    }

    /** The run that was seen to collect a goal; null if none was. */
    @Nullable
    Run runTo(Goal goal) {
        return confirmed.get(goal);
    }

    /** How many ticks it has played, with the making of each game counted in ticks too. */
    long ticksPlayed(Weight weight) {
        return ticks + games * weight.ticksToStart();
    }

    int rejected() {
        return rejected.size();
    }

    private boolean isSettled(Goal goal, Moment quickest) {
        Run run = confirmed.get(goal);
        return (run != null && run.ticks() <= SLOWER * quickest.tick) || rejected.contains(quickest);
    }
}
