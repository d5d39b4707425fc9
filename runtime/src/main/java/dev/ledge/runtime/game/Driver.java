package dev.ledge.runtime.game;

/** Hands one track's values to what it animates. */
interface Driver {

    void show(double frame);

    /**
     * Runs in the tick after the last frame was shown.
     *
     * @return whether it is done, or else needs to be asked again in the next tick
     */
    default boolean letGo(double frame) {
        return true;
    }
}
