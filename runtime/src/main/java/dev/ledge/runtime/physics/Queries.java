package dev.ledge.runtime.physics;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Circle;
import dev.ledge.runtime.geometry.Line;
import dev.ledge.runtime.geometry.Shape;
import dev.ledge.runtime.geometry.Vec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers questions about where bodies are. None of them changes anything. */
final class Queries {
    /** No body is taken to have come farther than this in a step, in pixels, when looking at where it was. */
    private static final double LONGEST_MOVE = 256;

    /** How far below its feet a body finds level ground, in pixels. */
    private static final double STEP = 2;

    private final Space space;
    private final Obstacles obstacles;

    /** Stands for the shape that is asked about. It is in no list and no grid. */
    private final Body probe;

    Queries(World world, Space space, Obstacles obstacles) {
        this.space = space;
        this.obstacles = obstacles;
        probe = new Body(world, -1, BodyType.SENSOR, new Box(0, 0, 1, 1));
    }

    /** Adds the bodies that overlap this one and, if {@code swept}, those that a fast step took it right through. */
    void overlapping(Body body, boolean swept, List<Body> found) {
        Motion across = body.horizontal;
        Motion down = body.vertical;
        int from = space.query(
                Math.min(across.position, across.previous),
                Math.min(down.position, down.previous),
                Math.max(across.position, across.previous) + across.size,
                Math.max(down.position, down.previous) + down.size);
        for (int i = from; i < space.top(); i++) {
            Body other = space.found(i);
            if (other == body || !isPresent(other)) {
                continue;
            }
            boolean meets = obstacles.overlap(body, other) || (swept && crossed(body, other));
            if (meets && (!swept || obstacles.response(body, other) != Response.IGNORE)) {
                found.add(other);
            }
        }
        space.release(from);
    }

    /** Adds the bodies that this one is solidly against, or met in the last step. */
    void colliding(Body body, List<Body> found) {
        int first = found.size();
        int from = space.query(body, 1);
        for (int i = from; i < space.top(); i++) {
            Body other = space.found(i);
            boolean against = false;
            for (int side = 0; side < Side.ALL.size() && !against; side++) {
                against = areAgainst(body, Side.ALL.get(side), other);
            }
            if (against) {
                found.add(other);
            }
        }
        space.release(from);
        List<Body> met = body.met;
        for (int i = 0; met != null && i < met.size(); i++) {
            int at = first;
            while (at < found.size() && found.get(at).index < met.get(i).index) {
                at++;
            }
            if (at == found.size() || found.get(at) != met.get(i)) {
                found.add(at, met.get(i));
            }
        }
    }

    boolean isAgainst(Body body, Side side, boolean before) {
        boolean against = false;
        int from = space.query(body, before ? 2 * LONGEST_MOVE : 1);
        for (int i = from; i < space.top() && !against; i++) {
            Body other = space.found(i);
            if (other == body) {
                continue;
            }
            if (before) {
                swapTimes(body, other);
            }
            against = areAgainst(body, side, other);
            if (before) {
                swapTimes(body, other);
            }
        }
        space.release(from);
        return against;
    }

    /** How fast the floor under a body sinks, in px/s; NaN unless it stands on one-way floors and no other. */
    double oneWayFloorSpeed(Body body) {
        double speed = Double.NaN;
        boolean firm = body.vertical.position >= body.vertical.most;
        int from = space.query(body, 1);
        for (int i = from; i < space.top(); i++) {
            Body floor = space.found(i);
            if (obstacles.isAgainst(body, Side.BOTTOM, floor)) {
                firm |= !floor.oneWay;
                speed = speed > floor.vertical.velocity ? speed : floor.vertical.velocity;
            }
        }
        space.release(from);
        return firm ? Double.NaN : speed;
    }

    boolean hasGroundAhead(Body body, double distance) {
        Motion down = body.vertical;
        // On a slope a box stands on one corner, and the other hangs in the air.
        double deepest = STEP + (body.horizontal.size + Math.abs(distance)) * Glider.STEEPEST;
        double x = (distance > 0 ? body.horizontal.end() : body.horizontal.position) + distance;
        boolean ground = down.position >= down.most;
        int from = space.query(x, down.end(), x, down.end() + deepest);
        for (int i = from; i < space.top() && !ground; i++) {
            Body other = space.found(i);
            aim(BodyShape.BOX, x, down.end(), 0, body.onIncline || other.shape != BodyShape.BOX ? deepest : STEP);
            ground = other != body
                    && obstacles.hull.of(probe, 0, 0, other).depth() >= 0
                    && obstacles.stops(other, body, Side.BOTTOM);
        }
        space.release(from);
        return ground;
    }

