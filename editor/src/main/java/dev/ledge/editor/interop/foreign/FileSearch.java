package dev.ledge.editor.interop.foreign;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files that a foreign file names, on this computer only. */
public final class FileSearch {
    /** An address with a scheme, or a share on another computer. A drive's letter is no scheme. */
    private static final Pattern REMOTE = Pattern.compile("^(//|[a-zA-Z][a-zA-Z0-9+.-]+://)");

    private FileSearch() {}

    /**
     * The ordinary file that a reference in {@code owner} stands for. It may use backslashes and the wrong letter case.
     * If its folder is not there, as with a path from another computer, a file of that name beside the owner will do.
     */
    public static Optional<Path> find(Path owner, String reference) {
        String path = reference.replace('\\', '/');
        Path folder = requireNonNull(owner.toAbsolutePath().getParent());
        Optional<Path> stated = isRemote(reference) ? Optional.empty() : follow(folder, path);
        return stated.or(() -> follow(folder, lastStep(reference)));
    }

    public static boolean isRemote(String reference) {
        return REMOTE.matcher(reference.replace('\\', '/')).find();
    }

    /** The name of the file that a reference leads to, without its folders. */
    public static String lastStep(String reference) {
        return reference.substring(Math.max(reference.lastIndexOf('/'), reference.lastIndexOf('\\')) + 1);
    }

    private static Optional<Path> follow(Path folder, String path) {
        try {
            Path stated = folder.resolve(path).normalize();
            if (Files.isRegularFile(stated)) {
                return Optional.of(stated);
            }
            Path found = requireNonNull(stated.getRoot());
            for (Path step : stated) {
                found = Files.exists(found.resolve(step)) ? found.resolve(step) : namesake(found, step);
            }
            return Optional.of(found).filter(Files::isRegularFile);
        } catch (IOException | UncheckedIOException | InvalidPathException missing) {
            return Optional.empty();
        }
    }

    private static Path namesake(Path folder, Path name) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> plain(entry).equalsIgnoreCase(plain(name)))
                    .min(Comparator.naturalOrder())
                    .orElseThrow(() -> new NoSuchFileException(name.toString()));
        }
    }

    /** Some systems store an accent apart from its letter. */
    private static String plain(Path path) {
        return Normalizer.normalize(String.valueOf(path.getFileName()), Normalizer.Form.NFC);
    }
}
