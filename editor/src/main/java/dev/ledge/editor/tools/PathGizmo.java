package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.game.PathProperties;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Nesting;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows the paths of the selected objects, with the object at each point and the marks that edit them. */
public final class PathGizmo implements Gizmo {
    private static final int MOST_GHOSTS = 256;

    @Override
    public @Nullable Drag press(OpenLevel level, Pointer pointer) {
        return ways(level).stream()
                .map(way -> new PointMarks(level, way).press(pointer, index -> {}))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    @Override
    public void paint(OpenLevel level, Overlay overlay) {
        for (Course.Way way : ways(level)) {
            Marked marked = way.marked();
            List<Box> places = way.points().stream()
                    .map(point -> marked.box().moved(point.minus(marked.box().centre())))
                    .toList();
            places.forEach(overlay::highlight);
            if (!places.isEmpty()) {
                paintGhosts(
                        level,
                        marked,
                        places.get(places.size() - 1)
                                .topLeft()
                                .minus(marked.box().topLeft()),
                        overlay);
            }
            new PointMarks(level, way).paint(overlay);
        }
    }

    private static void paintGhosts(OpenLevel level, Marked marked, Vec away, Overlay overlay) {
        Catalog catalog = level.catalog();
        if (!Nesting.isGroup(catalog, marked.object())) {
            overlay.ghost(
                    catalog.look(marked.object().kind(), marked.props()),
                    marked.box().moved(away));
            return;
        }
        Nesting.descendants(
                        catalog, Nesting.layerOf(level.scene(), marked.object().id()), marked.object())
                .stream()
                .limit(MOST_GHOSTS)
                .forEach(child -> overlay.skin(
                        catalog.look(child.kind(), catalog.resolve(child)),
                        catalog.box(child).moved(away),
                        0.6));
    }

    private static List<Course.Way> ways(OpenLevel level) {
        return Marked.in(level).stream()
                .filter(marked -> PathProperties.SECTION.isIn(marked.props()))
                .map(Course.Way::new)
                .toList();
    }
}
