package dev.ledge.runtime.render;

import static dev.ledge.runtime.render.Pictures.art;
import static dev.ledge.runtime.render.Pictures.object;
import static dev.ledge.runtime.render.Pictures.spell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Circle;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Value;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpriteDrawingTest {
    private static final int RED = 0xffff0000;
    private static final int BLUE = 0xff0000ff;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            fit: 'tile'                                                 | flipX: false | rgbrgbrg
            fit: 'tile', wrapX: 'mirror'                                | flipX: false | rgbbgrrg
            fit: 'tile', wrapX: 'mirror'                                | flipX: true  | grrgbbgr
            fit: 'tile', wrapX: 'clamp'                                 | flipX: false | rgbbbbbb
            fit: 'tile', wrapX: 'clamp'                                 | flipX: true  | bbbbbbgr
            fit: 'slice', border: {left: 1, right: 1}                   | flipX: false | rggggggb
            fit: 'slice', border: {left: 1, right: 1}                   | flipX: true  | bggggggr
            fit: 'tile', wrapX: 'mirror', border: {left: 1}             | flipX: false | rgbbggbb
            """)
    void fitAndWrapFillTheBoxAlikeInStripsAndInOneTexture(String fit, String flip, String expected) {
        Level level = Levels.level(art(fit, "012"), object("a", 8, 1, flip));
        // A half turn is drawn from one texture.
        Level turned = Levels.level(art(fit, "012"), object("a", 8, 1, flip + ", rotation: 180"));

        assertThat(spell(level, 8, 1)).isEqualTo(expected);
        assertThat(new StringBuilder(spell(turned, 8, 1)).reverse()).hasToString(expected);
    }

    @Test
    void backdropMirrorsAndClampsOnBothSidesOfItsOffset() throws LedgeException {
        String text = Levels.text(art("wrapX: 'mirror', wrapY: 'clamp'", "01", "23"))
                .replace(
                        "layers: [",
                        "layers: [{id: \"b\", type: \"image\", sprite: \"art\", repeatX: true, repeatY: true, offset: {x: 2, y: 1}}, ");

        assertThat(spell(Levels.read(text).scene(), 6, 4)).isEqualTo("grrggr grrggr wbbwwb wbbwwb");
    }

    @Test
    void marginAndSpacingAreLeftOutOfFrames() {
        String sheet = art(
                "frameWidth: 2, frameHeight: 1, margin: 1, spacing: 1",
                "3333333",
                "3003113",
                "3333333",
                "3223013",
                "3333333");

        assertThat(IntStream.range(0, 5)
                        .mapToObj(frame -> spell(Levels.level(sheet, object("a", 2, 1, "frame: " + frame)), 2, 1)))
                .containsExactly("rr", "gg", "bb", "rg", "rr");
    }

    @Test
    void objectChoosesAClipOrHoldsAFrame() {
        String sheet = art("frameWidth: 1, clips: {idle: {frames: [0]}, lit: {frames: [1]}}", "012");

        assertThat(Stream.of("frame: 2", "clip: 'lit'", "still: true, frame: 2")
                        .map(settings -> spell(Levels.level(sheet, object("a", 1, 1, settings)), 1, 1)))
                .containsExactly("r", "g", "b");
    }

    @Test
    void pictureTurnsClockwiseAndScalesAroundItsOrigin() {
        String sheet = art("origin: {x: 0, y: 0}", "01");

        assertThat(spell(Levels.level(sheet, object("a", 2, 1, "x: 1, rotation: 90")), 3, 3))
                .isEqualTo("r.. g.. ...");
        assertThat(spell(Levels.level(sheet, object("a", 2, 1, "scale: 2")), 5, 3))
                .isEqualTo("rrgg. rrgg. .....");
        assertThat(spell(Levels.level(sheet, object("a", 2, 1, "x: 2, flipX: true, stretch: {x: 2}")), 5, 2))
                .as("the origin is mirrored with the picture")
                .isEqualTo("ggrr. .....");
    }

    @Test
    void pictureIsDrawnWhereOnlyItsScaleReachesIntoView() {
        Level level = Levels.level("", "{id: 'a', kind: 'shape', x: 400, y: 0, fill: 'red', scale: 20}");

        assertThat(Pictures.draw(level, 1, 1, 1).getRGB(0, 0)).isEqualTo(RED);
        assertThat(Pictures.draw(new Game(level), 1, 1).getRGB(0, 0)).isEqualTo(RED);
    }

    @Test
    void tintMultipliesSpritesAndFills() {
        Level level = Levels.level(
                art("", "30"),
                object("a", 2, 1, "tint: '#00f'"),
                "{id: 'b', kind: 'shape', x: 2, fill: '#ff0', tint: '#0ff'}");

        assertThat(spell(level, 3, 1)).isEqualTo("bkg");
    }

    @Test
    void maskKeepsWhatIsWhiteInIt() throws IOException {
        String mask = Pictures.png(folder.resolve("mask.png"), 0xffffffff, 0xff000000, 0xff808080, 0x00ffffff);

        BufferedImage image =
                Pictures.draw(Levels.level(art("mask: " + mask, "00000000"), object("a", 8, 1, "")), 1, 8, 1);

        assertThat(IntStream.range(0, 8).map(x -> image.getRGB(x, 0) >>> 24))
                .containsExactly(255, 255, 0, 0, 128, 128, 0, 0);
    }

    @Test
    void smoothFilterBlendsWithinAFrameButNotWithItsNeighbours() {
        BufferedImage image = Pictures.draw(
                Levels.level(art("filter: 'smooth', frameWidth: 2", "0211"), object("a", 20, 2, "")), 1, 20, 2);

        assertThat(image.getRGB(0, 0)).isEqualTo(RED);
        assertThat(new Rgba(image.getRGB(10, 0)).red()).isCloseTo(115, within(3));
        assertThat(image.getRGB(19, 0)).isEqualTo(BLUE);
    }

    @Test
    void twinAtTwiceTheSizeIsUsedOnlyWhenTheImageIsEnlarged() throws IOException {
        String plain = Pictures.png(folder.resolve("gem.png"), RED, RED);
        Files.write(
                folder.resolve("gem@2x.png"),
                Texture.of(4, 2, (x, y) -> x == 2 ? BLUE : -1).png());
        Level level =
                Levels.level("sprites: {art: {image: " + plain + ", frameWidth: 1}}", object("a", 1, 1, "frame: 1"));

        assertThat(spell(Pictures.draw(level, 1, 1, 1), 1)).isEqualTo("r");
        assertThat(spell(Pictures.draw(level, 2, 2, 2), 1)).isEqualTo("bw bw");
    }

    @Test
    void slopeCarriesItsTopBorderAlongTheInclineAndHasNoOthers() {
        String ground = art("fit: 'tile', border: {left: 1, right: 1, top: 1, bottom: 1}", "212", "202", "222");
        String slope = "body: {shape: 'slope'}";

        assertThat(spell(Levels.level(ground, object("a", 3, 3, slope)), 3, 3)).isEqualTo("..g .gr grr");
        assertThat(spell(Levels.level(ground, object("a", 4, 2, slope + ", flipX: true")), 4, 2))
                .isEqualTo("gg.. rrgg");
        assertThat(spell(Levels.level(ground, object("a", 3, 3, slope + ", flipY: true")), 3, 3))
                .isEqualTo("grr .gr ..g");
    }

    @Test
    void fillFollowsTheShapeOfItsBody() {
        String filled = "{id: 'a', kind: 'shape', width: 8, height: 8, fill: 'red', ";

        assertThat(spell(Levels.level("", filled + "body: {shape: 'slope'}, flipX: true}"), 3, 3))
                .isEqualTo("?.. r?. rr?");
        assertThat(spell(Levels.level("", filled + "body: {shape: 'circle'}}"), 4, 1))
                .isEqualTo("..rr");
    }

    @Test
    void holesAreCutFromSpritesAndFills() {
        Game game = new Game(Levels.level(
                art("", "01"),
                object("a", 4, 3, "flipX: true"),
                "{id: 'b', kind: 'shape', x: 4, width: 3, height: 3, fill: 'blue'}"));

        Levels.entity(game, "a").bite(new Circle(new Vec(0.5, 0.5), 1.2));
        Levels.entity(game, "b").bite(new Circle(new Vec(1.5, 1.5), 0.9));

        assertThat(spell(Pictures.draw(game, 7, 3), 1)).isEqualTo("..rrbbb .grrb.b ggrrbbb");
    }

    @Test
    void gameIsDrawnAsPlayHasChangedIt() {
        Game game = new Game(Levels.level("background: 'red'"));

        game.setLevelProperty("background", Value.of("blue"));

        assertThat(spell(Pictures.draw(game, 1, 1), 1)).isEqualTo("b");
    }

    @Test
    void playerSeesABarUntilTheImagesHaveLoaded() {
        List<Runnable> jobs = new ArrayList<>();
        Assets assets = new Assets(jobs::add, () -> {});
        Game game = new Game(Levels.level("sprites: {later: {image: 'builtin:coin.png'}}"));
        Supplier<Integer> corner = () -> {
            ImagePainter painter = new ImagePainter(960, 600);
            new Renderer(painter, assets).drawScreen(game, new Vec(960, 600), 1);
            return painter.image().getRGB(959, 599);
        };

        assertThat(corner.get()).isNotZero();
        jobs.forEach(Runnable::run);
        assertThat(corner.get()).isZero();
    }
}
