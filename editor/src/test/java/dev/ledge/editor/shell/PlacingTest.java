package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.LevelObject;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PlacingTest extends WindowTestBase {
    @BeforeEach
    void begin() {
        newLevel();
    }

    @Test
    void platformIsDraggedOutToSizeOnTheGrid() {
        click("#kind-platform");

        drag(301, 195, 98, 125);

        assertThat(box(objects().get(0))).isEqualTo(new Box(96, 128, 208, 64));
    }

    @Test
    void dragLaysARowOfCoinsInOneStep() {
        click("#kind-coin");

        drag(108, 100, 236, 102);

        assertThat(objects()).extracting(coin -> box(coin).x()).containsExactly(96.0, 128.0, 160.0, 192.0, 224.0);
        assertThat(level().undoLabels()).hasSize(1);
    }

    @Test
    void kindDraggedFromTheLibraryLandsUnderTheMouse() {
        drag(middle(robot.lookup("#kind-enemy").query()), screen(212, 208), MouseButton.PRIMARY);

        assertThat(objects())
                .extracting(LevelObject::kind, this::box)
                .containsExactly(tuple("enemy", new Box(192, 192, 40, 32)));
    }

    @Test
    void ghostFollowsTheMouseAndInvisibleWallsShowHatched() {
        Color empty = colourAt(203, 203);
        click("#kind-crate");

        robot.moveTo(screen(208, 208));
        await(() -> !colourAt(203, 203).equals(empty));
        assertThat(objects()).isEmpty();
        robot.moveTo(screen(400, 300));
        await(() -> colourAt(203, 203).equals(empty));
        place("invisibleWall", 200, 208);

        await(() -> !colourAt(203, 203).equals(empty));
    }

    @Test
    void playerStandsOnGroundThatIsOffTheGrid() {
        click("#kind-platform");
        holding(KeyCode.SHORTCUT, () -> drag(100, 203, 300, 240));
        Box ground = box(objects().get(0));

        LevelObject player = place("player", 200, 186);

        assertThat(ground.y()).isEqualTo(203);
        assertThat(box(player).bottom()).isEqualTo(203);
    }

    @Test
    void oneCommandFencesAPlatform() {
        Box platform = box(place("platform", 256, 208));

        click("#fence");

        assertThat(objects())
                .filteredOn(object -> object.kind().equals("invisibleWall"))
                .extracting(this::box)
                .containsExactly(
                        new Box(platform.x() - 16, platform.y() - 42, 16, 42),
                        new Box(platform.right(), platform.y() - 42, 16, 42));
    }

    @Test
    void eraserStrokeDeletesWhatItCrosses() {
        place("coin", 100, 100);
        place("coin", 200, 100);
        LevelObject spared = place("coin", 200, 200);

        press(KeyCode.E);
        drag(60, 100, 260, 100);

        assertThat(objects()).containsExactly(spared);
    }

    private Color colourAt(double x, double y) {
        Vec at = view().toSurface(new Vec(x, y));
        return read(() -> robot.lookup("#viewport")
                .query()
                .snapshot(null, null)
                .getPixelReader()
                .getColor((int) at.x(), (int) at.y()));
    }
}
