package dev.ledge.editor.shell;

import dev.ledge.editor.shell.dock.DockPanel;
import java.util.List;

/** Puts rewinding, trails and replays in the window. */
final class LiveWiring {
    private LiveWiring() {}

    static List<DockPanel> install(Workbench bench) {
        return List.of();
    }
}
