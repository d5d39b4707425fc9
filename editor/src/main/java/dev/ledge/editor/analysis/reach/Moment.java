package dev.ledge.editor.analysis.reach;

import org.jspecify.annotations.Nullable;

/** A state of the game, known by the keys that lead to it from an earlier one. */
final class Moment {
    final @Nullable Moment earlier;

    /** The {@linkplain Buttons masks} from the earlier moment on. Moments of one attempt share them, so there may be more. */
    final byte[] masks;

    final int tick;

    Moment(@Nullable Moment earlier, byte[] masks, int tick) {
        this.earlier = earlier;
        this.masks = masks;
        this.tick = tick;
    }

    static Moment start() {
        return new Moment(null, new byte[0], 0);
    }

    /** The keys that were held on the way into it. */
    int lastMask() {
        return earlier == null ? 0 : masks[tick - earlier.tick - 1];
    }

    /** The mask of every tick from one of its forerunners on. */
    byte[] masksSince(int firstTick) {
        byte[] all = new byte[tick - firstTick];
        for (Moment at = this; at.earlier != null && at.tick > firstTick; at = at.earlier) {
            System.arraycopy(at.masks, 0, all, at.earlier.tick - firstTick, at.tick - at.earlier.tick);
        }
        return all;
    }

    Run run() {
        return Run.of(masksSince(0), tick);
    }
}
