package dev.ledge.runtime.fx;

import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Senses;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
            Map.entry(KeyCode.UP, Set.of(Key.UP)),
            Map.entry(KeyCode.W, Set.of(Key.UP)),
            Map.entry(KeyCode.DOWN, Set.of(Key.DOWN)),
            Map.entry(KeyCode.S, Set.of(Key.DOWN)),
            Map.entry(KeyCode.SPACE, Set.of(Key.JUMP)),
            Map.entry(KeyCode.X, Set.of(Key.FIRE)),
            Map.entry(KeyCode.SHIFT, Set.of(Key.FIRE)),
            Map.entry(KeyCode.ENTER, Set.of(Key.ACTION)));

    private static final Map<KeyCode, Key> LETTERS = Stream.of(Key.values())
            .filter(key -> !Key.CONTROLS.contains(key))
            .collect(Collectors.toUnmodifiableMap(key -> KeyCode.valueOf(key.name()), key -> key));

    private final Supplier<Game> game;
    private final Set<KeyCode> down = EnumSet.noneOf(KeyCode.class);
    /** Keeps a tap that begins and ends between two ticks from being lost. */
    private final Set<KeyCode> pressedSinceTick = EnumSet.noneOf(KeyCode.class);

    private boolean jumpWasHeld;

    Keyboard(Node node, Supplier<Game> game) {
        this.game = game;
        node.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (!event.isShortcutDown() && !keysOf(event.getCode()).isEmpty()) {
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
        pressedSinceTick.forEach(code -> keys.addAll(keysOf(code)));
        pressedSinceTick.clear();
        if (pressedAgain) {
            keys.remove(Key.JUMP);
            pressedSinceTick.add(KeyCode.SPACE);
        }
        jumpWasHeld = keys.contains(Key.JUMP);
        return keys;
    }

    private Set<Key> keysOf(KeyCode code) {
        Senses senses = game.get().senses();
        Set<Key> keys = EnumSet.noneOf(Key.class);
        keys.addAll(BINDINGS.getOrDefault(code, Set.of()));
        // Where rules do the steering, Up and Space are for different things, such as thrust and fire.
        if (keys.contains(Key.UP)
                && (senses.hasPlatformer() || !game.get().rules().exist())) {
            keys.add(Key.JUMP);
        }
        Key letter = LETTERS.get(code);
        // R and P stay the view's own unless the game asks for them by name.
        if (letter != null && (senses.names(letter) || (senses.usesAnyKey() && letter != Key.R && letter != Key.P))) {
            keys.add(letter);
        }
        return keys;
    }
}
