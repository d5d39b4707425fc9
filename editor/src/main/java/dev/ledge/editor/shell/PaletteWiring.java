package dev.ledge.editor.shell;

import dev.ledge.editor.shell.dock.DockPanel;
import java.util.List;

/** Puts the editing of palettes in the window. */
final class PaletteWiring {
    private PaletteWiring() {}

    static List<DockPanel> install(Workbench bench) {
        return List.of();
    }
}
