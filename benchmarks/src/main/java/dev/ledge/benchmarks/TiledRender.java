package dev.ledge.benchmarks;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;

/**
 * Sets {@code ledge render} of an imported map against {@code tmxrasterizer}, and fails unless they draw the same
 * pixels. The arguments are the {@code ledge} launcher and a map of opaque tiles.
 */
public final class TiledRender {
    private static final double MEBIBYTE = 1 << 20;

    private TiledRender() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String launcher = arguments[0];
        String map = arguments[1];
        try (ScratchFolder scratch = ScratchFolder.create()) {
            String project = scratch.name("project");
            File ours = new File(scratch.name("ledge.png"));
            File theirs = new File(scratch.name("tiled.png"));
            ProcessCost.of(List.of(launcher, "import", map, "-o", project));
            AgainstTiled.compare(
                    round -> List.of(launcher, "render", project, "-o", ours.getPath()),
                    round -> List.of("tmxrasterizer", map, theirs.getPath()));
            AgainstTiled.report("MiB of PNG", ours.length() / MEBIBYTE, theirs.length() / MEBIBYTE);
            if (!Arrays.equals(pixels(ours), pixels(theirs))) {
                throw new IllegalStateException("The two pictures differ");
            }
            System.out.println("The two pictures are the same, pixel for pixel");
        }
    }

    private static int[] pixels(File png) throws IOException {
        BufferedImage image = ImageIO.read(png);
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
