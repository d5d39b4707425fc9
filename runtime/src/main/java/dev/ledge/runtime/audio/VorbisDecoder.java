package dev.ledge.runtime.audio;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads the first stream of an Ogg Vorbis file, through JOrbis. */
final class VorbisDecoder implements Decoder {
    private static final int HEADERS = 3;
    private static final int CHUNK = 8192;

    private final InputStream in;
    private final SyncState pages = new SyncState();
    private final StreamState packets = new StreamState();
    private final Page page = new Page();
    private final Packet packet = new Packet();
    private final Info info = new Info();
    private final DspState synthesis = new DspState();
    private final com.jcraft.jorbis.Block block;
    private boolean begun;
    private long framesRead;

    VorbisDecoder(InputStream in) throws IOException {
        this.in = in;
        Comment comment = new Comment();
        info.init();
        comment.init();
        for (int i = 0; i < HEADERS; i++) {
            if (!nextPacket()) {
                throw new IOException("is damaged");
            }
            if (info.synthesis_headerin(comment, packet) < 0) {
                throw new IOException(i == 0 ? "is an Ogg file, but not Vorbis. Save it as Ogg Vorbis" : "is damaged");
            }
        }
        SoundFile.checkLayout(info.rate, info.channels);
        synthesis.synthesis_init(info);
        block = new com.jcraft.jorbis.Block(synthesis);
    }

    @Override
    public int rate() {
        return info.rate;
    }

    @Override
    public int channels() {
        return info.channels;
    }

    @Override
    public float @Nullable [] next() throws IOException {
        if (!nextPacket()) {
            return null;
        }
        if (block.synthesis(packet) == 0) {
            synthesis.synthesis_blockin(block);
        }
        float[][][] planes = new float[1][][];
        int[] starts = new int[info.channels];
        int frames = Math.max(0, synthesis.synthesis_pcmout(planes, starts));
        float[] samples = new float[frames * info.channels];
        for (int i = 0; i < samples.length; i++) {
            int channel = i % info.channels;
            samples[i] = planes[0][channel][starts[channel] + i / info.channels];
        }
        synthesis.synthesis_read(frames);
        // The last page says how many frames there are in all. Those beyond only fill up the last block.
        long wanted =
                packet.e_o_s != 0 && packet.granulepos >= 0 ? Math.max(0, packet.granulepos - framesRead) : frames;
        framesRead += frames;
        return wanted < frames ? Arrays.copyOf(samples, (int) wanted * info.channels) : samples;
    }

    private boolean nextPacket() throws IOException {
        while (!begun || packets.packetout(packet) != 1) {
            if (!nextPage()) {
                return false;
            }
            if (!begun) {
                packets.init(page.serialno());
                begun = true;
            }
            packets.pagein(page);
        }
        return true;
    }

    private boolean nextPage() throws IOException {
        for (int found = pages.pageout(page); found != 1; found = pages.pageout(page)) {
            if (found == 0) {
                int at = pages.buffer(CHUNK);
                int count = in.read(pages.data, at, CHUNK);
                if (count <= 0) {
                    return false;
                }
                pages.wrote(count);
            }
        }
        return true;
    }
}
