package dev.ledge.editor.interop.tiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.model.Level;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds Ledge's pictures against those of Tiled's own {@code tmxrasterizer}, where that is installed. */
class RasterizerTest extends MapTestBase {
    private static final Path CORPUS =
            Path.of(System.getProperty("ledge.root"), "../shared/corpus/tiled").normalize();
    private static final int TOLERANCE = 2;

    @ParameterizedTest
    @ValueSource(strings = {"desert.tmx", "orthogonal-outside.tmx"})
    void tileLayersOfOtherPeoplesMapsLookTheSame(String name) throws IOException, InterruptedException {
        assumeTrue(Files.isDirectory(CORPUS), "The corpus is not at hand");
        Level level = importing(CORPUS.resolve(name));

        assertThat(difference(
                        picture(level.withLayers(List.copyOf(level.tileLayers()))), rasterized(CORPUS.resolve(name))))
                .isLessThanOrEqualTo(TOLERANCE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.tmx", "out.tmj"})
    void exportedMapLooksTheSameInTiled(String name) throws IOException, InterruptedException {
        Level level = Ledge.load(write("level.json", TiledExportTest.LEVEL));

        assertThat(difference(
                        picture(level),
                        rasterized(
                                TiledExport.write(level, folder.resolve(name)).result())))
                .isLessThanOrEqualTo(TOLERANCE);
    }

    @Test
    void knightOfTheCorpusLandsOnHisPlatform() throws IOException {
        assumeTrue(Files.isDirectory(CORPUS), "The corpus is not at hand");
        Game game = new Game(importing(CORPUS.resolve("sticker-knight/sandbox.tmx")));

        game.play(Replay.NONE, 60);

        assertThat(game.entity("hero").orElseThrow().box().bottom()).isEqualTo(991);
    }

    private Texture rasterized(Path map) throws IOException, InterruptedException {
        Path out = folder.resolve("theirs.png");
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(bin -> new File(bin, "tmxrasterizer").canExecute()),
                "Tiled is not installed");
        ProcessBuilder command = new ProcessBuilder(
                        "tmxrasterizer", "--hide-layer", "Objects", map.toString(), out.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("QT_QPA_PLATFORM", "offscreen");
        assertThat(command.start().waitFor()).isZero();
        return Images.decode(Files.readAllBytes(out));
    }
}
