package dev.ledge.runtime.audio;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one kind of sound file from start to end. */
interface Decoder {
    int rate();

    int channels();

    /** The next few frames, with their channels in turn; null at the end. */
    float @Nullable [] next() throws IOException;
}
