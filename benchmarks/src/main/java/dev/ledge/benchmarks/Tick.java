package dev.ledge.benchmarks;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.physics.Motion;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** One tick of a level in which every enemy patrols. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 3,
        jvmArgs = {"-XX:+UseSerialGC", "-Xmx2g"})
public class Tick {
    /** A number of enemies, or the path of a level. */
    @Param("10000")
    public String level = "";

    /** How many games of that level each take a tick, one after another. */
    @Param("1")
    public int games;

    private final List<Game> playing = new ArrayList<>();

    @Setup
    public void start() throws LedgeException {
        for (int i = 0; i < games; i++) {
            playing.add(new Game(
                    level.matches("\\d+") ? PatrolLevel.of(Integer.parseInt(level)) : Ledge.load(Path.of(level))));
        }
    }

    @Benchmark
    public void tick() {
        for (int i = 0; i < playing.size(); i++) {
            playing.get(i).step(Set.of());
        }
    }

    /** A figure is worthless if the enemies have stopped, or have fallen off. */
    @TearDown
    public void checkThatAllPatrol() {
        for (Entity enemy : playing.stream()
                .flatMap(game -> game.group("enemy").members().stream())
                .toList()) {
            Motion across = enemy.body().horizontal();
            boolean walking = across.position() != across.previous() || across.touchingStart() || across.touchingEnd();
            if (!walking || !enemy.body().vertical().touchingEnd()) {
                throw new IllegalStateException(enemy + " is not patrolling");
            }
        }
    }
}
