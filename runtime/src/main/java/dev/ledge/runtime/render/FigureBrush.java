package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Drawing;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Transform;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns figures and backdrops into a painter's shapes and images. */
final class FigureBrush {
    /** The size of a backdrop whose picture cannot be had, in level pixels. */
    private static final Vec MISSING_BACKDROP = new Vec(64, 64);

    /** What is laid over a plate for the clips of a button, which it has no sprite to show. */
    private static final Map<String, Rgba> SHEEN =
            Map.of("hover", new Rgba(0x33ffffff), "active", new Rgba(0x4d000000));
    /** The opacity of a display's unlit segments, as a share of the lit ones'. */
    private static final double UNLIT = 0.1;

    private final Painter painter;
    private final Cels cels;
    private double density = 1;
    private boolean resampling;

    FigureBrush(Painter painter, Assets assets) {
        this.painter = painter;
        this.cels = new Cels(assets);
    }

    /** Starts a drawing, before which images and the screen may have changed. */
    void begin() {
        cels.forget();
        density = painter.density();
        resampling = painter.prefersCopying();
    }

    void draw(Figure stated, View view, double layerOpacity) {
        Figure figure = stated.withoutQuarterTurns();
        double opacity = figure.opacity() * layerOpacity;
        if (!figure.look().visible() || opacity <= 0) {
            return;
        }
        painter.setOpacity(opacity);
        Transform transform = figure.transform();
        Box area = view.toSurface(transform.scaled(figure.box()));
        Look look = figure.look();
        Rgba fill = look.fill();
        Drawing drawing = look.drawing();
        if (drawing != null && !look.broken()) {
            turned(transform, area, () -> drawContours(figure, drawing, area, view.scale()));
        } else if (look.sprite() == null
                && fill != null
                && !look.broken()
                && figure.holes().isEmpty()) {
            turned(transform, area, () -> drawFill(figure, fill.multiply(look.tint()), area));
        } else {
            drawPicture(figure, transform, view, area);
        }
        if (!stated.look().parts().isEmpty()) {
            stated.parts().forEach(part -> draw(part, view, opacity));
        }
    }

    /** Draws a backdrop, given how far the camera has come from the level's bottom left. */
    void drawBackdrop(ImageLayer layer, Catalog catalog, Box level, View view, Vec cameraTravel) {
        Props props = layer.props();
        String name = ImageLayer.SPRITE.get(props);
        Sprite sprite = catalog.sprite(name);
        Cel cel = sprite == null
                ? Cels.PLACEHOLDER
                : cels.backdrop(sprite, catalog.coloring(name, ""), view.scale() * density);
        if (cel == null || name.isEmpty()) {
            return;
        }
        boolean missing = cel.texture() == Texture.MISSING;
        Vec size = missing
                ? MISSING_BACKDROP
                : new Vec(cel.source().width(), cel.source().height()).times(cel.scale());
        Vec parallax = ImageLayer.PARALLAX.get(props);
        Vec corner = ImageLayer.OFFSET
                .get(props)
                .plus(new Vec(0, ImageLayer.ANCHOR.get(props).equals("bottom") ? level.height() - size.y() : 0))
                .plus(new Vec(cameraTravel.x() * (1 - parallax.x()), cameraTravel.y() * (1 - parallax.y())));
        Box shown = view.visible();
        if (missing) {
            drawTiles(cel, new Box(corner.x(), corner.y(), size.x(), size.y()), view, false, false);
            return;
        }
        drawStrips(
                cel,
                view,
                cel.across(view.scale(), Math.max(0, shown.x()), Math.min(level.right(), shown.right()))
                        .repeated(corner.x(), ImageLayer.REPEAT_X.get(props)),
                cel.down(view.scale(), Math.max(0, shown.y()), Math.min(level.bottom(), shown.bottom()))
                        .repeated(corner.y(), ImageLayer.REPEAT_Y.get(props)));
    }

