package dev.ledge.editor.viewport;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.tools.Gizmo;
import dev.ledge.editor.tools.Overlay;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.fx.CanvasPainter;
import dev.ledge.runtime.game.CameraSight;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/**
 * Shows what the game's camera sees: as a frame on the level, and in a corner as the player would see it, with parallax.
 * The camera looks at the selection, or with none at what it follows in play.
 */
public final class CameraView implements Gizmo {
    private static final Color SHADE = Color.rgb(10, 12, 18, 0.35);
    private static final Color FRAME = Color.web("#ffd447");
    /** The most of the viewport's width and height that the inset takes. */
    private static final double INSET_SHARE = 0.36;
    /** Around the inset, in screen pixels. */
    private static final double MARGIN = 10;

    private final BooleanSupplier shown;
    private final Players players = new Players();
    private @Nullable Assets assets;
    private @Nullable Renderer renderer;

    public CameraView(BooleanSupplier shown) {
        this.shown = shown;
    }

    /** The part of a level that the camera is shown to see. */
    public Box sight(OpenLevel level) {
        return CameraSight.at(level.index().level(), followed(level));
    }

    @Override
    public void paint(OpenLevel level, Overlay overlay) {
        if (!shown.getAsBoolean()) {
            return;
        }
        Level scene = level.index().level();
        Box sight = sight(level);
        overlay.draw((graphics, view) -> drawFrame(graphics, view.toSurface(sight), view.size()));
        Vec deadZone = PlayProperties.DEAD_ZONE.get(PlayProperties.CAMERA.in(scene.props()));
        if (!deadZone.equals(Vec.ZERO)) {
            overlay.dashed(new Footprint(sight.centre(), deadZone, 0));
        }
        if (!CameraSight.bounds(scene).equals(scene.bounds())) {
            overlay.dashed(Footprint.of(CameraSight.bounds(scene)));
        }
        overlay.draw((graphics, view) -> drawInset(level, sight, graphics, view.size()));
    }

    private Vec followed(OpenLevel level) {
        Level scene = level.index().level();
        Box bounds = CameraSight.bounds(scene);
        return Stream.concat(
                        level.selection().objects().stream().limit(1),
                        Stream.of(PlayProperties.FOLLOW.get(PlayProperties.CAMERA.in(scene.props()))))
                .map(scene::object)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> players.firstIn(scene, level.catalog()))
                .map(object -> level.catalog().box(object).centre())
                .orElse(new Vec(bounds.x(), bounds.bottom()));
    }

    private static void drawFrame(GraphicsContext graphics, Box frame, Vec size) {
        graphics.setFill(SHADE);
        graphics.fillRect(0, 0, size.x(), Math.max(0, frame.y()));
        graphics.fillRect(0, frame.bottom(), size.x(), Math.max(0, size.y() - frame.bottom()));
        graphics.fillRect(0, frame.y(), Math.max(0, frame.x()), frame.height());
        graphics.fillRect(frame.right(), frame.y(), Math.max(0, size.x() - frame.right()), frame.height());
        graphics.setStroke(FRAME);
        graphics.setLineWidth(2);
        graphics.strokeRect(frame.x(), frame.y(), frame.width(), frame.height());
    }

    private void drawInset(OpenLevel level, Box sight, GraphicsContext graphics, Vec room) {
        double scale = INSET_SHARE * Math.min(room.x() / sight.width(), room.y() / sight.height());
        Vec size = new Vec(Math.floor(sight.width() * scale), Math.floor(sight.height() * scale));
        Renderer known = renderer;
        if (known == null || assets != level.assets()) {
            assets = level.assets();
            known = new Renderer(new CanvasPainter(graphics.getCanvas()), level.assets());
            renderer = known;
        }
        graphics.translate(Math.floor(room.x() - size.x() - MARGIN), MARGIN);
        graphics.setFill(FRAME);
        graphics.fillRect(-2, -2, size.x() + 4, size.y() + 4);
        graphics.beginPath();
        graphics.rect(0, 0, size.x(), size.y());
        graphics.clip();
        graphics.setFill(Color.BLACK);
        graphics.fillRect(0, 0, size.x(), size.y());
        known.drawThroughCamera(level.index(), new View(sight.topLeft(), scale, size));
    }
}
