package dev.ledge.editor.analysis.reach;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Snapshot;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.model.Level;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Run it longer with {@code -Dledge.reachLevels=5000}, and on other levels with {@code -Dledge.reachSeed=N}. */
class RandomLevelsTest {
    private static final int LEVELS = Integer.getInteger("ledge.reachLevels", 30);
    private static final long FIRST_SEED = Long.getLong("ledge.reachSeed", 0);
    private static final int TICKS = 20_000;

    @Test
    void nothingThatPlayCollectsIsRuledOut() {
        int ruledOut = 0;
        List<String> faults = new ArrayList<>();
        for (long seed = FIRST_SEED; seed < FIRST_SEED + LEVELS; seed++) {
            Level level = Courses.read(RandomLevel.text(seed));
            List<Outcome> proofs = new Reachability(level).budget(0).check().with(Verdict.UNREACHABLE);
            ruledOut += proofs.size();
            Set<Goal> collected = new HashSet<>();
            if (!proofs.isEmpty()) {
                collected.addAll(collectedByMashingKeys(level, seed));
                collected.addAll(collectedBySearch(level));
            }
            for (Outcome proof : proofs) {
                if (collected.contains(proof.goal())) {
                    faults.add("level " + seed + ": " + proof.message());
                }
            }
        }
        assertThat(faults).as("collected all the same").isEmpty();
        assertThat(ruledOut)
                .as("goals ruled out; a bound that proved nothing would pass unnoticed")
                .isGreaterThan(10 * LEVELS);
    }

    @Test
    void everyReplayCollectsItsGoal() {
        int reached = 0;
        for (long seed = FIRST_SEED; seed < FIRST_SEED + LEVELS; seed += 2) {
            Level level = Courses.read(RandomLevel.text(seed));
            ReachReport report = new Reachability(level).budget(TICKS / 4).check();
            assertThat(report.rejected())
                    .as("replays of level %d that did not hold up", seed)
                    .isZero();
            for (Outcome outcome : report.with(Verdict.REACHABLE)) {
                Courses.assertCollects(level, outcome);
                reached++;
            }
        }
        assertThat(reached).isGreaterThan(5 * LEVELS);
    }

    /** A search that has not been told what is ruled out makes for those goals too, and so presses the bound hardest. */
    private static Set<Goal> collectedBySearch(Level level) {
        Game game = new Game(level);
        Search search = new Search(game, "hero", Goal.in(game), 500);
        while (search.ticks() < TICKS) {
            search.attempt();
        }
        return search.found().keySet();
    }

    private static Set<Goal> collectedByMashingKeys(Level level, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Game game = new Game(level);
        Snapshot start = game.snapshot();
        List<Quest> quests = Quest.in(game, Goal.in(game));
        Set<Goal> collected = new HashSet<>();
        int mask = 0;
        for (int tick = 1; tick <= TICKS / 2; tick++) {
            mask ^= random.nextInt(4) == 0 ? 1 << random.nextInt(5) : 0;
            game.step(Buttons.keys(mask));
            if (game.status() != Status.PLAYING || tick % 2000 == 0) {
                quests.stream()
                        .filter(quest -> quest.reachedAt(game) >= 0)
                        .map(Quest::goal)
                        .forEach(collected::add);
                game.restore(start);
            }
        }
        return collected;
    }
}
