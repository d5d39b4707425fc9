package dev.ledge.runtime.game;

import java.util.List;

/** What a player can hold down. A replay names these in lower case. */
public enum Key {
    LEFT,
    RIGHT,
    UP,
    DOWN,
    JUMP,
    FIRE,
    ACTION;

    static final List<Key> ALL = List.of(values());
}
