package dev.ledge.editor.panels.sprites;

import dev.ledge.editor.document.Overrides;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.util.List;
import java.util.Optional;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** How the sprite fills a box: its nine-slice border, wrapping, scale and filter. */
final class FitPage extends Page {
    FitPage(OpenSprite open) {
        super(open);
        getChildren()
                .addAll(
                        form(
                                Sprite.SECTION,
                                Sprite.FIT,
                                Sprite.SCALE,
                                Sprite.WRAP_X,
                                Sprite.WRAP_Y,
                                Sprite.FILTER,
                                Sprite.RECOLOR),
                        heading("Nine-slice border"),
                        form(
                                "sprite-border",
                                Sprite.BORDER.properties(),
                                () -> Sprite.BORDER.in(open.sprite().props()),
                                (side, value) -> {
                                    open.edit(
                                            "Set sprite border",
                                            props -> sliced(
                                                    Overrides.set(props, Props.EMPTY, Sprite.BORDER, side, value)));
                                    return Optional.empty();
                                }));
    }

    @Override
    String hint() {
        return "Drag the lines in from the edges. What lies outside them keeps its size.";
    }

    @Override
    void paint(SheetMarks marks) {
        Box frame = open.frameBox();
        Box middle = InsetDrag.inner(frame, open.sprite().border());
        for (double x : List.of(middle.x(), middle.right())) {
            marks.line(new Vec(x, frame.y()), new Vec(x, frame.bottom()), SheetMarks.ACCENT);
        }
        for (double y : List.of(middle.y(), middle.bottom())) {
            marks.line(new Vec(frame.x(), y), new Vec(frame.right(), y), SheetMarks.ACCENT);
        }
        marks.sideHandles(middle);
    }

    @Override
    Cursor cursor(Press press) {
        return sides(press).cursor();
    }

    @Override
    @Nullable
    Stroke press(Press press) {
        InsetDrag drag = sides(press);
        return drag.holdsASide()
                ? drafting(
                        "Set sprite border",
                        point -> props -> sliced(InsetDrag.write(props, Sprite.BORDER, drag.frame(), drag.to(point))))
                : null;
    }

    private InsetDrag sides(Press press) {
        return InsetDrag.at(press, open.frameBox(), open.sprite().border());
    }

    /** A border does nothing on a stretched sprite, so giving it one slices it. */
    private Props sliced(Props props) {
        return open.stated().tiles() || Sprite.BORDER.in(props).isEmpty() ? props : Sprite.FIT.set(props, "slice");
    }
}
