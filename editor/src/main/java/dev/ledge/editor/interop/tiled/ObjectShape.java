package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.foreign.Allowance;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The outline of a Tiled object, measured from its position and before it is turned.
 *
 * @param points of a polygon or a polyline; otherwise none
 */
record ObjectShape(Sort sort, Box box, List<Vec> points) {
    /** Each but the rectangle is marked in a file by a key of its name. */
    enum Sort {
        RECTANGLE,
        ELLIPSE,
        CAPSULE,
        POINT,
        POLYGON,
        POLYLINE,
        TEXT
    }

    /** Finds what an object states, itself or through its template. */
    interface Fields {
        Node get(String key) throws LedgeException;
    }

    static ObjectShape of(Fields object) throws LedgeException {
        Box box = new Box(
                0,
                0,
                Math.max(0, object.get("width").number(0)),
                Math.max(0, object.get("height").number(0)));
        for (Sort sort : List.of(Sort.POLYGON, Sort.POLYLINE)) {
            List<Vec> points = new ArrayList<>();
            for (Node point : object.get(key(sort)).items()) {
                if (points.size() == Allowance.MOST_OBJECTS) {
                    throw point.error("this outline has more points than the limit of 250,000.");
                }
                points.add(new Vec(point.get("x").number(0), point.get("y").number(0)));
            }
            if (!points.isEmpty()) {
                return through(sort, points);
            }
        }
        if (object.get(key(Sort.TEXT)).isPresent()) {
            return new ObjectShape(Sort.TEXT, box, List.of());
        }
        if (box.width() == 0 && box.height() == 0) {
            return new ObjectShape(Sort.POINT, box, List.of());
        }
        for (Sort sort : List.of(Sort.ELLIPSE, Sort.CAPSULE, Sort.POINT)) {
            if (object.get(key(sort)).flag(false)) {
                return new ObjectShape(sort, box, List.of());
            }
        }
        return new ObjectShape(Sort.RECTANGLE, box, List.of());
    }

    static ObjectShape through(Sort sort, List<Vec> points) {
        return new ObjectShape(
                sort, points.stream().map(Vec::bounds).reduce(Box::union).orElseThrow(), points);
    }

    /** A point after a clockwise turn around 0, 0. */
    static Vec turned(Vec point, double degrees) {
        double sine = StrictMath.sin(Math.toRadians(degrees));
        double cosine = StrictMath.cos(Math.toRadians(degrees));
        return new Vec(point.x() * cosine - point.y() * sine, point.x() * sine + point.y() * cosine);
    }

    private static String key(Sort sort) {
        return sort.name().toLowerCase(Locale.ROOT);
    }
}
