package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.entity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PointerTest {
    private static final String BUTTON =
            "{id: 'b', kind: 'button', x: 100, y: 100, behaviours: {button: {message: 'go', key: 'jump'}}}";

    private final List<Value> heard = new ArrayList<>();
    private Game game;

    private void start(Level level) {
        game = new Game(level);
        game.rules().onMessage("go", heard::add);
        game.step(Input.NONE);
    }

    private void start(String... objects) {
        start(Levels.level("", objects));
    }

    private void point(double x, double y, boolean down) {
        game.step(Input.NONE.withPointer(new Vec(x, y), down));
    }

    private static String draggable(String id, String rest) {
        return "{id: '" + id + "', x: 100, y: 100, behaviours: {draggable: {message: 'go'}}, " + rest + "}";
    }

    @Test
    void buttonShowsHoverAndPressAndSendsItsMessageOnRelease() {
        start(BUTTON);
        point(110, 110, false);
        assertThat(entity(game, "b").clip()).isEqualTo("hover");
        point(110, 110, true);
        assertThat(entity(game, "b").clip()).isEqualTo("active");
        assertThat(heard).isEmpty();

        point(110, 110, false);
        assertThat(heard).containsExactly(Value.of("b"));
    }

    @Test
    void pressThatBeginsOrEndsElsewhereIsNoClick() {
        start(BUTTON);
        point(110, 110, true);
        point(10, 10, false);
        point(10, 10, true);
        point(110, 110, true);
        point(110, 110, false);

        assertThat(heard).isEmpty();
    }

    @Test
    void keyPressesAButtonOnceButNotIfItWasHeldFromTheStartOrTheButtonIsHidden() {
        game = new Game(Levels.level("", BUTTON));
        game.rules().onMessage("go", heard::add);
        Levels.hold(game, 3, Key.JUMP);
        Levels.hold(game, 1);
        Levels.hold(game, 3, Key.JUMP);
        entity(game, "b").set("visible", Value.of(false));
        Levels.hold(game, 1);
        Levels.hold(game, 3, Key.JUMP);

        assertThat(heard).hasSize(1);
    }

    @Test
    void onlyTheFrontObjectIsDraggedAndItKeepsWhereItWasHeld() {
        start(draggable("back", "kind: 'shape'"), draggable("front", "kind: 'shape'"));
        point(110, 120, true);
        point(310, 220, true);
        point(310, 220, false);

        assertThat(entity(game, "front").box().topLeft()).isEqualTo(new Vec(300, 200));
        assertThat(entity(game, "back").box().topLeft()).isEqualTo(new Vec(100, 100));
        assertThat(heard).containsExactly(Value.of("front"));
    }

    @Test
    void draggedCrateStopsAtAWall() {
        start(draggable("crate", "kind: 'crate'"), "{id: 'wall', kind: 'wall', x: 200, y: 0, height: 600}");
        point(110, 110, true);
        for (int tick = 0; tick < 30; tick++) {
            point(500, 110, true);
        }

        assertThat(entity(game, "crate").x()).isEqualTo(168);
        assertThat(entity(game, "crate").y()).isCloseTo(100, within(2.0));
    }

    @Test
    void pointerMeansThePlaceOnTheScreenOrInTheLevelAsTheLayerSays() {
        Level level = Levels.level(
                "width: 4000, height: 600",
                "{id: 'hero', kind: 'player', x: 2000, y: 100, body: {allowGravity: false}}",
                "{id: 'c', kind: 'cursor', x: 0, y: 0}");
        start(level);
        assertThat(entity(game, "c").look().visible()).isFalse();
        point(30, 40, false);
        assertThat(entity(game, "c").look().visible()).isTrue();
        assertThat(entity(game, "c").x()).isEqualTo(game.camera(1).x() + 30);

        Layer layer = level.layers().get(0);
        start(level.withLayer(layer.withProps(ObjectLayer.ON_SCREEN.set(layer.props(), true))));
        point(30, 40, false);
        assertThat(entity(game, "c").box().topLeft()).isEqualTo(new Vec(30, 40));
    }

    @Test
    void snapshotInMidDragGoesOnTheSame() {
        start(draggable("a", "kind: 'shape'"));
        point(110, 120, true);
        Snapshot held = game.snapshot();
        point(200, 200, true);
        String hash = game.hash();
        point(200, 200, false);
        game.restore(held);
        point(200, 200, true);

        assertThat(game.hash()).isEqualTo(hash);
    }

    @Test
    void anotherToolsValuesUnderTheseNamesStillOpen() {
        start(
                "{id: 'old', kind: 'shape', x: 0, y: 0, behaviours: {button: true, cursor: 'hand', draggable: {axis: 3}}}");

        assertThat(entity(game, "old").look().visible()).isTrue();
    }
}
