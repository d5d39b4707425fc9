package dev.ledge.runtime.game;

/** What a player can hold down. A replay names these in lower case. */
public enum Key {
    LEFT,
    RIGHT,
    UP,
    DOWN,
    JUMP
}
