package dev.ledge.editor.shell.dock;

import javafx.geometry.Rectangle2D;
import javafx.geometry.Side;
import org.jspecify.annotations.Nullable;

/** Where a panel is moved to. An {@code anchor} names a group by one of its other open panels. */
sealed interface Drop {
    /** Into a group, before the given tab or last. */
    record AsTab(String anchor, @Nullable String before) implements Drop {}

    record BesideGroup(String anchor, Side side) implements Drop {}

    record BesideCentre(Side side) implements Drop {}

    /** Along one whole side of the main window. */
    record AtEdge(Side side) implements Drop {}

    record InNewWindow(Rectangle2D bounds) implements Drop {}
}
