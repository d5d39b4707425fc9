package dev.ledge.editor.panels.palette;

import dev.ledge.editor.document.Swatch;
import dev.ledge.editor.panels.color.SwatchGrid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The panel's grid of swatches, and the mouse and keys that select and reorder them. */
final class SwatchBoard extends ScrollPane {
    private final Focus focus;
    private final SwatchCommands commands;
    private final SwatchGrid grid = new SwatchGrid();
    private final Region caret = new Region();
    private int pressed = -1;

    SwatchBoard(Focus focus, SwatchCommands commands, Runnable rename) {
        this.focus = focus;
        this.commands = commands;
        setId("swatches");
        setAccessibleText("Swatches");
        setFocusTraversable(true);
        caret.getStyleClass().add("drop-caret");
        caret.setManaged(false);
        caret.setVisible(false);
        setContent(new StackPane(grid, caret));
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        grid.setOnMousePressed(this::press);
        grid.setOnMouseDragged(this::drag);
        grid.setOnMouseReleased(this::release);
        grid.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && pressed >= 0) {
                rename.run();
            }
        });
        // A filter, or the scroll pane would take the arrows and the window's Delete would take the objects.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!focus.selected().isEmpty() && key(event, rename)) {
                event.consume();
            }
        });
    }

    void refresh() {
        grid.show(focus.swatches(), focus.selected());
    }

    private void press(MouseEvent event) {
        requestFocus();
        pressed = grid.indexAt(event.getX(), event.getY());
        if (pressed < 0) {
            return;
        }
        String name = nameAt(pressed);
        List<String> next = new ArrayList<>(focus.selected());
        boolean wasSelected = next.remove(name);
        if (event.isShiftDown()) {
            selectUpTo(pressed);
        } else if (event.isShortcutDown() && wasSelected) {
            focus.select(next.isEmpty() ? List.of(name) : next);
        } else {
            // A press on one of several leaves them all selected, to be dragged together.
            next.add(name);
            focus.select(event.isShortcutDown() || wasSelected ? next : List.of(name));
        }
    }

    private void drag(MouseEvent event) {
        if (pressed >= 0 && event.isPrimaryButtonDown() && !event.isStillSincePress()) {
            int nearest = nearestTo(event);
            Bounds cell = grid.boundsOf(nearest);
            caret.resizeRelocate(
                    (gapAt(event) > nearest ? cell.getMaxX() : cell.getMinX()) - 1,
                    cell.getMinY(),
                    3,
                    cell.getHeight());
            caret.setVisible(true);
            reveal(nearest);
        }
    }

    private void release(MouseEvent event) {
        if (caret.isVisible()) {
            caret.setVisible(false);
            commands.moveTo(gapAt(event));
        } else if (pressed >= 0
                && event.getButton() == MouseButton.PRIMARY
                && !event.isShiftDown()
                && !event.isShortcutDown()) {
            focus.lead().ifPresent(lead -> focus.select(List.of(lead.name())));
        }
    }

    private boolean key(KeyEvent event, Runnable rename) {
        switch (event.getCode()) {
            case DELETE, BACK_SPACE -> commands.delete();
            case F2, ENTER -> rename.run();
            case LEFT -> step(-1, event);
            case RIGHT -> step(1, event);
            case UP -> step(-columns(), event);
            case DOWN -> step(columns(), event);
            default -> {
                boolean all = event.getCode() == KeyCode.A && event.isShortcutDown() && !event.isShiftDown();
                if (all) {
                    focus.select(grid.swatches().stream().map(Swatch::name).toList());
                }
                return all;
            }
        }
        return true;
    }

    /** Moves the selection on; with Shift, extends it; with Alt, takes the swatches along. */
    private void step(int by, KeyEvent event) {
        int from = grid.swatches().indexOf(focus.lead().orElseThrow());
        int to = Math.max(0, Math.min(grid.swatches().size() - 1, from + by));
        if (event.isAltDown()) {
            commands.moveTo(by > 0 ? to + 1 : to);
        } else if (event.isShiftDown()) {
            selectUpTo(to);
        } else {
            focus.select(List.of(nameAt(to)));
        }
        reveal(to);
    }

    private void selectUpTo(int end) {
        int start = grid.swatches().stream()
                .map(Swatch::name)
                .toList()
                .indexOf(focus.selected().get(0));
        focus.select(IntStream.rangeClosed(0, Math.abs(end - start))
                .mapToObj(i -> nameAt(start + i * Integer.signum(end - start)))
                .toList());
    }

    private void reveal(int index) {
        Bounds cell = grid.boundsOf(index);
        double shown = getViewportBounds().getHeight();
        double hidden = grid.getHeight() - shown;
        if (hidden > 0) {
            setVvalue(Math.max(cell.getMaxY() - shown, Math.min(cell.getMinY(), getVvalue() * hidden)) / hidden);
        }
    }

    /** The index of the swatch before which a drop would land. */
    private int gapAt(MouseEvent event) {
        int nearest = nearestTo(event);
        return nearest + (event.getX() > grid.boundsOf(nearest).getCenterX() ? 1 : 0);
    }

    /** The nearest swatch in the nearest row. */
    private int nearestTo(MouseEvent event) {
        return IntStream.range(0, grid.swatches().size())
                .boxed()
                .min(Comparator.<Integer>comparingDouble(
                                i -> Math.abs(grid.boundsOf(i).getCenterY() - event.getY()))
                        .thenComparingDouble(i -> Math.abs(grid.boundsOf(i).getCenterX() - event.getX())))
                .orElse(0);
    }

    private int columns() {
        return (int) IntStream.range(0, grid.swatches().size())
                .takeWhile(i -> grid.boundsOf(i).getMinY() == grid.boundsOf(0).getMinY())
                .count();
    }

    private String nameAt(int index) {
        return grid.swatches().get(index).name();
    }
}
