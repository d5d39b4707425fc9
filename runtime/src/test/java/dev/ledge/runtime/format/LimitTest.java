package dev.ledge.runtime.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.Levels;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.audio.SoundFile;
import dev.ledge.runtime.model.FilePaths;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URI;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitTest {
    @TempDir
    Path folder;

    static Stream<Arguments> excesses() {
        return Stream.of(
                Arguments.of("nested more than 100 deep", "a: " + "[".repeat(101) + "]".repeat(101)),
                Arguments.of("65,536 keys in one object", "a: {" + many(65_537, i -> "k" + i + ": 0") + "}"),
                Arguments.of("10,000 layers", "layers: [" + many(10_001, i -> "{}") + "]"),
                Arguments.of("10,000 kinds", "kinds: {" + many(10_001, i -> "k" + i + ": {}") + "}"),
                Arguments.of(
                        "100 kinds that extend",
                        "kinds: {" + many(101, i -> "k" + i + ": {extends: 'k" + (i + 1) + "'}") + "}"),
                Arguments.of(
                        "objects and parts",
                        "kinds: {heap: {parts: [" + many(2000, i -> "{id: 'p" + i + "', kind: 'coin'}")
                                + "]}}, layers: [{id: 'a', objects: ["
                                + many(501, i -> "{id: 'o" + i + "', kind: 'heap'}") + "]}]"),
                Arguments.of(
                        "cells of tiles",
                        "layers: ["
                                + many(
                                        300,
                                        i -> "{id: 'l" + i + "', type: 'tiles', tilesets: ['t'], rows: ['0*16000']}")
                                + "]"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("excesses")
    void levelPastALimitIsRefusedWithItsPlace(String limit, String keys) {
        assertThatThrownBy(() -> Levels.read("{format: 'ledge-level', " + keys + "}"))
                .hasMessageContaining("level.json:1:")
                .hasMessageContaining(limit);
    }

    @Test
    void hugeFileIsRefusedWithoutBeingRead() throws IOException {
        Path file = folder.resolve("huge");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(257L << 20);
        }

        assertThatThrownBy(() -> Ledge.load(file)).hasMessageEndingWith("is larger than the limit of 256 MiB.");
        assertThatThrownBy(() -> Images.read(new ImageFile(folder, "huge")))
                .hasMessage("is larger than the limit of 256 MiB");
        assertThat(SoundFile.failure(file)).contains("is larger than the limit of 256 MiB");
    }

    @Test
    void keyThatStandsTwiceIsFoundAmongMany() {
        String keys = many(50, i -> "k" + i + ": 0");

        assertThatThrownBy(() -> Levels.read("{format: 'ledge-level', a: {" + keys + ", k49: 1}}"))
                .hasMessageContaining("the key \"k49\" stands twice");
    }

    @Test
    void floodOfWarningsIsCutShortAndHidesNoError() throws IOException {
        String objects = many(6000, i -> "{id: 'o" + i + "', kind: 'coin', scale: []}");

        assertThat(Levels.read(Levels.text("", objects)).problems()).hasSize(5000);
        assertThatThrownBy(() -> Levels.read(Levels.text("", objects, "{id: 'last'}")))
                .hasMessageContaining("has no \"kind\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\\\server.invalid\\art\\a.png",
                "//server.invalid/art/a.png",
                "\\\\?\\UNC\\server.invalid\\a.png",
                "https://server.invalid/a.png"
            })
    void nameOnANetworkNeverBecomesAPath(String name) {
        assertThatThrownBy(() -> Images.read(new ImageFile(folder, name))).hasMessageStartingWith("is on a network");
        assertThat(new Sound(Sound.FILE.set(Props.EMPTY, name), folder).file()).isEmpty();
        assertThat(FilePaths.find(folder, name)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://server.invalid/scene.json",
                "jar:https://server.invalid/a.jar!/scene.json",
                "file://server.invalid/scene.json"
            })
    void resourceOnANetworkIsRefused(String address) {
        assertThatThrownBy(() -> Ledge.load(URI.create(address).toURL()))
                .hasMessageContaining("only files of this machine");
    }

    private static String many(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
    }
}
