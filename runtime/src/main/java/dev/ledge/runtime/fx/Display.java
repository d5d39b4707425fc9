package dev.ledge.runtime.fx;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.annotation.Internal;
import java.util.Optional;
import javafx.application.Platform;

/** Starts JavaFX, or says in plain words why this machine cannot show a window. */
@Internal
public final class Display {
    private Display() {}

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
