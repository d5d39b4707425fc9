package dev.ledge.editor.analysis.play;

import static dev.ledge.editor.analysis.play.Runs.hold;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Input;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingTest {
    private final Spares spares = new Spares();

    private record Seen(Level level, String hash) {}

    /** Plays as the editor does, with edits of every depth and with rewinding; then goes back to ticks at random. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void everyTickComesBackAsItWasAcrossEditsAndRewinds(int seed) throws LedgeException {
        Random random = new Random(seed);
        String sample = List.of("bramble-hills", "toy-box", "lantern-ridge").get(seed % 3);
        Level level = Ledge.load(Path.of(System.getProperty("ledge.root"), "samples", sample));
        Game game = spares.fresh(level);
        Recording recording = new Recording(game, null);
        NavigableMap<Integer, Seen> seen = new TreeMap<>();

        for (int round = 0; round < 60; round++) {
            if (random.nextInt(8) == 0 || game.status() != Status.PLAYING) {
                game = recording.at(game.tick() - random.nextInt(90)).on(Campaign.of(level), spares);
                recording.swapGame(game, level);
                seen.tailMap(game.tick()).clear();
            }
            for (int edits = random.nextInt(3) == 0 ? random.nextInt(7) : 0; edits > 0; edits--) {
                level = edited(level, random);
                if (!recording.revise(game, level)) {
                    game = spares.revised(game, level);
                    recording.swapGame(game, level);
                }
            }
            Key[] keys = Stream.of(Key.RIGHT, Key.JUMP)
                    .filter(key -> random.nextBoolean())
                    .toArray(Key[]::new);
            for (int ticks = 1 + random.nextInt(25); ticks > 0 && game.status() == Status.PLAYING; ticks--) {
                seen.put(game.tick(), new Seen(level, game.hash()));
                hold(recording, game, 1, keys);
            }
        }

        assertThat(seen).hasSizeGreaterThan(100);
        seen.forEach((tick, then) -> {
            if (random.nextInt(8) == 0) {
                Game again = recording.at(tick).on(Campaign.of(then.level()), spares);
                assertThat(again.hash()).as("tick " + tick).isEqualTo(then.hash());
                spares.putAside(again);
            }
        });
    }

    private static Level edited(Level level, Random random) {
        List<LevelObject> objects = level.objects().toList();
        LevelObject object = objects.get(random.nextInt(objects.size()));
        Catalog catalog = BuiltIns.catalog(level);
        return switch (random.nextInt(8)) {
            case 0 -> ObjectEdits.remove(level, Set.of(object.id()));
            case 1 ->
                ObjectEdits.add(
                        level,
                        ObjectEdits.layerOf(level, object.id()),
                        List.of(object.withId("copy" + random.nextLong())));
            case 2 -> level.withProps(Level.GRAVITY.set(level.props(), new Vec(0, 900 + random.nextInt(600))));
            default ->
                ObjectEdits.move(
                        level, catalog, List.of(object.id()), new Vec(random.nextInt(17) - 8, -random.nextInt(8)));
        };
    }

    @Test
    void rewindingKeepsAnEditThatWasMadeLater() {
        Game game = spares.fresh(Runs.level());
        Recording recording = new Recording(game, null);
        hold(recording, game, 200, Key.RIGHT);
        assertThat(game.status()).isEqualTo(Status.LOST);

        Game back = recording.at(60).on(Campaign.of(Runs.bridged()), spares);
        recording.swapGame(back, Runs.bridged());
        assertThat(back.score()).isEqualTo(50);
        hold(recording, back, 200, Key.RIGHT);

        assertThat(recording.trail().ending().status()).isEqualTo(Status.WON);
        assertThat(recording
                        .at(100)
                        .on(Campaign.of(Runs.bridged()), spares)
                        .player()
                        .orElseThrow()
                        .y())
                .isEqualTo(520);
    }

    @Test
    void longRunKeepsTenMinutesWithinItsBudget() {
        Level level = Runs.level();
        Game game = spares.fresh(level);
        long budget = 40 * game.snapshot().bytes();
        Recording recording = new Recording(game, null, budget);
        Map<Integer, String> hashes = new HashMap<>();
        for (int second = 0; second < 15 * 60; second++) {
            hold(recording, game, 60, Key.JUMP, second % 2 == 0 ? Key.RIGHT : Key.LEFT);
            hashes.put(game.tick(), game.hash());
            assertThat(recording.bytes()).isLessThanOrEqualTo(budget);
        }

        assertThat(recording.first()).isBetween(4 * 3600, 5 * 3600);
        assertThat(recording.trail().first()).isEqualTo(recording.first());
        for (int tick : List.of(5 * 3600, 10 * 3600 + 60, 15 * 3600)) {
            assertThat(recording.at(tick).on(Campaign.of(level), spares).hash()).isEqualTo(hashes.get(tick));
        }
    }

    @Test
    void tickAfterTheLevelHasStartedAgainComesBackWithoutASnapshotOfItsOwn() {
        Props again = Props.EMPTY
                .with("when", Props.EMPTY.with("type", "key").with("key", "down"))
                .with("do", new Value.Items(List.of(Props.EMPTY.with("type", "goToLevel"))));
        Level level = Runs.level().withProps(Runs.level().props().withAt(List.of("rules", "again"), again));
        Playthrough run = new Playthrough(Campaign.of(level));
        Recording recording = new Recording(run.game(), null, 1);
        Map<Integer, String> hashes = new HashMap<>();
        while (run.tick() < 300) {
            hashes.put(run.tick(), run.game().hash());
            Input input = Input.NONE.withKeys(Set.of(run.tick() % 50 == 49 ? Key.DOWN : Key.RIGHT));
            recording.beforeTick(run.game(), input);
            run.step(input);
        }

        for (int tick : List.of(49, 50, 130, 299)) {
            assertThat(recording.at(tick).on(Campaign.of(level), spares).hash()).isEqualTo(hashes.get(tick));
        }
    }

    @Test
    void recordingEndsSoonAfterTheGameDoes() {
        Game game = spares.fresh(Runs.level());
        Recording recording = new Recording(game, null);
        hold(recording, game, 2000, Key.RIGHT);

        assertThat(recording.end()).isEqualTo(recording.trail().last() + 120);
    }

    @Test
    void trailOfALostRunReachesTheExitOverABridge() {
        Game game = spares.fresh(Runs.level());
        Recording recording = new Recording(game, new Vec(300, 560));
        hold(recording, game, 400, Key.RIGHT);

        Trail bent = recording.retake().trailOn(Campaign.of(Runs.bridged()), () -> false);

        assertThat(recording.trail().ending().status()).isEqualTo(Status.LOST);
        assertThat(bent.at(0)).isEqualTo(recording.trail().at(0));
        assertThat(bent.ending().status()).isEqualTo(Status.WON);
    }

    @Test
    void editMadeWithTheHandsOffTheKeysBendsTheWholeRun() {
        Level walled = Runs.level("{id: 'wall', kind: 'wall', x: 180, y: 500, width: 16, height: 60}");
        Game game = spares.fresh(Runs.level());
        Recording recording = new Recording(game, null);
        hold(recording, game, 50, Key.RIGHT);
        hold(recording, game, 30);
        recording.revise(game, walled);
        hold(recording, game, 30);

        assertThat(recording.isSettled()).isTrue();
        assertThat(recording
                        .retake()
                        .trailOn(Campaign.of(walled), () -> false)
                        .ending()
                        .score())
                .isZero();
    }

    @Test
    void runWhoseCourseAnEditChangedIsPlayedAgainOnlyFromThatEdit() {
        Level walled = Runs.level("{id: 'wall', kind: 'wall', x: 180, y: 500, width: 16, height: 60}");
        Game game = spares.fresh(Runs.level());
        Recording recording = new Recording(game, null);
        hold(recording, game, 50, Key.RIGHT);
        recording.revise(game, walled);
        hold(recording, game, 400, Key.RIGHT);

        Trail bent = recording.retake().trailOn(Campaign.of(Runs.bridged()), () -> false);

        assertThat(bent.first()).isEqualTo(50);
        assertThat(bent.ending().status()).isEqualTo(Status.WON);
    }
}
