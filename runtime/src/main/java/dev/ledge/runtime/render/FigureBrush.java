package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.nio.file.Path;
import java.util.List;

/** Turns figures and backdrops into a painter's rectangles and images. */
final class FigureBrush {
    /** Draws {@link Texture#MISSING} with checks of 8 pixels. */
    private static final Sprite PLACEHOLDER =
            new Sprite(Sprite.SCALE.set(Sprite.FIT.set(Props.EMPTY, "tile"), 8.0), Path.of(""));
    /** The size of a backdrop whose picture cannot be had, in level pixels. */
    private static final Vec MISSING_BACKDROP = new Vec(64, 64);

    private final Painter painter;
    private final Assets assets;

    FigureBrush(Painter painter, Assets assets) {
        this.painter = painter;
        this.assets = assets;
    }

    void draw(Figure figure, View view, double layerOpacity) {
        Look look = figure.look();
        double opacity = figure.opacity() * layerOpacity;
        if (!look.visible() || opacity <= 0) {
            return;
        }
        painter.setOpacity(opacity);
        Sprite sprite = look.sprite();
        Texture texture = sprite == null ? null : assets.texture(sprite.image());
        Rgba fill = look.fill();
        if (look.broken() || texture == Texture.MISSING) {
            drawPlaceholder(figure.box(), view);
        } else if (sprite != null && texture != null) {
            Clip clip = sprite.clip(figure.clip());
            Box source = frame(sprite, texture, clip == null ? look.frame() : clip.frameAt(figure.seconds()));
            drawSprite(sprite, texture, source, figure.box(), view, look.flipX() != figure.turned(), look.flipY());
        } else if (sprite == null && fill != null && look.ellipse()) {
            painter.fillEllipse(view.toSurface(figure.box()), fill);
        } else if (sprite == null && fill != null) {
            painter.fillRectangle(view.toSurface(figure.box()), fill);
        }
    }

    /** Draws a backdrop, given how far the camera has come from the level's bottom left. */
    void drawBackdrop(ImageLayer layer, Catalog catalog, Box level, View view, Vec cameraTravel) {
        Props props = layer.props();
        String name = ImageLayer.SPRITE.get(props);
        Sprite sprite = catalog.sprite(name);
        Texture texture = sprite == null ? Texture.MISSING : assets.texture(sprite.image());
        if (texture == null || name.isEmpty()) {
            return;
        }
        Box source = sprite == null || texture == Texture.MISSING ? null : frame(sprite, texture, 0);
        Vec size = sprite == null || source == null
                ? MISSING_BACKDROP
                : new Vec(source.width(), source.height()).times(sprite.scale());
        Vec parallax = ImageLayer.PARALLAX.get(props);
        Vec corner = ImageLayer.OFFSET
                .get(props)
                .plus(new Vec(0, ImageLayer.ANCHOR.get(props).equals("bottom") ? level.height() - size.y() : 0))
                .plus(new Vec(cameraTravel.x() * (1 - parallax.x()), cameraTravel.y() * (1 - parallax.y())));
        Box shown = view.visible();
        if (source == null) {
            drawPlaceholder(new Box(corner.x(), corner.y(), size.x(), size.y()), view);
            return;
        }
        drawStrips(
                texture,
                view,
                false,
                false,
                new Slicer(
                                source.x(),
                                source.width(),
                                size.x() / source.width(),
                                view.scale(),
                                Math.max(0, shown.x()),
                                Math.min(level.right(), shown.right()))
                        .repeated(corner.x(), ImageLayer.REPEAT_X.get(props)),
                new Slicer(
                                source.y(),
                                source.height(),
                                size.y() / source.height(),
                                view.scale(),
                                Math.max(0, shown.y()),
                                Math.min(level.bottom(), shown.bottom()))
                        .repeated(corner.y(), ImageLayer.REPEAT_Y.get(props)));
    }

    private void drawPlaceholder(Box box, View view) {
        drawSprite(PLACEHOLDER, Texture.MISSING, frame(PLACEHOLDER, Texture.MISSING, 0), box, view, false, false);
    }

    private void drawSprite(
            Sprite sprite, Texture texture, Box source, Box box, View view, boolean flipX, boolean flipY) {
        if (!sprite.tiles()) {
            drawImage(texture, source, view.toSurface(box), flipX, flipY);
            return;
        }
        Box shown = view.visible();
        Sprite.Border border = sprite.border();
        drawStrips(
                texture,
                view,
                flipX,
                flipY,
                new Slicer(source.x(), source.width(), sprite.scale(), view.scale(), shown.x(), shown.right())
                        .sliced(box.x(), box.right(), border.left(), border.right(), flipX),
                new Slicer(source.y(), source.height(), sprite.scale(), view.scale(), shown.y(), shown.bottom())
                        .sliced(box.y(), box.bottom(), border.top(), border.bottom(), flipY));
    }

    private void drawStrips(
            Texture texture,
            View view,
            boolean flipX,
            boolean flipY,
            List<Slicer.Strip> columns,
            List<Slicer.Strip> rows) {
        for (Slicer.Strip row : rows) {
            for (Slicer.Strip column : columns) {
                Box source = new Box(column.source(), row.source(), column.sourceLength(), row.sourceLength());
                Box area = new Box(column.start(), row.start(), column.end() - column.start(), row.end() - row.start());
                drawImage(texture, source, view.toSurface(area), flipX, flipY);
            }
        }
    }

    private void drawImage(Texture texture, Box source, Box area, boolean flipX, boolean flipY) {
        if (area.width() > 0 && area.height() > 0) {
            painter.drawImage(texture, source, area, flipX, flipY);
        }
    }

    /** Where a frame lies in the texture. Numbers past the last frame come round again. */
    private static Box frame(Sprite sprite, Texture texture, int number) {
        int width = sprite.frameWidth(texture.width());
        int height = sprite.frameHeight(texture.height());
        int columns = texture.width() / width;
        int index = Math.floorMod(number, columns * (texture.height() / height));
        int row = index / columns;
        return new Box(index % columns * width, row * height, width, height);
    }
}
