package dev.ledge.editor.shell;

import dev.ledge.editor.shell.dock.DockPanel;
import java.util.List;

/** Puts the tile tools and the Tiles panel in the window. */
final class TileWiring {
    private TileWiring() {}

    static List<DockPanel> install(Workbench bench) {
        return List.of();
    }
}
