package dev.ledge.editor.panels;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.fx.CanvasPainter;
import java.util.Objects;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.ImagePattern;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;

/** A patch of colour, over checks that show where it is transparent. */
public final class Chip extends Region {
    private static final int CHECK = 4;
    private static final BackgroundFill CHECKS = checks();

    private @Nullable Rgba color;

    public Chip(@Nullable Rgba color) {
        getStyleClass().add("color-chip");
        setBackground(backdrop(Color.TRANSPARENT));
        show(color);
    }

    /** A paint over the checks. */
    public static Background backdrop(Paint paint) {
        return new Background(CHECKS, new BackgroundFill(paint, null, null));
    }

    /** Shows a colour; null for none. */
    public void show(@Nullable Rgba next) {
        if (!Objects.equals(next, color)) {
            color = next;
            setBackground(backdrop(next == null ? Color.TRANSPARENT : CanvasPainter.color(next)));
        }
    }

    private static BackgroundFill checks() {
        WritableImage image = new WritableImage(2 * CHECK, 2 * CHECK);
        for (int y = 0; y < 2 * CHECK; y++) {
            for (int x = 0; x < 2 * CHECK; x++) {
                image.getPixelWriter().setColor(x, y, x / CHECK == y / CHECK ? Color.WHITE : Color.SILVER);
            }
        }
        return new BackgroundFill(new ImagePattern(image, 0, 0, 2 * CHECK, 2 * CHECK, false), null, null);
    }
}
