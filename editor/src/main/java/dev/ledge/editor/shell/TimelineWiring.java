package dev.ledge.editor.shell;

import dev.ledge.editor.shell.dock.DockPanel;
import java.util.List;

/** Puts the editing of timelines in the window. */
final class TimelineWiring {
    private TimelineWiring() {}

    static List<DockPanel> install(Workbench bench) {
        return List.of();
    }
}
