package dev.ledge.editor.interop.sound;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.interop.FileNames;
import dev.ledge.runtime.audio.SoundFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A sound file made into a sound.
 *
 * @param name the file's, without its ending
 */
public record SoundImport(String name, Sound sound) {
    private static final String FOLDER = "assets/sounds";
    /** A file that is longer than this is taken for music. */
    private static final int MUSIC_SECONDS = 15;

    /** Whether a file's name says that it is a sound. */
    public static boolean suits(Path file) {
        return SoundFile.ENDINGS.contains(FileNames.ending(file));
    }

    /**
     * Reads a sound file and, unless it lies within {@code home} already, copies it to the assets there. No file is
     * ever overwritten.
     *
     * @param home the folder of the project or level; null if there is none yet, and the file is used where it lies
     */
    public static SoundImport of(Path source, @Nullable Path home) throws LedgeException {
        Path file = source.toAbsolutePath().normalize();
        Path root = requireNonNullElse(home, requireNonNull(file.getParent()));
        String fileName = String.valueOf(file.getFileName());
        String stem = FileNames.stem(file);
        boolean music;
        byte[] content;
        try {
            music = isLong(file);
            content = file.startsWith(root) ? null : SoundFile.bytes(file);
        } catch (IOException e) {
            throw new LedgeException(file, e.getMessage() + ".");
        }
        Path kept =
                content == null ? file : keep(root.resolve(FOLDER), stem, fileName.substring(stem.length()), content);
        Props props =
                Sound.FILE.set(Props.EMPTY, root.relativize(kept).toString().replace(File.separatorChar, '/'));
        return new SoundImport(
                stem.isBlank() ? "sound" : stem.strip(),
                new Sound(music ? Sound.BUS.set(props, Buses.MUSIC) : props, root));
    }

    private static boolean isLong(Path path) throws IOException {
        try (SoundFile file = SoundFile.open(path)) {
            float[] second = new float[file.rate() * file.channels()];
            int seconds = 0;
            while (seconds < MUSIC_SECONDS && file.read(second, 0, file.rate()) == file.rate()) {
                seconds++;
            }
            return seconds == MUSIC_SECONDS;
        }
    }

    /** Writes under the first name that is free, or that has this content already. */
    private static Path keep(Path folder, String stem, String ending, byte[] content) throws LedgeException {
        for (int number = 1; ; number++) {
            Path copy = folder.resolve(stem + (number == 1 ? "" : "-" + number) + ending);
            if (!Files.exists(copy)) {
                AtomicFile.write(copy, content);
                return copy;
            }
            if (AtomicFile.holds(copy, content)) {
                return copy;
            }
        }
    }
}
