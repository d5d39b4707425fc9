package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.render.ImagePainter;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Takes one colour from the level as it is drawn, without the grid, the editor's marks or a colour-blindness view. */
public final class Eyedropper implements Tool {
    private final Supplier<View> view;
    private final Supplier<Optional<Game>> game;
    private final Consumer<Rgba> picked;
    private @Nullable Picture picture;

    /** The viewport's level, drawn once for as long as neither it nor the view changes. */
    private record Picture(Level scene, int tick, View view, BufferedImage image) {}

    /** Makes one that reads the running game instead of the level, whenever there is one. */
    public Eyedropper(Supplier<View> view, Supplier<Optional<Game>> game, Consumer<Rgba> picked) {
        this.view = view;
        this.game = game;
        this.picked = picked;
    }

    @Override
    public String hint(OpenLevel level) {
        return "Click the level to take its colour there. Esc or a right click cancels.";
    }

    @Override
    public Drag press(OpenLevel level, Pointer first) {
        return new HeldClick(
                first,
                (at, overlay) -> paint(level, at, overlay),
                at -> colorAt(level, at).ifPresent(picked));
    }

    @Override
    public void paint(OpenLevel level, @Nullable Pointer pointer, Overlay overlay) {
        if (pointer != null) {
            Box beside =
                    new Box(pointer.at().x() + pointer.reach(12), pointer.at().y(), 0, pointer.reach(8));
            overlay.caption(beside, colorAt(level, pointer).map(Rgba::toString).orElse("No colour"));
        }
    }

    @Override
    public Cursor cursor(OpenLevel level, Pointer pointer) {
        return Cursor.CROSSHAIR;
    }

    private Optional<Rgba> colorAt(OpenLevel level, Pointer pointer) {
        View shown = view.get();
        Game running = game.get().orElse(null);
        int tick = running == null ? -1 : running.tick();
        if (picture == null
                || picture.tick() != tick
                || !picture.view().equals(shown)
                || !picture.scene().equals(level.index().level())) {
            ImagePainter painter = new ImagePainter((int) Math.ceil(shown.size().x()), (int)
                    Math.ceil(shown.size().y()));
            Renderer renderer = new Renderer(painter, level.assets());
            if (running == null) {
                renderer.drawLevel(level.index(), shown);
            } else {
                renderer.drawGame(running, shown);
            }
            picture = new Picture(level.index().level(), tick, shown, painter.image());
        }
        Vec at = shown.toSurface(pointer.at());
        // The way to the level and back can leave a whole number a hair short.
        int x = (int) Math.floor(at.x() + 1e-6);
        int y = (int) Math.floor(at.y() + 1e-6);
        BufferedImage image = picture.image();
        return x < 0 || y < 0 || x >= image.getWidth() || y >= image.getHeight()
                ? Optional.empty()
                : Optional.of(new Rgba(image.getRGB(x, y))).filter(color -> color.alpha() > 0);
    }
}
