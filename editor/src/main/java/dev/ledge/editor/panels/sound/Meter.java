package dev.ledge.editor.panels.sound;

import javafx.css.PseudoClass;
import javafx.scene.layout.Region;

/** A bar that shows a peak, from -60 dB on the left to full scale on the right. */
final class Meter extends Region {
    private static final double RANGE_DB = 60;
    /** -6 dB. */
    private static final double LOUD_PEAK = 0.5;

    private static final PseudoClass LOUD = PseudoClass.getPseudoClass("loud");
    private static final PseudoClass OVER = PseudoClass.getPseudoClass("over");

    private final Region bar = new Region();
    private double share;

    Meter() {
        getStyleClass().add("meter");
        bar.getStyleClass().add("meter-bar");
        bar.setManaged(false);
        getChildren().add(bar);
    }

    void show(double peak) {
        share = Math.max(0, Math.min(1, 1 + 20 * Math.log10(peak) / RANGE_DB));
        pseudoClassStateChanged(LOUD, peak > LOUD_PEAK && peak <= 1);
        pseudoClassStateChanged(OVER, peak > 1);
        layoutChildren();
    }

    @Override
    protected void layoutChildren() {
        bar.resizeRelocate(0, 0, Math.rint(share * getWidth()), getHeight());
    }
}
