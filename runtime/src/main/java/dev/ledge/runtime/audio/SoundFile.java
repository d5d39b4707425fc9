package dev.ledge.runtime.audio;

import dev.ledge.runtime.annotation.Internal;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A WAV, Ogg Vorbis or MP3 file that is being decoded. It is known by its content, whatever it is called. A failure's
 * message completes the sentence "The file …".
 */
public final class SoundFile implements Closeable {
    /** The endings of the files that can be read. */
    @Internal
    public static final List<String> ENDINGS = List.of("wav", "ogg", "oga", "mp3");

    private static final long MOST_BYTES = 256 << 20;
    private static final int MOST_PADDING = 1 << 16;
    private static final int LOWEST_RATE = 4000;
    private static final int HIGHEST_RATE = 192_000;
    /** Samples beyond this are taken for damage. */
    private static final float LOUDEST = 8;

    private final InputStream in;
    private final Decoder decoder;
    private float[] pending = {};
    private int used;

    private SoundFile(InputStream in) throws IOException {
        this.in = in;
        skipPadding(in);
        in.mark(4);
        String magic = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        in.reset();
        if (magic.equals("RIFF")) {
            decoder = new WavDecoder(in);
        } else if (magic.equals("OggS")) {
            decoder = new VorbisDecoder(in);
        } else if (magic.startsWith("ID3")
                || (magic.length() == 4
                        && magic.charAt(0) == 0xff
                        && magic.charAt(1) >= 0xe0
                        && magic.charAt(1) < 0xfe)) {
            decoder = new Mp3Decoder(in);
        } else {
            throw new IOException("is not a WAV, Ogg Vorbis or MP3 file");
        }
        if (!refill()) {
            throw new IOException("holds no sound");
        }
    }

    /** Opens a file, and decodes as far as its first samples. */
    public static SoundFile open(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new IOException("is missing");
        }
        InputStream in;
        try {
            if (Files.size(path) > MOST_BYTES) {
                throw new IOException("is larger than the limit of " + (MOST_BYTES >> 20) + " MiB");
            }
            in = new BufferedInputStream(Files.newInputStream(path));
        } catch (FileSystemException e) {
            throw new IOException("cannot be opened", e);
        }
        try {
            return new SoundFile(in);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            // The decoders throw unchecked exceptions on damaged files, and believe the sizes that those state.
            in.close();
            throw e instanceof IOException known && !(e instanceof EOFException)
                    ? known
                    : new IOException("is damaged", e);
        }
    }

    /** Why a file cannot be played, if its beginning shows that. */
    @Internal
    public static Optional<String> failure(Path path) {
        try {
            open(path).close();
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** The content of a file that can be played, undecoded. */
    @Internal
    public static byte[] bytes(Path path) throws IOException {
        open(path).close();
        return Files.readAllBytes(path);
    }

    /** Frames in a second. */
    public int rate() {
        return decoder.rate();
    }

    public int channels() {
        return decoder.channels();
    }

    /** As {@link Source#read}, but it waits for the disk. */
    public int read(float[] into, int index, int frames) throws IOException {
        int wanted = frames * channels();
        int done = 0;
        while (done < wanted && refill()) {
            int count = Math.min(wanted - done, pending.length - used);
            System.arraycopy(pending, used, into, index + done, count);
            used += count;
            done += count;
        }
        return done / channels();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    boolean isCompressed() {
        return !(decoder instanceof WavDecoder);
    }

    boolean isVorbis() {
        return decoder instanceof VorbisDecoder;
    }

    static void checkLayout(int rate, int channels) throws IOException {
        if (channels < 1 || channels > 2) {
            throw new IOException("has " + channels + " channels. Save it as mono or stereo");
        }
        if (rate < LOWEST_RATE || rate > HIGHEST_RATE) {
            throw new IOException(
                    "has a rate of " + rate + " Hz, which must be from " + LOWEST_RATE + " to " + HIGHEST_RATE);
        }
    }

    /** Programs that take the tag off an MP3 may leave zeros in its place. */
    private static void skipPadding(InputStream in) throws IOException {
        int skipped = 0;
        do {
            in.mark(1);
        } while (in.read() == 0 && skipped++ < MOST_PADDING);
        in.reset();
    }

    private boolean refill() throws IOException {
        while (used == pending.length) {
            float[] next;
            try {
                next = decoder.next();
            } catch (RuntimeException e) {
                throw new IOException("is damaged", e);
            }
            if (next == null) {
                return false;
            }
            for (int i = 0; i < next.length; i++) {
                next[i] = (float) Mixer.within(next[i], -LOUDEST, LOUDEST);
            }
            pending = next;
            used = 0;
        }
        return true;
    }
}
