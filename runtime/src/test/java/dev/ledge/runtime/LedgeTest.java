package dev.ledge.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LedgeTest {
    @TempDir
    Path folder;

    @Test
    void projectLoadsByItsFolderItsFileOrALevelFarBelowIt() throws IOException {
        write(
                "ledge.json",
                "{start: 'levels/deep/b.json', viewport: {width: 320}, kinds: {gem: {extends: 'coin', width: 10}}}");
        write("levels/a.json", Levels.text("name: 'A'"));
        write("levels/deep/b.json", Levels.text("name: 'B'", "{id: 'g', kind: 'gem'}"));

        for (String path : List.of("", "ledge.json", "levels/deep/b.json")) {
            Game game = new Game(Ledge.load(folder.resolve(path)));

            assertThat(game.level().name()).isEqualTo("B");
            assertThat(game.level().viewport()).isEqualTo(new Vec(320, 600));
            assertThat(game.entity("g").orElseThrow().box()).isEqualTo(new Box(0, 0, 10, 24));
        }
    }

    @Test
    void projectWithNoStartBeginsWithItsFirstLevelByName() throws IOException {
        write("ledge.json", "{}");
        write("levels/b.json", Levels.text("name: 'B'"));
        write("levels/a.json", Levels.text("name: 'A'"));
        write("levels/._a.json", "left by another program");

        assertThat(Ledge.load(folder).name()).isEqualTo("A");
    }

    @Test
    void definitionsOfALevelWinOverThoseOfItsProject() throws IOException {
        write("ledge.json", "{kinds: {coin: {width: 10, height: 11}}}");
        write("levels/a.json", Levels.text("kinds: {coin: {width: 20}}", "{id: 'c', kind: 'coin'}"));

        assertThat(new Game(Ledge.load(folder)).entity("c").orElseThrow().box()).isEqualTo(new Box(0, 0, 20, 11));
    }

    @Test
    void sceneTakesNothingFromAProjectAroundIt() throws IOException {
        write("ledge.json", "not even JSON");
        write("out/scene.json", Levels.text("name: 'Scene', standalone: true"));

        assertThat(Ledge.load(folder.resolve("out")).name()).isEqualTo("Scene");
    }

    @Test
    void levelWithAnUnknownKindIsRefused() throws IOException {
        Path file = write("cave.json", Levels.text("", "{id: 'c7', kind: 'con'}"));

        assertThatThrownBy(() -> Ledge.load(file))
                .isInstanceOf(LedgeException.class)
                .hasMessageEndingWith(
                        "cave.json:2:18: object \"c7\" has kind \"con\", which is not defined. Did you mean \"coin\"?");
    }

    @Test
    void pathsThatHoldNoLevelSayWhy() throws IOException {
        assertThatThrownBy(() -> Ledge.load(folder.resolve("none.json")))
                .hasMessageContaining("none.json: cannot be read: there is no such file");
        assertThatThrownBy(() -> Ledge.load(folder))
                .hasMessageContaining("is a folder with no ledge.json or scene.json");
        write("ledge.json", "{}");
        assertThatThrownBy(() -> Ledge.load(folder)).hasMessageContaining("the project has no levels");
        write("ledge.json", "{\nstart: 'gone.json'}");
        assertThatThrownBy(() -> Ledge.load(folder))
                .hasMessageContaining("ledge.json:2:8: the project starts with \"gone.json\"");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void commonEncodingsReadAlike(String encoding, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + Levels.text("name: 'Café €5'").replace("\n", "\r\n");
        Path file = Files.write(folder.resolve("a.json"), text.getBytes(encoding));

        assertThat(Ledge.load(file).name()).isEqualTo("Café €5");
    }

    private Path write(String name, String json) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, json.replace('\'', '"'));
    }
}
