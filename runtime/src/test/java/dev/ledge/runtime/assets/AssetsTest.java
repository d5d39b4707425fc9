package dev.ledge.runtime.assets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.model.ImageFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssetsTest {
    @TempDir
    Path folder;

    @Test
    void everyBuiltInSpriteHasItsPicture() {
        Assets assets = Assets.blocking();

        assertThat(BuiltIns.DEFINITIONS.sprites().values())
                .isNotEmpty()
                .allSatisfy(sprite -> assertThat(assets.failure(sprite.image())).isEmpty());
    }

    @Test
    void pictureLoadsOnceAndInTheBackground() {
        List<Runnable> work = new ArrayList<>();
        AtomicInteger announced = new AtomicInteger();
        Assets assets = new Assets(work::add, announced::incrementAndGet);
        ImageFile coin = new ImageFile(folder, "builtin:coin.png");

        assertThat(assets.texture(coin)).isNull();
        assertThat(assets.texture(coin)).isNull();
        work.forEach(Runnable::run);

        assertThat(assets.texture(coin).height()).isEqualTo(12);
        assertThat(announced).hasValue(1);
    }

    @Test
    void unreadablePicturesSayWhy() throws IOException {
        Files.writeString(folder.resolve("text.png"), "words");
        Files.write(
                folder.resolve("cut.png"), Arrays.copyOf(Images.bytes(new ImageFile(folder, "builtin:hero.png")), 60));
        Assets assets = Assets.blocking();

        assertThat(assets.failure(new ImageFile(folder, "none.png"))).contains("is missing");
        assertThat(assets.failure(new ImageFile(folder, "text.png"))).contains("is not a PNG, JPEG or GIF");
        assertThat(assets.failure(new ImageFile(folder, "cut.png"))).contains("is damaged");
        assertThat(assets.failure(new ImageFile(folder, "builtin:none.png"))).contains("is not one of Ledge's own");
    }

    @Test
    void missingPictureIsReportedAtItsLine() throws LedgeException {
        LevelFile file = Levels.read(Levels.text("sprites: {\nbat: {image: 'bat.png'}}"));

        assertThat(Assets.blocking().problems(file))
                .singleElement()
                .asString()
                .startsWith("level.json:2:14: sprite \"bat\" has image \"bat.png\", which is missing.");
    }

    @Test
    void pictureThatAppearsLaterIsFoundOnReloadingWithItsGreysAsStored() throws IOException {
        Assets assets = Assets.blocking();
        ImageFile file = new ImageFile(folder, "grey.png");
        assertThat(assets.texture(file)).isSameAs(Texture.MISSING);
        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(0, 0, 0, 0x40);
        ImageIO.write(grey, "png", file.path().toFile());

        assertThat(assets.reloadChanged()).isTrue();

        assertThat(assets.texture(file).pixels().get(0)).isEqualTo(0xff404040);
    }
}
