package dev.ledge.runtime.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Scaling;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.render.ImagePainter;
import dev.ledge.runtime.render.Renderer;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class GameViewTest {
    private final FxRobot robot = new FxRobot();
    private final Level level = Levels.level(
            "background: 'teal'",
            Levels.GROUND,
            Levels.HERO,
            "{id: 'c', kind: 'coin', x: 160, y: 530}",
            "{id: 'a', kind: 'shape', x: 400, y: 300, fill: 'red'}");
    private final Game game = new Game(level);
    private Stage stage;
    private GameView view;

    @BeforeEach
    void show() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        robot.interact(() -> {
            view = new GameView(game, Assets.blocking());
            stage = new Stage();
            stage.setScene(new Scene(view));
            stage.show();
        });
    }

    @AfterEach
    void close() throws Throwable {
        robot.release(new KeyCode[0]).interact(stage::close);
        WaitForAsyncUtils.checkException();
    }

    @Test
    void keysPlayTheGameAndTheReplayReachesTheSameState() throws TimeoutException {
        robot.press(KeyCode.RIGHT);
        await(() -> game.score() == 50);
        robot.release(KeyCode.RIGHT).type(KeyCode.SPACE).interact(stage::close);

        Game again = new Game(level);
        again.play(view.replay(), game.tick());

        assertThat(again.hash()).isEqualTo(game.hash());
    }

    @Test
    void restartKeyBringsTheCoinBack() throws TimeoutException {
        robot.press(KeyCode.D);
        await(() -> game.score() == 50);

        robot.release(KeyCode.D).type(KeyCode.R).interact(stage::close);

        assertThat(game.score()).isZero();
        assertThat(Levels.entity(game, "hero").x()).isEqualTo(100);
    }

    @Test
    void gameRestsWhileItsWindowIsHiddenAndGoesOnAfter() throws TimeoutException {
        robot.interact(stage::hide);
        int tick = game.tick();
        WaitForAsyncUtils.waitForFxEvents(20);
        assertThat(game.tick()).isEqualTo(tick);

        robot.interact(stage::show);

        await(() -> game.tick() > tick);
    }

    @Test
    void canvasShowsThePixelsThatThePngPainterDoes() {
        ImagePainter painter = new ImagePainter(960, 600);
        new Renderer(painter, Assets.blocking()).drawScreen(new Game(level), new Vec(960, 600), 1);
        int[] shown = new int[600 * 600];

        robot.interact(() -> view.snapshot(null, null)
                .getPixelReader()
                .getPixels(360, 0, 600, 600, PixelFormat.getIntArgbInstance(), shown, 0, 600));

        // To the left of this part, the hero and the coin are at another frame of their clips.
        assertThat(Arrays.mismatch(shown, painter.image().getRGB(360, 0, 600, 600, null, 0, 600)))
                .isEqualTo(-1);
    }

    @Test
    void clickAndTypedAnswerReachTheRulesAndTheReplay() throws TimeoutException {
        Level asking = Levels.level(
                "variables: {name: ''}",
                "{id: 'b', kind: 'shape', x: 440, y: 260, width: 80, height: 80, rules: {r: {when: {type: 'pointer'}, do: [{type: 'ask', question: 'Name?', variable: 'name'}]}}}");
        Game asked = new Game(asking);
        robot.interact(() -> {
            view = new GameView(asked, Assets.blocking());
            stage.getScene().setRoot(view);
        });

        robot.clickOn(view);
        await(() -> asked.effects().question().isPresent());
        robot.targetWindow(stage).write("prx", 0).type(KeyCode.BACK_SPACE, KeyCode.ENTER);
        await(() -> asked.variables().get("name").equals(Value.of("pr")));
        robot.interact(stage::close);

        Game again = new Game(asking);
        again.play(view.replay(), asked.tick());
        assertThat(again.hash()).isEqualTo(asked.hash());
    }

    @ParameterizedTest
    @CsvSource({"WHOLE_PIXELS, 300, 140", "STRETCH, 200, 120"})
    void pointerHitsWhatIsDrawnUnderItAtEveryScaling(Scaling scaling, double x, double y) throws TimeoutException {
        Game clicked = new Game(
                Levels.level(
                        "viewport: {width: 100, height: 100}, width: 100, height: 100",
                        "{id: 'b', kind: 'shape', x: 24, y: 24, width: 2, height: 2, fill: 'red', rules: {r: {when: {type: 'pointer'}, do: [{type: 'changeVariable', by: 7}]}}}"));
        robot.interact(() -> {
            view = new GameView(clicked, Assets.blocking());
            view.scalingProperty().set(scaling);
            stage.getScene().setRoot(new Group(view));
            view.setPrefSize(800, 480);
            stage.getScene().getRoot().layout();
        });
        Color[] shown = new Color[1];
        robot.interact(
                () -> shown[0] = view.snapshot(null, null).getPixelReader().getColor((int) x, (int) y));
        robot.clickOn(view.localToScreen(x, y));

        assertThat(shown[0]).isEqualTo(Color.RED);
        await(() -> clicked.score() == 7);
    }

    @Test
    void inAGameThatRulesSteerUpIsNoJumpAndLettersAreTheirs() throws TimeoutException {
        String rule = "%1$s: {when: {type: 'key', key: '%1$s'}, do: [{type: 'changeVariable', by: %2$d}]}";
        Game steered = new Game(Levels.level("rules: {"
                + String.join(", ", rule.formatted("up", 1), rule.formatted("jump", 10), rule.formatted("r", 100))
                + "}"));
        robot.interact(() -> {
            view = new GameView(steered, Assets.blocking());
            stage.getScene().setRoot(view);
            view.requestFocus();
        });

        robot.type(KeyCode.UP);
        await(() -> steered.score() > 0);
        robot.type(KeyCode.R);
        await(() -> steered.score() >= 100);
        robot.interact(stage::close);

        assertThat(steered.score()).isEqualTo(101);
    }

    private static void await(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                30, TimeUnit.SECONDS, () -> WaitForAsyncUtils.asyncFx(condition).get());
    }
}
