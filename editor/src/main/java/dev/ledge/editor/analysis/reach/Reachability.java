package dev.ledge.editor.analysis.reach;

import dev.ledge.editor.analysis.reach.bound.Bound;
import dev.ledge.editor.analysis.reach.bound.Traits;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.physics.BodyType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Gives each coin, key and exit of a level its {@link Verdict}. What a {@link Bound} cannot rule out is searched for,
 * and what the search finds is played again in a fresh game. The same level always gets the same report.
 */
public final class Reachability {
    private static final double SCREEN_AREA = 960 * 600;
    private static final long TICKS_FOR_ANY_LEVEL = 600_000;
    private static final long TICKS_PER_SCREEN = 400_000;
    private static final long MOST_TICKS = 8_000_000;
    private static final long LEAST_TICKS = 20_000;

    /** Beyond so many objects that take part in play, ticks grow dear and the budget shrinks to match. */
    private static final double USUAL_ACTORS = 200;

    /** The snapshots that are kept hold about this many objects between them, which comes to some 30 MB. */
    private static final int ACTORS_KEPT = 200_000;

    /** How many of the goals that were missed get the run that came nearest. */
    private static final int MOST_NEAR_MISSES = 100;

    private static final long TICKS_TO_HURRY = 100_000;
    private static final long FIRST_NEWS = 50_000;

    private final Level level;
    private OptionalLong budget = OptionalLong.empty();
    private int effort = 1;
    private boolean surveying;
    private BooleanSupplier cancelled = () -> false;
    private Consumer<ReachReport> listener = report -> {};

    /** Prepares the check of a level that holds all of its definitions and has no errors. */
    public Reachability(Level scene) {
        level = scene;
    }

    /** Sets how many ticks the search may simulate, in the place of a number that suits the level's size. */
    public Reachability budget(long ticks) {
        budget = OptionalLong.of(ticks);
        return this;
    }

    /** Multiplies the budget that suits the level's size. */
    public Reachability effort(int times) {
        effort = times;
        return this;
    }

    /** Sets whether the search goes on after the last goal, until it has been everywhere that it can get to. */
    public Reachability surveying(boolean on) {
        surveying = on;
        return this;
    }

    /** Makes {@link #check} throw a {@link CancellationException} soon after this comes true. */
    public Reachability cancelledWhen(BooleanSupplier condition) {
        cancelled = condition;
        return this;
    }

    /** Has the listener told, now and then, of what is known so far. */
    public Reachability reportingTo(Consumer<ReachReport> newListener) {
        listener = newListener;
        return this;
    }

    /** Does the check, on this thread. It can take many seconds. */
    public ReachReport check() {
        stopIfCancelled();
        Game game = new Game(level);
        Entity player = game.entities().stream()
                .filter(entity -> Traits.has(entity.props(), "platformer"))
                .findFirst()
                .orElse(null);
        if (player == null) {
            return ReachReport.NOT_APPLICABLE;
        }
        List<Goal> goals = Goal.in(game);
        stopIfCancelled();
        Map<Goal, Outcome> ruledOut = ruleOut(game, goals);
        long actors = game.entities().stream()
                .filter(entity -> entity.body().type() == BodyType.DYNAMIC
                        || !Traits.of(entity.props()).isEmpty())
                .count();
        Search search = new Search(
                new Game(Essentials.of(game)),
                player.id(),
                goals.stream().filter(goal -> !ruledOut.containsKey(goal)).toList(),
                (int) Math.max(4, ACTORS_KEPT / (actors + 20)));
        explore(search, budget.orElse(effort * usualBudget(actors)), List.copyOf(ruledOut.values()));
        Verifier verifier = new Verifier(level, search.found());
        while (!verifier.isDone()) {
            stopIfCancelled();
            verifier.playNext();
        }
        List<Outcome> outcomes = new ArrayList<>();
        int missed = 0;
        for (Goal goal : goals) {
            Run run = verifier.runTo(goal);
            if (run != null) {
                outcomes.add(Outcome.reachable(goal, run, game.tickRate()));
            } else {
                Outcome outcome = ruledOut.getOrDefault(goal, Outcome.unknown(goal, search.ticks()));
                outcomes.add(
                        missed++ < MOST_NEAR_MISSES
                                ? outcome.withRun(search.nearestTo(goal).run())
                                : outcome);
            }
        }
        return new ReachReport(
                ReachReport.State.FINISHED, outcomes, search.coverage(), search.ticks(), verifier.rejected());
    }

    /** Finds the goals, then quicker ways to them, since the first are roundabout; and last the rest of the level. */
    private void explore(Search search, long mostTicks, List<Outcome> ruledOut) {
        attemptUntil(search, mostTicks, search::hasFoundAll, ruledOut);
        search.hurry(true);
        attemptUntil(
                search, Math.min(mostTicks, 2 * search.ticks() + TICKS_TO_HURRY), search.found()::isEmpty, ruledOut);
        search.hurry(false);
        attemptUntil(search, mostTicks, () -> !surveying || search.hasSeenAll(), ruledOut);
    }

    private void attemptUntil(Search search, long lastTick, BooleanSupplier enough, List<Outcome> ruledOut) {
        long nextNews = search.ticks();
        while (search.ticks() < lastTick && !enough.getAsBoolean()) {
            stopIfCancelled();
            if (search.ticks() >= nextNews) {
                listener.accept(
                        new ReachReport(ReachReport.State.SEARCHING, ruledOut, search.coverage(), search.ticks(), 0));
                nextNews = Math.max(FIRST_NEWS, 2 * search.ticks());
            }
            search.attempt();
        }
    }

    private static Map<Goal, Outcome> ruleOut(Game game, List<Goal> goals) {
        Bound bound = new Bound(game);
        Map<Goal, Outcome> ruledOut = new LinkedHashMap<>();
        Goal lostKey = null;
        for (Quest quest : Quest.in(game, goals)) {
            Goal goal = quest.goal();
            bound.obstacleTo(quest.entity())
                    .ifPresent(obstacle -> ruledOut.put(goal, Outcome.unreachable(goal, obstacle.reason())));
            if (lostKey == null
                    && goal.type() == Goal.Type.KEY
                    && ruledOut.containsKey(goal)
                    && bound.lasts(quest.entity())) {
                lostKey = goal;
            }
        }
        for (Goal goal : goals) {
            if (lostKey != null && goal.type() == Goal.Type.EXIT) {
                ruledOut.putIfAbsent(
                        goal,
                        Outcome.unreachable(goal, "it stays locked, since " + lostKey.title() + " cannot be reached"));
            }
        }
        return ruledOut;
    }

    private long usualBudget(long actors) {
        double screens = level.bounds().width() * level.bounds().height() / SCREEN_AREA;
        double ticks = Math.min(MOST_TICKS, TICKS_FOR_ANY_LEVEL + TICKS_PER_SCREEN * screens);
        return Math.max(LEAST_TICKS, (long) (ticks * Math.min(1, USUAL_ACTORS / actors)));
    }

    private void stopIfCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
