package dev.ledge.editor.document;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Places the invisible walls that keep enemies on a platform. */
public final class Fences {
    /** The kind that fences are made of. */
    public static final String KIND = "invisibleWall";

    private Fences() {}

    /** Whether enemies could walk on an object with these resolved properties. */
    public static boolean isGround(Props resolved) {
        String type = BodyProperties.TYPE.get(BodyProperties.SECTION.in(resolved));
        return BodyProperties.SECTION.isIn(resolved)
                && (type.equals("static") || type.equals("kinematic"))
                && BodyProperties.SHAPE.get(BodyProperties.SECTION.in(resolved)).equals("box")
                && BodyProperties.STOPS.get(BodyProperties.SECTION.in(resolved)).equals("all");
    }

    /** The places of the two walls: just outside each end, their feet level with the top. */
    public static List<Box> around(Box platform, Catalog catalog) {
        Box wall = ObjectProperties.box(catalog.kind(KIND));
        double top = platform.y() - wall.height();
        return List.of(
                new Box(platform.x() - wall.width(), top, wall.width(), wall.height()),
                new Box(platform.right(), top, wall.width(), wall.height()));
    }

    /** Fences those of the objects that are ground, each on its own layer. An end that has its wall gets no second. */
    public static Level fence(Level level, Catalog catalog, Collection<LevelObject> objects) {
        Set<Box> standing = level.objects()
                .filter(object -> catalog.isA(object.kind(), KIND))
                .map(catalog::box)
                .collect(Collectors.toCollection(HashSet::new));
        Level result = level;
        for (LevelObject platform : objects) {
            if (isGround(catalog.resolve(platform))) {
                List<LevelObject> walls = around(catalog.box(platform), catalog).stream()
                        .map(box -> ObjectEdits.create(catalog, KIND, box))
                        .filter(wall -> standing.add(catalog.box(wall)))
                        .toList();
                result = ObjectEdits.add(result, ObjectEdits.layerOf(level, platform.id()), walls);
            }
        }
        return result;
    }
}
