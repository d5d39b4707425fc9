package dev.ledge.runtime.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RendererTest {
    private static final int RED = 0xffff0000;
    private static final int BLUE = 0xff0000ff;
    private static final Vec SIZE = new Vec(960, 600);

    @TempDir
    Path folder;

    @Test
    void objectsAreDrawnBackToFrontOverTheBackground() {
        BufferedImage image = still(Levels.level(
                "background: '@sky', palettes: {day: {colors: {sky: 'white'}}}",
                "{id: 'a', kind: 'shape', x: 10, y: 10, fill: 'red'}",
                "{id: 'b', kind: 'shape', x: 40, y: 10, fill: 'blue', shape: 'ellipse'}"));

        assertThat(image.getRGB(9, 10)).isEqualTo(0xffffffff);
        assertThat(image.getRGB(10, 10)).isEqualTo(RED);
        assertThat(image.getRGB(60, 40)).isEqualTo(BLUE);
        assertThat(image.getRGB(41, 11)).as("outside the ellipse").isEqualTo(RED);
    }

    @Test
    void invisibleWallsAndHiddenLayersLeaveThePictureTransparent() {
        Level shapes = Levels.level("", "{id: 'a', kind: 'shape'}");
        Layer layer = shapes.layers().get(0);

        assertThat(colours(still(Levels.level("", "{id: 'f', kind: 'invisibleWall'}"))))
                .containsExactly(0);
        assertThat(colours(still(shapes.withLayer(layer.withProps(Layer.VISIBLE.set(layer.props(), false))))))
                .containsExactly(0);
    }

    @Test
    void missingImageDrawsAPlaceholderOverItsBox() {
        BufferedImage image =
                still(Levels.level("sprites: {bat: {image: 'gone.png'}}", "{id: 'a', kind: 'coin', sprite: 'bat'}"));

        assertThat(colours(image.getSubimage(0, 0, 24, 24))).containsExactlyInAnyOrder(0xffff00ff, 0xff201020);
        assertThat(image.getRGB(24, 0)).isZero();
    }

    @Test
    void tiledSpriteKeepsItsBordersAndRepeatsItsMiddle() throws IOException {
        String sprite = sprite("fit: 'tile', border: {left: 1, right: 1}", BLUE, RED, 0xff00ff00, 0xff000000);

        BufferedImage image =
                still(Levels.level(sprite, "{id: 'a', kind: 'wall', sprite: 'art', width: 84, height: 8}"));

        assertThat(IntStream.of(0, 8, 16, 24, 32, 75, 76, 83, 84).map(x -> image.getRGB(x, 0)))
                .containsExactly(BLUE, RED, 0xff00ff00, RED, 0xff00ff00, RED, 0xff000000, 0xff000000, 0);
    }

    @Test
    void boxThatSumsHaveLeftJustShortOfHalfAPixelKeepsItsSize() {
        Box box = new Box(Math.nextDown(100.5), 0, 32, 32);

        assertThat(new View(Vec.ZERO, 1, SIZE).toSurface(box)).isEqualTo(new Box(101, 0, 32, 32));
    }

    @Test
    void flippedSpriteIsMirrored() throws IOException {
        BufferedImage image = still(Levels.level(
                sprite("fit: 'stretch'", RED, BLUE), "{id: 'a', kind: 'coin', sprite: 'art', flipX: true}"));

        assertThat(List.of(image.getRGB(0, 0), image.getRGB(23, 0))).containsExactly(BLUE, RED);
    }

    @Test
    void coinSpins() {
        Game game = Levels.game("{id: 'c', kind: 'coin'}");
        int[] first = pixels(played(game));

        Levels.hold(game, 15);

        assertThat(pixels(played(game))).isNotEqualTo(first);
    }

    @Test
    void levelAndItsGameStartAsTheSamePicture() {
        Level level = Levels.level(
                "background: 'teal'",
                Levels.GROUND,
                Levels.HERO,
                "{id: 'c', kind: 'coin', x: 300}",
                "{id: 'd', kind: 'exit', x: 400}");

        assertThat(Arrays.mismatch(pixels(played(new Game(level))), pixels(still(level))))
                .isEqualTo(-1);
    }

    @Test
    void backdropScrollsByItsParallax() throws IOException {
        Level level = Levels.level(
                "width: 4000, " + sprite("fit: 'stretch'", RED), "{id: 'hero', kind: 'player', x: 1464, y: 500}");
        Props props = ImageLayer.PARALLAX.set(
                ImageLayer.OFFSET.set(ImageLayer.SPRITE.set(Props.EMPTY, "art"), new Vec(400, 200)), new Vec(0.25, 1));
        Game game = new Game(level.withLayers(
                List.of(new ImageLayer("far", props), level.layers().get(0))));

        BufferedImage screen = paint(renderer -> renderer.drawScreen(game, SIZE, 1));

        assertThat(game.camera(1).x()).isEqualTo(1000);
        assertThat(List.of(screen.getRGB(149, 200), screen.getRGB(150, 200))).containsExactly(0, RED);
    }

    @Test
    void screenShowsTheScore() {
        Game game = Levels.game();
        int[] before =
                pixels(paint(renderer -> renderer.drawScreen(game, SIZE, 1)).getSubimage(0, 0, 300, 60));

        game.addScore(50);

        assertThat(pixels(paint(renderer -> renderer.drawScreen(game, SIZE, 1)).getSubimage(0, 0, 300, 60)))
                .isNotEqualTo(before);
    }

    @Property(seed = "1", tries = 40)
    void flushBlocksShowNoGapAtAnyZoom(@ForAll long seed) {
        Random random = new Random(seed);
        View view = new View(
                new Vec(random.nextDouble(20, 40), random.nextDouble(20, 40)),
                random.nextDouble(0.3, 6),
                new Vec(100, 20));
        Level level = Levels.level(
                "",
                IntStream.range(0, 12)
                        .mapToObj(i -> "{id: 's" + i + "', kind: 'shape', fill: 'red', height: 200, width: 33.25, x: "
                                + i * 33.25 + "}")
                        .toArray(String[]::new));

        assertThat(colours(paint(renderer -> renderer.drawLevel(new LevelIndex(level), view))
                        .getSubimage(0, 0, 100, 20)))
                .containsExactly(RED);
    }

    /** Defines the sprite "art" as a row of these colours, each 8 level pixels wide. */
    private String sprite(String settings, int... colours) throws IOException {
        BufferedImage row = new BufferedImage(colours.length, 1, BufferedImage.TYPE_INT_ARGB);
        row.setRGB(0, 0, colours.length, 1, colours, 0, colours.length);
        Path file = folder.resolve("art.png");
        ImageIO.write(row, "png", file.toFile());
        return "sprites: {art: {image: " + JsonText.line(Value.of(file.toString())) + ", scale: 8, " + settings + "}}";
    }

    private static BufferedImage still(Level level) {
        return paint(renderer -> renderer.drawLevel(new LevelIndex(level), new View(Vec.ZERO, 1, SIZE)));
    }

    private static BufferedImage played(Game game) {
        return paint(renderer -> renderer.drawGame(game, new View(Vec.ZERO, 1, SIZE)));
    }

    private static BufferedImage paint(Consumer<Renderer> drawing) {
        ImagePainter painter = new ImagePainter((int) SIZE.x(), (int) SIZE.y());
        drawing.accept(new Renderer(painter, Assets.blocking()));
        return painter.image();
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static List<Integer> colours(BufferedImage image) {
        return IntStream.of(pixels(image)).distinct().boxed().toList();
    }
}
