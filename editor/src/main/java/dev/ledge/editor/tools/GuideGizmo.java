package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.RulerGuides;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Level;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** Shows the rulers' guides. One is dragged where no object covers it, and deleted by dragging it out of view. */
public final class GuideGizmo implements Gizmo {
    /** How near the mouse must be to a guide, in screen pixels. */
    private static final double GRIP = 3;

    private static final Color COLOR = Color.web("#00b8c4");

    private final Supplier<Box> visible;

    /** Makes one for a viewport that shows the {@code visible} part of the level. */
    public GuideGizmo(Supplier<Box> visible) {

        this.visible = visible;
    }

    /** The edit that leaves a guide where the pointer is, unless that is out of view. */
    public static Level dropping(Level level, boolean across, Pointer pointer, Box visible) {
        return visible.contains(pointer.at())
                ? RulerGuides.add(
                        level,
                        across,
                        pointer.snap()
                                .round(across ? pointer.at().x() : pointer.at().y()))
                : level;
    }

    @Override
    public @Nullable Drag press(OpenLevel level, Pointer pointer) {
        for (boolean across : List.of(true, false)) {
            for (double guide : RulerGuides.in(level.level(), across)) {
                boolean near = Math.abs(guide
                                - (across ? pointer.at().x() : pointer.at().y()))
                        <= pointer.reach(GRIP);
                if (near
                        && Picker.in(level, pointer.at().bounds().grown(pointer.reach(2 * GRIP)))
                                .isEmpty()) {
                    return new EditDrag(
                            level,
                            "Move guide",
                            pointer,
                            false,
                            at -> before ->
                                    dropping(RulerGuides.remove(before, across, guide), across, at, visible.get()));
                }
            }
        }
        return null;
    }

    @Override
    public void paint(OpenLevel level, Overlay overlay) {
        if (RulerGuides.anyIn(level.scene())) {
            overlay.draw((graphics, view) -> {
                graphics.setFill(COLOR);
                RulerGuides.in(level.scene(), true)
                        .forEach(x -> graphics.fillRect(
                                view.toSurface(new Box(x, 0, 0, 0)).x(),
                                0,
                                1,
                                view.size().y()));
                RulerGuides.in(level.scene(), false)
                        .forEach(y -> graphics.fillRect(
                                0,
                                view.toSurface(new Box(0, y, 0, 0)).y(),
                                view.size().x(),
                                1));
            });
        }
    }
}
