package dev.ledge.editor.panels.palette;

import dev.ledge.editor.panels.Chip;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.fx.CanvasPainter;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.layout.Region;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;

/** Colours side by side, in equal shares of its width. */
final class ColorBand extends Region {
    private static final double HEIGHT = 26;

    ColorBand() {
        setMinHeight(HEIGHT);
        getStyleClass().add("color-band");
    }

    void show(List<Rgba> colors) {
        List<Stop> stops = new ArrayList<>();
        for (int i = 0; i < 2 * colors.size(); i++) {
            // Two stops for each colour, at its two edges.
            stops.add(new Stop(Math.ceil(i / 2.0) / colors.size(), CanvasPainter.color(colors.get(i / 2))));
        }
        setBackground(Chip.backdrop(new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops)));
    }
}
