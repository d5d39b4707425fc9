package dev.ledge.editor.document.safety;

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

    private record Meaning(String digest, WeakReference<Object> value) {}

    void note(Path file, String digest, Object value) {
        meanings.put(file, new Meaning(digest, new WeakReference<>(value)));
    }

    /** Whether content with this digest is known to mean this very instance. */
    boolean means(Path file, String digest, Object value) {
        Meaning meaning = meanings.get(file);
        return meaning != null && meaning.digest.equals(digest) && meaning.value.refersTo(value);
    }

    /** What the file holds now, if that is known to mean this very instance. */
    Optional<byte[]> contentMeaning(Path file, Object value) {
        try {
            return meanings.containsKey(file)
                    ? Optional.of(Files.readAllBytes(file)).filter(content -> means(file, Digest.of(content), value))
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
