package dev.ledge.runtime.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.render.ImagePainter;
import dev.ledge.runtime.render.LevelIndex;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.Image;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The editor's canvas and PNG output must show the same picture. */
class PaintersAgreeTest {
    private static final int SIDE = 160;
    private static final String DEFINITIONS = """
            background: '@sky', fadeTo: 'night', fade: 0.4,
            palettes: {day: {colors: {sky: '#8fd3f4', leaf: '#83c44c'}}, night: {colors: {sky: '#141b3d', leaf: '#2c5a5a'}, swap: {from: 'day'}}},
            sprites: {
              rows: {colors: ['@leaf', 'red'], pixels: ['01.', '.10']},
              sliced: {image: 'builtin:crate.png', fit: 'slice', scale: 2, border: {left: 4, right: 4, top: 4, bottom: 4}},
              wrapped: {image: 'builtin:key.png', frameWidth: 16, fit: 'tile', scale: 2, wrapX: 'mirror', wrapY: 'clamp'},
              masked: {image: 'builtin:crate.png', mask: 'builtin:ball.png'},
              smooth: {image: 'builtin:hero.png', frameWidth: 16, filter: 'smooth'}}""";

    @BeforeAll
    static void startJavaFx() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    /** Rounding of translucent colours may differ by 2 of 255. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sprite: 'rows', tint: '#ff8080'
            sprite: 'sliced', flipY: true
            sprite: 'wrapped', flipX: true
            sprite: 'masked', opacity: 0.5
            sprite: 'terrain', body: {shape: 'slope'}
            sprite: 'crate', stretch: {x: 1.5, y: 0.5}
            sprite: 'terrain', rotation: 90
            sprite: 'smooth'
            sprite: 'terrain', rotation: 30
            sprite: 'coin', rotation: -50, flipX: true
            rotation: 30
            body: {shape: 'slope'}, flipX: true
            body: {shape: 'circle'}
            sprite: 'terrain', quarterTurns: 1
            stroke: '@leaf', strokeWidth: 3, cornerRadius: 12
            shape: 'polygon', curved: true, stroke: 'red', rotation: 20
            shape: 'line', stroke: 'red', strokeWidth: 5, flipY: true
            shape: 'text', text: 'Go east, then up', stroke: 'black'
            shape: 'text', text: 'Go east', font: 'serif', fontSize: 24
            """)
    void canvasShowsWhatThePngPainterDoes(String settings) {
        LevelIndex index = new LevelIndex(Levels.level(
                DEFINITIONS, "{id: 'a', kind: 'shape', x: 32, y: 48, width: 96, height: 64, " + settings + "}"));
        for (double zoom : List.of(1.0, 0.37, 1.5)) {
            assertThat(pixelsThatDiffer(index, new View(Vec.ZERO, zoom, new Vec(SIDE, SIDE))))
                    .as("at zoom %s", zoom)
                    .isZero();
        }
    }

    private static long pixelsThatDiffer(LevelIndex index, View view) {
        ImagePainter painter = new ImagePainter(SIDE, SIDE);
        new Renderer(painter, Assets.blocking()).drawLevel(index, view);

        Image shown = WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(() -> {
            Canvas canvas = new Canvas(SIDE, SIDE);
            new Renderer(new CanvasPainter(canvas), Assets.blocking()).drawLevel(index, view);
            return canvas.snapshot(null, null);
        }));

        return IntStream.range(0, SIDE * SIDE)
                .filter(i -> differ(
                        shown.getPixelReader().getArgb(i % SIDE, i / SIDE),
                        painter.image().getRGB(i % SIDE, i / SIDE)))
                .count();
    }

    private static boolean differ(int a, int b) {
        return IntStream.of(0, 8, 16, 24).anyMatch(shift -> Math.abs((a >> shift & 0xff) - (b >> shift & 0xff)) > 2);
    }
}
