package dev.ledge.editor.document;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.game.PathProperties;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Drawing;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.QuarterTurns;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.ShapeProperties;
import dev.ledge.runtime.render.Figure;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Makes shapes, and reads and sets the points of polygons and lines in the level's own pixels. */
public final class ShapeEdits {
    /** The thickness of the box of a level or plumb line, in pixels. It is even, so that the line lies between two pixels. */
    private static final double THINNEST = 2;

    private static final String PLAIN = "shape";

    private ShapeEdits() {}

    /** A new object that is drawn as one of {@link ObjectProperties#SHAPE}'s choices. */
    public static LevelObject create(Catalog catalog, String shape, Box box) {
        if (catalog.hasKind(shape) && ShapeProperties.is(catalog.kind(shape), shape)) {
            return ObjectEdits.create(catalog, shape, box);
        }
        // A rectangle has no kind of its own, and an older project may use the others' names for something else.
        Props look = BuiltIns.DEFINITIONS.kinds().getOrDefault(shape, Props.EMPTY);
        LevelObject object = ObjectEdits.create(catalog, PLAIN, box);
        for (Property<?> property : ObjectProperties.LOOK.properties()) {
            if (look.has(property.name())) {
                object = object.withProps(object.props().with(property.name(), property.value(look)));
            }
        }
        return ObjectEdits.with(catalog, object, ObjectProperties.LOOK, ObjectProperties.SHAPE, shape);
    }

    /** A polygon or a line as it lies in the level; empty for any other object. */
    public static Optional<Drawing.Polyline> outline(Catalog catalog, LevelObject object) {
        Props resolved = catalog.resolve(object);
        if (!ShapeProperties.hasPoints(resolved) || !(Drawing.formOf(resolved) instanceof Drawing.Polyline line)) {
            return Optional.empty();
        }
        Figure figure = Figure.still(catalog.look(object.kind(), resolved), ObjectProperties.box(resolved))
                .withoutQuarterTurns();
        Footprint footprint = figure.footprint();
        Box box = footprint.upright();
        return Optional.of(new Drawing.Polyline(
                line.filling(footprint.size()).points().stream()
                        .map(point -> ObjectEdits.tidy(footprint.toLevel(new Vec(
                                figure.look().flipX() ? box.right() - point.x() : box.x() + point.x(),
                                figure.look().flipY() ? box.bottom() - point.y() : box.y() + point.y()))))
                        .toList(),
                line.closed(),
                line.curved()));
    }

    /** A polygon or a line through these points of the level, with its box fitted around it. It keeps its rotation. */
    public static LevelObject through(Catalog catalog, LevelObject object, List<Vec> points, boolean curved) {
        Props resolved = catalog.resolve(object);
        Footprint footprint = Reshaping.footprint(catalog, object);
        Box old = ObjectProperties.box(resolved);
        Vec shrink = new Vec(
                old.width() / footprint.size().x(),
                old.height() / footprint.size().y());
        List<Vec> upright = points.stream().map(footprint::toUpright).toList();
        Box around =
                new Drawing.Polyline(upright, ShapeProperties.is(resolved, ShapeProperties.POLYGON), curved).bounds();
        UnaryOperator<Vec> unscaled = way -> ObjectEdits.tidy(new Vec(way.x() * shrink.x(), way.y() * shrink.y()));
        Vec size = unscaled.apply(new Vec(around.width(), around.height()));

        LevelObject result = ObjectEdits.withBox(
                catalog,
                object,
                new Box(old.x(), old.y(), size.x() == 0 ? THINNEST : size.x(), size.y() == 0 ? THINNEST : size.y()));
        Section look = ObjectProperties.LOOK;
        result = ObjectEdits.with(
                catalog,
                result,
                look,
                ShapeProperties.POINTS,
                upright.stream()
                        .map(point -> unscaled.apply(point.minus(around.topLeft())))
                        .toList());
        result = ObjectEdits.with(catalog, result, look, ShapeProperties.CURVED, curved);
        result = ObjectEdits.with(catalog, result, look, ObjectProperties.FLIP_X, false);
        result = ObjectEdits.with(catalog, result, look, ObjectProperties.FLIP_Y, false);
        result = ObjectEdits.with(catalog, result, look, QuarterTurns.TURNS, 0);
        return Reshaping.centred(catalog, result, footprint.toLevel(around.centre()));
    }

    /** Whether an object's outline, or else its path, is curved; empty if it has neither. */
    public static Optional<Boolean> isCurved(Catalog catalog, LevelObject object) {
        Props resolved = catalog.resolve(object);
        if (ShapeProperties.hasPoints(resolved)) {
            return Optional.of(ShapeProperties.CURVED.get(resolved));
        }
        return Optional.of(PathProperties.CURVED.get(PathProperties.SECTION.in(resolved)))
                .filter(unused -> PathProperties.SECTION.isIn(resolved));
    }

    /** Curves or straightens the outlines, or else the paths, of objects. Their points stay where they are. */
    public static Level curve(Level level, Catalog catalog, Collection<String> ids, boolean curved) {
        return ObjectEdits.update(
                level,
                ids,
                object -> isCurved(catalog, object).orElse(curved) == curved
                        ? object
                        : outline(catalog, object)
                                .map(line -> through(catalog, object, line.points(), curved))
                                .orElseGet(() -> ObjectEdits.with(
                                        catalog, object, PathProperties.SECTION, PathProperties.CURVED, curved)));
    }

    /** Has an object follow a path through points that are measured from its start, and back to that if it is {@code closed}. */
    public static Level setPath(Level level, Catalog catalog, String id, List<Vec> points, boolean closed) {
        return ObjectEdits.update(level, List.of(id), object -> {
            Section path = PathProperties.SECTION;
            LevelObject result =
                    object.withProps(Overrides.include(object.props(), catalog.kind(object.kind()), path, true));
            if (closed != PathProperties.isClosed(path.in(catalog.resolve(result)))) {
                result = ObjectEdits.with(
                        catalog, result, path, PathProperties.LOOP, closed ? "loop" : PathProperties.LOOP.fallback());
            }
            return ObjectEdits.with(
                    catalog,
                    result,
                    path,
                    PathProperties.POINTS,
                    points.stream().map(ObjectEdits::tidy).toList());
        });
    }
}
