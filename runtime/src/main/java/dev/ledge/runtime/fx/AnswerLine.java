package dev.ledge.runtime.fx;

import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Vec;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** Shows a game's question, and takes what the player types in reply. Meanwhile no plain key does anything else. */
final class AnswerLine {
    private static final int LONGEST = 200;
    private static final double WIDEST = 560;
    private static final double HEIGHT = 72;
    private static final double PADDING = 14;

    private final Supplier<Game> game;
    private final StringBuilder typed = new StringBuilder();
    private @Nullable String entered;

    AnswerLine(Node view, Supplier<Game> game) {
        this.game = game;
        view.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        view.addEventFilter(KeyEvent.KEY_TYPED, this::type);
    }

    boolean isOpen() {
        return game.get().effects().question().isPresent();
    }

    /** What has been entered since the last call; null if nothing has. */
    @Nullable
    String take() {
        String answer = isOpen() ? entered : null;
        entered = null;
        if (answer != null || !isOpen()) {
            typed.setLength(0);
        }
        return answer;
    }

    void draw(GraphicsContext graphics, Vec size) {
        game.get().effects().question().ifPresent(question -> {
            double width = Math.min(WIDEST, size.x() - 2 * PADDING);
            double left = (size.x() - width) / 2;
            double top = size.y() - HEIGHT - PADDING;
            graphics.save();
            graphics.setGlobalAlpha(1);
            graphics.setFill(Color.rgb(10, 14, 24, 0.88));
            graphics.fillRoundRect(left, top, width, HEIGHT, 10, 10);
            graphics.setFont(Font.font(16));
            graphics.setTextAlign(TextAlignment.LEFT);
            graphics.setFill(Color.WHITE);
            graphics.fillText(question, left + PADDING, top + 28, width - 2 * PADDING);
            graphics.setFill(Color.web("#ffd447"));
            graphics.fillText(typed + "_", left + PADDING, top + 56, width - 2 * PADDING);
            graphics.restore();
        });
    }

    private void press(KeyEvent event) {
        KeyCode code = event.getCode();
        if (!isOpen()
                || event.isShortcutDown()
                || code.isFunctionKey()
                || code == KeyCode.ESCAPE
                || code == KeyCode.TAB) {
            return;
        }
        event.consume();
        if (code == KeyCode.ENTER) {
            entered = typed.toString();
        } else if (code == KeyCode.BACK_SPACE && !typed.isEmpty()) {
            typed.setLength(typed.offsetByCodePoints(typed.length(), -1));
        }
    }

    private void type(KeyEvent event) {
        // AltGr, which many layouts need for letters, arrives as Ctrl and Alt together.
        if (isOpen() && typed.length() < LONGEST && (!event.isShortcutDown() || event.isAltDown())) {
            event.getCharacter()
                    .codePoints()
                    .filter(letter -> !Character.isISOControl(letter))
                    .forEach(typed::appendCodePoint);
        }
    }
}
