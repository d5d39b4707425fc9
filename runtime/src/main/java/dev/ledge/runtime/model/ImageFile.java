package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Where a picture is kept.
 *
 * @param folder the folder of the file that names it
 * @param name a path from that folder, with {@code /}; or {@code builtin:} and the name of one of Ledge's own pictures
 */
public record ImageFile(Path folder, String name) {
    /** What the names of Ledge's own pictures start with. */
    @Internal
    public static final String BUILT_IN = "builtin:";
    /** What the name of a picture at twice the density has before its ending. */
    @Internal
    public static final String DENSE = "@2x";

    public boolean isBuiltIn() {
        return name.startsWith(BUILT_IN);
    }

    /**
     * The file on disk, for a picture that is not built in.
     *
     * @throws java.nio.file.InvalidPathException if no file can have this name here, or it is on a network
     */
    public Path path() {
        return FilePaths.resolve(folder, name);
    }

    /** Where its twin of twice the size would be: {@code hero@2x.png} for {@code hero.png}. */
    @Internal
    public ImageFile dense() {
        return new ImageFile(folder, name.replaceFirst("(\\.[^./\\\\]*)?$", DENSE + "$1"));
    }

    /** The last part of the name. */
    @Internal
    public String fileName() {
        int start = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1;
        return name.substring(Math.max(start, isBuiltIn() ? BUILT_IN.length() : 0));
    }

    /** The name by which a file in another folder refers to this picture. */
    @Internal
    public String nameFrom(Path otherFolder) {
        if (isBuiltIn() || otherFolder.equals(folder)) {
            return name;
        }
        try {
            Path target = path().toAbsolutePath();
            boolean sameDrive = Objects.equals(
                    target.getRoot(), otherFolder.toAbsolutePath().getRoot());
            Path way = sameDrive ? otherFolder.toAbsolutePath().normalize().relativize(target) : target;
            return way.toString().replace(File.separatorChar, '/');
        } catch (InvalidPathException e) {
            return name; // It names no file from any folder, and is reported as missing.
        }
    }
}
