package dev.ledge.editor.document.kinds;

import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.FilePaths;
import dev.ledge.runtime.model.Props;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The files that custom properties name. */
public final class CustomFiles {
    private CustomFiles() {}

    /** How a property names a file: by its path from a folder, with {@code /}; or in full, if no path leads there. */
    public static String nameOf(Path file, Path folder) {
        Path whole = file.toAbsolutePath().normalize();
        Path named = Objects.equals(whole.getRoot(), folder.getRoot()) ? folder.relativize(whole) : whole;
        return named.toString().replace(File.separatorChar, '/');
    }

    /** The file that a name stands for, if there is one. It looks at the disk. */
    public static Optional<Path> find(String name, Path folder) {
        return FilePaths.find(folder, name);
    }

    /** The names in the file properties of an object with these resolved properties. */
    public static List<String> namesIn(Props resolved) {
        return CustomProperty.allIn(resolved).stream()
                .filter(property -> property.itemType() == CustomType.FILE)
                .flatMap(property -> property.names().stream())
                .toList();
    }
}
