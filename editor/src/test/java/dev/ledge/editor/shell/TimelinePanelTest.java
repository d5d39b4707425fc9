package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.editor.document.timeline.KeyRef;
import dev.ledge.editor.panels.timeline.Sheet;
import dev.ledge.editor.preview.Preview;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.animation.Bezier;
import dev.ledge.runtime.animation.Easings;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.render.ImagePainter;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javafx.animation.AnimationTimer;
import javafx.geometry.Point2D;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class TimelinePanelTest extends WindowTestBase {
    private static final String LEVEL = """
        {"format": "ledge-level", "width": 480, "height": 256, "background": "@sky", "fadeTo": "night",
         "palettes": {"day": {"colors": {"sky": "#8fd3f4", "sun": "#ffd24a"}},
                      "night": {"colors": {"sky": "#141b45", "sun": "#ff7043"}}},
         "kinds": {"buoy": {"extends": "shape", "width": 16, "height": 16, "timelines": [
           {"id": "bob", "autoplay": true, "loop": "pingpong", "tracks": [
             {"property": "y", "keys": [{"value": 0}, {"frame": 7, "value": -20}]}]}]}},
         "layers": [{"id": "main", "objects": [
           {"id": "lift", "kind": "platform", "x": 32, "y": 192},
           {"id": "sun", "kind": "shape", "x": 384, "y": 16},
           {"id": "a", "kind": "buoy", "x": 8, "y": 40}, {"id": "b", "kind": "buoy", "x": 40, "y": 60}]}],
         "timelines": [{"id": "ride", "autoplay": true, "tracks": [
           {"target": "lift", "property": "x", "keys": [
             {"frame": 0, "value": 32}, {"frame": 20, "value": 160}, {"frame": 40, "value": 320, "easing": "backOut"}]},
           {"target": "sun", "property": "fill", "keys": [{"frame": 0, "value": "@sun"}, {"frame": 30, "value": "red"}]},
           {"scope": "level", "property": "fade", "keys": [{"frame": 0, "value": 0}, {"frame": 50, "value": 1}]}]}]}
        """;

    @Test
    void platformIsKeyedByMouseScrubbedPlayedAndRidden() {
        newLevel();
        click("#kind-platform");
        drag(64, 256, 192, 288);
        place("player", 128, 236);
        LevelObject lift = objects().get(0);
        click(80, 272);
        click("#key-x");
        click(onRuler(30));
        drag(80, 272, 272, 272);
        assertThat(keys(0)).containsExactly("0=64", "30=256");
        assertThat(box(lift).x()).isEqualTo(64);

        Level designed = level().level();
        List<String> steps = level().undoLabels();
        drag(onRuler(30), onRuler(15), MouseButton.PRIMARY);
        assertThat(read(() -> level().shownBox(lift)).x()).isEqualTo(160);
        assertThat(level().level()).isSameAs(designed);
        assertThat(level().undoLabels()).isEqualTo(steps);
        click("#timeline-play");
        await(() -> level().shownBox(lift).x() > 200);

        press(KeyCode.F5);
        Preview preview = read(() -> robot.lookup("#preview").queryAs(Preview.class));
        await(() -> preview.gameView().isPresent());
        Game game = preview.gameView().orElseThrow().game();
        Entity rider = read(() -> game.group("player").members().get(0));
        await(() -> rider.x() > 250);
        assertThat(read(() -> rider.box()
                                .topLeft()
                                .minus(game.entity(lift.id())
                                        .orElseThrow()
                                        .box()
                                        .topLeft()))
                        .minus(new Vec(48, -40))
                        .length())
                .isLessThan(1e-5);
        press(KeyCode.F5);
        assertThat(level().level()).isSameAs(designed);
    }

    @Test
    void exportShowsTheSamePixelsAsTheEditorAtTheSameTick() throws IOException {
        openLevel();
        click("#show-grid");
        click(onRuler(7));
        files.answer(home.resolve("scene"));
        shortcut(KeyCode.E);
        await(() -> text(".notice").contains("Exported"));

        for (int frame : List.of(0, 11, 33)) {
            click(onRuler(frame));
            Game game = new Game(Ledge.load(home.resolve("scene")));
            game.play(Replay.NONE, 2 * frame);
            ImagePainter painter = new ImagePainter(480, 256);
            new Renderer(painter, Assets.blocking()).drawGame(game, new View(Vec.ZERO, 1, new Vec(480, 256)));
            int[] exported = painter.image().getRGB(0, 0, 480, 256, null, 0, 480);

            assertThat(Arrays.mismatch(shownPixels(), exported))
                    .as("the first pixel that differs at frame " + frame)
                    .isNegative();
        }
    }

    @Test
    void keysAreBoxSelectedDraggedScaledCopiedAndDeleted() throws IOException {
        openLevel();
        drag(onKey(0, 40).add(40, -6), onKey(0, 20).add(-20, 4), MouseButton.PRIMARY);
        drag(onKey(0, 20), onKey(0, 10), MouseButton.PRIMARY);
        assertThat(keys(0)).containsExactly("0=32", "10=160", "30=320");
        drag(onKey(0, 30).add(12, 0), onKey(0, 20).add(12, 0), MouseButton.PRIMARY);
        assertThat(keys(0)).containsExactly("0=32", "10=160", "20=320");

        shortcut(KeyCode.C);
        click(onRuler(45));
        shortcut(KeyCode.V);
        assertThat(keys(0)).containsExactly("0=32", "10=160", "20=320", "45=160", "55=320");
        click(onKey(0, 10));
        press(KeyCode.DELETE);
        assertThat(keys(0)).containsExactly("0=32", "20=320", "45=160", "55=320");
        assertThat(level().undoLabels()).containsExactly("Move keys", "Scale keys", "Paste keys", "Delete keys");
    }

    @Test
    void easingIsPickedAndThenShapedByItsHandle() throws IOException {
        openLevel();
        click(onKey(0, 20));
        click("#timeline-easing");
        click("#easing-bounceOut");
        assertThat(Track.EASING.get(timeline().tracks().get(0).keys().get(1))).isEqualTo("bounceOut");
        shortcut(KeyCode.Z);

        click("#timeline-curves");
        read(() -> {
            sheet().draw();
            return null;
        });
        Point2D start = onKey(0, 0);
        Point2D end = onKey(0, 20);
        drag(
                start.interpolate(end, 1 / 3.0),
                new Point2D(start.midpoint(end).getX(), start.getY()),
                MouseButton.PRIMARY);

        Bezier curve = (Bezier) Easings.into(timeline().tracks().get(0).keys().get(1));
        assertThat(curve.x1()).isCloseTo(0.5, within(0.02));
        assertThat(curve.y1()).isCloseTo(0, within(0.06));
    }

    @Test
    void keyOfThePathIsDraggedInTheLevelAndTheOthersStay() throws IOException {
        openLevel();
        click(48, 208);
        drag(224, 208, 224, 112);

        assertThat(keys(0)).containsExactly("0=32", "20=160", "40=320");
        assertThat(keys(3)).containsExactly("0=192", "20=96", "40=192");
    }

    @Test
    void posedLevelIsEditedAsUsualUntilAutoKeyIsOn() throws IOException {
        openLevel();
        click(onRuler(20));
        click(176, 208);
        drag(288, 208, 320, 208);
        assertThat(box(selected().get(0))).isEqualTo(new Box(32, 192, 160, 32));
        assertThat(timeline().tracks()).hasSize(3);

        click("#timeline-auto-key");
        click("#property-height .text-field");
        enter("48");
        assertThat(keys(3)).containsExactly("0=32", "20=48");
        assertThat(box(selected().get(0)).height()).isEqualTo(32);

        click("#timeline-rest");
        drag(48, 208, 64, 208);
        assertThat(keys(0)).containsExactly("0=48", "20=176", "40=336");
    }

    @Test
    void inspectorShowsTheValueAtThePlayheadInFewDigits() throws IOException {
        openLevel();
        click(48, 208);
        click(onRuler(23));

        assertThat(read(() -> robot.lookup("#property-x .text-field")
                        .queryTextInputControl()
                        .getText()))
                .isEqualTo("251.245");
    }

    @Test
    void duplicateOfAnAnimatedObjectStaysAnimated() throws IOException {
        openLevel();
        click(48, 208);
        shortcut(KeyCode.D);

        assertThat(timeline().tracks().get(3).target())
                .isEqualTo(selected().get(0).id());
        assertThat(keys(3)).containsExactly("0=160", "20=288", "40=448");
    }

    @Test
    void labelAndCueAreSetInTheirForms() throws IOException {
        openLevel();
        click(onRuler(20));
        click("#timeline-label");
        click("#setting-name .text-field");
        enter("top");
        press(KeyCode.ESCAPE);
        click("#timeline-settings");
        click("#setting-onEvent .text-field");
        enter("go");
        press(KeyCode.ESCAPE);

        assertThat(timeline().labels()).isEqualTo(Map.of("top", 20.0));
        assertThat(Timeline.ON_EVENT.get(timeline().props())).isEqualTo("go");
        assertThat(Timeline.AUTOPLAY.get(timeline().props())).isFalse();
    }

    private void openLevel() throws IOException {
        open(Files.writeString(home.resolve("level.json"), LEVEL));
        await(() -> window.workspace().current().isPresent());
        shortcut(KeyCode.DIGIT0);
        press(KeyCode.P);
        press(KeyCode.SHIFT, KeyCode.P);
    }

    private int[] shownPixels() {
        Box area = view().toSurface(new Box(0, 0, 480, 256));
        Viewport viewport = read(() -> robot.lookup("#viewport").queryAs(Viewport.class));
        // The viewport draws in the next pulse, and a timer that is started later runs after it.
        CompletableFuture<int[]> pixels = new CompletableFuture<>();
        robot.interact(() -> {
            viewport.redraw();
            new AnimationTimer() {
                @Override
                public void handle(long now) {
                    stop();
                    int[] argb = new int[480 * 256];
                    viewport.snapshot(null, null)
                            .getPixelReader()
                            .getPixels(
                                    (int) area.x(),
                                    (int) area.y(),
                                    480,
                                    256,
                                    PixelFormat.getIntArgbInstance(),
                                    argb,
                                    0,
                                    480);
                    pixels.complete(argb);
                }
            }.start();
        });
        await(pixels::isDone);
        return pixels.join();
    }

    private Timeline timeline() {
        return level().level().timelines().get(0);
    }

    private List<String> keys(int track) {
        return timeline().tracks().get(track).keys().stream()
                .map(key -> Names.number(Track.FRAME.get(key)) + "=" + JsonText.line(Track.valueOf(key)))
                .toList();
    }

    private Sheet sheet() {
        return robot.lookup("#timeline-sheet").queryAs(Sheet.class);
    }

    private Point2D onRuler(double frame) {
        return read(() -> onScreen(sheet().placeOf(frame)));
    }

    private Point2D onKey(int track, double frame) {
        return read(() -> onScreen(sheet().placeOf(new KeyRef(track, frame)).orElseThrow()));
    }

    private Point2D onScreen(Vec place) {
        return sheet().localToScreen(place.x(), place.y());
    }
}
