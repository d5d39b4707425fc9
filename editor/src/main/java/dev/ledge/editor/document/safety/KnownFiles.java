package dev.ledge.editor.document.safety;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ledge.runtime.format.LevelFile;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Remembers which content of a file was found to mean which value, so that a large level need not be turned into text
 * again to be compared or copied. Any thread may use it.
 */
public final class KnownFiles {
    private final Map<Path, Meaning> meanings = new ConcurrentHashMap<>();

    private record Meaning(Fingerprint content, WeakReference<Object> value) {}

    /** Notes a level that has just been read. A file that is not plain UTF-8 will not be recognised, which only costs time. */
    public void noteRead(LevelFile read) {
        note(read.json().path(), Fingerprint.of(read.json().text().getBytes(UTF_8)), read.level());
    }

    void note(Path file, Fingerprint content, Object value) {
        meanings.put(file, new Meaning(content, new WeakReference<>(value)));
    }

    /** Whether this content is known to mean this very instance. */
    boolean means(Path file, Fingerprint content, Object value) {
        Meaning meaning = meanings.get(file);
        return meaning != null && meaning.content.equals(content) && meaning.value.refersTo(value);
    }

    /** What the file holds now, if that is known to mean this very instance. */
    Optional<byte[]> contentMeaning(Path file, Object value) {
        try {
            return meanings.containsKey(file)
                    ? Optional.of(Files.readAllBytes(file))
                            .filter(content -> means(file, Fingerprint.of(content), value))
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
