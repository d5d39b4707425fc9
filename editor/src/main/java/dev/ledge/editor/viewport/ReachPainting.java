package dev.ledge.editor.viewport;

import dev.ledge.editor.analysis.reach.Coverage;
import dev.ledge.editor.analysis.reach.Outcome;
import dev.ledge.editor.analysis.reach.Verdict;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.util.List;
import java.util.Objects;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** Shades where the player has got to, and rings the goals that it has not. Like all marks, it has fixed colours. */
public final class ReachPainting implements Painting {
    private static final int INSIDE = 0x4019e68c;
    private static final int RIM = 0xb00c9c5c;
    private static final Color UNREACHABLE = Color.web("#e5322d");
    private static final Color UNKNOWN = Color.web("#d97a00");

    /** How strongly a shading shows once an edit has put it in doubt. */
    private static final double OUTDATED = 0.4;

    // In screen pixels.
    private static final double RING_GAP = 5;
    private static final double BADGE = 16;

    /** More rings than this in view would be a red smear, and slow to draw. */
    private static final int MOST_RINGS = 500;

    private @Nullable Shade shade;
    private boolean outdated;
    private List<Outcome> missed = List.of();

    /** A coverage as a picture with a pixel for each cell. */
    public record Shade(Image image, double cell) {
        /** Makes the picture. It takes a look at every cell, so call it in the background. */
        public static Shade of(Coverage coverage) {
            int columns = coverage.columns();
            int[] pixels = new int[columns * coverage.rows()];
            for (int i = 0; i < pixels.length; i++) {
                int column = i % columns;
                int row = i / columns;
                if (coverage.covers(column, row)) {
                    boolean inside = coverage.covers(column - 1, row)
                            && coverage.covers(column + 1, row)
                            && coverage.covers(column, row - 1)
                            && coverage.covers(column, row + 1);
                    pixels[i] = inside ? INSIDE : RIM;
                }
            }
            WritableImage image = new WritableImage(columns, coverage.rows());
            image.getPixelWriter()
                    .setPixels(0, 0, columns, coverage.rows(), PixelFormat.getIntArgbInstance(), pixels, 0, columns);
            return new Shade(image, coverage.cell());
        }
    }

    /**
     * Sets what is drawn from now on, and says whether that is anything new.
     *
     * @param stale whether the shade is of an earlier version of the level
     */
    public boolean show(@Nullable Shade newShade, boolean stale, List<Outcome> notReached) {
        boolean changed = !Objects.equals(shade, newShade)
                || (newShade != null && outdated != stale)
                || !missed.equals(notReached);
        shade = newShade;
        outdated = stale;
        missed = notReached;
        return changed;
    }

    @Override
    public void paint(OpenLevel level, GraphicsContext graphics, Renderer renderer, View view) {
        graphics.save();
        if (shade != null) {
            paintShade(shade, graphics, view);
        }
        graphics.setGlobalAlpha(1);
        Box visible = view.visible().grown((RING_GAP + BADGE) / view.scale());
        missed.stream()
                .filter(outcome -> outcome.goal().box().overlaps(visible))
                .limit(MOST_RINGS)
                .forEach(outcome -> {
                    // The object may be in the middle of a drag.
                    LevelObject object =
                            level.index().level().object(outcome.goal().id());
                    ring(
                            graphics,
                            view.toSurface(
                                    object == null
                                            ? outcome.goal().box()
                                            : level.catalog().box(object)),
                            outcome.verdict());
                });
        graphics.restore();
    }

    /** Draws only the cells in view, since the whole picture could be too large for the screen's drawing at a high zoom. */
    private void paintShade(Shade shown, GraphicsContext graphics, View view) {
        Box visible = view.visible();
        double cell = shown.cell();
        double left = Math.max(0, Math.floor(visible.x() / cell));
        double top = Math.max(0, Math.floor(visible.y() / cell));
        double columns = Math.min(shown.image().getWidth(), Math.ceil(visible.right() / cell)) - left;
        double rows = Math.min(shown.image().getHeight(), Math.ceil(visible.bottom() / cell)) - top;
        if (columns > 0 && rows > 0) {
            Box area = view.toSurface(new Box(left * cell, top * cell, columns * cell, rows * cell));
            graphics.setGlobalAlpha(outdated ? OUTDATED : 1);
            graphics.setImageSmoothing(cell * view.scale() < 2);
            graphics.drawImage(
                    shown.image(), left, top, columns, rows, area.x(), area.y(), area.width(), area.height());
        }
    }

    /** The badge tells the two verdicts apart for eyes that cannot by colour. */
    private static void ring(GraphicsContext graphics, Box box, Verdict verdict) {
        Color color = verdict == Verdict.UNREACHABLE ? UNREACHABLE : UNKNOWN;
        Box ring = box.grown(RING_GAP);
        graphics.setStroke(Color.WHITE);
        graphics.setLineWidth(4);
        graphics.strokeRoundRect(ring.x(), ring.y(), ring.width(), ring.height(), BADGE, BADGE);
        graphics.setStroke(color);
        graphics.setLineWidth(2);
        graphics.strokeRoundRect(ring.x(), ring.y(), ring.width(), ring.height(), BADGE, BADGE);
        graphics.setFill(color);
        graphics.fillOval(ring.right() - BADGE / 2, ring.y() - BADGE / 2, BADGE, BADGE);
        graphics.setFill(Color.WHITE);
        graphics.setFont(Font.font(null, FontWeight.BOLD, 12));
        graphics.setTextAlign(TextAlignment.CENTER);
        graphics.setTextBaseline(VPos.CENTER);
        graphics.fillText(verdict == Verdict.UNREACHABLE ? "×" : "?", ring.right(), ring.y());
    }
}
