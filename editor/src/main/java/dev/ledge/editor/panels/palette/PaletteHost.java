package dev.ledge.editor.panels.palette;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.stage.Window;

/** What the Palette panel needs from the window around it. */
public interface PaletteHost {
    /** Work that may fail over a file. */
    interface Job<T> {
        T run() throws LedgeException;
    }

    /** The window that dialogs belong to. */
    Window window();

    List<Path> chooseToOpen(String title, List<String> endings);

    Optional<Path> chooseToSave(String title, String suggestedName);

    /** Runs a job off the JavaFX thread and passes its result back to it, or else reports it under {@code failure}. */
    <T> void inBackground(String failure, Job<T> job, Consumer<T> then);

    /** Reports a success; or, if there are notes on it, a warning. */
    void succeed(String title, String detail, List<String> notes);

    void fail(String title, String reason);

    /** Lets the designer point at a colour in the level, and passes it on unless they cancel. */
    void pickColor(Consumer<Rgba> picked);
}
