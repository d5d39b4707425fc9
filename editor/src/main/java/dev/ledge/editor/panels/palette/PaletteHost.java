package dev.ledge.editor.panels.palette;

import dev.ledge.editor.document.AllLevels;
import dev.ledge.runtime.color.Rgba;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.stage.Window;

/** What the Palette panel needs from the window around it. */
public interface PaletteHost extends AllLevels.Host {
    /** The window that dialogs belong to. */
    Window window();

    List<Path> chooseToOpen(String title, List<String> endings);

    Optional<Path> chooseToSave(String title, String suggestedName);

    void fail(String title, String reason);

    /** Lets the designer point at a colour in the level, and passes it on unless they cancel. */
    void pickColor(Consumer<Rgba> picked);
}
