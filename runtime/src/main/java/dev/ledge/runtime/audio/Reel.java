package dev.ledge.runtime.audio;

/** A source that can be played again. */
interface Reel extends Source {
    void rewind();
}
