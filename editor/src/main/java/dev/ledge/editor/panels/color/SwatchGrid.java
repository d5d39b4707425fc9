package dev.ledge.editor.panels.color;

import dev.ledge.editor.document.Swatch;
import dev.ledge.editor.panels.Chip;
import dev.ledge.editor.panels.Icons;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;

/** Shows swatches as rows of patches, some of them marked as selected. */
public final class SwatchGrid extends TilePane {
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");

    /** One for all patches: a palette may have thousands. */
    private final Tooltip tooltip = Icons.tooltip("");

    private List<Swatch> swatches = List.of();

    public SwatchGrid() {
        getStyleClass().add("swatch-grid");
    }

    public List<Swatch> swatches() {
        return swatches;
    }

    public void show(List<Swatch> next, Collection<String> selected) {
        swatches = List.copyOf(next);
        List<Node> cells = getChildren();
        if (cells.size() > next.size()) {
            getChildren().remove(next.size(), cells.size());
        }
        cells.addAll(
                Stream.generate(this::cell).limit(next.size() - cells.size()).toList());
        for (int i = 0; i < next.size(); i++) {
            StackPane cell = (StackPane) cells.get(i);
            Swatch swatch = next.get(i);
            cell.setId("swatch-" + swatch.name());
            cell.setAccessibleText(swatch.name() + "  " + swatch.color());
            cell.pseudoClassStateChanged(SELECTED, selected.contains(swatch.name()));
            ((Chip) cell.getChildren().get(0)).show(swatch.color());
        }
    }

    /** The index of the swatch at a point of the grid; negative if there is none. */
    public int indexAt(double x, double y) {
        return IntStream.range(0, swatches.size())
                .filter(i -> boundsOf(i).contains(x, y))
                .findFirst()
                .orElse(-1);
    }

    public Bounds boundsOf(int index) {
        return getChildren().get(index).getBoundsInParent();
    }

    private Node cell() {
        StackPane cell = new StackPane(new Chip(null));
        cell.getStyleClass().add("swatch");
        cell.setOnMouseEntered(event -> tooltip.setText(cell.getAccessibleText()));
        Tooltip.install(cell, tooltip);
        return cell;
    }
}