    private void drawPicture(Figure figure, Transform transform, View view, Box area) {
        Look look = figure.look();
        Cel cel = cels.of(figure, view.scale() * density);
        if (cel == null) {
            return;
        }
        boolean tiles = cel.sprite().tiles();
        if (!figure.holes().isEmpty() || (tiles && (look.slope() || transform.movesAnything()))) {
            Cel baked = cel.whole(Baker.bake(figure, cel));
            drawImage(baked, baked.source(), area, false, false, transform);
        } else if (tiles) {
            drawTiles(cel, figure.box(), view, figure.flipX(), look.flipY());
        } else {
            Cel shown = transform.turns() ? cel.alone() : cel;
            drawImage(shown, shown.source(), area, figure.flipX(), look.flipY(), transform);
        }
    }

    private void drawFill(Figure figure, Rgba color, Box area) {
        if (figure.look().slope()) {
            painter.fillSlope(area, figure.flipX(), figure.look().flipY(), color);
        } else if (figure.look().ellipse()) {
            painter.fillEllipse(area, color);
        } else {
            painter.fillRectangle(area, color);
        }
    }

    /** Scales by the view, not to fit the rounded area, which would thicken the stroke of a thin shape. */
    private void drawContours(Figure figure, Drawing drawing, Box area, double zoom) {
        Look look = figure.look();
        Vec size = new Vec(figure.box().width(), figure.box().height());
        Contours contours = Contours.of(drawing.after(figure.seconds()), size);
        Vec scale = look.transform().scale().times(zoom);
        UnaryOperator<Vec> placing = point -> new Vec(
                area.x() + (figure.flipX() ? size.x() - point.x() : point.x()) * scale.x(),
                area.y() + (look.flipY() ? size.y() - point.y() : point.y()) * scale.y());
        BiConsumer<List<List<Vec>>, @Nullable Rgba> ink = (polygons, color) -> {
            if (color != null && !polygons.isEmpty()) {
                painter.fillPolygons(
                        polygons.stream()
                                .map(polygon -> polygon.stream().map(placing).toList())
                                .toList(),
                        color.multiply(look.tint()));
            }
        };
        ink.accept(contours.strokeBehind ? contours.stroke : List.of(), drawing.stroke());
        ink.accept(contours.fill, look.fill());
        ink.accept(drawing.form() instanceof Drawing.Plate ? contours.fill : List.of(), SHEEN.get(figure.clip()));
        ink.accept(contours.strokeBehind ? List.of() : contours.stroke, drawing.stroke());
        Rgba label = drawing.label();
        ink.accept(contours.unlit, label == null ? null : label.withAlpha(label.alpha() * UNLIT));
        ink.accept(contours.label, label);
    }

    private void drawTiles(Cel cel, Box box, View view, boolean flipX, boolean flipY) {
        Box shown = view.visible();
        drawStrips(cel, view, cel.columns(box, shown, view.scale(), flipX), cel.rows(box, shown, view.scale(), flipY));
    }

    private void drawStrips(Cel cel, View view, List<Slicer.Strip> columns, List<Slicer.Strip> rows) {
        for (Slicer.Strip row : rows) {
            for (Slicer.Strip column : columns) {
                Box source = new Box(column.source(), row.source(), column.sourceLength(), row.sourceLength());
                Box area = new Box(column.start(), row.start(), column.end() - column.start(), row.end() - row.start());
                drawImage(cel, source, view.toSurface(area), column.flipped(), row.flipped(), Transform.NONE);
            }
        }
    }

    private void drawImage(Cel cel, Box source, Box area, boolean flipX, boolean flipY, Transform transform) {
        if (area.width() <= 0 || area.height() <= 0) {
            return;
        }
        boolean smooth = cel.sprite().smooth();
        Resampling exact = resampling
                ? new Resampling(
                        source, new Vec(area.width(), area.height()), flipX, flipY, smooth, transform.unscaled())
                : null;
        if (exact != null && exact.isCalledFor()) {
            Cel ready = cel.whole(exact.apply(cel.texture()));
            painter.drawImage(ready.texture(), ready.source(), exact.bounds().moved(area.topLeft()), false, false);
        } else if (smooth) {
            turned(transform, area, () -> painter.drawSmoothImage(cel.texture(), source, area, flipX, flipY));
        } else {
            turned(transform, area, () -> painter.drawImage(cel.texture(), source, area, flipX, flipY));
        }
    }

    private void turned(Transform transform, Box area, Runnable drawing) {
        if (transform.turns()) {
            painter.rotated(transform.pivot(area), transform.degrees(), drawing);
        } else {
            drawing.run();
        }
    }
}
