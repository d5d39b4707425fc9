package dev.ledge.runtime.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Vec;
import java.io.IOException;
import java.nio.IntBuffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PosterTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 1.37})
    void bandsMakeThePictureThatOneDrawingDoes(double scale) throws IOException {
        Game game = Levels.game(
                "{id: 'long', kind: 'text', x: 10, y: 20, height: 10, text: '" + "line\\n".repeat(24) + "'}",
                "{id: 'wall', kind: 'wall', x: 200, y: 100, width: 90, height: 450}",
                "{id: 'turned', kind: 'crate', x: 400, y: 225, rotation: 30, opacity: 0.5}",
                "{id: 'speaker', kind: 'coin', x: 600, y: 490}");
        game.effects().say(Levels.entity(game, "speaker"), "Hello", false, 0);
        int width = (int) (700 * scale);
        int height = (int) (600 * scale);
        ImagePainter whole = new ImagePainter(width, height);
        new Renderer(whole, Assets.blocking()).drawGame(game, new View(Vec.ZERO, scale, new Vec(width, height)));

        IntBuffer poster = Images.decode(Poster.png(game, Assets.blocking(), scale, width, height))
                .pixels();

        assertThat(poster.mismatch(IntBuffer.wrap(whole.pixels()))).isEqualTo(-1);
    }
}
