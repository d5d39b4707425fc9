package dev.ledge.editor.interop.phaser;

import static dev.ledge.editor.interop.Fixtures.TUTORIAL_LEVEL;
import static dev.ledge.editor.interop.Fixtures.contents;
import static dev.ledge.editor.interop.Fixtures.json;
import static dev.ledge.editor.interop.Fixtures.level;
import static dev.ledge.editor.interop.Fixtures.png;
import static dev.ledge.editor.interop.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.interop.Converted;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhaserExportTest {
    private static final String IGNORED_SIZE =
            "Written with a width or height that the tutorial's game ignores, as it sizes a platform by its image: ";
    private static final String NO_SPIDERS =
            "{'hero': {'x': 30, 'y': 30}, 'platforms': [{'image': 'grass:2x1', 'x': 0, 'y': 90}, {'image': 'ground', 'x': 0, 'y': 500, 'width': 300}]}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                TUTORIAL_LEVEL,
                NO_SPIDERS,
                "{'hero': {'x': 1, 'y': 2, 'lives': 3}, 'coins': [], 'music': {'name': 'cave'}}",
                "{'hero': {'x': 1, 'y': 2}, 'platforms': [{'x': 0, 'y': 9, 'width': 80, 'height': 8}], 'decoration': [{'x': 1, 'y': 2}]}",
                "{'hero': {'x': 1, 'y': 2}, 'platforms': [{'image': 'hero', 'x': 0, 'y': 9}]}"
            })
    void untouchedLevelGivesBackTheSameValuesWithNoNotes(String text) throws IOException {
        assertThat(export(imported(text))).isEqualTo(new Converted<>(json(text), List.of()));
    }

    @Test
    void designersEditsAreWritten() throws IOException {
        Level level = imported(TUTORIAL_LEVEL);
        level = ObjectEdits.move(level, BuiltIns.catalog(level), List.of("hero"), new Vec(5, -42));
        level = ObjectEdits.remove(level, Set.of("coin1", "key"));
        level = place(level, "coin", new Box(0, 0, 22, 22));

        assertThat(export(level).result())
                .isEqualTo(json("{'hero': {'x': 35, 'y': 483}, 'coins': [{'x': 150.1, 'y': 525}, {'x': 11, 'y': 11}]}")
                        .over(json(TUTORIAL_LEVEL).without("key")));
    }

    @Test
    void frameGivenToADecorationThatStatedNoneIsWritten() throws IOException {
        Level level = ObjectEdits.update(
                imported("{'coins': [], 'decoration': [{'x': 1, 'y': 2}]}"),
                List.of("decoration1"),
                object -> object.withProps(object.props().with("frame", 2)));

        assertThat(export(level).result().items("decoration")).containsExactly(json("{'frame': 2, 'x': 1, 'y': 2}"));
    }

    @Test
    void resizedPlatformsAreNamed() throws IOException {
        Level level = resize(imported(NO_SPIDERS), "platform1", new Box(0, 90, 84, 60));
        Converted<Props> exported = export(resize(level, "platform2", new Box(0, 500, 310, 84)));

        assertThat(exported.result().items("platforms"))
                .containsExactly(
                        json("{'image': 'grass:2x1', 'x': 0, 'y': 90, 'height': 60}"),
                        json("{'image': 'ground', 'x': 0, 'y': 500, 'width': 310}"));
        assertThat(exported.notes()).contains(IGNORED_SIZE + "\"platform1\", \"platform2\".");
    }

    @Test
    void newWallsAndPlatformsAreNamedUnlessAnImageHasTheirSize() throws IOException {
        Converted<Props> exported = export(own(
                "{'id': 'fits', 'kind': 'platform', 'width': 252, 'height': 42}",
                "{'id': 'long', 'kind': 'platform', 'width': 180, 'height': 42}",
                "{'id': 'tall', 'kind': 'wall'}"));

        assertThat(exported.result().items("platforms"))
                .containsExactly(
                        json("{'image': 'grass:6x1', 'x': 0, 'y': 0}"),
                        json("{'image': 'grass:4x1', 'x': 0, 'y': 0, 'width': 180}"),
                        json("{'image': 'grass:1x1', 'x': 0, 'y': 0, 'width': 32, 'height': 96}"));
        assertThat(exported.notes())
                .containsExactly(
                        IGNORED_SIZE + "\"long\", \"tall\".",
                        "The level has no player, and the tutorial's game needs a hero.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'kind': 'crate'                                                 | Left out, as the tutorial's game has nothing of the kind
            'kind': 'player'                                                | Left out, as the tutorial's game has only one hero
            'kind': 'invisibleWall'                                         | Left out, as the tutorial's game puts invisible walls only
            'kind': 'coin', 'width': 50                                     | Written without their own settings
            'kind': 'gem'                                                   | Written without their own settings
            'kind': 'plank', 'width': 84, 'height': 42                      | Written without their own settings
            'kind': 'platform', 'width': 84, 'height': 42, 'sprite': 'wall' | Written without their own settings
            """)
    void whatTheTutorialsGameHasNoPlaceForIsNamed(String keys, String loss) throws IOException {
        assertThat(export(own("{'id': 'hero', 'kind': 'player'}", "{'id': 'odd', " + keys + "}"))
                        .notes())
                .singleElement()
                .asString()
                .startsWith(loss)
                .endsWith(": \"odd\".");
    }

    @Test
    void platformThatSpidersCouldWalkOffIsNamed() throws IOException {
        assertThat(export(ObjectEdits.remove(imported(TUTORIAL_LEVEL), Set.of("platform2-left")))
                        .notes())
                .containsExactly(
                        "Given invisible walls at both ends, as the tutorial's game fences every platform: \"platform2\".");
    }

    @Test
    void overwritesOnlyATutorialLevelOrAnEmptyFile() throws IOException {
        Level level = imported(TUTORIAL_LEVEL);
        List<Path> foreign = List.of(
                png(folder.resolve("hero.png"), 1, 1, 0),
                write(folder.resolve("package.json"), "{'name': 'game'}"),
                write(folder.resolve("ours.json"), level("")),
                write(folder.resolve("broken.json"), level("") + "}"));
        Map<String, String> before = contents(folder);

        for (Path file : foreign) {
            assertThatThrownBy(() -> PhaserExport.write(level, file)).hasMessageContaining("would be overwritten");
        }
        assertThat(contents(folder)).isEqualTo(before);
        for (String text : List.of("", NO_SPIDERS)) {
            Path file = PhaserExport.write(level, write(folder.resolve("old.json"), text))
                    .result();
            assertThat(json(file)).isEqualTo(json(TUTORIAL_LEVEL));
        }
    }

    private Level imported(String text) throws IOException {
        return PhaserImport.read(JsonFile.read(write(folder.resolve("data/in.json"), text)))
                .result();
    }

    private Level own(String... objects) throws IOException {
        return Ledge.load(write(folder.resolve("own.json"), level("'kinds': {'gem': {'extends': 'coin'}},", objects)));
    }

    private Converted<Props> export(Level level) throws LedgeException {
        Converted<Path> written = PhaserExport.write(level, folder.resolve("out.json"));
        return new Converted<>(json(written.result()), written.notes());
    }

    private static Level place(Level level, String kind, Box box) {
        return ObjectEdits.add(level, "main", List.of(ObjectEdits.create(BuiltIns.catalog(level), kind, box)));
    }

    private static Level resize(Level level, String id, Box box) {
        return ObjectEdits.update(
                level, List.of(id), object -> ObjectEdits.withBox(BuiltIns.catalog(level), object, box));
    }
}
