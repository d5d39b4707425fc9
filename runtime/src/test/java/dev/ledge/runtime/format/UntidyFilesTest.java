package dev.ledge.runtime.format;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThatCode;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UntidyFilesTest {
    private static final String CLEAN = """
            {"format": "ledge-level", "version": 1, "name": "İz 洞窟 // 'x'", "width": 640, "gravity": {"x": 0, "y": 900.5},
             "camera": {"zoom": 2}, "note": {"Width": "3"},
             "kinds": {"idol": {"extends": "coin", "custom": {"Worth": {"type": "integer", "value": 3}}}},
             "sprites": {"iris": {"image": "art/Işık é.png"}},
             "sounds": {"ping": {"file": "art/ping.wav", "volume": 0.5}},
             "rules": {"begin": {"when": {"type": "start"}, "do": [{"type": "goToLevel", "level": "art/next.json"}]}},
             "layers": [{"id": "main", "type": "objects", "objects": [
               {"id": "i", "kind": "idol", "x": -4, "rotation": 45, "visible": false, "body": {"type": "kinematic"}},
               {"id": "w", "kind": "invisibleWall", "behaviours": {"path": {"points": [{"x": 1, "y": 2}]}}}]}],
             "timelines": [{"id": "t", "loop": "pingpong", "tracks": [{"target": "w", "property": "x", "keys": [{"frame": 2, "value": 7}]}]}]}
            """;
    private static final String KEY_OF_LEDGE = "\"(?!note|Width|Worth|idol|iris|ping|begin)\\w+\":";

    @TempDir
    Path folder;

    @BeforeEach
    void makeAssets() throws IOException {
        Files.createDirectories(folder.resolve("art"));
        assumeThatCode(() -> folder.resolve("Işık é"))
                .as("a system that can spell the name")
                .doesNotThrowAnyException();
        for (String name : List.of("Işık é.png", "ping.wav", "next.json")) {
            Files.createFile(folder.resolve("art").resolve(name));
        }
    }

    static Stream<Named<String>> habits() {
        return Stream.of(
                Named.of(
                        "comments",
                        "// Top\n" + CLEAN.replace("\"layers\":", "/* a \"note\" */ \"layers\": // more\n")),
                Named.of("a byte-order mark and CRLF", "\uFEFF" + CLEAN.replace("\n", "\r\n")),
                Named.of("trailing commas", CLEAN.replace("}]", "},]")),
                Named.of("unquoted keys", CLEAN.replaceAll("\"(\\w+)\":", "$1:")),
                Named.of("single quotes", CLEAN.replaceAll("\"(\\w+)\"", "'$1'")),
                Named.of("numbers and flags in quotes", CLEAN.replaceAll(": (-?[\\d.]+|false)", ": \"$1\"")),
                Named.of("keys in capitals", capitals(KEY_OF_LEDGE)),
                Named.of(
                        "kinds and words in capitals",
                        capitals("(?<=: )\"(idol|coin|invisibleWall|objects|kinematic|pingpong|goToLevel|integer)\"")),
                Named.of("only the words of a rule in capitals", capitals("(?<=: )\"(start|goToLevel)\"")),
                Named.of("backslashes", CLEAN.replace("art/", "art\\\\")));
    }

    @Test
    void customValuesInQuotesTakeTheTypesThatTheirKindsDeclare() throws IOException {
        String project = """
                {"kinds": {"mob": {"custom": {"hp": {"type": "integer"}, "tag": {"type": "text"}, "shy": {"type": "boolean"},
                                              "stops": {"type": "list", "of": "point"}}},
                           "boss": {"extends": "mob", "custom": {"hp": {"value": <9>}}}}}""";
        String level = """
                {"format": "ledge-level",
                 "kinds": {"pack": {"parts": [{"id": "a", "kind": "mob", "custom": {"hp": {"value": <4>}}}]}},
                 "layers": [{"id": "main", "objects": [
                   {"id": "m", "kind": "boss", "custom": {"hp": {"value": <3>}, "tag": {"value": "7"},
                     "shy": {"value": <true>}, "stops": {"value": [{"x": <1>, "y": <2>}]}}},
                   {"id": "p", "kind": "pack", "overrides": {"a": {"custom": {"hp": {"value": <5>}}}}}]}]}""";
        Loader loader = new Loader(Behaviours.SCHEMA);
        List<LevelFile> read = new ArrayList<>();
        for (String quote : List.of("", "\"")) {
            read.add(loader.level(
                    JsonFile.parse(folder.resolve("a.json"), level.replaceAll("[<>]", quote)),
                    loader.project(JsonFile.parse(folder.resolve("ledge.json"), project.replaceAll("[<>]", quote)))));
        }

        assertThat(read.get(1).problems()).isEmpty();
        assertThat(read.get(1).scene()).isEqualTo(read.get(0).scene());
    }

    @ParameterizedTest
    @MethodSource("habits")
    void readsAsTheCleanFileDoes(String untidy) throws IOException {
        assertThat(untidy).isNotEqualTo(CLEAN);
        assertThat(saved(untidy.getBytes(UTF_8))).isEqualTo(saved(CLEAN.getBytes(UTF_8)));
    }

    @Test
    void readsAlikeInUtf16AndWhereIHasNoDot() throws IOException {
        String expected = saved(CLEAN.getBytes(UTF_8));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(saved(capitals(KEY_OF_LEDGE).getBytes(UTF_16))).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void fileIsFoundInAnotherCaseAndWithItsAccentApart() throws IOException {
        Definitions read = read(CLEAN.replace("art/", "ART/")
                        .replace("é.png", "e\u0301.PNG")
                        .replace("ping.", "Ping."))
                .level()
                .definitions();

        assertThat(read.sprites().get("iris").image().path()).exists();
        assertThat(read.sounds().get("ping").file().orElseThrow()).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {"X: 'left'", "x: 1, X: 2", "Sprite: 'goblin'", "Body: {mass: 'great'}"})
    void anotherToolsKeyThatLooksLikeLedgesIsLeftAlone(String keys) throws IOException {
        LevelFile file = read(Levels.text("", "{id: 'a', kind: 'coin', " + keys + "}"));

        assertThat(file.problems()).noneMatch(Problem::isError);
        assertThat(file.level().object("a").props())
                .isEqualTo(JsonFile.parse(folder, "{" + keys + "}").root());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Rotation: 45", "rotation: '45'"})
    void oneSlipInAnOtherwiseTidyFileIsMended(String keys) throws IOException {
        LevelFile file = read(Levels.text("", "{id: 'a', kind: 'coin', " + keys + "}"));

        assertThat(file.problems()).isEmpty();
        assertThat(file.level().object("a").props().get("rotation")).isEqualTo(Value.of(45));
    }

    @Test
    void faultUnderAKeyInAnotherCaseIsStillLocated() throws IOException {
        assertThat(read("{FORMAT: 'ledge-level', LAYERS: [{ID: 'a', OBJECTS: [\n{ID: 'b', KIND: 'con'}]}]}")
                        .problems())
                .singleElement()
                .asString()
                .contains(":2:17: object \"b\" has kind \"con\"");
    }

    @Test
    void replayIsReadInAnyCaseAndWithItsTicksInQuotes() throws IOException {
        Replay replay =
                Replay.read(Files.writeString(folder.resolve("run.json"), "[{Tick: '3', KEYS: ['Right']}, /* go */]"));

        assertThat(replay.text()).isEqualTo(new Replay(Map.of(3, Set.of(Key.RIGHT))).text());
    }

    @Test
    void commentIsFoundButSlashesInTextAreNot() throws IOException {
        Path file = folder.resolve("level.json");

        assertThat(Comments.firstIn(Files.writeString(file, "{\"a\": \"\\\" // '\", b: '/*'}")))
                .isEmpty();
        assertThat(Comments.firstIn(Files.writeString(file, "{\"a\": \"\\\\\"\n  // note\n}"))
                        .orElseThrow())
                .extracting(Problem::line, Problem::column)
                .containsExactly(2, 3);
    }

    private static String capitals(String pattern) {
        return Pattern.compile(pattern)
                .matcher(CLEAN)
                .replaceAll((MatchResult found) -> found.group().toUpperCase(Locale.ROOT));
    }

    private LevelFile read(String text) throws IOException {
        return new Loader(Behaviours.SCHEMA).load(Files.writeString(folder.resolve("level.json"), text));
    }

    private String saved(byte[] content) throws IOException {
        LevelFile file = new Loader(Behaviours.SCHEMA).load(Files.write(folder.resolve("level.json"), content));
        assertThat(file.problems()).isEmpty();
        return new SavedForm(Behaviours.SCHEMA).text(file.level(), folder);
    }
}
