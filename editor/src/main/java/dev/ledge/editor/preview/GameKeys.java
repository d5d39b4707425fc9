package dev.ledge.editor.preview;

import dev.ledge.runtime.fx.GameView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** What the keys do, besides playing, while the game has the keyboard. */
final class GameKeys {
    /** How far each press or repeat of Backspace goes back, in seconds. */
    private static final double REWIND = 0.1;

    private final Preview preview;
    private Runnable toEditor = () -> {};

    /** Whether Backspace has paused the game, so that the next key of the game is to play on. */
    private boolean rewound;

    GameKeys(Preview preview) {
        this.preview = preview;
        preview.pausedProperty().addListener((property, was, is) -> rewound = false);
    }

    /** Sets what gives the editor the keyboard. */
    void setToEditor(Runnable action) {
        toEditor = action;
    }

    void install(GameView view) {
        view.addEventHandler(KeyEvent.KEY_PRESSED, event -> press(view, event));
    }

    private void press(GameView view, KeyEvent event) {
        KeyCode code = event.getCode();
        if (event.isShortcutDown()
                || event.isAltDown()
                || code.isFunctionKey()
                || code.isModifierKey()
                || code == KeyCode.ESCAPE) {
            return;
        }
        // The editor's plain keys, such as Delete, would be a surprise to someone who is playing.
        event.consume();
        if (code == KeyCode.TAB) {
            toEditor.run();
        } else if (code == KeyCode.BACK_SPACE) {
            preview.rewindBy((int) Math.ceil(REWIND * view.game().tickRate()));
            rewound = true;
        } else if (rewound && GameView.isGameKey(code)) {
            preview.resume();
        }
    }
}
