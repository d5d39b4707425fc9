package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.fx.GameView;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.PathProperties;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.List;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PhysicsEditingTest extends WindowTestBase {
    private Props props(LevelObject object) {
        return level().catalog().resolve(level().level().object(object.id()));
    }

    private List<Vec> points(LevelObject object) {
        return PathProperties.POINTS.get(PathProperties.SECTION.in(props(object)));
    }

    /** As {@link #place}, for a kind whose tile may be scrolled out of sight. */
    private LevelObject put(String kind, double x, double y) {
        robot.interact(
                () -> robot.lookup("#kind-" + kind).queryAs(ToggleButton.class).fire());
        click(x, y);
        press(KeyCode.S);
        return selected().get(0);
    }

    private void type(String query, String text) {
        robot.interact(() -> robot.lookup(query + " .text-field").query().requestFocus());
        settle();
        enter(text);
    }

    private void showCollisions() {
        click("Collisions");
    }

    private Game play() {
        press(KeyCode.F5);
        await(() -> robot.lookup("#preview > *").tryQuery().isPresent());
        return read(() -> robot.lookup("#preview > *").queryAs(GameView.class).game());
    }

    @Test
    void pathPointsAreDraggedAddedRemovedUndoneAndPlayed() {
        newLevel();
        LevelObject lift = put("lift", 208, 200);
        Vec from = box(lift).centre();
        drag(from.x() + 128, from.y(), from.x() + 192, from.y());
        drag(from.x() + 96, from.y(), from.x() + 96, from.y() - 64);
        assertThat(points(lift)).containsExactly(new Vec(96, -64), new Vec(192, 0));
        holding(KeyCode.ALT, () -> click(from.x() + 192, from.y()));
        assertThat(points(lift)).containsExactly(new Vec(96, -64));
        shortcut(KeyCode.Z);
        assertThat(points(lift)).hasSize(2);

        Game game = play();
        double top = box(lift).y();
        await(() -> game.entity(lift.id()).orElseThrow().y() < top - 20);
    }

    @Test
    void blastRadiusIsDraggedInTheViewport() {
        newLevel();
        LevelObject bomb = put("bomb", 208, 200);
        Vec from = box(bomb).centre();
        drag(from.x() + 128, from.y(), from.x() + 64, from.y());
        assertThat(props(bomb).at(List.of("behaviours", "bomb", "radius"))).isEqualTo(Value.of(64));
        assertThat(level().undoLabels()).contains("Set radius");
    }

    @Test
    void cellOfTheCollisionGridIsChosenUndoneAndPlayed() {
        newLevel();
        put("platform", 304, 400);
        LevelObject crate = put("crate", 304, 300);
        showCollisions();
        await(() -> shows("#meets-crate-platform"));
        assertThat(text("#meets-crate-platform")).contains("collide");
        click("#meets-crate-platform");
        click("#response-ignore");
        await(() -> text("#meets-crate-platform").contains("ignore"));
        shortcut(KeyCode.Z);
        assertThat(level().level().props().has(Groups.TABLE)).isFalse();
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);

        Game game = play();
        await(() -> game.entity(crate.id()).orElseThrow().y()
                > game.level().bounds().bottom());
    }

    @Test
    void tagGivesItsSettingsToItsObjects() {
        newLevel();
        LevelObject crate = put("crate", 304, 200);
        type("#inspector #property-tags", "heavy, red");
        showCollisions();
        await(() -> text("#tag-form").contains("Mass"));
        type("#tag-form #property-body-mass", "9");
        assertThat(read(() -> robot.lookup("#inspector #property-body-mass .text-field")
                        .queryAs(TextField.class)
                        .getText()))
                .isEqualTo("9");
        assertThat(new Game(level().scene())
                        .entity(crate.id())
                        .orElseThrow()
                        .body()
                        .mass())
                .isEqualTo(9);
    }

    @Test
    void physicsSampleOpensFromTheHelpMenu() {
        chooseFromMenu("#open-toy-box");
        await(() -> window.workspace().current().isPresent());
        assertThat(level().file()).contains(home.resolve("projects/Toy Box/levels/yard.json"));
    }

    @Test
    void playIsPausedSteppedAndShownWithItsPhysics() {
        newLevel();
        Game game = play();
        click("#pause");
        int paused = read(game::tick);
        press(KeyCode.F10);
        assertThat(read(game::tick)).isEqualTo(paused + 1);
        press(KeyCode.F3);
        assertThat(read(() -> robot.lookup("#debug-overlay")
                        .queryAs(ToggleButton.class)
                        .isSelected()))
                .isTrue();
        press(KeyCode.P);
        await(() -> game.tick() > paused + 5);
    }
}
