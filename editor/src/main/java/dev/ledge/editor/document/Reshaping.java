package dev.ledge.editor.document;

import dev.ledge.runtime.game.PathProperties;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.QuarterTurns;
import dev.ledge.runtime.model.ShapeProperties;
import dev.ledge.runtime.render.Placed;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Turns, mirrors and stretches objects, alone or as one arrangement. Groups stand for what is in them.
 *
 * @param shown the level as the designer sees it, in which a timeline or play may have moved things. The places given
 *     to the methods are in it, and an object's own box changes by as much as the one that is shown
 */
public record Reshaping(Catalog catalog, Level shown) {
    private static final List<Property<Double>> MEASURES =
            List.of(ObjectProperties.X, ObjectProperties.Y, ObjectProperties.WIDTH, ObjectProperties.HEIGHT);

    /** A larger selection is shown with no frame or handles, since measuring it would stall the window. */
    public static final int MOST_FRAMED = 5000;

    /** For a level as it is shown now. */
    public static Reshaping of(OpenLevel level) {
        return new Reshaping(level.catalog(), level.index().level());
    }

    /** Where an object's picture lies. */
    public static Footprint footprint(Catalog catalog, LevelObject object) {
        Props resolved = catalog.resolve(object);
        Box box = ObjectProperties.box(resolved);
        boolean plain = !resolved.has(ObjectProperties.ROTATION.name())
                && !resolved.has(ObjectProperties.SCALE.name())
                && !resolved.has(ObjectProperties.STRETCH.name());
        return plain || Nesting.isGroup(catalog, object)
                ? Footprint.of(box)
                : new Placed(object, "", 0, box, catalog.look(object.kind(), resolved)).footprint();
    }

    /** The upright box around the pictures of these objects, if there are any. */
    public static Optional<Box> bounds(Catalog catalog, Collection<LevelObject> objects) {
        return objects.stream()
                .map(object -> footprint(catalog, object).bounds())
                .reduce(Box::union);
    }

    /** What handles go around: the picture of a single object, or else the upright box around all. */
    public Optional<Footprint> frame(Collection<String> ids) {
        List<LevelObject> objects = GroupEdits.leaves(shown, catalog, ids).stream()
                .map(shown::object)
                .filter(Objects::nonNull)
                .toList();
        return isSingle(ids)
                ? objects.stream().findFirst().map(object -> footprint(catalog, object))
                : bounds(catalog, objects).map(Footprint::of);
    }

    /** Whether it is one object, and no group. */
    public boolean isSingle(Collection<String> ids) {
        LevelObject only = ids.size() == 1 ? shown.object(ids.iterator().next()) : null;
        return only != null && !Nesting.isGroup(catalog, only);
    }

    /** Turns objects clockwise around a point. One with a body that comes to a right angle takes its body with it. */
    public Level turn(Level level, Collection<String> ids, Vec pivot, double degrees) {
        return degrees % 360 == 0
                ? level
                : change(
                        level,
                        ids,
                        arm -> Footprint.turn(arm, degrees),
                        pivot,
                        pivot,
                        object -> turned(object, degrees));
    }

    /** Mirrors objects left to right, or else top to bottom, around a point. */
    public Level mirror(Level level, Collection<String> ids, Vec centre, boolean across) {
        Property<Boolean> flip = across ? ObjectProperties.FLIP_X : ObjectProperties.FLIP_Y;
        return change(
                level,
                ids,
                arm -> across ? new Vec(-arm.x(), arm.y()) : new Vec(arm.x(), -arm.y()),
                centre,
                centre,
                object -> {
                    Props resolved = catalog.resolve(object);
                    LevelObject leaning =
                            with(object, ObjectProperties.ROTATION, -ObjectProperties.ROTATION.get(resolved));
                    return flip.isRelevant(resolved, catalog) || Parts.has(catalog, object)
                            ? with(leaning, flip, !flip.get(resolved))
                            : leaning;
                });
    }

    /** Stretches an arrangement from one box to another. A turned object keeps its angle, and is not skewed. */
    public Level stretch(Level level, Collection<String> ids, Box from, Box to) {
        Vec ratio = new Vec(to.width() / from.width(), to.height() / from.height());
        UnaryOperator<Vec> scaling = arm -> new Vec(arm.x() * ratio.x(), arm.y() * ratio.y());
        return from.equals(to)
                ? level
                : change(level, ids, scaling, from.centre(), to.centre(), object -> {
                    Props resolved = catalog.resolve(object);
                    double degrees = ObjectProperties.ROTATION.get(resolved);
                    double wider = scaling.apply(Footprint.turn(new Vec(1, 0), degrees))
                            .length();
                    double taller = scaling.apply(Footprint.turn(new Vec(0, 1), degrees))
                            .length();
                    LevelObject resized = sized(object, wider, taller);
                    return ShapeProperties.FONT_SIZE.isRelevant(resolved, catalog)
                            ? with(
                                    resized,
                                    ShapeProperties.FONT_SIZE,
                                    Math.floor(ShapeProperties.FONT_SIZE.get(resolved) * Math.min(wider, taller) * 100)
                                            / 100)
                            : resized;
                });
    }

