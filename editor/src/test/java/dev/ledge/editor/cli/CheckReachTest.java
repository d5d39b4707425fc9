package dev.ledge.editor.cli;

import static dev.ledge.editor.cli.Run.ledge;
import static dev.ledge.editor.interop.Fixtures.json;
import static dev.ledge.editor.interop.Fixtures.level;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.model.Props;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckReachTest extends CommandTestBase {
    private static final String GROUND =
            "{'id': 'ground', 'kind': 'platform', 'x': 0, 'y': 560, 'width': 960, 'height': 40}";
    private static final String COIN = "{'id': 'near', 'kind': 'coin', 'x': 300, 'y': 450}";
    private static final String EXIT = "{'id': 'door', 'kind': 'exit', 'x': 800, 'y': 496}";

    @Test
    void eachReplayCollectsItsGoalWhenGivenToSimulate() throws IOException {
        Path file = write("a.json", level("", GROUND, HERO, COIN, EXIT));

        List<Props> reach = reachOf(ledge("check", file, "--reach", "--json").done());

        assertThat(reach)
                .extracting(entry -> entry.text("id", "") + " " + entry.text("verdict", ""))
                .containsExactly("near reachable", "door reachable");
        assertThat(simulate(file, reach.get(0))).contains("\"score\": 50").doesNotContain("\"near\"");
        assertThat(simulate(file, reach.get(1))).contains("\"status\": \"won\"");
    }

    @Test
    void unreachableGoalIsAnErrorAtItsLine() throws IOException {
        Path file = write("a.json", level("", GROUND, HERO, "{'id': 'sky', 'kind': 'coin', 'x': 300, 'y': 20}"));

        Run text = ledge("check", file, "--reach");
        Run asJson = ledge("check", file, "--reach", "--json");

        assertThat(text.status()).isEqualTo(1);
        assertThat(text.out().lines())
                .containsExactly(
                        file + ":4:1: coin \"sky\" cannot be reached: it is too high or too far for any jump.",
                        file + ": 0 of 1 goal can be reached.",
                        "1 error, 0 warnings.");
        assertThat(asJson.status()).isEqualTo(1);
        assertThat(reachOf(asJson.out()))
                .containsExactly(json("{'id': 'sky', 'verdict': 'unreachable', 'replay': null, 'ticks': null}")
                        .with("file", file.toString()));
        assertThat(ledge("check", file).done()).isEqualTo("No problems.\n");
    }

    @Test
    void spentBudgetIsOnlyAWarning() throws IOException {
        Path file = write("a.json", level("", GROUND, HERO, EXIT));

        String out = ledge("check", file, "--reach", "--budget", 0, "--json").done();

        assertThat(reachOf(out)).extracting(entry -> entry.text("verdict", "")).containsExactly("unknown");
        assertThat((Props) json(out).items("problems").get(0))
                .extracting(problem -> problem.text("severity", ""), problem -> problem.text("object", ""))
                .containsExactly("warning", "door");
    }

    @Test
    void levelWithNoPlatformerPlayerSaysThatTheCheckDoesNotApply() throws IOException {
        Path file = write("a.json", level("", "{'id': 'hero', 'kind': 'explorer'}", COIN));

        assertThat(ledge("check", file, "--reach").done()).contains("does not apply");
        assertThat(ledge("check", file, "--reach", "--json").done()).contains("does not apply", "\"reach\": []");
    }

    @Test
    void goalThatIsAPartIsReportedAtItsWhole() throws IOException {
        Path file = write(
                "a.json",
                level(
                        "'kinds': {'perch': {'parts': [{'id': 'c', 'kind': 'coin'}]}},",
                        GROUND,
                        HERO,
                        "{'id': 'p', 'kind': 'perch', 'x': 300, 'y': 20}"));

        assertThat(ledge("check", file, "--reach").out()).startsWith(file + ":4:1: coin \"p/c\" cannot be reached");
    }

    @Test
    void projectIsSearchedPastAMissingStartLevelAndABrokenOne() throws IOException {
        write("ledge.json", "{'start': 'levels/gone.json'}");
        write("levels/a.json", level("", GROUND, HERO, "{'id': 'c', 'kind': 'con'}", EXIT));
        Path sound = write("levels/b.json", level("", GROUND, HERO, COIN));

        Run run = ledge("check", folder, "--reach", "--budget", 5000);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("there is no such file"),
                        line -> assertThat(line).contains("\"con\", which is not defined"),
                        line -> assertThat(line).isEqualTo(sound + ": the only goal can be reached."),
                        line -> assertThat(line).isEqualTo("2 errors, 0 warnings."));
    }

    @Test
    void budgetThatMakesNoSenseIsBadUsage() throws IOException {
        assertThat(ledge("check", meadow(), "--budget", 10).failed(2)).contains("--budget needs --reach.");
        assertThat(ledge("check", meadow(), "--reach", "--budget", -1).failed(2))
                .contains("--budget must be 0 or more.");
    }

    @Test
    void everyGoalOfTheWorkshopLevelIsReachable() throws IOException {
        Path level = Path.of(System.getProperty("ledge.root"), "../shared/corpus/workshop/data/level00.json")
                .normalize();
        assumeTrue(Files.isRegularFile(level), "The corpus is not at hand");
        ledge("import", level, "-o", folder.resolve("game")).done();

        assertThat(ledge("check", folder.resolve("game"), "--reach").done())
                .endsWith(": all 10 goals can be reached.\nNo problems.\n");
    }

    private String simulate(Path level, Props entry) throws IOException {
        Path replay = write("replay.json", JsonText.line(entry.get("replay")));
        return ledge("simulate", level, "--ticks", JsonText.line(entry.get("ticks")), "--input", replay)
                .done();
    }

    private static List<Props> reachOf(String output) throws IOException {
        return json(output).items("reach").stream().map(Props.class::cast).toList();
    }
}
