package dev.ledge.runtime.model;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;

/** Carries parts from their kind's box into one object's, which may be resized, flipped, turned, scaled or faded. */
final class PartFrame {
    /** Positions are rounded to a millionth of a pixel, so that parts which met in the kind still meet. */
    private static final double FINENESS = 1e6;

    private final Catalog catalog;
    private final Props whole;
    private final Box box;
    private final int turns;
    /** The size of the box that the parts are laid out in. */
    private final Vec layout;

    private final Vec ratio;
    private final Vec mirror;
    private final Transform transform;

    PartFrame(Catalog catalog, String kind, Props whole) {
        this.catalog = catalog;
        this.whole = whole;
        box = ObjectProperties.box(whole);
        Box laidOutIn = ObjectProperties.box(catalog.kind(catalog.partsOrigin(kind)));
        turns = QuarterTurns.of(whole);
        layout = new Vec(laidOutIn.width(), laidOutIn.height());
        ratio = new Vec(
                box.width() / lying(layout).x(), box.height() / lying(layout).y());
        mirror = new Vec(ObjectProperties.FLIP_X.get(whole) ? -1 : 1, ObjectProperties.FLIP_Y.get(whole) ? -1 : 1);
        transform = Transform.of(whole, catalog.sprite(ObjectProperties.SPRITE.get(whole)));
    }

    LevelObject place(LevelObject part) {
        Props resolved = catalog.resolve(part);
        Box local = ObjectProperties.box(resolved);
        Vec size = times(times(lying(new Vec(local.width(), local.height())), ratio), transform.scale());
        Vec pivot = transform.pivot(box);
        Vec middle = pivot.plus(turned(times(box.centre().minus(pivot), transform.scale())));
        Vec corner =
                middle.plus(carried(local.centre().minus(layout.times(0.5)))).minus(size.times(0.5));
        Props props = part.props()
                .with(ObjectProperties.X.name(), tidy(corner.x()))
                .with(ObjectProperties.Y.name(), tidy(corner.y()));
        props = set(props, resolved, ObjectProperties.WIDTH, Math.max(ObjectProperties.WIDTH.min(), tidy(size.x())));
        props = set(props, resolved, ObjectProperties.HEIGHT, Math.max(ObjectProperties.HEIGHT.min(), tidy(size.y())));
        return part.withProps(withKeys(withPath(withLook(props, resolved), resolved), resolved));
    }

    private Props withLook(Props own, Props resolved) {
        Props props = set(
                own,
                resolved,
                ObjectProperties.ROTATION,
                ObjectProperties.ROTATION.get(resolved) * mirror.x() * mirror.y() + transform.degrees());
        props = set(
                props,
                resolved,
                ObjectProperties.OPACITY,
                ObjectProperties.OPACITY.get(resolved) * ObjectProperties.OPACITY.get(whole));
        props = withTurnsAndFlips(props, resolved);
        props = set(
                props,
                resolved,
                ObjectProperties.VISIBLE,
                ObjectProperties.VISIBLE.get(resolved) && ObjectProperties.VISIBLE.get(whole));
        String tint = ObjectProperties.TINT.get(resolved);
        return set(props, resolved, ObjectProperties.TINT, tint.isEmpty() ? ObjectProperties.TINT.get(whole) : tint);
    }

    /** A part that follows a path follows the one that the whole's picture shows. */
    private Props withPath(Props own, Props resolved) {
        List<String> keys = List.of(ObjectProperties.BEHAVIOURS, "path", "points");
        Value stated = resolved.at(keys);
        List<Vec> points = stated == null ? null : Decoders.list(stated, point -> Decoders.vector(point, Vec.ZERO));
        if (points == null) {
            return own;
        }
        Value carried = new Value.Items(points.stream()
                .map(this::carried)
                .<Value>map(point -> Props.EMPTY.with("x", tidy(point.x())).with("y", tidy(point.y())))
                .toList());
        return carried.equals(stated) ? own : own.withAt(keys, carried);
    }

    /** A part's keys of position count from its own place, so they are steps to carry too. A step keeps to the nearest axis. */
    private Props withKeys(Props own, Props resolved) {
        List<Timeline> stated = Timeline.ofKind(resolved);
        List<Timeline> carried = stated.stream()
                .map(timeline -> timeline.withTracks(
                        timeline.tracks().stream().map(this::carried).toList()))
                .toList();
        return carried.equals(stated)
                ? own
                : own.with(
                        Timeline.OF_KIND,
                        new Value.Items(
                                carried.stream().<Value>map(Timeline::stored).toList()));
    }

    private Track carried(Track track) {
        boolean across = track.property().equals(ObjectProperties.X.name());
        if (!across && !track.property().equals(ObjectProperties.Y.name())) {
            return track;
        }
        Vec step = carried(across ? new Vec(1, 0) : new Vec(0, 1));
        boolean endsAcross =
                across ? Math.abs(step.x()) >= Math.abs(step.y()) : Math.abs(step.x()) > Math.abs(step.y());
        return new Track(Track.PROPERTY.set(
                        track.props(), (endsAcross ? ObjectProperties.X : ObjectProperties.Y).name()))
                .withKeys(track.keys().stream()
                        .map(key -> Track.valueOf(key) instanceof Value.Num number
                                ? Track.VALUE.set(key, tidy(number.value() * (endsAcross ? step.x() : step.y())))
                                : key)
                        .toList());
    }

    private Props withTurnsAndFlips(Props own, Props resolved) {
        // A slope takes no quarter turns: each is one more flip to it.
        boolean slope = ObjectProperties.bodyShape(resolved).equals("slope");
        boolean across = ObjectProperties.FLIP_X.get(resolved);
        boolean over = ObjectProperties.FLIP_Y.get(resolved);
        for (int i = 0; i < turns; i++) {
            boolean wasAcross = across;
            across = over != slope;
            over = wasAcross;
        }
        Props props = slope || turns == 0
                ? own
                : set(own, resolved, QuarterTurns.TURNS, (QuarterTurns.of(resolved) + turns) % 4);
        props = set(props, resolved, ObjectProperties.FLIP_X, across != (mirror.x() < 0));
        return set(props, resolved, ObjectProperties.FLIP_Y, over != (mirror.y() < 0));
    }

    /** What a step within the kind's box comes to in the level. */
    private Vec carried(Vec step) {
        return turned(times(times(times(Footprint.turn(step, 90.0 * turns), ratio), mirror), transform.scale()));
    }

    private Vec lying(Vec size) {
        return turns % 2 == 0 ? size : new Vec(size.y(), size.x());
    }

    private Vec turned(Vec arm) {
        return Footprint.turn(arm, transform.degrees());
    }

    private static <T> Props set(Props own, Props resolved, Property<T> property, T value) {
        Props changed = property.set(own, value);
        return property.value(changed).equals(property.value(resolved)) ? own : changed;
    }

    private static Vec times(Vec a, Vec b) {
        return new Vec(a.x() * b.x(), a.y() * b.y());
    }

    private static double tidy(double value) {
        return Math.max(-Property.LIMIT, Math.min(Property.LIMIT, Math.rint(value * FINENESS) / FINENESS));
    }
}
