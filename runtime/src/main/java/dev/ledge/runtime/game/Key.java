package dev.ledge.runtime.game;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a player can hold down: the seven controls, which several keys of the keyboard work, and then the letters and
 * digits themselves, for rules and buttons. A replay names these in lower case.
 */
public enum Key {
    LEFT,
    RIGHT,
    UP,
    DOWN,
    JUMP,
    FIRE,
    ACTION,
    A,
    B,
    C,
    D,
    E,
    F,
    G,
    H,
    I,
    J,
    K,
    L,
    M,
    N,
    O,
    P,
    Q,
    R,
    S,
    T,
    U,
    V,
    W,
    X,
    Y,
    Z,
    DIGIT0,
    DIGIT1,
    DIGIT2,
    DIGIT3,
    DIGIT4,
    DIGIT5,
    DIGIT6,
    DIGIT7,
    DIGIT8,
    DIGIT9;

    /** Those that are no letter or digit. */
    public static final List<Key> CONTROLS = List.of(LEFT, RIGHT, UP, DOWN, JUMP, FIRE, ACTION);

    static final List<Key> ALL = List.of(values());

    private static final Map<String, Key> BY_WORD =
            ALL.stream().collect(Collectors.toUnmodifiableMap(Key::word, key -> key));

    /** The key that a rule or a button names by this word. */
    static @Nullable Key named(String word) {
        return BY_WORD.get(word);
    }

    /** What rules, buttons and replays call it. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
