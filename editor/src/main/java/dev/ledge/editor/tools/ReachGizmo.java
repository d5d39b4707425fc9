package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Overrides;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyParts;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shows how far the selected objects reach: a blast, a chase, a body's own area. Each has a mark to drag. */
public final class ReachGizmo implements Gizmo {
    private static final int CIRCLE_PIECES = 72;

    /** The distances that are drawn as a circle around the object. */
    private static final List<Radius> RADII = List.of(Radius.of("bomb", "radius"), Radius.of("chase", "range"));

    private record Radius(Section section, Property<?> property) {
        static Radius of(String behaviour, String name) {
            Section section = Behaviours.SCHEMA.behaviours().stream()
                    .filter(known -> known.path().get(1).equals(behaviour))
                    .findFirst()
                    .orElseThrow();
            return new Radius(
                    section,
                    section.properties().stream()
                            .filter(known -> known.name().equals(name))
                            .findFirst()
                            .orElseThrow());
        }

        Vec markOf(Marked marked, double degrees) {
            return marked.box()
                    .centre()
                    .plus(Vec.polar(degrees, ((Value.Num) property.value(section.in(marked.props()))).value()));
        }
    }

    @Override
    public @Nullable Drag press(OpenLevel level, Pointer pointer) {
        for (Marked marked : Marked.in(level)) {
            for (Radius radius : RADII) {
                if (radius.section().isIn(marked.props()) && Marked.isAt(pointer, radius.markOf(marked, 0))) {
                    return marked.drag(
                            "Set " + radius.property().name(),
                            pointer,
                            false,
                            now -> own -> Overrides.set(
                                    own,
                                    marked.inherited(),
                                    radius.section(),
                                    radius.property(),
                                    Value.of(Math.max(
                                            1,
                                            now.snap()
                                                    .round(now.at()
                                                            .distanceTo(
                                                                    marked.box().centre()))))));
                }
            }
            Box area = area(marked);
            if (area != null && (Marked.isAt(pointer, area.topLeft()) || Marked.isAt(pointer, farCorner(area)))) {
                Vec fixed = Marked.isAt(pointer, area.topLeft()) ? farCorner(area) : area.topLeft();
                return marked.drag(
                        "Resize area",
                        pointer,
                        false,
                        now -> own -> withArea(
                                marked, own, Box.between(fixed, now.snap().round(now.at()))));
            }
        }
        return null;
    }

    @Override
    public void paint(OpenLevel level, Overlay overlay) {
        for (Marked marked : Marked.in(level)) {
            for (Radius radius : RADII) {
                if (radius.section().isIn(marked.props())) {
                    overlay.line(IntStream.rangeClosed(0, CIRCLE_PIECES)
                            .mapToObj(piece -> radius.markOf(marked, 360.0 * piece / CIRCLE_PIECES))
                            .toList());
                    overlay.point(radius.markOf(marked, 0), true);
                }
            }
            Box area = area(marked);
            if (area != null) {
                overlay.line(List.of(
                        area.topLeft(),
                        new Vec(area.right(), area.y()),
                        farCorner(area),
                        new Vec(area.x(), area.bottom()),
                        area.topLeft()));
                overlay.point(area.topLeft(), true);
                overlay.point(farCorner(area), true);
            }
        }
    }

    private static Props withArea(Marked marked, Props own, Box area) {
        Props sized = marked.with(
                own,
                BodyParts.EDGES,
                BodyParts.AREA_SIZE,
                new Vec(Math.max(1, area.width()), Math.max(1, area.height())));
        return marked.with(
                sized,
                BodyParts.EDGES,
                BodyParts.AREA_OFFSET,
                area.topLeft().minus(marked.box().topLeft()));
    }

    private static @Nullable Box area(Marked marked) {
        return BodyParts.EDGES.isIn(marked.props())
                ? BodyParts.area(marked.props(), marked.level().scene().bounds())
                : null;
    }

    private static Vec farCorner(Box box) {
        return new Vec(box.right(), box.bottom());
    }
}