    /** Resizes one object along its own sides, from where its picture lies to where it is to lie. */
    public Level resize(Level level, String id, Footprint from, Footprint to) {
        return from.equals(to)
                ? level
                : change(
                        level,
                        List.of(id),
                        arm -> arm,
                        from.centre(),
                        to.centre(),
                        object -> sized(
                                object,
                                to.size().x() / from.size().x(),
                                to.size().y() / from.size().y()));
    }

    /** The object, moved so that the middle of its picture is at a point. */
    static LevelObject centred(Catalog catalog, LevelObject object, Vec centre) {
        return ObjectEdits.withBox(
                catalog,
                object,
                catalog.box(object)
                        .moved(centre.minus(footprint(catalog, object).centre())));
    }

    /** Changes each object in itself, and maps its way from one centre to its way from another. In an arrangement, paths are mapped too. */
    private Level change(
            Level level,
            Collection<String> ids,
            UnaryOperator<Vec> map,
            Vec from,
            Vec to,
            UnaryOperator<LevelObject> inItself) {
        boolean single = isSingle(ids);
        return ObjectEdits.update(level, GroupEdits.leaves(level, catalog, ids), own -> {
            LevelObject seen = Objects.requireNonNullElse(shown.object(own.id()), own);
            Vec centre = to.plus(map.apply(footprint(catalog, seen).centre().minus(from)));
            LevelObject next = centred(catalog, inItself.apply(seen), centre);
            next = seen.equals(own) ? next : asOwn(own, seen, next);
            return single ? next : withPathMapped(next, map);
        });
    }

    /** Does to an object what was done to the version of it that is shown. */
    private LevelObject asOwn(LevelObject own, LevelObject seen, LevelObject next) {
        Props was = catalog.resolve(seen);
        Props is = catalog.resolve(next);
        Props mine = catalog.resolve(own);
        double[] box = MEASURES.stream()
                .mapToDouble(measure -> measure.get(mine) + measure.get(is) - measure.get(was))
                .toArray();
        LevelObject result = ObjectEdits.withBox(catalog, own, new Box(box[0], box[1], box[2], box[3]));
        for (Property<?> property : ObjectProperties.LOOK.properties()) {
            if (property == ObjectProperties.ROTATION) {
                result = with(
                        result,
                        ObjectProperties.ROTATION,
                        ObjectProperties.ROTATION.get(mine)
                                + ObjectProperties.ROTATION.get(is)
                                - ObjectProperties.ROTATION.get(was));
            } else if (!property.value(was).equals(property.value(is))) {
                result = result.withProps(Overrides.set(
                        result.props(), catalog.kind(own.kind()), ObjectProperties.LOOK, property, property.value(is)));
            }
        }
        return result;
    }

    private LevelObject withPathMapped(LevelObject object, UnaryOperator<Vec> map) {
        Props resolved = catalog.resolve(object);
        return !PathProperties.SECTION.isIn(resolved)
                ? object
                : ObjectEdits.with(
                        catalog,
                        object,
                        PathProperties.SECTION,
                        PathProperties.POINTS,
                        PathProperties.POINTS.get(PathProperties.SECTION.in(resolved)).stream()
                                .map(map)
                                .map(ObjectEdits::tidy)
                                .toList());
    }

    private LevelObject turned(LevelObject object, double degrees) {
        Props resolved = catalog.resolve(object);
        double sum = ObjectEdits.tidy(
                Math.IEEEremainder(ObjectProperties.ROTATION.get(resolved) + degrees, 360), ObjectProperties.ROTATION);
        if (sum % 90 != 0 || !BodyProperties.SECTION.isIn(resolved) || Parts.has(catalog, object)) {
            return with(object, ObjectProperties.ROTATION, sum == -180 ? 180 : sum);
        }
        LevelObject result = with(object, ObjectProperties.ROTATION, 0.0);
        for (int i = Math.floorMod((int) sum / 90, 4); i > 0; i--) {
            result = quarterTurned(result);
        }
        return result;
    }

    private LevelObject quarterTurned(LevelObject object) {
        Props resolved = catalog.resolve(object);
        Box box = ObjectProperties.box(resolved);
        Vec stretch = ObjectProperties.STRETCH.get(resolved);
        boolean slope =
                BodyProperties.SHAPE.get(BodyProperties.SECTION.in(resolved)).equals("slope");
        LevelObject result = ObjectEdits.withBox(catalog, object, new Box(box.x(), box.y(), box.height(), box.width()));
        result = with(result, ObjectProperties.STRETCH, new Vec(stretch.y(), stretch.x()));
        // Flips come after the turn, so they change axes with it. A slope's corner goes round by flips alone.
        result = with(result, ObjectProperties.FLIP_X, ObjectProperties.FLIP_Y.get(resolved) != slope);
        result = with(result, ObjectProperties.FLIP_Y, ObjectProperties.FLIP_X.get(resolved));
        return slope ? result : with(result, QuarterTurns.TURNS, (QuarterTurns.of(resolved) + 1) % 4);
    }

    private LevelObject sized(LevelObject object, double wider, double taller) {
        Box box = catalog.box(object);
        return ObjectEdits.withBox(
                catalog, object, new Box(box.x(), box.y(), box.width() * wider, box.height() * taller));
    }

    private <T> LevelObject with(LevelObject object, Property<T> property, T value) {
        return ObjectEdits.with(catalog, object, ObjectProperties.LOOK, property, value);
    }
}
