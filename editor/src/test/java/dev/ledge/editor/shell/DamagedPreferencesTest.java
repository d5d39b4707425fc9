package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.format.Form;
import dev.ledge.runtime.model.Props;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamagedPreferencesTest {
    private static final Form.Keyed FORM = Form.Keyed.of("").with(Preferences.GRID_SIZE);

    @Test
    void settingsTypedByHandAreReadAndOneThatDoesNotFitIsNamed(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("preferences.json"),
                "{GridSize: '32', darktheme: 'False', Recent: ['a.json'],\r\n autosaveMinutes: '5 min',}",
                StandardCharsets.UTF_16);

        Preferences preferences = new Preferences(folder);

        assertThat(preferences.get(Preferences.GRID_SIZE)).isEqualTo(32);
        assertThat(preferences.get(Preferences.DARK_THEME)).isFalse();
        assertThat(preferences.recent()).hasSize(1);
        assertThat(preferences.complaints())
                .singleElement()
                .asString()
                .contains(":2:19: warning: \"autosaveMinutes\" must be");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {a: 1, a: 2}   | stands twice
        {a: 1} // mine | would remove this comment
        [1]            | must hold settings
        """)
    void fileThatWritingWouldSpoilIsExplainedAndCopiedFirst(String text, String cause, @TempDir Path folder)
            throws IOException {
        PreferencesFile file = new PreferencesFile(Files.writeString(folder.resolve("p.json"), text), FORM);

        file.write(Props.EMPTY.with("gridSize", 8));
        file.write(Props.EMPTY.with("gridSize", 9));

        assertThat(file.complaints()).first().asString().contains(cause);
        assertThat(folder.resolve("p.json.old")).hasContent(text);
        assertThat(file.path()).content().contains("\"gridSize\": 9");
    }

    @Test
    void twoEditorsKeepEachOthersChanges(@TempDir Path folder) throws IOException {
        Path path = Files.writeString(folder.resolve("p.json"), "{a: 1, b: 1}");
        PreferencesFile one = new PreferencesFile(path, FORM);
        PreferencesFile other = new PreferencesFile(path, FORM);

        one.write(one.stated().with("a", 2).with("c", 2));
        other.write(other.stated().with("b", 3));
        other.write(other.stated().with("b", 4));

        assertThat(new PreferencesFile(path, FORM).stated())
                .isEqualTo(Props.EMPTY.with("a", 2).with("b", 4).with("c", 2));
    }

    @Test
    void damagedFileStillGivesSettingsThatCanBeUsed(@TempDir Path folder) throws IOException {
        String whole = Files.readString(
                Path.of(System.getProperty("ledge.root"), "editor/src/test/resources/released/1/preferences.json"));
        List<MatchResult> values = Pattern.compile("(?<=[:\\[,] ?)(\"[^\"]*\"(?!:)|[\\d.]+|true|false)")
                .matcher(whole)
                .results()
                .toList();
        List<String> odd = List.of("null", "-1", "1e300", "0.5", "\"\\u0000\"", "[]", "{}", "[[", "\"");
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            MatchResult value = values.get(random.nextInt(values.size()));
            String text = whole.substring(0, value.start())
                    + odd.get(random.nextInt(odd.size()))
                    + whole.substring(value.end());
            Files.writeString(folder.resolve("preferences.json"), text);

            Preferences preferences = new Preferences(folder);

            assertThat(preferences.get(Preferences.GRID_SIZE)).as(text).isBetween(2, 1024);
            assertThat(preferences.recent()).as(text).doesNotContainNull();
            assertThat(preferences.open()).as(text).doesNotContainNull();
            assertThat(preferences.layout()).as(text).startsWith("{");
        }
    }
}
