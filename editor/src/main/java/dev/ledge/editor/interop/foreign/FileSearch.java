package dev.ledge.editor.interop.foreign;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.model.FilePaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the files that a foreign file names, on this computer only. */
public final class FileSearch {
    private FileSearch() {}

    /**
     * The ordinary file that a reference in {@code owner} stands for. It may use backslashes and the wrong letter case.
     * If its folder is not there, as with a path from another computer, a file of that name beside the owner will do.
     */
    public static Optional<Path> find(Path owner, String reference) {
        Path folder = requireNonNull(owner.toAbsolutePath().getParent());
        return FilePaths.find(folder, reference)
                .filter(Files::isRegularFile)
                .or(() -> FilePaths.find(folder, lastStep(reference)).filter(Files::isRegularFile));
    }

    /** The name of the file that a reference leads to, without its folders. */
    public static String lastStep(String reference) {
        return reference.substring(Math.max(reference.lastIndexOf('/'), reference.lastIndexOf('\\')) + 1);
    }

    /** The same without its ending. */
    public static String stem(String reference) {
        return lastStep(reference).replaceFirst("\\.[^.]*$", "");
    }
}
