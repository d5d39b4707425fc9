package dev.ledge.editor.panels;

import java.util.Optional;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;

/** What the panels' lists have in common. */
public final class Lists {
    private Lists() {}

    /** Scrolls just far enough to show a row, where {@link ListView#scrollTo} would put it at the top. */
    public static void reveal(ListView<?> list, int row) {
        if (row >= 0 && row < list.getItems().size() && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            list.layout();
            if (list.getFixedCellSize() > 0) {
                scrollEvenRows(flow, list.getFixedCellSize(), row);
                return;
            }
            flow.scrollTo(row);
            // The first scroll goes by estimated sizes, and can leave the row half hidden.
            list.layout();
            showWhole(flow, row);
        }
    }

    /** Takes rows from a list of even rows. Left to itself, JavaFX stays scrolled past the new end, and logs a complaint. */
    public static void shorten(ListView<?> list, Runnable removal) {
        if (!(list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow)) {
            removal.run();
            return;
        }
        double top = flow.getPosition() * Math.max(0, flow.getCellCount() * list.getFixedCellSize() - flow.getHeight());
        flow.setPosition(0);
        removal.run();
        double hidden = list.getItems().size() * list.getFixedCellSize() - flow.getHeight();
        if (top > 0 && hidden > 0) {
            list.layout();
            flow.setPosition(Math.min(1, top / hidden));
        }
    }

    /** Works the place out, where JavaFX would go through every row above it. */
    private static void scrollEvenRows(VirtualFlow<?> flow, double rowHeight, int row) {
        double hidden = flow.getCellCount() * rowHeight - flow.getHeight();
        if (hidden > 0) {
            double top = Math.min(
                    row * rowHeight, Math.max((row + 1) * rowHeight - flow.getHeight(), flow.getPosition() * hidden));
            flow.setPosition(top / hidden);
            flow.layout();
        }
    }

    private static <T extends IndexedCell<?>> void showWhole(VirtualFlow<T> flow, int row) {
        Optional.ofNullable(flow.getVisibleCell(row)).ifPresent(flow::scrollTo);
    }
}
