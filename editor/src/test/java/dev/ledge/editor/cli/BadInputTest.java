package dev.ledge.editor.cli;

import static dev.ledge.editor.cli.Run.ledge;
import static dev.ledge.editor.interop.Fixtures.contents;
import static dev.ledge.editor.interop.Fixtures.level;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest extends CommandTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'id': 'c' 'kind': 'coin'}                | 3:12: this is not valid JSON: a comma or a closing bracket is missing
            {'id': 'c', 'kind': 'coin', 'x': 'left'}  | 3:34: object "c" has "x": "left", which must be a number.
            {'id': 'c', 'kind': 'con'}                | 3:21: object "c" has kind "con", which is not defined. Did you mean "coin"?
            {'id': 'hero', 'kind': 'coin'}            | 3:8: object "hero" has a duplicate id
            {'id': 'c'}                               | 3:1: object "c" has no "kind".
            """)
    void everyCommandGivesThePlaceAndCauseAndWritesNothing(String object, String report) throws IOException {
        Path file = write("bad.json", level("", HERO, object));
        String expected = file + ":" + report;

        Run check = ledge("check", file);

        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out()).startsWith(expected).endsWith("1 error, 0 warnings.\n");
        assertThat(ledge("play", file).failed(1)).startsWith(expected);
        assertThat(ledge("simulate", file, "--ticks", 1).failed(1)).startsWith(expected);
        assertThat(ledge("render", file, "-o", folder.resolve("a.png")).failed(1))
                .startsWith(expected);
        assertThat(ledge("export", file, "-o", folder.resolve("out")).failed(1)).startsWith(expected);
        assertThat(contents(folder)).containsOnlyKeys("bad.json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                      | :1:1: the file is empty.
            [1]                                     | :1:1: the file is not a Ledge level
            {'format': 'ledge-level', 'version': 2} | :1:38: the file is version 2, from a newer Ledge
            {'platforms': []}                       | : is a Phaser tutorial level. Make a project of it first, with ledge import.
            """)
    void fileThatIsNoLevelOfOursIsRefused(String text, String report) throws IOException {
        Path file = write("a.json", text);

        assertThat(ledge("simulate", file, "--ticks", 1).failed(1)).startsWith(file + report);
        assertThat(ledge("format", file).failed(1)).startsWith(file + report);
    }

    @Test
    void folderWithNoProjectOrSceneIsRefused() {
        assertThat(ledge("simulate", folder, "--ticks", 1).failed(1))
                .startsWith(folder + ": is a folder with no ledge.json or scene.json in it.");
    }

    @Test
    void missingStartLevelIsReportedInTheProjectFile() throws IOException {
        Path project = write("ledge.json", "{\n'start': 'levels/gone.json'}");

        assertThat(ledge("simulate", folder, "--ticks", 1).failed(1))
                .isEqualTo(
                        project + ":2:10: the project starts with \"levels/gone.json\", but there is no such file.\n");
    }

    @Test
    void guessedCodePageIsNeverSilent() throws IOException {
        Path level = inCodePage("a.json", level("\n'name': 'Лес',", HERO), "windows-1251");
        Path project = inCodePage("ledge.json", "{'title': 'Café', 'start': 'a.json'}", "windows-1252");
        String warning = ": warning: the text here is not UTF-8, so the file was read as Windows-1252.";
        String[] both = {level + ":2:10" + warning, project + ":1:15" + warning};

        assertThat(ledge("check", folder).done()).contains(both);
        assertThat(ledge("simulate", folder, "--ticks", 1).err()).contains(both);
        assertThat(ledge("format", folder).err()).contains(both);
        assertThat(project).content(UTF_8).contains("Café");
    }

    @Test
    void codePageThatBreaksTheJsonIsNamed() throws IOException {
        // The second byte of this letter is a backslash.
        Path file = inCodePage("a.json", level("'name': 'ソラ',", HERO), "Shift_JIS");

        assertThat(ledge("simulate", file, "--ticks", 1).failed(1)).contains("is not UTF-8", "not valid JSON");
    }

    @Test
    void importTellsOfAGuessedCodePage() throws IOException {
        Path file = inCodePage("a.json", "{'hero': {'x': 1, 'y': 2, 'name': 'Zoë'}}", "windows-1252");

        assertThat(ledge("import", file, "-o", folder.resolve("game")).err())
                .contains(file + ":1:38: warning: the text here is not UTF-8");
    }

    private Path inCodePage(String name, String json, String codePage) throws IOException {
        return Files.writeString(folder.resolve(name), json.replace('\'', '"'), Charset.forName(codePage));
    }
}
