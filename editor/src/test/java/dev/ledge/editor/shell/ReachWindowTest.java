package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.interop.Fixtures;
import dev.ledge.editor.panels.problems.ProblemsPanel;
import dev.ledge.editor.panels.problems.Remark;
import dev.ledge.editor.preview.Preview;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.geometry.Vec;
import java.io.IOException;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;

class ReachWindowTest extends WindowTestBase {
    private static final String GROUND =
            "{'id': 'ground', 'kind': 'platform', 'x': 0, 'y': 360, 'width': 480, 'height': 40}";
    private static final String HERO = "{'id': 'hero', 'kind': 'player', 'x': 40, 'y': 320}";
    private static final String SIZE = "'width': 480, 'height': 400, 'background': 'white',";

    @Test
    void coinThatIsDraggedIntoReachIsNoLongerAProblemUntilThatIsUndone() throws IOException {
        openWith(SIZE, GROUND, HERO, "{'id': 'c', 'kind': 'coin', 'x': 200, 'y': 40}");
        choose("Game", "Reachability", "#auto-reach");
        awaitRow("Coin \"c\" cannot be reached: it is too high");
        assertThat(read(() -> problems().problems())).anyMatch(row -> row.tone() == Remark.Tone.ERROR);
        assertThat(colorAt(212, 40 - 5 / view().scale()).getGreen())
                .as("the red ring")
                .isLessThan(0.5);

        drag(212, 52, 212, 260);
        awaitRow("The only goal can be reached.");
        assertThat(text("#status-reach")).isEqualTo("1 of 1 reachable");
        assertThat(read(() -> problems().problems())).noneMatch(row -> row.tone() == Remark.Tone.ERROR);

        shortcut(KeyCode.Z);
        awaitRow("cannot be reached");
    }

    @Test
    void showMePlaysTheRunThatWins() throws IOException {
        openWith(SIZE, GROUND, HERO, "{'id': 'exit-awt783gy', 'kind': 'exit', 'x': 100, 'y': 296}");
        choose("Game", "Reachability", "#check-reach");
        await(() -> text("#problems").contains("The exit at 100, 296 can be reached"));

        click(read(() -> robot.lookup("#problems").lookup("Show me").query()));

        await(() -> robot.lookup("#preview")
                .queryAs(Preview.class)
                .gameView()
                .filter(view -> view.game().status() == Status.WON)
                .isPresent());

        choose("Game", "Reachability", "#auto-reach");
        awaitRow("The goals are searched for when play stops.");
    }

    @Test
    void shadingLiesWhereThePlayerCanJumpAndGoesWhenTurnedOff() throws IOException {
        openWith(SIZE, GROUND, HERO);

        press(KeyCode.F4);
        awaitRow("There is no coin, key or exit");
        assertThat(colorAt(301, 261).getRed()).as("within a jump").isLessThan(0.85);
        assertThat(colorAt(301, 101).getRed()).as("above any jump").isGreaterThan(0.85);

        press(KeyCode.F4);
        await(() -> colorAt(301, 261).getRed() > 0.85);
    }

    @Test
    void largeLevelIsSearchedOnlyWhenThatIsAskedFor() throws IOException {
        openWith("'width': 100000, 'height': 1000,", GROUND, HERO, "{'id': 'c', 'kind': 'coin', 'x': 100, 'y': 320}");
        choose("Game", "Reachability", "#auto-reach");
        awaitRow("too large to search");

        choose("Game", "Reachability", "#check-reach");

        awaitRow("The only goal can be reached.");
    }

    @Test
    void levelSeenFromAboveSaysThatTheCheckDoesNotApply() throws IOException {
        openWith(SIZE, "{'id': 'hero', 'kind': 'explorer'}");

        choose("Game", "Reachability", "#check-reach");

        awaitRow("does not apply");
        assertThat(shows("#status-reach")).isFalse();
    }

    private void openWith(String keys, String... objects) throws IOException {
        open(Fixtures.write(home.resolve("course.json"), Fixtures.level(keys, objects)));
        await(() -> window.workspace().current().isPresent());
        if (!shows("#problems")) {
            choose("Window", "#panel-problems");
        }
    }

    private void choose(String menu, String... items) {
        click(read(() -> robot.lookup(".menu-bar").lookup(menu).query()));
        for (String item : items) {
            await(() -> robot.lookup(".context-menu").lookup(item).tryQuery().isPresent());
            click(read(() -> robot.lookup(".context-menu").lookup(item).query()));
        }
    }

    private void awaitRow(String words) {
        await(() -> problems().getItems().stream().anyMatch(row -> row.message().contains(words)));
    }

    private ProblemsPanel problems() {
        return robot.lookup("#problems").query();
    }

    private Color colorAt(double x, double y) {
        Vec at = view().toSurface(new Vec(x, y));
        return read(() -> robot.lookup("#viewport")
                .query()
                .snapshot(null, null)
                .getPixelReader()
                .getColor((int) at.x(), (int) at.y()));
    }
}
