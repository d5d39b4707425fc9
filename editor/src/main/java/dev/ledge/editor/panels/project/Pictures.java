package dev.ledge.editor.panels.project;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.render.ImagePainter;
import dev.ledge.runtime.render.LevelIndex;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Draws small pictures of levels and images. It uses no display, and is meant for a background thread. */
public final class Pictures {
    private Pictures() {}

    /** About what the player first sees of a level that holds all of its definitions. */
    public static Image of(Level scene, int width, int height) {
        Box bounds = scene.bounds();
        double scale = Math.max(height / Math.min(scene.viewport().y(), bounds.height()), width / bounds.width());
        Vec shown = new Vec(width, height).times(1 / scale);
        LevelIndex index = new LevelIndex(scene);
        Vec start = scene.objects()
                .filter(object -> object.kind().equals("player"))
                .findFirst()
                .map(player -> index.catalog().box(player).centre())
                .orElse(new Vec(0, bounds.height()));
        Vec origin = new Vec(
                Math.max(0, Math.min(bounds.width() - shown.x(), start.x() - shown.x() / 2)),
                Math.max(0, Math.min(bounds.height() - shown.y(), start.y() - shown.y() / 2)));
        ImagePainter painter = new ImagePainter(width, height);
        new Renderer(painter, Assets.blocking()).drawLevel(index, new View(origin, scale, new Vec(width, height)));
        return toImage(painter);
    }

    /** All of a picture, as large as fits; a small one is enlarged by a whole number, which keeps pixel art sharp. */
    static Image of(Texture texture, int width, int height) {
        double fitting = Math.min((double) width / texture.width(), (double) height / texture.height());
        double scale = fitting > 1 ? Math.floor(fitting) : fitting;
        Vec size = new Vec(Math.max(1, texture.width() * scale), Math.max(1, texture.height() * scale));
        ImagePainter painter = new ImagePainter(width, height);
        painter.drawImage(
                texture,
                new Box(0, 0, texture.width(), texture.height()),
                new Box(Math.rint((width - size.x()) / 2), Math.rint((height - size.y()) / 2), size.x(), size.y()),
                false,
                false);
        return toImage(painter);
    }

    private static Image toImage(ImagePainter painter) {
        int width = painter.image().getWidth();
        int height = painter.image().getHeight();
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbInstance(),
                        painter.image().getRGB(0, 0, width, height, null, 0, width),
                        0,
                        width);
        return image;
    }
}
