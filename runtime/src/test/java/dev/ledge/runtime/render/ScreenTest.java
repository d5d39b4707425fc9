package dev.ledge.runtime.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Props;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScreenTest {
    private static final int RED = 0xffff0000;
    private static final String HERO = "{id: 'hero', kind: 'player', x: 2000, y: 300, body: {allowGravity: false}}";

    @Test
    void layerThatIsFixedToTheScreenStaysThereReplacesThePlainScoreAndIsNoPartOfARender() {
        Game game = new Game(withScreenLayer(
                Levels.level("width: 4000", HERO), "{id: 's', kind: 'shape', x: 300, y: 10, fill: 'red'}"));
        ImagePainter whole = new ImagePainter(960, 600);

        new Renderer(whole, Assets.blocking()).drawGame(game, new View(Vec.ZERO, 1, new Vec(960, 600)));

        assertThat(screen(game).getRGB(301, 11)).isEqualTo(RED);
        assertThat(pixels(screen(game).getSubimage(0, 0, 200, 60))).containsOnly(0);
        assertThat(whole.image().getRGB(301, 11)).isZero();
    }

    @Test
    void textShowsItsVariableAsItIsNow() {
        Game bound = new Game(
                withScreenLayer(Levels.level(""), "{id: 't', kind: 'text', width: 300, text: 'Lives {lives + 1}'}"));
        Game plain =
                new Game(withScreenLayer(Levels.level(""), "{id: 't', kind: 'text', width: 300, text: 'Lives 3'}"));
        assertThat(Arrays.equals(pixels(screen(bound)), pixels(screen(plain)))).isFalse();

        bound.variables().set("lives", 2);

        assertThat(Arrays.equals(pixels(screen(bound)), pixels(screen(plain)))).isTrue();
    }

    @Test
    void penBubbleAndNewOrderAreDrawn() {
        Game game = Levels.game(
                "{id: 'a', kind: 'shape', x: 100, y: 200, fill: 'red'}",
                "{id: 'b', kind: 'shape', x: 500, y: 200, fill: 'blue'}");
        Entity first = Levels.entity(game, "a");
        game.effects().pen().down(first, new Rgba(0xff00ff00), 6);
        first.teleport(500, 200);
        game.effects().reorder(first, true);
        game.effects().say(first, "Hello", false, 0);
        Levels.hold(game, 1);

        BufferedImage image = screen(game);

        assertThat(List.of(image.getRGB(300, 232), image.getRGB(510, 210))).containsExactly(0xff00ff00, RED);
        assertThat(pixels(image.getSubimage(500, 155, 64, 24))).contains(-1, 0xff201830);
    }

    private static Level withScreenLayer(Level level, String object) {
        ObjectList objects = Levels.level("", object).objectLayers().get(0).objects();
        return level.withLayers(List.of(
                new ObjectLayer("screen", ObjectLayer.ON_SCREEN.set(Props.EMPTY, true), objects),
                level.layers().get(0)));
    }

    private static BufferedImage screen(Game game) {
        ImagePainter painter = new ImagePainter(960, 600);
        new Renderer(painter, Assets.blocking()).drawScreen(game, new Vec(960, 600), 1);
        return painter.image();
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
