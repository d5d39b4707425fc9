package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.IdentityHashMap;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints into an image in memory with Java2D. It needs no display. */
public final class ImagePainter implements Painter {
    private final BufferedImage image;
    private final Graphics2D graphics;
    private final IdentityHashMap<Texture, BufferedImage> converted = new IdentityHashMap<>();

    /** Starts with a transparent image. */
    public ImagePainter(int width, int height) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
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
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException("Writing to memory failed", e);
        }
        return bytes.toByteArray();
    }

    @Override
    public void setOpacity(double opacity) {
        graphics.setComposite(AlphaComposite.SrcOver.derive((float) Math.max(0, Math.min(1, opacity))));
    }

    @Override
    public void fillRectangle(Box area, Rgba color) {
        graphics.setColor(new Color(color.argb(), true));
        graphics.fill(rectangle(area));
    }

    @Override
    public void fillEllipse(Box area, Rgba color) {
        graphics.setColor(new Color(color.argb(), true));
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.fill(new Ellipse2D.Double(area.x(), area.y(), area.width(), area.height()));
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    }

    @Override
    public void drawImage(Texture texture, Box source, Box area, boolean flipX, boolean flipY) {
        // Java2D cuts images only at whole pixels, so the whole texture is placed and the area clips it.
        AffineTransform placement = AffineTransform.getTranslateInstance(
                area.centre().x(), area.centre().y());
        placement.scale(
                (flipX ? -1 : 1) * area.width() / source.width(), (flipY ? -1 : 1) * area.height() / source.height());
        placement.translate(-source.centre().x(), -source.centre().y());
        clipped(
                area,
                () -> graphics.drawImage(converted.computeIfAbsent(texture, ImagePainter::convert), placement, null));
    }

    @Override
    public void clipped(Box area, Runnable drawing) {
        Shape before = graphics.getClip();
        graphics.clip(rectangle(area));
        drawing.run();
        graphics.setClip(before);
    }

    private static Rectangle2D rectangle(Box box) {
        return new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
    }

    private static BufferedImage convert(Texture texture) {
        int[] argb = new int[texture.width() * texture.height()];
        texture.pixels().get(argb);
        BufferedImage copy = new BufferedImage(texture.width(), texture.height(), BufferedImage.TYPE_INT_ARGB);
        copy.getRaster().setDataElements(0, 0, texture.width(), texture.height(), argb);
        return copy;
    }
}
