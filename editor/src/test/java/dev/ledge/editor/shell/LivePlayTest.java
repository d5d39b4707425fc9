package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.editor.interop.Fixtures;
import dev.ledge.editor.preview.Preview;
import dev.ledge.runtime.fx.GameView;
import dev.ledge.runtime.game.Ending;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Input;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.LevelObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.control.Slider;
import javafx.scene.image.PixelReader;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LivePlayTest extends WindowTestBase {
    private static final String LEVEL = """
            {'format': 'ledge-level', 'version': 1, 'width': 640, 'height': 360, 'viewport': {'width': 640, 'height': 360},
             'layers': [{'id': 'main', 'type': 'objects', 'objects': [
               {'id': 'near', 'kind': 'platform', 'x': 0, 'y': 288, 'width': 160, 'height': 64},
               {'id': 'far', 'kind': 'platform', 'x': 288, 'y': 288, 'width': 352, 'height': 64},
               {'id': 'bridge', 'kind': 'platform', 'x': 160, 'y': 96, 'width': 128, 'height': 32},
               {'id': 'coin', 'kind': 'coin', 'x': 112, 'y': 256},
               {'id': 'door', 'kind': 'exit', 'x': 320, 'y': 224},
               {'id': 'spider', 'kind': 'enemy', 'x': 400, 'y': 256, 'behaviours': {'patrol': {'turnAtLedges': true}}},
               {'id': 'hero', 'kind': 'player', 'x': 48, 'y': 248}]}]}
            """;

    private Preview preview;

    @BeforeEach
    void openLevel() throws IOException {
        Fixtures.write(home.resolve("game/ledge.json"), "{'format': 'ledge-project', 'version': 1}");
        open(Fixtures.write(home.resolve("game/levels/pit.json"), LEVEL));
        await(() -> window.workspace().current().isPresent());
        preview = robot.lookup("#preview").queryAs(Preview.class);
    }

    private Game game() {
        return read(() -> preview.session().orElseThrow().game());
    }

    private Box live(String id) {
        return read(() -> game().entity(id).orElseThrow().box());
    }

    private Box stated(String id) {
        return box(level().level().object(id));
    }

    private void playPaused() {
        press(KeyCode.F5);
        await(preview.gameHasKeysProperty()::get);
        press(KeyCode.P);
        rewindTo(0);
    }

    private void rewindTo(int tick) {
        Game before = game();
        robot.interact(() -> preview.rewindTo(tick));
        await(() -> game() != before && game().journey().ticks() == tick);
    }

    /** Plays ticks at once, so that no test depends on the clock. */
    private void hold(int ticks, Key... keys) {
        robot.interact(() -> IntStream.range(0, ticks)
                .forEach(unused -> preview.session().orElseThrow().step(Input.NONE.withKeys(Set.of(keys)))));
        await(() -> robot.lookup("#rewind").queryAs(Slider.class).getValue()
                == game().journey().ticks());
    }

    private void dragBridgeIntoThePit() {
        drag(224, 112, 224, 304);
    }

    @Test
    void keyboardGoesToTheEditorAndBackAndTheBarSaysWho() {
        playPaused();
        assertThat(text("#keyboard-owner")).isEqualTo("Keys: game");

        press(KeyCode.TAB);
        assertThat(text("#keyboard-owner")).isEqualTo("Keys: editor");
        click(224, 112);
        press(KeyCode.RIGHT);
        assertThat(live("bridge").x()).isEqualTo(161);

        press(KeyCode.TAB);
        press(KeyCode.DELETE);
        assertThat(text("#keyboard-owner")).isEqualTo("Keys: game");
        assertThat(level().undoLabels()).containsExactly("Nudge");

        click(".status-bar");
        assertThat(text("#keyboard-owner")).isEqualTo("Keys: editor");
    }

    @Test
    void clickOnTheGamesOwnPictureLandsOnWhatIsDrawnThere() {
        playPaused();
        GameView picture = preview.gameView().orElseThrow();
        double scale = Math.min(picture.getWidth() / 640, picture.getHeight() / 360);

        click(middle(picture).add((124 - 320) * scale, (268 - 180) * scale));

        assertThat(selected()).extracting(LevelObject::id).containsExactly("coin");
    }

    @Test
    void platformMovesInTheGameInMidDragAndWithUndoAndStaysAfterStop() {
        playPaused();
        hold(20, Key.RIGHT);
        press(KeyCode.TAB);

        robot.moveTo(screen(224, 112)).press(MouseButton.PRIMARY).moveTo(screen(224, 304));
        assertThat(live("bridge").y()).isEqualTo(288);
        assertThat(level().undoLabels()).isEmpty();
        robot.release(MouseButton.PRIMARY);
        shortcut(KeyCode.Z);
        assertThat(live("bridge").y()).isEqualTo(96);
        shortcut(KeyCode.Y);
        hold(60, Key.RIGHT);
        assertThat(game().status()).isEqualTo(Status.WON);

        press(KeyCode.F5);
        assertThat(stated("bridge").y()).isEqualTo(288);
        assertThat(stated("hero").x()).isEqualTo(48);
        assertThat(objects()).hasSize(7);
    }

    @Test
    void enemyIsPickedWhereItHasWalkedToAndOnlyTheDragReachesTheDocument() {
        playPaused();
        hold(60, Key.LEFT);
        press(KeyCode.TAB);
        Vec walked = live("spider").centre();
        assertThat(walked.x()).isGreaterThan(500);

        drag(walked.x(), walked.y(), walked.x(), walked.y() - 96);

        assertThat(stated("spider").topLeft()).isEqualTo(new Vec(400, 160));
        assertThat(live("spider").centre()).isEqualTo(walked.minus(new Vec(0, 96)));
        assertThat(text(".readout")).contains("500, 160 px", "100, 0 px/s");
    }

    @Test
    void placedEnemyJoinsTheRunningGame() {
        playPaused();
        hold(20, Key.RIGHT);

        LevelObject enemy = place("enemy", 200, 80);
        await(() -> game().level().object(enemy.id()) != null);
        hold(6, Key.LEFT);

        assertThat(game().score()).isEqualTo(50);
        assertThat(live(enemy.id()).x()).isCloseTo(box(enemy).x() + 10, within(0.01));
    }

    @Test
    void sliderGoesBackBeforeTheFallAndPlayGoesOnOverTheBridge() {
        playPaused();
        hold(80, Key.RIGHT);
        assertThat(game().status()).isEqualTo(Status.LOST);
        press(KeyCode.TAB);
        dragBridgeIntoThePit();

        click(read(() -> robot.lookup("#rewind").query().localToScreen(30, 8)));
        await(() -> game().tick() < 20);
        assertThat(game().status()).isEqualTo(Status.PLAYING);
        press(KeyCode.SPACE);

        holding(KeyCode.RIGHT, () -> await(() -> game().status() != Status.PLAYING));
        assertThat(game().status()).isEqualTo(Status.WON);
    }

    @Test
    void keysStepBothWaysRewindAndSlowTheGame() {
        playPaused();
        hold(20, Key.RIGHT);

        press(KeyCode.F9);
        await(() -> game().tick() == 19);
        press(KeyCode.BACK_SPACE);
        await(() -> game().tick() == 13);
        press(KeyCode.F10);
        await(() -> game().tick() == 14);
        assertThat(read(() -> preview.session().orElseThrow().recording().end()))
                .isEqualTo(20);
        press(KeyCode.F8);
        press(KeyCode.LEFT);

        assertThat(game().clock().timeScale()).isEqualTo(0.25);
        assertThat(preview.pausedProperty().get()).isFalse();
    }

    @Test
    void trailStaysAfterStopBendsWithAnEditAndIsSavedAndWatched() throws IOException {
        playPaused();
        hold(80, Key.RIGHT);
        press(KeyCode.F5);
        assertThat(text("#run-summary")).contains("is lost with 50 points");

        dragBridgeIntoThePit();
        await(() -> text("#run-summary").contains("is won with 50 points"));

        Path file = home.resolve("game/replays/across.json");
        files.answer(file);
        click("#play-bar #save-replay");
        await(() -> text(".notice").contains("Saved across.json"));
        assertThat(Replay.read(file).level()).isEqualTo("levels/pit.json");

        click("#play-bar #clear-trail");
        assertThat(shows("#play-bar")).isFalse();
        files.answer(file);
        chooseFromMenu("#watch-replay");
        await(preview.pausedProperty()::get);
        assertThat(Ending.of(game())).isEqualTo(Replay.read(file).ending().orElseThrow());
    }

    @Test
    void selectedPlatformShowsArcsThatCanBeSwitchedOff() {
        click(80, 320);
        await(this::showsArcs);

        chooseFromMenu("#show-arcs");
        await(() -> !showsArcs());
    }

    /** Looks for the arcs' yellow along a line that the jump off the near platform crosses. */
    private boolean showsArcs() {
        PixelReader pixels =
                robot.lookup("#viewport").query().snapshot(null, null).getPixelReader();
        return IntStream.range(160, 200)
                .mapToObj(x -> view().toSurface(new Vec(x, 200)))
                .anyMatch(at -> pixels.getArgb((int) at.x(), (int) at.y()) == 0xffffd447);
    }

    @Test
    void tabFollowsTheGameToItsNextLevelAndBackAndTheRunIsSavedWhole() throws IOException {
        Path next = Fixtures.write(home.resolve("game/levels/next.json"), LEVEL.replace("'y': 96", "'y': 288"));
        Path first = Fixtures.write(
                home.resolve("game/levels/title.json"),
                LEVEL.replace(
                        "'layers'",
                        "'rules': {'go': {'when': {'type': 'key', 'key': 'down'}, 'do': [{'type': 'goToLevel', 'level': 'levels/next.json'}]}}, 'layers'"));
        open(first);
        await(() -> level().file().equals(Optional.of(first)));
        playPaused();
        hold(20, Key.RIGHT);
        hold(1, Key.DOWN);
        await(() -> level().file().equals(Optional.of(next)));
        hold(80, Key.RIGHT);
        assertThat(Ending.of(game()).describe()).isEqualTo("is won in levels/next.json with 100 points");

        Path file = home.resolve("game/replays/both.json");
        files.answer(file);
        click("#play-bar #save-replay");
        await(() -> text(".notice").contains("is won in levels/next.json"));
        assertThat(Replay.read(file).level()).isEqualTo("levels/title.json");

        rewindTo(10);
        assertThat(level().file()).contains(first);
        rewindTo(30);
        assertThat(level().file()).contains(next);
        assertThat(game().tick()).isEqualTo(9);
    }

    @Test
    void playFromTheCursorStartsThereAndLeavesTheLevelAlone() {
        robot.moveTo(screen(224, 80));
        press(KeyCode.SHIFT, KeyCode.F5);
        await(() -> preview.session().isPresent() && live("hero").bottom() == 96);

        assertThat(live("hero").centre().x()).isCloseTo(224, within(2.0));
        assertThat(level().isModified()).isFalse();
    }

    @Test
    void gameMovesIntoItsPanelAndBack() {
        playPaused();
        GameView picture = preview.gameView().orElseThrow();

        chooseFromMenu("#panel-game");
        assertThat(robot.lookup("#game-panel").lookup(picture::equals).queryAll())
                .hasSize(1);
        click(224, 112);
        assertThat(picture.isVisible()).isTrue();

        chooseFromMenu("#panel-timeline");
        assertThat(picture.getParent()).isSameAs(preview);
    }
}
