package dev.ledge.runtime.model;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpriteTest {
    @Test
    void framesLastAsLongAsTheirTimesAndTheRestGoByTheSpeed() {
        Clip clip = new Clip(List.of(7, 8, 9), 2, true, List.of(0.1, 0.2), 0);

        assertThat(IntStream.of(0, 5, 6, 17, 18, 47, 48, 54).map(tick -> clip.frameAt(tick / 60.0)))
                .containsExactly(7, 7, 8, 8, 9, 9, 7, 8);
    }

    @Test
    void clipRestsOnItsLastFrameAfterItsRepeats() {
        for (List<Double> times : List.of(List.<Double>of(), List.of(1.0))) {
            Clip clip = new Clip(List.of(0, 1), 1, true, times, 2);

            assertThat(IntStream.range(0, 7).map(clip::frameAt)).containsExactly(0, 1, 0, 1, 1, 1, 1);
            assertThat(clip.duration()).isEqualTo(4);
        }
    }

    @Test
    void clipWithNoSpeedStaysOnTheFirstFrameThatHasNoTime() {
        assertThat(new Clip(List.of(0, 1, 2), 0, true, List.of(1.0), 0).frameAt(1e6))
                .isEqualTo(1);
    }

    @Test
    void everyFrameOfAnyGridLiesWithinTheImage() {
        Random random = new Random(7);
        for (int i = 0; i < 2000; i++) {
            Props props = Props.EMPTY;
            for (Property<Integer> length :
                    List.of(Sprite.FRAME_WIDTH, Sprite.FRAME_HEIGHT, Sprite.MARGIN, Sprite.SPACING)) {
                props = length.set(props, random.nextInt(12));
            }
            int width = 1 + random.nextInt(30);
            int height = 1 + random.nextInt(30);
            Box image = new Box(0, 0, width, height);

            Box frame = new Sprite(props, Path.of("")).frame(random.nextInt(1000), width, height);

            assertThat(frame.union(image)).as("%s", props).isEqualTo(image);
            assertThat(frame.overlaps(image)).isTrue();
        }
    }

    @Test
    void collisionBoxGrowsAndFlipsWithItsObject() {
        String size = "frameWidth: 10, frameHeight: 10";

        assertThat(bodyBox(size, "")).isEqualTo(new Box(4, 6, 24, 14));
        assertThat(bodyBox(size, ", flipX: true, flipY: true")).isEqualTo(new Box(12, 0, 24, 14));
        assertThat(bodyBox(size + ", fit: 'tile', scale: 2", "")).isEqualTo(new Box(2, 6, 32, 14));
        assertThat(bodyBox("scale: 10", "")).as("strips that leave nothing").isEqualTo(new Box(0, 0, 40, 20));
    }

    @Test
    void bodyLandsOnTheBottomOfItsCollisionBox() {
        Game game = new Game(Levels.level(
                "sprites: {art: {image: 'builtin:crate.png', frameWidth: 16, frameHeight: 16, collision: {bottom: 4}}}",
                Levels.GROUND,
                "{id: 'a', kind: 'crate', sprite: 'art', x: 50, y: 500}"));

        Levels.hold(game, 60);

        assertThat(Levels.entity(game, "a").box().bottom()).isEqualTo(568);
    }

    @Test
    void maskStaysTheSameFileWhenTheImageMoves() {
        Path home = Path.of("home").toAbsolutePath();
        Sprite sprite = new Sprite(Sprite.MASK.set(Sprite.IMAGE.set(Props.EMPTY, "a.png"), "m.png"), home);

        Sprite moved = sprite.withImage(new ImageFile(home.resolve("out"), "b.png"));

        assertThat(moved.files())
                .extracting(ImageFile::path)
                .containsExactly(home.resolve("out/b.png"), home.resolve("m.png"));
    }

    private static Box bodyBox(String sprite, String object) {
        Level level = Levels.level(
                "sprites: {art: {image: 'a.png', collision: {left: 1, right: 3, top: 3}, " + sprite + "}}",
                "{id: 'a', kind: 'crate', sprite: 'art', width: 40, height: 20" + object + "}");
        Catalog catalog = BuiltIns.catalog(level);
        return catalog.bodyBox(catalog.resolve(requireNonNull(level.object("a"))));
    }
}
