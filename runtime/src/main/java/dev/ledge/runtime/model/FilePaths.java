package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the paths that Ledge's files state into paths on this machine. */
@Internal
public final class FilePaths {
    /** A Windows share, such as {@code \\server\art}, or a URL. */
    private static final Pattern REMOTE = Pattern.compile("[/\\\\]{2}|[a-zA-Z][a-zA-Z0-9+.-]+://");

    private FilePaths() {}

    /** Whether a name leads to another machine. Merely asking Windows about such a file would call that machine. */
    public static boolean isRemote(String name) {
        return REMOTE.matcher(name).lookingAt();
    }

    /**
     * Where a name with either sort of slash leads from a folder. It does not look at the disk.
     *
     * @throws InvalidPathException if it {@linkplain #isRemote is remote}, or no file can have this name here
     */
    static Path resolve(Path folder, String name) {
        if (isRemote(name)) {
            throw new InvalidPathException(name, "It is on a network");
        }
        return folder.resolve(name.replace('\\', '/')).normalize();
    }

    /** The file or folder that a name stands for, if there is one, though its letter case may be wrong. */
    public static Optional<Path> find(Path folder, String name) {
        return spelling(folder, name).map(spelt -> resolve(folder, spelt));
    }

    /**
     * A name as the disk spells it, with {@code /}. It may differ in letter case, as Windows allows, and in how accents
     * are composed, as macOS does. Empty if there is no such file, or more than one.
     */
    public static Optional<String> spelling(Path folder, String name) {
        String plain = name.replace('\\', '/');
        try {
            if (Files.exists(resolve(folder, name))) {
                return Optional.of(plain);
            }
            List<String> steps = new ArrayList<>();
            Path here = plain.startsWith("/") ? resolve(folder, "/") : folder;
            for (String step : plain.split("/", -1)) {
                List<String> alike = Files.exists(here.resolve(step)) ? List.of(step) : namesLike(step, here);
                if (alike.size() != 1) {
                    return Optional.empty();
                }
                steps.add(alike.get(0));
                here = here.resolve(alike.get(0)).normalize();
            }
            return Optional.of(String.join("/", steps));
        } catch (InvalidPathException | IOException | UncheckedIOException notThere) {
            return Optional.empty();
        }
    }

    private static List<String> namesLike(String wanted, Path folder) throws IOException {
        String composed = Normalizer.normalize(wanted, Normalizer.Form.NFC);
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> String.valueOf(entry.getFileName()))
                    .filter(name ->
                            Normalizer.normalize(name, Normalizer.Form.NFC).equalsIgnoreCase(composed))
                    .toList();
        }
    }
}
