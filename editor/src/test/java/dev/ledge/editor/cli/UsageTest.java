package dev.ledge.editor.cli;

import static dev.ledge.editor.cli.Run.ledge;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest extends CommandTestBase {
    @Test
    void helpListsEveryCommand() {
        assertThat(ledge("--help").done())
                .startsWith("Usage: ledge")
                .contains(
                        "\n  play ",
                        "\n  new ",
                        "\n  check ",
                        "\n  simulate ",
                        "\n  render ",
                        "\n  import ",
                        "\n  export ",
                        "\n  format ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"play", "new", "check", "simulate", "render", "import", "export", "format"})
    void commandHasItsOwnHelpAndNeedsArguments(String command) {
        assertThat(ledge(command, "--help").done()).startsWith("Usage: ledge " + command);
        assertThat(ledge(command).failed(2))
                .startsWith("ledge: Missing required")
                .endsWith("See ledge " + command + " --help.\n");
    }

    @Test
    void versionIsOneLine() {
        assertThat(ledge("--version").done()).matches("Ledge \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chek                                  | "chek" is neither a command nor a file. Did you mean "check"?
            chek a.json                           | "chek" is neither a command nor a file. Did you mean "check"?
            simulte a.json --ticks 1              | Did you mean "simulate"?
            a.json check b.json                   | the command must come first, before "a.json".
            check a.json b.json                   | b.json
            check a.json --fast                   | Unknown option
            simulate a.json                       | --ticks
            simulate a.json --ticks soon          | soon
            simulate a.json --ticks -1            | --ticks must be 0 or more.
            simulate a.json --ticks 1 --every 0   | --every must be 1 or more.
            render a.json -o a.png --tick -1      | --tick must be 0 or more.
            render a.json -o a.png --scale 0      | --scale must be a number above 0.
            render a.json -o a.png --scale NaN    | --scale must be a number above 0.
            render a.json -o a.json               | Give a name that ends in .png.
            export a.json -o out --format unknown | --format must be scene, phaser, tiled or game, not "unknown".
            export a.json -o out --self-contained | --self-contained needs --format game.
            export a.json -o out --format game --systems linux,amiga | --systems takes windows, macos and linux, not "amiga".
            export a.json -o out --format game --self-contained --systems linux,macos | a self-contained game can be made only for this system
            """)
    void badUsageExitsWithTwoAndSaysWhy(String line, String cause) {
        assertThat(ledge((Object[]) line.split(" ")).failed(2)).contains(cause).hasLineCount(2);
    }

    @Test
    void openingAMissingFileFailsBeforeAnyWindow() {
        Path file = folder.resolve("absent.json");

        assertThat(ledge(file).failed(1)).isEqualTo(file + ": cannot be read: there is no such file or folder.\n");
    }
}
