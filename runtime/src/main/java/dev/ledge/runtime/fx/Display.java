package dev.ledge.runtime.fx;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.annotation.Internal;
import java.util.Optional;
import javafx.application.Platform;

/** Starts JavaFX, or says in plain words why this machine cannot show a window. */
@Internal
public final class Display {
    private Display() {}

    /**
     * A text as a window's title. On Linux, JavaFX 21 hands over emoji and all else beyond U+FFFF as broken UTF-8, and
     * the desktop then shows no title at all; so there they are left out, with the marks that join and style them.
     */
    public static String title(String text) {
        return System.getProperty("os.name").equals("Linux")
                ? text.replaceAll("[^\\x{0}-\\x{FFFF}][\\x{200D}\\x{FE0F}]*", "")
                        .strip()
                : text;
    }

    /** Empty once JavaFX runs; otherwise the cause and the cure, in words that follow a program's name. */
    public static Optional<String> start() {
        boolean needsX11 =
                System.getProperty("os.name").equals("Linux") && System.getProperty("glass.platform") == null;
        String display = requireNonNullElse(System.getenv("DISPLAY"), "");
        if (needsX11 && display.isEmpty()) {
            return Optional.of("there is no display (DISPLAY is not set). Run this on a desktop, through ssh -X, or"
                    + " under xvfb-run (apt install xvfb).");
        }
        try {
            Platform.startup(() -> {});
            return Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            if (!needsX11) {
                return Optional.of("JavaFX could not start: " + e.getMessage());
            }
            return Optional.of(
                    String.valueOf(e.getMessage()).contains("DISPLAY")
                            ? "the display " + display + " cannot be opened. Set DISPLAY to a running X server, or use"
                                    + " xvfb-run (apt install xvfb)."
                            : "GTK 3 is missing. Install it with: apt install libgtk-3-0 libxtst6 (Debian, Ubuntu) or"
                                    + " dnf install gtk3 libXtst (Fedora).");
        }
    }
}
