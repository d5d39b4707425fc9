package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.PngWriter;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** Paints into an image in memory with Java2D. It needs no display. */
public final class ImagePainter implements Painter {
    private final BufferedImage image;
    private final Graphics2D graphics;
    private final int[] pixels;
    private final Raster raster;
    private final Map<Texture, BufferedImage> converted = new WeakHashMap<>();

    /** From 0 to 255. */
    private int opacity = 255;

    /** Starts with a transparent image. */
    public ImagePainter(int width, int height) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        raster = new Raster(width, height, pixels);
        graphics = image.createGraphics();
        graphics.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    public BufferedImage image() {
        return image;
    }

    /** The image as the content of a PNG file. */
    public byte[] png() {
        try (PngWriter file = new PngWriter(image.getWidth(), image.getHeight())) {
            file.add(pixels, image.getHeight());
            return file.finish();
        }
    }

    /** The image's own pixels, as straight-alpha ARGB. */
    int[] pixels() {
        return pixels;
    }

    @Override
    public void setOpacity(double share) {
        float bounded = (float) Math.max(0, Math.min(1, share));
        opacity = Math.round(255 * bounded);
        graphics.setComposite(AlphaComposite.SrcOver.derive(bounded));
    }

    @Override
    public void fillRectangle(Box area, Rgba color) {
        fill(rectangle(area), color, !graphics.getTransform().isIdentity());
    }

    @Override
    public void fillEllipse(Box area, Rgba color) {
        fill(new Ellipse2D.Double(area.x(), area.y(), area.width(), area.height()), color, true);
    }

    @Override
    public void fillSlope(Box area, boolean flipX, boolean flipY, Rgba color) {
        double base = flipY ? area.y() : area.bottom();
        Path2D triangle = new Path2D.Double();
        triangle.moveTo(area.x(), base);
        triangle.lineTo(area.right(), base);
        triangle.lineTo(flipX ? area.x() : area.right(), flipY ? area.bottom() : area.y());
        triangle.closePath();
        fill(triangle, color, true);
    }

    @Override
    public void fillPolygons(List<List<Vec>> polygons, Rgba color) {
        Path2D path = new Path2D.Double();
        for (List<Vec> polygon : polygons) {
            path.moveTo(polygon.get(0).x(), polygon.get(0).y());
            polygon.forEach(corner -> path.lineTo(corner.x(), corner.y()));
            path.closePath();
        }
        fill(path, color, true);
    }

    @Override
    public void drawImage(Texture texture, Box source, Box area, boolean flipX, boolean flipY) {
        boolean whole = source.width() == texture.width() && source.height() == texture.height();
        Rectangle copy = new Rectangle((int) area.x(), (int) area.y(), texture.width(), texture.height());
        if (whole
                && !flipX
                && !flipY
                && rectangle(area).equals(copy)
                && graphics.getTransform().isIdentity()) {
            // Java2D is slower at this, and rounds the colours of translucent pixels coarsely.
            raster.setClip(graphics.getClipBounds());
            raster.draw(texture, copy, opacity);
            return;
        }
        // Java2D cuts images only at whole pixels, so the whole texture is placed and the area clips it.
        AffineTransform placement = AffineTransform.getTranslateInstance(
                area.centre().x(), area.centre().y());
        placement.scale(
                (flipX ? -1 : 1) * area.width() / source.width(), (flipY ? -1 : 1) * area.height() / source.height());
        placement.translate(-source.centre().x(), -source.centre().y());
        Runnable drawing =
                () -> graphics.drawImage(converted.computeIfAbsent(texture, Texture::toImage), placement, null);
        if (whole) {
            drawing.run();
        } else {
            clipped(area, drawing);
        }
    }

    @Override
    public void drawSmoothImage(Texture texture, Box source, Box area, boolean flipX, boolean flipY) {
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        drawImage(texture, source, area, flipX, flipY);
        graphics.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    }

    @Override
    public void rotated(Vec pivot, double degrees, Runnable drawing) {
        AffineTransform before = graphics.getTransform();
        graphics.rotate(Math.toRadians(degrees), pivot.x(), pivot.y());
        drawing.run();
        graphics.setTransform(before);
    }

    @Override
    public boolean prefersCopying() {
        return true;
    }

    @Override
    public void clipped(Box area, Runnable drawing) {
        Shape before = graphics.getClip();
        graphics.clip(rectangle(area));
        drawing.run();
        graphics.setClip(before);
    }

    private void fill(Shape shape, Rgba color, boolean softEdges) {
        graphics.setColor(new Color(color.argb(), true));
        graphics.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                softEdges ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
        graphics.fill(shape);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    }

    private static Rectangle2D rectangle(Box box) {
        return new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
    }
}
