package dev.ledge.runtime.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decodes a file as it is played. It waits for the disk, so a device needs a {@link ReadAhead} in between. */
final class FileReel implements Reel {
    private final Path path;
    private final Consumer<IOException> onFailure;
    private final int rate;
    private final int channels;
    private @Nullable SoundFile file;

    /** Opens a file. If it fails later on, it ends there and {@code onFailure} is told. */
    FileReel(Path path, Consumer<IOException> onFailure) throws IOException {
        SoundFile opened = SoundFile.open(path);
        this.path = path;
        this.onFailure = onFailure;
        file = opened;
        rate = opened.rate();
        channels = opened.channels();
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
    public int read(float[] into, int index, int frames) {
        try {
            return file == null ? 0 : file.read(into, index, frames);
        } catch (IOException e) {
            onFailure.accept(e);
            close();
            return 0;
        }
    }

    @Override
    public void rewind() {
        close();
        try {
            file = SoundFile.open(path);
            if (file.rate() != rate || file.channels() != channels) {
                throw new IOException("changed while it was playing");
            }
        } catch (IOException e) {
            onFailure.accept(e);
            close();
        }
    }

    @Override
    public void close() {
        SoundFile open = file;
        file = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException e) {
            onFailure.accept(e);
        }
    }
}
