package dev.ledge.editor.panels.sprites;

import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Transform;
import dev.ledge.runtime.model.Value;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The sprite's origin and collision box. */
final class BoxPage extends Page {
    BoxPage(OpenSprite open) {
        super(open);
        getChildren()
                .addAll(
                        form(Sprite.SECTION, Sprite.ORIGIN),
                        heading(
                                "Collision box",
                                Icons.button(
                                        "collision-trim",
                                        Feather.MINIMIZE,
                                        "Fit it to this frame's pixels",
                                        this::trim),
                                Icons.button("collision-reset", Feather.MAXIMIZE, "Use the whole frame", this::reset)),
                        form(
                                "sprite-collision",
                                Sprite.COLLISION.properties(),
                                () -> Sprite.COLLISION.in(open.sprite().props()),
                                this::setStrip));
    }

    @Override
    String hint() {
        return "Drag the sides of the collision box, or the pink origin that it turns around.";
    }

    @Override
    void paint(SheetMarks marks) {
        Box frame = open.frameBox();
        Box body = InsetDrag.inner(frame, open.sprite().collision());
        marks.shadeAround(body, frame);
        marks.outline(body, SheetMarks.ACCENT, 2);
        marks.sideHandles(body);
        marks.target(origin());
    }

    @Override
    Cursor cursor(Press press) {
        return isOnOrigin(press) ? Cursor.MOVE : sides(press).cursor();
    }

    @Override
    @Nullable
    Stroke press(Press press) {
        Box frame = open.frameBox();
        if (isOnOrigin(press)) {
            return drafting(
                    "Move sprite origin",
                    point -> props -> Overrides.set(
                            props,
                            Props.EMPTY,
                            Sprite.SECTION,
                            Sprite.ORIGIN,
                            Props.EMPTY
                                    .with("x", share(point.x() - frame.x(), frame.width()))
                                    .with("y", share(point.y() - frame.y(), frame.height()))));
        }
        InsetDrag drag = sides(press);
        return drag.holdsASide()
                ? drafting("Set collision box", point -> props -> withBody(props, drag.to(point)))
                : null;
    }

    private InsetDrag sides(Press press) {
        return InsetDrag.at(press, open.frameBox(), open.sprite().collision());
    }

    private boolean isOnOrigin(Press press) {
        return press.point().minus(origin()).length() <= press.reach();
    }

    private Vec origin() {
        return new Transform(
                        0,
                        Transform.NONE.scale(),
                        Sprite.ORIGIN.get(open.sprite().props()))
                .pivot(open.frameBox());
    }

    private Optional<String> setStrip(Property<?> side, Value value) {
        Props wanted = Overrides.set(open.stated().props(), Props.EMPTY, Sprite.COLLISION, side, value);
        Sprite.Border strips = open.stated().withProps(wanted).collision();
        Box frame = open.frameBox();
        if (strips.left() + strips.right() >= frame.width() || strips.top() + strips.bottom() >= frame.height()) {
            return Optional.of("That would leave no box.");
        }
        open.edit("Set collision box", props -> withBody(props, InsetDrag.inner(frame, strips)));
        return Optional.empty();
    }

    private void trim() {
        Texture sheet = open.sheet();
        Box frame = open.frameBox();
        IntSummaryStatistics across = new IntSummaryStatistics();
        IntSummaryStatistics down = new IntSummaryStatistics();
        for (int y = (int) frame.y(); sheet != null && y < frame.bottom(); y++) {
            for (int x = (int) frame.x(); x < frame.right(); x++) {
                if (sheet.argb(x, y) >>> 24 != 0) {
                    across.accept(x);
                    down.accept(y);
                }
            }
        }
        if (across.getCount() > 0) {
            Box drawn = Box.between(
                    new Vec(across.getMin(), down.getMin()), new Vec(across.getMax() + 1, down.getMax() + 1));
            open.edit("Fit collision box", props -> withBody(props, drawn));
        }
    }

    private void reset() {
        open.edit("Reset collision box", props -> withBody(props, open.frameBox()));
    }

    /** States the frame's size too, without which the box could not grow with a stretched object. */
    private Props withBody(Props props, Box body) {
        Box frame = open.frameBox();
        Props boxed = InsetDrag.write(props, Sprite.COLLISION, frame, body);
        return body.equals(frame)
                ? boxed
                : Sprite.FRAME_HEIGHT.set(Sprite.FRAME_WIDTH.set(boxed, (int) frame.width()), (int) frame.height());
    }

    /** A position within a frame, to the nearest half pixel, as a share of the frame's side. */
    private static double share(double position, double side) {
        return Math.rint(Math.max(0, Math.min(1, Math.rint(position * 2) / 2 / side)) * 1e4) / 1e4;
    }
}
