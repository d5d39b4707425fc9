package dev.ledge.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.game.Ending;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Input;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples that are whole games. Their hashes are pinned: a change to one means that saved replays play differently. */
class GameSamplesTest {
    private static final Path SAMPLES = Path.of(System.getProperty("ledge.root"), "samples");

    @Test
    void replayLeadsFromTheTitleThroughThreeLevelsToTheCredits() throws LedgeException {
        Playthrough run = start("last-beacon");
        List<String> visited = new ArrayList<>();
        run.onGame(game -> visited.add(game.level().name()));

        finish(run, "last-beacon/replays/light-the-beacon.json");

        assertThat(visited).containsExactly("Title", "Windfall Orchard", "Glimmer Mine", "Beacon Tower", "Ending");
        assertThat(run.game().hash()).isEqualTo("18dfa40178362699");
    }

    @Test
    void threeFallsEndTheGameAndTheTitleGivesTheLivesBack() throws LedgeException {
        Playthrough run = start("last-beacon");
        pressEnter(run);

        playUntil(run, "Game Over", Key.RIGHT);
        assertThat(run.game().variables().number("lives")).isZero();
        long score = run.game().score();
        pressEnter(run);
        run.step(Input.NONE);

        assertThat(run.game().level().name()).isEqualTo("Title");
        assertThat(run.game().variables().number("lives")).isEqualTo(3);
        assertThat(run.game().variables().number("best")).isEqualTo(score).isPositive();
        assertThat(run.game().score()).isZero();
    }

    @Test
    void blockGivesACoinForEachBumpUntilItIsEmpty() throws LedgeException {
        Game game = new Game(Ledge.load(SAMPLES.resolve("last-beacon/levels/1-orchard.json")));
        game.group("enemy").members().forEach(Entity::remove);
        Entity block = game.entity("block1").orElseThrow();
        game.movePlayerTo(new Vec(block.box().centre().x(), block.y() + 128));

        for (int tick = 0; tick < 300; tick++) {
            game.step(tick % 60 > 30 ? Set.of(Key.JUMP) : Set.of());
        }

        assertThat(game.variables().number("coins")).isEqualTo(3);
    }

    @Test
    void floodDrownsAPlayerWhoWaitsAndDrawsBackFromTheCheckpoint() throws LedgeException {
        Game game = new Game(Ledge.load(SAMPLES.resolve("last-beacon/levels/3-tower.json")));
        Box flag = game.entity("checkpoint1").orElseThrow().box();
        game.movePlayerTo(new Vec(flag.centre().x(), flag.bottom()));

        game.play(Replay.NONE, 18 * game.tickRate());

        assertThat(game.variables().number("lives")).isEqualTo(2);
        assertThat(game.entity("flood").orElseThrow().y()).isGreaterThan(flag.bottom());
    }

    @Test
    void replayClearsEveryWaveOfRocks() throws LedgeException {
        Playthrough run = start("stone-drift");

        finish(run, "stone-drift/replays/clear-the-belt.json");

        assertThat(run.game().variables().number("wave")).isEqualTo(4);
        assertThat(run.game().group("rock").members()).isEmpty();
        assertThat(run.game().hash()).isEqualTo("737fdc2d1fb90863");
    }

    @Test
    void rockSplitsInTwoAndAShipThatNeverShootsWrapsRoundUntilItsLivesAreGone() throws LedgeException {
        Playthrough run = start("stone-drift");
        pressEnter(run);
        Game game = run.game();
        Entity ship = game.entity("ship").orElseThrow();
        boolean wrapped = false;
        run.play(Replay.NONE, 120);

        game.group("rock").members().get(0).remove();
        run.step(Input.NONE);
        assertThat(game.group("rock").members())
                .extracting(Entity::kind)
                .containsExactlyInAnyOrder("rock", "mediumRock", "mediumRock");

        while (game.status() == Status.PLAYING && game.seconds() < 300) {
            double before = ship.y();
            run.step(Input.NONE.withKeys(Set.of(Key.UP)));
            wrapped |= ship.y() - before > 500;
        }
        assertThat(wrapped).isTrue();
        assertThat(game.status()).isEqualTo(Status.LOST);
        assertThat(game.variables().number("lives")).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"last-beacon", "stone-drift", "bramble-hills", "lantern-ridge", "mossy-hollow", "toy-box"})
    void sampleHasNoProblemsAndIsInTheSavedForm(String sample) {
        assertThat(Run.ledge("check", SAMPLES.resolve(sample)).done()).doesNotContain("warning:", "error:");
        Run.ledge("format", "--check", SAMPLES.resolve(sample)).done();
    }

    @Test
    void whatIsSpawnedGoesInTheLevelAndNotOnItsScreenLayer() throws LedgeException {
        Game game = new Game(Ledge.load(SAMPLES.resolve("last-beacon/levels/1-orchard.json")));

        assertThat(game.spawn("coin", 2000, 100).layer())
                .isEqualTo(game.player().orElseThrow().layer());
    }

    private static Playthrough start(String sample) throws LedgeException {
        Playthrough run = new Playthrough(Ledge.loadCampaign(SAMPLES.resolve(sample)));
        run.onFault(fault -> {
            throw new AssertionError(fault);
        });
        return run;
    }

    private static void finish(Playthrough run, String file) throws LedgeException {
        Replay replay = Replay.read(SAMPLES.resolve(file));
        run.play(replay, replay.length());
        assertThat(run.game().status()).isEqualTo(Status.WON);
        assertThat(replay.ending()).contains(Ending.of(run.game()));
    }

    private static void pressEnter(Playthrough run) {
        run.step(Input.NONE);
        run.step(Input.NONE.withKeys(Set.of(Key.ACTION)));
    }

    private static void playUntil(Playthrough run, String level, Key held) {
        while (!run.game().level().name().equals(level)) {
            assertThat(run.tick()).as("ticks on the way to " + level).isLessThan(10_000);
            run.step(Input.NONE.withKeys(Set.of(held)));
        }
    }

    @Test
    void levelsWithNothingToReachAreNotWarnedOf() {
        assertThat(Run.ledge("check", "--reach", SAMPLES.resolve("stone-drift")).done())
                .contains("title.json: the reachability check does not apply")
                .doesNotContain("warning:");
    }
}
