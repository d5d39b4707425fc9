package dev.ledge.editor.shell;

import dev.ledge.editor.shell.dock.DockPanel;
import java.util.List;

/** Puts sounds, the mixer and emitters in the window. */
final class SoundWiring {
    private SoundWiring() {}

    static List<DockPanel> install(Workbench bench) {
        return List.of();
    }
}
