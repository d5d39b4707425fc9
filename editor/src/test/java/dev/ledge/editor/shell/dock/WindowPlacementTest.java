package dev.ledge.editor.shell.dock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class WindowPlacementTest {
    private static final List<Rectangle2D> LAPTOP = List.of(new Rectangle2D(0, 0, 1280, 720));

    @BeforeEach
    void startToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    @ParameterizedTest
    @ValueSource(strings = {"30 40 900 600", "30 40 900 600 maximised", "-100 40 900 600"})
    void placementSurvivesARestart(String text) {
        assertThat(restart(text)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "nonsense", "30 40 900", "30 40 0 0", "NaN 40 900 600", "9000 40 900 600 maximised"})
    void unusableTextCentresTheWindow(String text) {
        assertThat(restart(text)).isEqualTo("120 90 1360 820");
    }

    @Test
    void defaultSizeShrinksToASmallScreen() {
        assertThat(ScreenFit.centred(1360, 820, LAPTOP.get(0))).isEqualTo(LAPTOP.get(0));
    }

    @Test
    void titleBarAboveTheScreenIsBroughtBack() {
        assertThat(ScreenFit.reachable(new Rectangle2D(50, -300, 900, 600), LAPTOP))
                .contains(new Rectangle2D(50, 0, 900, 600));
    }

    @Test
    void windowFromALargerScreenIsCutDown() {
        assertThat(ScreenFit.reachable(new Rectangle2D(50, 50, 2400, 1300), LAPTOP))
                .contains(LAPTOP.get(0));
    }

    private static String restart(String text) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(() -> {
            Stage stage = new Stage();
            stage.setScene(new Scene(new Region()));
            WindowPlacement placement = new WindowPlacement(stage);
            placement.restore(text);
            stage.show();
            String saved = placement.save();
            stage.close();
            return saved;
        }));
    }
}
