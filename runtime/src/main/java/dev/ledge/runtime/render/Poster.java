package dev.ledge.runtime.render;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.PngWriter;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Makes a PNG of a game's whole level, one band at a time, so that its memory does not grow with its height. */
@Internal
public final class Poster {
    /** How far soft edges and rounding can take a picture beyond its bounds, in the poster's pixels. */
    private static final double FRINGE = 2;

    private record Inked(Entity entity, Box bounds) {}

    private Poster() {}

    /** The picture that {@link Renderer#drawGame} gives on a surface of this size, from the level's top left. */
    public static byte[] png(Game game, Assets assets, double scale, int width, int height) {
        View whole = new View(Vec.ZERO, scale, new Vec(width, height));
        // The game finds entities by their boxes, but text and strokes can reach into bands that those do not.
        List<Inked> cast = PlayBrush.entitiesIn(game, whole).stream()
                .map(entity -> new Inked(
                        entity, PlayBrush.figure(entity, game, 1).bounds().grown(FRINGE / scale)))
                .toList();
        int band = Math.min(height, Pages.SIDE);
        ImagePainter painter = new ImagePainter(width, band);
        Renderer renderer = new Renderer(painter, assets);
        int[] drawn = new int[width * band];
        ExecutorService packer = Executors.newSingleThreadExecutor();
        try (PngWriter file = new PngWriter(width, height)) {
            // Compressing a band takes about as long as drawing the next, so the two go on side by side.
            CompletableFuture<?> packing = CompletableFuture.completedFuture(null);
            for (int top = 0; top < height; top += band) {
                View view = new View(new Vec(0, top / scale), scale, new Vec(width, band));
                Arrays.fill(painter.pixels(), 0);
                renderer.drawGamePart(game, reaching(cast, view.visible()), view, whole.visible());
                await(packing);
                System.arraycopy(painter.pixels(), 0, drawn, 0, drawn.length);
                int rows = Math.min(band, height - top);
                packing = CompletableFuture.runAsync(() -> file.add(drawn, rows), packer);
            }
            await(packing);
            return file.finish();
        } finally {
            packer.shutdown();
        }
    }

    private static List<Entity> reaching(List<Inked> cast, Box area) {
        return cast.stream()
                .filter(inked -> inked.bounds().touches(area))
                .map(Inked::entity)
                .toList();
    }

    /** Running out of memory is passed on as itself, for the caller to explain. */
    private static void await(CompletableFuture<?> work) {
        try {
            work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof OutOfMemoryError lack) {
                throw lack;
            }
            throw e;
        }
    }
}
