package dev.ledge.editor.shell.dock;

import java.util.List;
import java.util.function.UnaryOperator;

/** What the nodes of a dock window need from the whole that they are part of. */
interface DockHost {
    DockPanel panel(String id);

    /** Replaces the layout and brings every window up to date. */
    void change(UnaryOperator<DockLayout> edit);

    /** The areas on screen, front to back; the main one is last. */
    List<DockArea> areas();
}
