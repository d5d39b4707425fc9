package dev.ledge.editor.viewport;

import atlantafx.base.theme.Styles;
import dev.ledge.runtime.color.ColorVision;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.transform.Scale;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Redraws what is on a canvas as it is seen with a colour blindness. */
final class VisionFilter {
    private @Nullable WritableImage image;
    private int[] pixels = new int[0];

    /** Says in the viewport's corner that its colours are not the true ones. A click brings those back. */
    static Node badge(ObjectProperty<ColorVision> vision) {
        Button badge = new Button(null, new FontIcon(Feather.X));
        badge.setId("vision-badge");
        badge.getStyleClass().add(Styles.SMALL);
        badge.setContentDisplay(ContentDisplay.RIGHT);
        badge.setFocusTraversable(false);
        badge.setCursor(Cursor.DEFAULT);
        badge.relocate(8, 8);
        badge.textProperty()
                .bind(vision.map(shown -> "Seen with " + shown.name().toLowerCase(Locale.ROOT)));
        badge.visibleProperty().bind(vision.isNotEqualTo(ColorVision.NORMAL));
        badge.setOnAction(event -> vision.set(ColorVision.NORMAL));
        return badge;
    }

    void apply(Canvas canvas, ColorVision vision) {
        if (vision == ColorVision.NORMAL) {
            image = null;
            pixels = new int[0];
            return;
        }
        Window window = canvas.getScene() == null ? null : canvas.getScene().getWindow();
        double density = window == null ? 1 : window.getRenderScaleX();
        int width = (int) Math.ceil(canvas.getWidth() * density);
        int height = (int) Math.ceil(canvas.getHeight() * density);
        if (image == null || image.getWidth() != width || image.getHeight() != height) {
            image = new WritableImage(width, height);
            pixels = new int[width * height];
        }
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setFill(Color.TRANSPARENT);
        parameters.setTransform(new Scale(density, density));
        WritableImage seen = canvas.snapshot(parameters, image);
        seen.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        vision.simulate(pixels);
        seen.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        graphics.drawImage(seen, 0, 0, width / density, height / density);
    }
}
