package dev.ledge.editor.shell;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Where the editor keeps things for one user.
 *
 * @param settings holds the preferences and the window's layout
 * @param projects holds the writable copy of the sample, and is where file dialogs first open
 */
public record UserFolders(Path settings, Path projects) {
    /** The places that are usual on this system. */
    static UserFolders usual() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);

        Path home = home();
        Path settings;
        if (isWindows()) {
            settings = variable("APPDATA").orElse(home).resolve("Ledge");
        } else if (system.startsWith("mac")) {
            settings = home.resolve("Library/Application Support/Ledge");
        } else {
            settings =
                    variable("XDG_CONFIG_HOME").orElse(home.resolve(".config")).resolve("ledge");
        }
        // Not "Ledge": where case makes no difference, that could be a checkout of Ledge itself.
        return new UserFolders(settings, home.resolve("Ledge Projects"));
    }

    /** A path as its user would write it. */
    static String spell(Path path) {
        return shorten(path.toString());
    }

    /** Writes {@code ~} for the home folder in each path of a text, on the systems that know that sign. */
    static String shorten(String text) {
        return isWindows() ? text : text.replaceAll("(?<!\\S)" + Pattern.quote(home() + "/"), "~/");
    }

    private static Path home() {
        return (isWindows() ? Optional.<Path>empty() : variable("HOME"))
                .orElse(Path.of(System.getProperty("user.home")));
    }

    private static boolean isWindows() {
        return System.getProperty("os.name").toLowerCase(Locale.ROOT).startsWith("windows");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
