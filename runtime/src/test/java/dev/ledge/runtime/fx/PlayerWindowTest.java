package dev.ledge.runtime.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.model.Presentation;
import dev.ledge.runtime.model.Scaling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class PlayerWindowTest {
    private final FxRobot robot = new FxRobot();
    private Stage stage;

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        robot.interact(stage::close);
    }

    @Test
    void windowThatTheToolkitShrinksAsItOpensGetsTheViewportsSizeBack() throws Exception {
        show(640, 360, () -> {
            stage.setWidth(200);
            stage.setHeight(200);
        });

        WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> stage.getWidth() == 640);

        assertThat(stage.getHeight()).isEqualTo(360);
    }

    @Test
    void viewportLargerThanTheScreenIsScaledToFit() throws Exception {
        show(8000, 4000, () -> {});

        assertThat(stage.getWidth())
                .isLessThan(Screen.getPrimary().getBounds().getWidth())
                .isEqualTo(2 * stage.getHeight());
    }

    @Test
    void windowIsAsTheProjectAsks() throws Exception {
        LevelFile file = new Loader(Behaviours.SCHEMA).load(PlayerTest.PRESENTED);
        Playthrough game = new Playthrough(Campaign.load(file));
        FxToolkit.registerPrimaryStage();

        robot.interact(() -> {
            stage = new Stage();
            PlayerWindow.show(
                    stage, game, new Presentation(file.project(), PlayerTest.PRESENTED, file.level()).windowed());
        });
        WaitForAsyncUtils.waitFor(
                30,
                TimeUnit.SECONDS,
                () -> WaitForAsyncUtils.asyncFx(() -> stage.getIcons().size()).get() == 1);

        assertThat(stage.getTitle()).isEqualTo("Cave");
        assertThat(List.of(stage.getWidth(), stage.getHeight())).containsExactly(1000.0, 700.0);
        assertThat(((GameView) stage.getScene().getRoot()).scalingProperty().get())
                .isEqualTo(Scaling.WHOLE_PIXELS);
    }

    private void show(int width, int height, Runnable then) throws Exception {
        String level =
                "{\"format\": \"ledge-level\", \"viewport\": {\"width\": " + width + ", \"height\": " + height + "}}";
        Game game = new Game(Ledge.load(Files.writeString(folder.resolve("level.json"), level)));
        FxToolkit.registerPrimaryStage();
        robot.interact(() -> {
            stage = new Stage();
            PlayerWindow.show(stage, game, "Test");
            then.run();
        });
    }
}
