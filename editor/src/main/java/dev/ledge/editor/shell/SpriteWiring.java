package dev.ledge.editor.shell;

import dev.ledge.editor.shell.dock.DockPanel;
import java.util.List;

/** Puts the editing of sprites in the window. */
final class SpriteWiring {
    private SpriteWiring() {}

    static List<DockPanel> install(Workbench bench) {
        return List.of();
    }
}
