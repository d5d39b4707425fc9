package dev.ledge.runtime.fx;

import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Input;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.geometry.Vec;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Turns the keyboard, the mouse and the system's clock into a game's input, as far as the game has a use for them. */
final class Devices {
    private final Canvas canvas;
    private final Supplier<Game> game;
    private final Keyboard keyboard;
    private final AnswerLine answer;

    /** In the view's own pixels; null while it is elsewhere. */
    private @Nullable Vec mouse;

    private boolean down;

    /** Keeps a click that begins and ends between two ticks from being lost. */
    private boolean pressedSinceTick;

    Devices(Region view, Canvas canvas, Supplier<Game> game, AnswerLine answer) {
        this.canvas = canvas;
        this.game = game;
        this.answer = answer;
        keyboard = new Keyboard(view, game);
        view.addEventHandler(MouseEvent.ANY, this::follow);
    }

    Input nextInput() {
        Game now = game.get();
        Set<Key> keys = keyboard.keysForNextTick();
        if (answer.isOpen()) {
            keys.clear();
        } else if (!now.rules().exist()) {
            keys.removeAll(List.of(Key.FIRE, Key.ACTION));
        }
        Input input = Input.NONE.withKeys(keys).withAnswer(answer.take());
        if (now.senses().usesPointer() && mouse != null) {
            input = input.withPointer(onScreen(mouse, now.stage().viewport()), down || pressedSinceTick);
        }
        pressedSinceTick = false;
        return now.senses().usesClock() ? input.withClock(LocalDateTime.now(ZoneId.systemDefault())) : input;
    }

    private void follow(MouseEvent event) {
        down = event.isPrimaryButtonDown();
        pressedSinceTick |= down;
        mouse = event.getEventType() == MouseEvent.MOUSE_EXITED && !down ? null : new Vec(event.getX(), event.getY());
    }

    /** The game's screen is fitted into the middle of the canvas. Whole pixels keep a replay short. */
    private Vec onScreen(Vec point, Vec screen) {
        Vec size = new Vec(Math.max(1, canvas.getWidth()), Math.max(1, canvas.getHeight()));
        Point2D drawn = canvas.parentToLocal(point.x(), point.y());
        double scale = Math.min(size.x() / screen.x(), size.y() / screen.y());
        Vec exact = new Vec(drawn.getX(), drawn.getY())
                .minus(size.times(0.5))
                .times(1 / scale)
                .plus(screen.times(0.5));
        return new Vec(Math.round(exact.x()), Math.round(exact.y()));
    }
}
