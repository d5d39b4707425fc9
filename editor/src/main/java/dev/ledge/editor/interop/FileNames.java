package dev.ledge.editor.interop;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;

/** Makes names that come from users' files fit to name files. */
public final class FileNames {
    /** In letters, each of which may take four of the 255 bytes that a name can have. */
    private static final int LONGEST = 56;

    private FileNames() {}

    /** A file's name without its ending. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** A file's ending, in lower case and without the dot; empty if it has none. */
    public static String ending(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** The name as one step of a path that every system allows. */
    public static String safe(String name) {
        int[] letters = name.codePoints().limit(LONGEST).toArray();
        String safe =
                new String(letters, 0, letters.length).replaceAll("[\\p{Cc}\\p{Cs}<>:\"|?*/\\\\]|^\\.|[. ]$|^$", "_");
        try {
            return Path.of(safe.replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(?=\\.|$)", "$1_"))
                    .toString();
        } catch (InvalidPathException beyondTheSystemsEncoding) {
            return safe.replaceAll("\\P{ASCII}", "_");
        }
    }
}
