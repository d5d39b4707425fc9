package dev.ledge.editor.interop.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.interop.Fixtures;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.render.ImagePainter;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpriteExportTest {
    private static final String DEFINITIONS = """
            'background': '@sky', 'palette': 'dusk', 'fadeTo': 'night', 'fade': 0.3,
            'palettes': {
              'unused': {'colors': {'sky': 'pink'}},
              'day': {'colors': {'sky': '#8fd3f4'}},
              'dusk': {'colors': {'sky': '#d08060'}, 'swap': {'from': 'day'}},
              'night': {'colors': {'sky': '#141b3d'}, 'swap': {'from': 'day'}},
              'storm': {'colors': {'sky': 'grey'}}},
            'kinds': {
              'nest': {'extends': 'spawner', 'behaviours': {'spawner': {'kind': 'egg'}}},
              'egg': {'extends': 'crate', 'sprite': 'rows'}},
            'sprites': {
              'gem': {'image': 'art/gem.png', 'mask': 'masks/gem.png'},
              'rows': {'colors': ['@sky', 'red'], 'pixels': ['01']}},
            'timelines': [{'id': 't', 'autoplay': true, 'tracks': [
              {'scope': 'level', 'property': 'fadeTo', 'keys': [{'frame': 0, 'value': 'night'}, {'frame': 90, 'value': 'storm'}]}]}],
            """;

    @TempDir
    Path folder;

    @Test
    void exportShowsTheSamePixelsOnceItsSourcesAreGone() throws IOException {
        Level scene = source();
        List<int[]> before = List.of(picture(scene, 30), picture(scene, 200));

        SceneExport.write(scene, folder.resolve("out"));
        Files.move(folder.resolve("source"), folder.resolve("elsewhere"));

        Level exported = Ledge.load(folder.resolve("out"));
        assertThat(exported.definitions().palettes()).containsOnlyKeys("day", "dusk", "night", "storm");
        assertThat(exported.definitions().kinds()).containsKeys("egg", "crate");
        assertThat(Arrays.mismatch(picture(exported, 30), before.get(0))).isEqualTo(-1);
        assertThat(Arrays.mismatch(picture(exported, 200), before.get(1))).isEqualTo(-1);
    }

    @Test
    void exportingAgainTakesAwayATwinThatTheImageHasLost() throws IOException {
        Level scene = source();
        SceneExport.write(scene, folder.resolve("out"));
        assertThat(folder.resolve("out/assets/gem@2x.png")).exists();

        Files.delete(folder.resolve("source/art/gem@2x.png"));
        SceneExport.write(scene, folder.resolve("out"));

        assertThat(folder.resolve("out/assets/gem@2x.png")).doesNotExist();
    }

    private Level source() throws IOException {
        Fixtures.png(folder.resolve("source/art/gem.png"), 4, 4, 0xff0000);
        Fixtures.png(folder.resolve("source/art/gem@2x.png"), 8, 8, 0x00ff00);
        Fixtures.png(folder.resolve("source/masks/gem.png"), 4, 4, 0x808080);
        return Ledge.load(Fixtures.write(
                folder.resolve("source/level.json"),
                Fixtures.level(
                        DEFINITIONS,
                        "{'id': 'a', 'kind': 'decoration', 'sprite': 'gem', 'x': 20, 'y': 20, 'rotation': 20}",
                        "{'id': 'floor', 'kind': 'platform', 'x': 0, 'y': 150, 'width': 200}",
                        "{'id': 'n', 'kind': 'nest', 'x': 100, 'y': 20}")));
    }

    private static int[] picture(Level level, int ticks) {
        Game game = new Game(level);
        game.play(Replay.NONE, ticks);
        ImagePainter painter = new ImagePainter(200, 200);
        new Renderer(painter, Assets.blocking()).drawGame(game, new View(Vec.ZERO, 1, new Vec(200, 200)));
        return painter.image().getRGB(0, 0, 200, 200, null, 0, 200);
    }
}
