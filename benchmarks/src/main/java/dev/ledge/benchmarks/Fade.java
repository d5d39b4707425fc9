package dev.ledge.benchmarks;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.render.ImagePainter;
import dev.ledge.runtime.render.LevelIndex;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** One frame of a level with three backdrops, drawn with Java2D while a palette swap stands still or fades. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class Fade {
    /** A fade of two seconds, which changes every picture in every frame. */
    private static final int FRAMES = 120;

    private static final String LEVEL = """
            {"format": "ledge-level", "background": "@sky", "fadeTo": "night",
             "palettes": {
               "day": {"colors": {"sky": "#8fd3f4", "grass": "#83c44c", "earth": "#8d5640"}},
               "night": {"colors": {"sky": "#141b3d", "grass": "#2c5a5a", "earth": "#352b48"}, "swap": {"from": "day"}}},
             "layers": [
               {"id": "a", "type": "image", "sprite": "clouds", "repeatX": true},
               {"id": "b", "type": "image", "sprite": "mountains", "anchor": "bottom", "repeatX": true},
               {"id": "c", "type": "image", "sprite": "forest", "anchor": "bottom", "repeatX": true},
               {"id": "d", "objects": [
                 {"id": "ground", "kind": "platform", "x": 0, "y": 536, "width": 960, "height": 64},
                 {"id": "hero", "kind": "player", "x": 100, "y": 496},
                 {"id": "enemy", "kind": "enemy", "x": 400, "y": 504},
                 {"id": "exit", "kind": "exit", "x": 800, "y": 472}]}]}
            """;

    /** At 1 the art is only doubled; at any other zoom it is resampled too. */
    @Param({"1", "1.2"})
    public double zoom = 1;

    private final Renderer renderer = new Renderer(new ImagePainter(960, 600), Assets.blocking());
    private final LevelIndex index = new LevelIndex(level());
    private int frame;

    public static void main(String[] arguments) throws RunnerException {
        new Runner(new OptionsBuilder().include(Fade.class.getName()).build()).run();
    }

    @Benchmark
    public void still() {
        draw(0.5);
    }

    @Benchmark
    public void fading() {
        frame = (frame + 1) % FRAMES;
        draw((double) frame / FRAMES);
    }

    private void draw(double fade) {
        index.update(index.level().withProps(Level.FADE.set(index.level().props(), fade)));
        renderer.drawLevel(index, new View(Vec.ZERO, zoom, new Vec(960, 600)));
    }

    private static Level level() {
        try {
            return new Loader(Behaviours.SCHEMA)
                    .level(JsonFile.parse(Path.of("fade.json").toAbsolutePath(), LEVEL), null)
                    .scene();
        } catch (LedgeException e) {
            throw new UncheckedIOException(e);
        }
    }
}
