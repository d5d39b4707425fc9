package dev.ledge.runtime.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.game.Game;
import java.nio.file.Files;
import java.nio.file.Path;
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
