package dev.ledge.runtime.game;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Vec;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that reaches a game from outside in one tick. Since it is recorded, even a game that shows the time replays alike.
 *
 * @param pointer where the mouse is, in pixels from the top left of the level's viewport
 * @param pressed whether its button is down
 * @param answer what the player has typed in reply to a {@linkplain Effects#question question}; null until Enter is pressed
 * @param clock the player's local date and time, in seconds from the start of 1970
 */
public record Input(
        Set<Key> keys,
        Vec pointer,
        boolean pressed,
        @Nullable String answer,
        long clock) {
    /** No key is held, and the pointer is off the screen. */
    public static final Input NONE = new Input(Set.of(), new Vec(-1, -1), false, null, 0);

    /** Whether the player is doing nothing, apart from moving the pointer. */
    @Internal
    public boolean isIdle() {
        return keys.isEmpty() && !pressed && answer == null;
    }

    public Input withKeys(Set<Key> held) {
        return new Input(held, pointer, pressed, answer, clock);
    }

    /** With the pointer at a place in the viewport, and its button down or up. */
    public Input withPointer(Vec at, boolean down) {
        return new Input(keys, at, down, answer, clock);
    }

    public Input withAnswer(@Nullable String text) {
        return new Input(keys, pointer, pressed, text, clock);
    }

    public Input withClock(LocalDateTime time) {
        return new Input(keys, pointer, pressed, answer, time.toEpochSecond(ZoneOffset.UTC));
    }

    /** Its {@link #clock} as a date and a time of day. */
    public LocalDateTime time() {
        return LocalDateTime.ofEpochSecond(Math.max(0, Math.min(clock, 1L << 37)), 0, ZoneOffset.UTC);
    }
}
