package dev.ledge.runtime.fx;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.game.Key;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Turns the keys pressed on a node into a game's keys. */
final class Keyboard {
    private static final Map<KeyCode, Set<Key>> BINDINGS = Map.ofEntries(
            Map.entry(KeyCode.LEFT, Set.of(Key.LEFT)),
            Map.entry(KeyCode.A, Set.of(Key.LEFT)),
            Map.entry(KeyCode.RIGHT, Set.of(Key.RIGHT)),
            Map.entry(KeyCode.D, Set.of(Key.RIGHT)),
            Map.entry(KeyCode.UP, Set.of(Key.UP, Key.JUMP)),
            Map.entry(KeyCode.W, Set.of(Key.UP, Key.JUMP)),
            Map.entry(KeyCode.DOWN, Set.of(Key.DOWN)),
            Map.entry(KeyCode.S, Set.of(Key.DOWN)),
            Map.entry(KeyCode.SPACE, Set.of(Key.JUMP)),
            Map.entry(KeyCode.X, Set.of(Key.FIRE)),
            Map.entry(KeyCode.SHIFT, Set.of(Key.FIRE)),
            Map.entry(KeyCode.ENTER, Set.of(Key.ACTION)));

    private final Set<KeyCode> down = EnumSet.noneOf(KeyCode.class);
    /** Keeps a tap that begins and ends between two ticks from being lost. */
    private final Set<KeyCode> pressedSinceTick = EnumSet.noneOf(KeyCode.class);

    private boolean jumpWasHeld;

    Keyboard(Node node) {
        node.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (BINDINGS.containsKey(event.getCode()) && !event.isShortcutDown()) {
                if (down.add(event.getCode())) {
                    pressedSinceTick.add(event.getCode());
                }
                event.consume();
            }
        });
        node.addEventHandler(KeyEvent.KEY_RELEASED, event -> down.remove(event.getCode()));
        // A key let go while another window has the keyboard is never reported.
        node.focusedProperty().addListener(unused -> down.clear());
    }

    static boolean plays(KeyCode code) {
        return BINDINGS.containsKey(code) && !code.isModifierKey();
    }

    Set<Key> keysForNextTick() {
        Set<Key> keys = EnumSet.noneOf(Key.class);
        // Up is a jump key too. For Space to count while Up is held, as on a ladder, the jump is first let go for a
        // tick.
        boolean pressedAgain = jumpWasHeld && pressedSinceTick.contains(KeyCode.SPACE);
        pressedSinceTick.addAll(down);
        pressedSinceTick.forEach(code -> keys.addAll(requireNonNull(BINDINGS.get(code))));
        pressedSinceTick.clear();
        if (pressedAgain) {
            keys.remove(Key.JUMP);
            pressedSinceTick.add(KeyCode.SPACE);
        }
        jumpWasHeld = keys.contains(Key.JUMP);
        return keys;
    }
}
