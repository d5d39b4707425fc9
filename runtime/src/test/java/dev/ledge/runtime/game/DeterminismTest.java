package dev.ledge.runtime.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.geometry.Circle;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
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
            "{id: 'bug', kind: 'enemy', x: 600, y: 528, behaviours: {chase: {range: 120}}}",
            "{id: 'flag', kind: 'checkpoint', x: 100, y: 496}",
            "{id: 'rungs', kind: 'ladder', x: 60, y: 432}",
            "{id: 'hill', kind: 'slope', x: 400, y: 496}",
            "{id: 'coil', kind: 'spring', x: 0, y: 536}",
            "{id: 'guard', kind: 'sentry', x: 700, y: 268}",
            "{id: 'ferry', kind: 'lift', x: 680, y: 300}",
            "{id: 'boo', kind: 'ghost', x: 350, y: 350}",
            "{id: 'balls', kind: 'spawner', x: 480, y: 300, behaviours: {spawner: {interval: 0.4, lifetime: 2}}}",
            "{id: 'bombs', kind: 'spawner', x: 200, y: 300, behaviours: {spawner: {kind: 'bomb', interval: 1.5}}}");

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

    @Property(seed = "2", tries = 20)
    void sleepingAndListeningChangeNoHash(@ForAll long seed) {
        Game plain = new Game(BUSY);
        Game wakeful = new Game(BUSY);
        wakeful.world().setSleeping(false);
        wakeful.onCollision("ball", "platform", new ContactListener() {});
        plain.play(randomKeys(seed), 600);
        wakeful.play(randomKeys(seed), 600);
        assertThat(wakeful.hash()).isEqualTo(plain.hash());
    }

    @Test
    void whatAProgramChangesIsSavedAndRestored() {
        Game game = new Game(BUSY);
        Snapshot start = game.snapshot();
        Levels.entity(game, "ground").set("behaviours.spring", Props.EMPTY);
        Levels.entity(game, "hill").moveTo(420, 480);
        Levels.entity(game, "hill").bite(new Circle(new Vec(5, 5), 4));
        Levels.entity(game, "hero").set("behaviours.platformer.runSpeed", 90);
        Levels.entity(game, "box").body().setMass(7);
        Levels.entity(game, "box").set("width", 50);
        game.setLevelProperty("gravity.y", Value.of(900));
        game.spawn("enemy", 800, 100).set("body.type", Value.of("static"));
        Game other = new Game(BUSY);
        other.restore(game.snapshot());
        assertGoOnAlike(game, other);
        game.restore(start);
        assertGoOnAlike(game, new Game(BUSY));
    }

    private static void assertGoOnAlike(Game one, Game other) {
        one.play(randomKeys(1), 300);
        other.play(randomKeys(1), 300);
        assertThat(one.hash()).isEqualTo(other.hash());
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
                    Key.CONTROLS.stream().filter(key -> random.nextBoolean()).collect(Collectors.toSet()));
        }
        return new Replay(changes);
    }
}
