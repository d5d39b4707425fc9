package dev.ledge.runtime.fx;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.render.Painter;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;

/** Paints on a JavaFX canvas. Use it on the JavaFX thread. */
public final class CanvasPainter implements Painter {
    private final GraphicsContext graphics;
    private final Map<Texture, Image> converted = new WeakHashMap<>();

    public CanvasPainter(Canvas canvas) {
        graphics = canvas.getGraphicsContext2D();
    }

    /** The same colour as JavaFX has it. */
    @Internal
    public static Color color(Rgba color) {
        return Color.rgb(color.red(), color.green(), color.blue(), color.alpha() / 255.0);
    }

    @Override
    public void setOpacity(double opacity) {
        graphics.setGlobalAlpha(opacity);
    }

    @Override
    public void fillRectangle(Box area, Rgba color) {
        graphics.setFill(color(color));
        graphics.fillRect(area.x(), area.y(), area.width(), area.height());
    }

    @Override
    public void fillEllipse(Box area, Rgba color) {
        graphics.setFill(color(color));
        graphics.fillOval(area.x(), area.y(), area.width(), area.height());
    }

    @Override
    public void fillSlope(Box area, boolean flipX, boolean flipY, Rgba color) {
        double base = flipY ? area.y() : area.bottom();
        graphics.setFill(color(color));
        graphics.fillPolygon(
                new double[] {area.x(), area.right(), flipX ? area.x() : area.right()},
                new double[] {base, base, flipY ? area.bottom() : area.y()},
                3);
    }

    @Override
    public void fillPolygons(List<List<Vec>> polygons, Rgba color) {
        graphics.beginPath();
        for (List<Vec> polygon : polygons) {
            graphics.moveTo(polygon.get(0).x(), polygon.get(0).y());
            polygon.forEach(corner -> graphics.lineTo(corner.x(), corner.y()));
            graphics.closePath();
        }
        graphics.setFill(color(color));
        graphics.fill();
    }

    @Override
    public void drawImage(Texture texture, Box source, Box area, boolean flipX, boolean flipY) {
        graphics.setImageSmoothing(false);
        place(texture, source, area, flipX, flipY);
    }

    @Override
    public void drawSmoothImage(Texture texture, Box source, Box area, boolean flipX, boolean flipY) {
        graphics.setImageSmoothing(true);
        place(texture, source, area, flipX, flipY);
    }

    @Override
    public void rotated(Vec pivot, double degrees, Runnable drawing) {
        graphics.save();
        graphics.translate(pivot.x(), pivot.y());
        graphics.rotate(degrees);
        graphics.translate(-pivot.x(), -pivot.y());
        drawing.run();
        graphics.restore();
    }

    @Override
    public double density() {
        Scene scene = graphics.getCanvas().getScene();
        return scene == null || scene.getWindow() == null
                ? 1
                : scene.getWindow().getRenderScaleX();
    }

    @Override
    public boolean prefersCopying() {
        // Only the software pipeline lacks 3D.
        return !Platform.isSupported(ConditionalFeature.SCENE3D) && density() == 1;
    }

    @Override
    public void clipped(Box area, Runnable drawing) {
        graphics.save();
        graphics.beginPath();
        graphics.rect(area.x(), area.y(), area.width(), area.height());
        graphics.clip();
        drawing.run();
        graphics.restore();
    }

    private void place(Texture texture, Box source, Box area, boolean flipX, boolean flipY) {
        Image image = converted.computeIfAbsent(texture, CanvasPainter::convert);
        graphics.drawImage(
                image,
                source.x(),
                source.y(),
                source.width(),
                source.height(),
                flipX ? area.right() : area.x(),
                flipY ? area.bottom() : area.y(),
                flipX ? -area.width() : area.width(),
                flipY ? -area.height() : area.height());
    }

    private static Image convert(Texture texture) {
        WritableImage image = new WritableImage(texture.width(), texture.height());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        texture.width(),
                        texture.height(),
                        PixelFormat.getIntArgbInstance(),
                        texture.pixels(),
                        texture.width());
        return image;
    }
}
