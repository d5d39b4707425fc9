package dev.ledge.runtime.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.BitstreamException;
import javazoom.jl.decoder.DecoderException;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.SampleBuffer;
import org.jspecify.annotations.Nullable;

/** Reads MP3 files through JLayer. The silence that an encoder adds at each end is cut off if the file says how long it is. */
final class Mp3Decoder implements Decoder {
    /** The frames by which every MP3 decoder is late. */
    private static final int DECODER_DELAY = 529;
    /** Enough of the first block to hold the encoder's tag. */
    private static final int HEAD = 192;

    private final Bitstream bits;
    private final javazoom.jl.decoder.Decoder decoder = new javazoom.jl.decoder.Decoder();
    private final int rate;
    private final int channels;
    private @Nullable Header header;
    private long framesToSkip;
    private long framesLeft = Long.MAX_VALUE;

    /** Starts on a stream that supports marks. */
    Mp3Decoder(InputStream in) throws IOException {
        skipTags(in);
        in.mark(HEAD);
        byte[] head = Arrays.copyOf(in.readNBytes(HEAD), HEAD);
        in.reset();
        bits = new Bitstream(in);
        Header first = nextHeader();
        if (first == null) {
            throw new IOException("is damaged");
        }
        header = first;
        rate = first.frequency();
        channels = first.mode() == Header.SINGLE_CHANNEL ? 1 : 2;
        readEncodersTag(head, first.version() == Header.MPEG1 ? 1152 : 576);
    }

    @Override
    public int rate() {
        return rate;
    }

    @Override
    public int channels() {
        return channels;
    }

    @Override
    public float @Nullable [] next() throws IOException {
        Header current = header;
        if (current == null || framesLeft <= 0) {
            return null;
        }
        SampleBuffer decoded;
        try {
            decoded = (SampleBuffer) decoder.decodeFrame(current, bits);
        } catch (DecoderException e) {
            throw new IOException("is damaged", e);
        }
        int frames = decoded.getBufferLength() / channels;
        int skipped = (int) Math.min(frames, framesToSkip);
        int kept = (int) Math.min(frames - skipped, framesLeft);
        framesToSkip -= skipped;
        framesLeft -= kept;
        float[] samples = new float[kept * channels];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = decoded.getBuffer()[skipped * channels + i] / 32768f;
        }
        bits.closeFrame();
        header = nextHeader();
        return samples;
    }

    private @Nullable Header nextHeader() throws IOException {
        try {
            return bits.readFrame();
        } catch (BitstreamException e) {
            throw new IOException("is damaged", e);
        }
    }

    /** JLayer would read a tag into memory, at whatever size it claims. */
    private static void skipTags(InputStream in) throws IOException {
        while (true) {
            in.mark(10);
            byte[] head = in.readNBytes(10);
            if (head.length < 10 || !new String(head, StandardCharsets.ISO_8859_1).startsWith("ID3")) {
                in.reset();
                return;
            }
            in.skipNBytes((head[6] & 0x7f) << 21 | (head[7] & 0x7f) << 14 | (head[8] & 0x7f) << 7 | (head[9] & 0x7f));
        }
    }

    /** LAME and its like fill the first block with a tag: the number of blocks, and the frames added before and after. */
    private void readEncodersTag(byte[] head, int framesInBlock) {
        String text = new String(head, 0, 42, StandardCharsets.ISO_8859_1);
        int at = Math.max(text.indexOf("Xing"), text.indexOf("Info"));
        ByteBuffer tag = ByteBuffer.wrap(head);
        if (at < 0) {
            return;
        }
        framesToSkip = framesInBlock;
        boolean complete = (tag.getInt(at + 4) & 0xf) == 0xf && head[at + 120] != 0;
        if (complete && tag.getInt(at + 8) > 0) {
            int added = tag.getInt(at + 140);
            int before = added >> 12 & 0xfff;
            framesToSkip += before + DECODER_DELAY;
            framesLeft = (long) tag.getInt(at + 8) * framesInBlock - before - (added & 0xfff);
        }
    }
}
