package dev.ledge.runtime.fx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayerTest {
    private static final Path RELEASED =
            Path.of(System.getProperty("ledge.root"), "runtime/src/test/resources/released/1");
    static final Path PRESENTED = RELEASED.resolve("presented");

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    private Path archive;

    @BeforeEach
    void pack() throws IOException {
        archive = folder.resolve("game.zip");
        Path scene = RELEASED.resolve("scene");
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("create", "true"));
                Stream<Path> images = Files.list(scene.resolve("assets"))) {
            Files.createDirectory(zip.getPath("assets"));
            for (Path image : images.toList()) {
                Files.copy(image, zip.getPath("assets/" + image.getFileName()));
            }
            Files.copy(scene.resolve("scene.json"), zip.getPath("scene.json"));
            Files.writeString(
                    zip.getPath("ledge.json"),
                    "{\"title\": \"果樹園\", \"start\": \"scene.json\", \"game\": {\"version\": \"2\"}}");
        }
    }

    @Test
    void versionIsTheGamesOwn() {
        assertThat(run("--version")).isZero();
        assertThat(out.toString(UTF_8)).isEqualToIgnoringNewLines("果樹園 2");
    }

    @Test
    void checkPlaysAReplayWithNoWindow() throws IOException {
        Path replay = Files.writeString(
                folder.resolve("run.json"), "[{\"tick\": 0, \"keys\": [\"right\"]}, {\"tick\": 90, \"keys\": []}]");

        assertThat(run("--check", replay.toString())).isZero();
        assertThat(out.toString(UTF_8)).startsWith("{\"tick\": 90, \"level\": \"scene.json\", \"status\": \"playing\"");
        assertThat(err.size()).isZero();
    }

    @Test
    void archiveOfTheFirstReleaseOpensWholeAndIsStillWon() throws IOException {
        archive = Files.copy(RELEASED.resolve("game/game.zip"), folder.resolve("released.zip"));

        assertThat(run("--check", RELEASED.resolve("every-key/replays/win.json").toString()))
                .isZero();
        assertThat(out.toString(UTF_8)).contains("\"levels/second.json\", \"status\": \"won\", \"score\": 50");
        assertThat(err.size()).isZero();
    }

    @Test
    void checkFailsOnAnImageThatIsMissing() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(archive)) {
            Files.delete(zip.getPath("assets/coin.png"));
        }

        assertThat(run("--check")).isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("scene.json:", "\"assets/coin.png\", which is missing");
    }

    @Test
    void damagedArchiveIsNamed() throws IOException {
        Files.writeString(archive, "half a download");

        assertThat(run()).isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("game.zip: is damaged or missing.");
    }

    @Test
    void unknownOptionIsBadUsage() {
        assertThat(run("--fast")).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("--fast", "--check [REPLAY]");
    }

    private int run(String... arguments) {
        return new Player(archive, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8))
                .run(List.of(arguments));
    }
}