    /** Whether a wall hides the centre of one body from that of the other. */
    boolean isHidden(Body body, Body other) {
        double x = body.horizontal.centre();
        double y = body.vertical.centre();
        double dx = other.horizontal.centre() - x;
        double dy = other.vertical.centre() - y;
        boolean hidden = false;
        int from = space.query(x + Math.min(0, dx), y + Math.min(0, dy), x + Math.max(0, dx), y + Math.max(0, dy));
        for (int i = from; i < space.top() && !hidden; i++) {
            Body wall = space.found(i);
            aim(BodyShape.BOX, x, y, 0, 0);
            hidden = wall != body
                    && wall != other
                    && wall.type != BodyType.DYNAMIC
                    && obstacles.hull.of(probe, 0, 0, wall).cast(dx, dy) <= 1
                    && obstacles.stops(wall, other, Side.LEFT);
        }
        space.release(from);
        return hidden;
    }

    List<Body> touching(Shape shape) {
        Box bounds = shape.bounds();
        List<Body> found = new ArrayList<>();
        for (Body body : candidates(bounds)) {
            if (shape instanceof Line line) {
                aim(BodyShape.BOX, line.from().x(), line.from().y(), 0, 0);
            } else {
                aim(
                        shape instanceof Circle ? BodyShape.CIRCLE : BodyShape.BOX,
                        bounds.x(),
                        bounds.y(),
                        bounds.width(),
                        bounds.height());
            }
            if (obstacles.hull.of(probe, 0, 0, body).depth() >= 0
                    || (shape instanceof Line line && hit(line, body) != null)) {
                found.add(body);
            }
        }
        return found;
    }

    List<RayHit> hits(Line ray) {
        return candidates(ray.bounds()).stream()
                .map(body -> hit(ray, body))
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingDouble(RayHit::distance))
                .toList();
    }

    private @Nullable RayHit hit(Line ray, Body body) {
        aim(BodyShape.BOX, ray.from().x(), ray.from().y(), 0, 0);
        Hull hull = obstacles.hull.of(probe, 0, 0, body);
        double share = hull.cast(
                ray.to().x() - ray.from().x(), ray.to().y() - ray.from().y());
        // Adding zero turns -0.0 into 0.0.
        return share > 1
                ? null
                : new RayHit(
                        body, ray.at(share), new Vec(hull.normalX + 0.0, hull.normalY + 0.0), share * ray.length());
    }

    private List<Body> candidates(Box area) {
        Checks.finite("a query", "position", area.right() + area.bottom());
        List<Body> found = new ArrayList<>();
        int from = space.query(area.x(), area.y(), area.right(), area.bottom());
        for (int i = from; i < space.top(); i++) {
            if (isPresent(space.found(i))) {
                found.add(space.found(i));
            }
        }
        space.release(from);
        return found;
    }

    private boolean crossed(Body body, Body other) {
        double dx = moved(body.horizontal) - moved(other.horizontal);
        double dy = moved(body.vertical) - moved(other.vertical);
        boolean fast = 2 * Math.abs(dx) > body.horizontal.size + other.horizontal.size
                || 2 * Math.abs(dy) > body.vertical.size + other.vertical.size;
        return fast
                && obstacles.hull.of(body, -dx, -dy, other).cast(dx, dy) <= 1
                && !obstacles.response(body, other).isSolid();
    }

    private boolean areAgainst(Body body, Side side, Body other) {
        return (body.isLoose() && obstacles.isAgainst(body, side, other))
                || (other.isLoose() && obstacles.isAgainst(other, side.opposite(), body));
    }

    private void aim(BodyShape shape, double x, double y, double width, double height) {
        probe.shape = shape;
        probe.horizontal.position = x;
        probe.horizontal.size = width;
        probe.vertical.position = y;
        probe.vertical.size = height;
    }

    private static boolean isPresent(Body body) {
        return body.enabled && body.type != BodyType.NONE;
    }

    private static double moved(Motion motion) {
        return motion.position - motion.previous;
    }

    /** Puts two bodies where they were before the step, or back again. */
    private static void swapTimes(Body body, Body other) {
        swap(body.horizontal);
        swap(body.vertical);
        swap(other.horizontal);
        swap(other.vertical);
    }

    private static void swap(Motion motion) {
        double now = motion.position;
        motion.position = motion.previous;
        motion.previous = now;
    }
}
