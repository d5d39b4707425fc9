package dev.ledge.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.analysis.play.Retake;
import dev.ledge.editor.analysis.play.Trail;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Ending;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.model.Level;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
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
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Simulating ten seconds of a run again after an edit, making the game included, as a share of a frame. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class TrailAgain {
    private static final int TICKS = 10 * Game.TICKS_PER_SECOND;
    private static final double FRAME_MILLISECONDS = 1000.0 / 60;

    /** A replay of a sample. */
    @Param({
        "bramble-hills/replays/every-coin.json",
        "lantern-ridge/replays/to-the-summit.json",
        "toy-box/replays/win.json"
    })
    public String replay = "";

    private @Nullable Retake run;

    public static void main(String[] arguments) throws RunnerException {
        for (RunResult result : new Runner(
                        new OptionsBuilder().include(TrailAgain.class.getName()).build())
                .run()) {
            double taken = result.getPrimaryResult().getScore();
            System.out.printf(
                    "%s: %.2f ms, %.2f of a frame (target: under 1)%n",
                    result.getParams().getParam("replay"), taken, taken / FRAME_MILLISECONDS);
        }
    }

    @Setup
    public void play() throws LedgeException {
        Path file = Path.of("samples", replay);
        Level level = Ledge.load(file.resolve("../..").normalize());
        Replay keys = Replay.read(file);
        Game game = new Game(level);
        game.play(keys, TICKS);
        run = new Retake(keys, TICKS, Campaign.of(level), Ending.of(game), null);
    }

    @Benchmark
    public Trail tenSeconds() {
        Trail trail = requireNonNull(run).trailOn(run.levels(), () -> false);
        if (trail.last() != TICKS) {
            throw new IllegalStateException("The run ended at tick " + trail.last());
        }
        return trail;
    }
}
