package dev.ledge.runtime.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.model.Level;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DeterminismTest {
    private static final Level BUSY = Levels.level(
            "timelines: [{id: 't', loop: 'pingpong', autoplay: true, tracks: [{target: 'lift', property: 'y', keys: [{frame: 0, value: 540}, {frame: 40, value: 400, easing: 'sineInOut'}]}]}]",
            Levels.GROUND,
            Levels.HERO,
            "{id: 'lift', kind: 'plank', x: 160}",
            "{id: 'c1', kind: 'coin', x: 60, y: 530}",
            "{id: 'c2', kind: 'coin', x: 150, y: 470}",
            "{id: 'key', kind: 'key', x: 20, y: 480}",
            "{id: 'door', kind: 'exit', x: 330, y: 496}",
            "{id: 'box', kind: 'crate', x: 250, y: 100, body: {bounce: {y: 0.6}, drag: {x: 300}}}",
            "{id: 'bug', kind: 'enemy', x: 600, y: 528}");

    @Property(seed = "1", tries = 50)
    void restoringASnapshotAndSteppingOnIsAsIfNeverStopped(@ForAll long seed, @ForAll @IntRange(max = 400) int pause) {
        Replay keys = randomKeys(seed);
        Game straight = new Game(BUSY);
        straight.play(keys, pause);
        Game wanderer = new Game(BUSY);
        wanderer.play(randomKeys(seed + 1), 500);

        wanderer.restore(straight.snapshot());

        for (int tick = 0; tick < 200; tick++) {
            straight.play(keys, 1);
            wanderer.play(keys, 1);
            assertThat(wanderer.hash()).isEqualTo(straight.hash());
        }
        assertThat(wanderer.camera(1)).isEqualTo(straight.camera(1));
    }

    @Test
    void hashTellsOneTickOfInputApart() {
        Game still = new Game(BUSY);
        Game nudged = new Game(BUSY);

        still.play(Replay.NONE, 30);
        nudged.play(new Replay(Map.of(5, Set.of(Key.RIGHT), 6, Set.of())), 30);

        assertThat(nudged.hash()).isNotEqualTo(still.hash()).matches("[0-9a-f]{16}");
    }

    @Test
    void snapshotOfAnotherLevelIsRefused() {
        Snapshot foreign = Levels.game(Levels.HERO).snapshot();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Game(BUSY).restore(foreign))
                .withMessageContaining("another level");
    }

    private static Replay randomKeys(long seed) {
        Random random = new Random(seed);
        Map<Integer, Set<Key>> changes = new HashMap<>();
        for (int tick = 0; tick < 600; tick += 1 + random.nextInt(30)) {
            changes.put(
                    tick,
                    Stream.of(Key.values()).filter(key -> random.nextBoolean()).collect(Collectors.toSet()));
        }
        return new Replay(changes);
    }
}
