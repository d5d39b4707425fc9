package dev.ledge.editor.preview;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.viewport.Framing;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.runtime.fx.GameView;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.physics.BodyType;
import dev.ledge.runtime.render.Figure;
import dev.ledge.runtime.render.Placed;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Makes the viewport show the running game, so that the tools work on it as it is drawn. */
public final class Playfield {
    private static final double TAKEN_OPACITY = 0.3;

    /** How near the edge a player that is being followed may get, as a share of the view. */
    private static final double MARGIN = 0.25;

    private final Preview preview;
    private final Viewport viewport;
    private final Workspace workspace;
    private @Nullable Showing showing;

    /** The tick that was last seen, to tell rewinding and stepping from editing while paused. */
    private int tick;

    /** A session in the viewport, and what that showed before it. */
    private record Showing(PlaySession session, OpenLevel level, Displacement displacement, Framing before) {}

    private Playfield(Preview preview, Viewport viewport, Workspace workspace) {
        this.preview = preview;
        this.viewport = viewport;
        this.workspace = workspace;
    }

    /** Joins a preview to the viewport that it lies over. */
    public static void install(Preview preview, Viewport viewport, Workspace workspace) {
        Playfield field = new Playfield(preview, viewport, workspace);
        preview.onChange(field::follow);
        preview.seat().covers().addListener((property, was, is) -> field.uncover());
        preview.keys().setToEditor(field::takeKeys);
        viewport.addEventFilter(ScrollEvent.SCROLL, event -> {
            if (preview.seat().covers().get()) {
                field.takeKeys();
            }
        });
        viewport.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (field.showing != null && new KeyCodeCombination(KeyCode.TAB).match(event)) {
                event.consume();
                preview.giveKeysToGame();
            }
        });
    }

    private void takeKeys() {
        viewport.requestFocus();
        Optional.ofNullable(viewport.getScene()).map(Scene::getWindow).ifPresent(Window::requestFocus);
    }

    private void follow() {
        PlaySession session = preview.session().orElse(null);
        if (session == null) {
            end();
            return;
        }
        OpenLevel level = session.itinerary().current();
        if (showing == null || !showing.level().equals(level)) {
            end();
            begin(session, level);
        }
        if (!preview.seat().covers().get()) {
            Game game = session.game();
            if (!viewport.isPressed()
                    && (preview.gameHasKeysProperty().get()
                            || (preview.pausedProperty().get() && game.tick() != tick))) {
                game.player().ifPresent(player -> keepInView(player.box().centre()));
            }
            viewport.redraw();
        }
        tick = session.game().tick();
    }

    private void begin(PlaySession session, OpenLevel level) {
        showing = new Showing(
                session,
                level,
                new Displacement(level.catalog()),
                viewport.framingProperty().get());
        viewport.setPicture(this::paint);
        // Something that falls or walks would not stay under the mouse.
        session.holdStillWhile(
                () -> viewport.isPressed() && level.isPreviewing() && selectsWhatMoves(session.game(), level));
    }

    /** A designer who only played gets the view back as it was, and one who was editing keeps theirs. */
    private void end() {
        Showing ended = showing;
        showing = null;
        if (ended != null) {
            ended.level().showInPlay(null);
            viewport.setPicture(null);
            if (preview.seat().covers().get()
                    && workspace.current().equals(Optional.of(ended.level()))
                    && !ended.before().equals(viewport.framingProperty().get())) {
                viewport.frame(ended.before());
            }
        }
    }

    /** Frames the viewport as the game's own picture was, so that a click on that lands on what it was aimed at. */
    private void uncover() {
        GameView picture = preview.gameView().orElse(null);
        if (showing == null
                || picture == null
                || preview.seat().covers().get()
                || !preview.equals(picture.getParent())
                || picture.getWidth() < 1
                || picture.getHeight() < 1) {
            viewport.redraw();
            return;
        }
        Game game = showing.session().game();
        Box camera = game.camera(1);
        double zoom = Math.min(picture.getWidth() / camera.width(), picture.getHeight() / camera.height());
        Point2D middle = viewport.sceneToLocal(picture.localToScene(picture.getWidth() / 2, picture.getHeight() / 2));
        viewport.frame(new Framing(camera.centre().minus(new Vec(middle.getX(), middle.getY()).times(1 / zoom)), zoom));
        displace(showing);
    }

    private void keepInView(Vec point) {
        View view = viewport.view();
        Box shown = view.visible();
        Vec slack = new Vec(shown.width(), shown.height()).times(0.5 - MARGIN);
        Vec away = point.minus(shown.centre());
        Vec beyond = away.minus(new Vec(
                Math.max(-slack.x(), Math.min(slack.x(), away.x())),
                Math.max(-slack.y(), Math.min(slack.y(), away.y()))));
        if (beyond.length() > 0) {
            viewport.frame(new Framing(view.origin().plus(beyond), view.scale()));
        }
    }

    private void displace(Showing now) {
        if (now.displacement()
                .follow(now.session().game(), now.level(), viewport.view().visible())) {
            now.level().showInPlay(now.displacement());
        }
    }

    private void paint(OpenLevel level, GraphicsContext graphics, Renderer renderer, View view) {
        if (showing == null || preview.seat().covers().get() || !showing.level().equals(level)) {
            return;
        }
        Game game = showing.session().game();
        displace(showing);
        renderer.drawGame(game, view);
        for (ObjectLayer layer : level.scene().objectLayers()) {
            for (Placed placed :
                    layer.visible() ? level.index().objectsIn(layer.id(), view.visible()) : List.<Placed>of()) {
                // What was collected or defeated can still be edited, and so must still be seen.
                if (game.entity(placed.id()).filter(entity -> !entity.isAlive()).isPresent()) {
                    renderer.drawFigure(new Figure(placed.look(), placed.box(), TAKEN_OPACITY, "", 0, false), view);
                } else if (level.selection().objects().contains(placed.id())
                        && showing.displacement().displaces(placed.id())) {
                    paintHome(level, placed, graphics, renderer, view);
                }
            }
        }
        if (!preview.pausedProperty().get()) {
            // Asked for during the game's own turn, the next drawing would come only in every other frame.
            viewport.redraw();
        }
    }

    /** Shows where the document has an object, since that is what an edit changes. */
    private static void paintHome(
            OpenLevel level, Placed placed, GraphicsContext graphics, Renderer renderer, View view) {
        LevelObject object = level.scene().object(placed.id());
        if (object != null) {
            Box home = level.catalog().box(object);
            renderer.drawFigure(new Figure(placed.look(), home, TAKEN_OPACITY, "", 0, false), view);
            new Pen(graphics, view).tether(home.centre(), placed.box().centre());
        }
    }

    private static boolean selectsWhatMoves(Game game, OpenLevel level) {
        return level.selection().objects().stream()
                .limit(Displacement.MOST_SELECTED)
                .flatMap(id -> game.entity(id).stream())
                .anyMatch(entity -> entity.body().type() == BodyType.DYNAMIC
                        || entity.body().type() == BodyType.KINEMATIC);
    }
}
