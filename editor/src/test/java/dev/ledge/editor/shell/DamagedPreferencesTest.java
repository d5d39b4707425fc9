package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamagedPreferencesTest {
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
