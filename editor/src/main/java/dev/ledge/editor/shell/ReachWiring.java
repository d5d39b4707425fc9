package dev.ledge.editor.shell;

import dev.ledge.editor.shell.dock.DockPanel;
import java.util.List;

/** Puts the search for what the player can reach in the window. */
final class ReachWiring {
    private ReachWiring() {}

    static List<DockPanel> install(Workbench bench) {
        return List.of();
    }
}
