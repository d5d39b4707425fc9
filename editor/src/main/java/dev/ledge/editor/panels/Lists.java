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
