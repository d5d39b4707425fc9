package dev.ledge.runtime.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Vec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresentationTest {
    private static final Vec VIEWPORT = new Vec(320, 200);

    @TempDir
    Path folder;

    @Test
    void releasedProjectOpensWholeAndSavesAsItWas() throws IOException {
        Path released = Path.of(System.getProperty("ledge.root"), "runtime/src/test/resources/released/1/presented");
        LevelFile file = new Loader(Behaviours.SCHEMA).load(released);
        Presentation shown = new Presentation(file.project(), released, file.level());

        assertThat(file.problems()).isEmpty();
        assertThat(shown.credit()).isEqualTo("Cave 1.2, by The Ledge authors");
        assertThat(shown.icon().orElseThrow().path()).isRegularFile();
        assertThat(shown.windowSize(VIEWPORT)).isEqualTo(new Vec(1000, 700));
        assertThat(shown.scaling()).isEqualTo(Scaling.WHOLE_PIXELS);
        assertThat(shown.isFullScreen()).isTrue();
        assertThat(shown.windowed().isFullScreen()).isFalse();
        assertThat(released.resolve("ledge.json"))
                .content(UTF_8)
                .isEqualTo(new SavedForm(Behaviours.SCHEMA).text(file.project(), released));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "window": {"scaling": "huge"}   | 2:23 | one of fit, wholePixels, stretch, none
            "window": {"width": -5}         | 2:21 | at least 0
            "window": {"fullScreen": 3}     | 2:26 | true or false
            "game": {"version": 1.5}        | 2:21 | text
            "game": "another tool's"        | 2:9  | an object in { }
            """)
    void wrongValueIsIgnoredWithAWarningAtItsPlace(String keys, String place, String mustBe) throws IOException {
        LevelFile file = project(keys);
        Presentation shown = new Presentation(file.project(), folder, file.level());

        assertThat(file.problems()).singleElement().asString().contains("ledge.json:" + place + ": warning:", mustBe);
        assertThat(shown.stated()).isEqualTo(new Presentation(Project.NONE, folder, file.level()).stated());
    }

    @Test
    void missingIconIsNamedAtItsPlace() throws IOException {
        assertThat(Assets.blocking().problems(project("\"game\": {\"icon\": \"gone.png\"}")))
                .map(Problem::toString)
                .singleElement()
                .asString()
                .contains("ledge.json:2:18: warning: the game has icon \"gone.png\", which is missing.");
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 320, 200", "640, 0, 640, 400", "0, 600, 960, 600", "1, 1, 64, 64"})
    void sideThatIsNotStatedKeepsTheViewportsShape(int width, int height, int across, int down) throws IOException {
        LevelFile file = project("\"window\": {\"width\": " + width + ", \"height\": " + height + "}");

        assertThat(new Presentation(file.project(), folder, file.level()).windowSize(VIEWPORT))
                .isEqualTo(new Vec(across, down));
    }

    @ParameterizedTest
    @CsvSource({"Two\\r\\nlines, Two lines", "\\n, First"})
    void titleIsOneLineAndNeverEmpty(String stated, String title) throws IOException {
        LevelFile file = project("\"title\": \"" + stated + "\"");

        assertThat(new Presentation(file.project(), folder, file.level()).title())
                .isEqualTo(title);
    }

    private LevelFile project(String keys) throws IOException {
        Files.writeString(folder.resolve("ledge.json"), "{\"start\": \"a.json\",\n" + keys + "}");
        Files.writeString(folder.resolve("a.json"), Levels.text("name: 'First'"));
        return new Loader(Behaviours.SCHEMA).load(folder);
    }
}
