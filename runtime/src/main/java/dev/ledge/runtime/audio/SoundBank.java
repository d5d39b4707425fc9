package dev.ledge.runtime.audio;

import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Decodes short files and synthesizes notes, each once, and finds out which files are too long for that. Thread-safe. */
final class SoundBank {
    /** A file with more samples than this is streamed: 24 s of stereo at 44.1 kHz. */
    static final int MOST_SAMPLES = 1 << 21;
    /** A compressed file that is larger is streamed too, which spares music the wait while its samples are counted. */
    private static final long MOST_COMPRESSED_BYTES = 1 << 20;
    /** Beyond this, the recordings that were played longest ago are let go. */
    private static final long MOST_BYTES = 256 << 20;

    private final Executor executor;
    private final Map<Object, CompletableFuture<Loaded>> loaded = new LinkedHashMap<>(16, 0.75f, true);

    /**
     * What came of loading: a recording, a failure, or with neither a file to be streamed.
     *
     * @param stamp how its file stood before it was read
     */
    record Loaded(@Nullable Recording recording, @Nullable String failure, boolean vorbis, String stamp) {
        boolean isStreamed() {
            return recording == null && failure == null;
        }
    }

    SoundBank(Executor executor) {
        this.executor = executor;
    }

    /** Is equal for two sounds if they have the same samples. */
    static Object keyOf(Sound sound) {
        Props props = sound.props();
        return switch (sound.source()) {
            case FILE -> sound.file().isPresent() ? sound.file().get() : Sound.FILE.get(props);
            case NOTES ->
                List.of(Sound.NOTES.get(props), Sound.TEMPO.get(props), Sound.SLIDE.get(props), Sound.DECAY.get(props));
            case NOISE -> List.of(Sound.NOISE.get(props), Sound.LENGTH.get(props));
        };
    }

    /** Starts to load a sound that is a file or notes, unless that has been done. */
    synchronized CompletableFuture<Loaded> load(Sound sound) {
        Object key = keyOf(sound);
        CompletableFuture<Loaded> known = loaded.get(key);
        if (known == null) {
            makeRoom();
            known = CompletableFuture.supplyAsync(() -> make(sound), executor)
                    .exceptionally(failure -> new Loaded(null, "does not fit in memory", false, ""));
            loaded.put(key, known);
        }
        return known;
    }

    /** Reads again each file that has changed, come or gone. */
    synchronized void reloadChanged() {
        loaded.replaceAll((key, old) -> key instanceof Path path
                ? old.thenApplyAsync(was -> was.stamp().equals(stampOf(path)) ? was : read(path), executor)
                : old);
    }

    private void makeRoom() {
        long total = loaded.values().stream().mapToLong(SoundBank::bytesOf).sum();
        for (Iterator<CompletableFuture<Loaded>> oldest = loaded.values().iterator();
                total > MOST_BYTES && oldest.hasNext();
                oldest.remove()) {
            total -= bytesOf(oldest.next());
        }
    }

    private static long bytesOf(CompletableFuture<Loaded> entry) {
        Recording recording = entry.isDone() ? entry.join().recording() : null;
        return recording == null ? 0 : recording.bytes();
    }

    private static Loaded make(Sound sound) {
        return sound.source() == Sound.Source.NOTES
                ? new Loaded(Synthesizer.render(sound.props()), null, false, "")
                : sound.file().map(SoundBank::read).orElse(new Loaded(null, "is missing", false, ""));
    }

    private static Loaded read(Path path) {
        String stamp = stampOf(path);
        try (SoundFile file = SoundFile.open(path)) {
            if (file.isCompressed() && Files.size(path) > MOST_COMPRESSED_BYTES) {
                return new Loaded(null, null, file.isVorbis(), stamp);
            }
            float[] samples = {};
            int count = 0;
            while (count == samples.length && count < MOST_SAMPLES) {
                samples = Arrays.copyOf(samples, Math.max(1 << 15, 2 * count));
                count += file.read(samples, count, (samples.length - count) / file.channels()) * file.channels();
            }
            Recording whole = count < MOST_SAMPLES
                    ? new Recording(Arrays.copyOf(samples, count), file.channels(), file.rate())
                    : null;
            return new Loaded(whole, null, file.isVorbis(), stamp);
        } catch (IOException e) {
            return new Loaded(null, String.valueOf(e.getMessage()), false, stamp);
        }
    }

    private static String stampOf(Path path) {
        try {
            return Files.getLastModifiedTime(path) + " " + Files.size(path);
        } catch (IOException absent) {
            return "absent";
        }
    }
}
