package dev.ledge.editor.shell;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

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
        boolean windows = system.startsWith("windows");
        Path home =
                (windows ? Optional.<Path>empty() : variable("HOME")).orElse(Path.of(System.getProperty("user.home")));
        Path settings;
        if (windows) {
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

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
