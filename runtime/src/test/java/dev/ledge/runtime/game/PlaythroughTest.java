package dev.ledge.runtime.game;

import static dev.ledge.runtime.game.RuleGames.count;
import static dev.ledge.runtime.game.RuleGames.rule;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.Levels;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaythroughTest {
    private static final String ON_JUMP = "'key', key: 'jump'";
    private static final Replay JUMPS = new Replay(Map.of(5, Set.of(Key.JUMP), 20, Set.of(), 30, Set.of(Key.JUMP)));

    @TempDir
    Path project;

    private void write(String name, String... rules) throws IOException {
        Files.createDirectories(project.resolve("levels"));
        Files.writeString(
                project.resolve("ledge.json"), "{\"format\": \"ledge-project\", \"start\": \"levels/title.json\"}");
        Files.writeString(
                project.resolve("levels/" + name + ".json"),
                Levels.text(
                        "variables: {a: 0, b: 0}, rules: {" + String.join(", ", rules) + "}",
                        Levels.GROUND,
                        Levels.HERO,
                        "{id: 'c', kind: 'coin', x: 100, y: 530}"));
    }

    private Campaign threeLevels() throws IOException {
        write(
                "title",
                rule("on", ON_JUMP, count("a"), "'goToLevel', level: './levels/cave.json', arguments: {door: 7}"));
        write(
                "cave",
                rule("in", "'start'", "'setVariable', variable: 'b', value: '{arguments.door}'"),
                rule("on", ON_JUMP, count("a"), "'goToLevel', level: 'levels/end.json'"));
        write("end", rule("in", "'start'", "'win'"));
        write("unused");
        return Ledge.loadCampaign(project);
    }

    @Test
    void variablesScoreAndArgumentsGoAlongAndAHeldKeyIsNotPressedAgain() throws IOException {
        Playthrough run = new Playthrough(threeLevels());
        List<String> entered = new ArrayList<>();
        run.onGame(game ->
                entered.add(game.journey().path() + " at " + game.journey().ticks()));

        run.play(JUMPS, 40);

        assertThat(entered).containsExactly("levels/title.json at 0", "levels/cave.json at 6", "levels/end.json at 31");
        assertThat(run.campaign().paths()).hasSize(3);
        assertThat(run.game().variables().number("a")).isEqualTo(2);
        assertThat(run.game().variables().number("b")).isEqualTo(7);
        assertThat(Ending.of(run.game()).describe()).isEqualTo("is won in levels/end.json with 150 points");
    }

    @Test
    void snapshotFromAnyLevelLeadsToTheSameEnd() throws IOException {
        Playthrough run = new Playthrough(threeLevels());
        List<Snapshot> snapshots = new ArrayList<>();
        while (run.tick() < 40) {
            snapshots.add(run.snapshot());
            run.play(JUMPS, 1);
        }
        String hash = run.game().hash();

        for (Snapshot snapshot : snapshots) {
            run.restore(snapshot);
            run.play(JUMPS, 40 - run.tick());
            assertThat(run.game().hash()).isEqualTo(hash);
        }
    }

    @Test
    void goingToNoLevelStartsThisOneAgain() {
        Playthrough run =
                new Playthrough(Campaign.of(RuleGames.level("", rule("r", ON_JUMP, count("a"), "'goToLevel'"))));

        run.play(JUMPS, 35);

        assertThat(List.of(run.tick(), run.game().tick())).containsExactly(35, 4);
        assertThat(run.game().variables().number("a")).isEqualTo(2);
    }

    @Test
    void diceGoOnFromOneVisitToTheNext() {
        Level level = RuleGames.level(
                "", rule("r", "'start'", "'setVariable', variable: 'a', value: '{random(0, 1)}'", "'goToLevel'"));
        Playthrough run = new Playthrough(Campaign.of(level));
        Game unbroken = new Game(level);

        for (int visit = 0; visit < 3; visit++) {
            run.step(Input.NONE);
            assertThat(run.game().variables().number("a")).isEqualTo(unbroken.random());
        }
    }

    @Test
    void levelThatIsNotLoadedIsToldOfOnce() {
        Playthrough run =
                new Playthrough(Campaign.of(RuleGames.level("", rule("r", "'start'", "'goToLevel', level: 'x.json'"))));
        List<String> faults = new ArrayList<>();
        run.onFault(faults::add);

        run.play(Replay.NONE, 5);

        assertThat(faults).singleElement().asString().contains("\"x.json\", which is not among its levels");
    }

    @Test
    void levelThatIsMissingOrOutsideTheProjectIsAnErrorBeforePlay() throws IOException {
        for (String path : List.of("levels/gone.json", "../ledge.json")) {
            write("title", rule("on", ON_JUMP, "'goToLevel', level: '" + path + "'"));

            assertThatThrownBy(() -> Ledge.loadCampaign(project))
                    .isInstanceOf(LedgeException.class)
                    .hasMessageContainingAll("title.json", path);
        }
    }

    @Test
    void gameSensesOnlyWhatItsRulesAndTextsLookAt() {
        Senses keysOnly = RuleGames.game(rule("r", ON_JUMP, count("a"))).senses();
        Senses both = RuleGames.game("", RuleGames.thing("t", rule("r", "'pointer'", "'say', text: '{now.hour}'")))
                .senses();

        assertThat(List.of(keysOnly.usesPointer(), keysOnly.usesClock())).containsOnly(false);
        assertThat(List.of(both.usesPointer(), both.usesClock())).containsOnly(true);
    }
}
