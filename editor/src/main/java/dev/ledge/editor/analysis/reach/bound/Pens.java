package dev.ledge.editor.analysis.reach.bound;

import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.BodyParts;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyShape;
import dev.ledge.runtime.physics.Side;
import dev.ledge.runtime.physics.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the loose bodies that can never leave their stretch of floor: nothing lifts them, walls hold them at both ends,
 * and the floor has no hole. Any other may be anywhere. A crate that a player can get under, for one, can be carried
 * on the head to wherever the player goes.
 */
final class Pens {
    /** With more loose bodies than this, finding who can upset whom takes too long. */
    private static final int MOST_LOOSE = 400;

    /** How far below its start a body's floor may lie, in pixels. */
    private static final double DEEPEST = 160;

    /** About what physics takes for mere touching, in pixels. */
    private static final double SLACK = 1e-6;

    private final Stock stock;
    private final World world;
    private final Box level;
    private final Entity player;

    /** What could lift a body that met it: slopes, springs and all solids that move. */
    private final List<Thing> lifters;

    private Pens(Stock stock, Entity player) {
        this.stock = stock;
        this.player = player;
        world = stock.game.world();
        level = stock.game.level().bounds();
        lifters = stock.things.stream()
                .filter(thing -> thing.has("spring")
                        || (!thing.isDynamic()
                                && !(thing.isStill() && thing.body().shape() == BodyShape.BOX)))
                .toList();
    }

    /** Every thing but the player, with a range for each loose one that is penned. */
    static List<Thing> confine(Stock stock, Entity player) {
        List<Thing> all = new ArrayList<>();
        List<Thing> loose = new ArrayList<>();
        stock.things.stream()
                .filter(thing -> thing.entity() != player)
                .forEach(thing -> (thing.isDynamic() ? loose : all).add(thing));
        List<Thing> penned = new ArrayList<>();
        List<Thing> roaming = new ArrayList<>();
        Pens pens = new Pens(stock, player);
        for (Thing thing : loose) {
            Box pen = stock.chaotic || loose.size() > MOST_LOOSE ? null : pens.penOf(thing);
            (pen == null ? roaming : penned).add(pen == null ? thing : thing.within(pen));
        }
        for (int i = 0; i < roaming.size(); i++) {
            Body rover = roaming.get(i).body();
            for (Thing upset : penned.stream()
                    .filter(thing -> thing.meets(rover, pens.world))
                    .toList()) {
                penned.remove(upset);
                roaming.add(new Thing(upset.entity(), null, false));
            }
        }
        all.addAll(penned);
        all.addAll(roaming);
        return all;
    }

    private @Nullable Box penOf(Thing thing) {
        if (!staysDown(thing)) {
            return null;
        }
        Body body = thing.body();
        Box box = body.box();
        List<Thing> firm = stock.firmIn(Span.box(Span.ALL, new Span(box.y(), box.bottom() + DEEPEST)));
        List<Box> floors = boxes(firm, other -> world.stops(other.body(), body, Side.BOTTOM));
        if (Stock.isHeldAllRound(thing.props())) {
            floors.add(beneathLevel());
        }
        double depth = floors.stream()
                .filter(floor ->
                        floor.y() >= box.bottom() - SLACK && floor.x() < box.right() && floor.right() > box.x())
                .mapToDouble(Box::y)
                .min()
                .orElse(Double.NaN);
        floors.removeIf(floor -> floor.y() != depth);
        Span across = betweenWalls(thing, boxes(firm, other -> other.walls(body, world)), depth);
        Span near = new Span(Math.max(across.from(), level.x()), Math.min(across.to(), level.right()));
        boolean escapes = !near.equals(across);
        if (floors.isEmpty()
                || (escapes && !isLostBeyondSides(floors))
                || !covers(floors, new Span(near.from(), near.to() - box.width()), box.width())) {
            return null;
        }
        Box upsetIn =
                Span.box(across, new Span(box.y(), escapes ? Span.FAR : depth)).grown(1);
        boolean lifted = lifters.stream()
                .anyMatch(other -> other.entity() != thing.entity()
                        && (other.has("spring") || other.meets(body, world))
                        && (other.range() == null || other.range().overlaps(upsetIn)));
        if (lifted || (thing.meets(player.body(), world) && hasRoomBeneath(box, near, depth, firm))) {
            return null;
        }
        return Span.box(
                escapes ? new Span(near.from() - box.width(), near.to() + box.width()) : near,
                new Span(box.y(), depth));
    }

    private boolean staysDown(Thing thing) {
        Body body = thing.body();
        return body.shape() == BodyShape.BOX
                && world.downwardPull(body) > 0
                && body.vertical().velocity() >= 0
                && body.vertical().bounce() == 0
                && !BodyParts.EDGES.isIn(thing.props())
                && !Behaviours.isPlayer(thing.props())
                && !(thing.has("chase") && BehaviourValues.flag(thing.props(), "chase", "flies"));
    }

    /** The room between the walls that are in a body's way at every height from its start down to its floor. */
    private Span betweenWalls(Thing thing, List<Box> walls, double depth) {
        Box box = thing.body().box();
        boolean held = Stock.isHeldBySides(thing.props());
        double left = held ? level.x() : -Span.FAR;
        double right = held ? level.right() : Span.FAR;
        for (Box wall : walls) {
            if (wall.y() < box.bottom() - 2 * SLACK && wall.bottom() > depth - box.height() + 2 * SLACK) {
                left = wall.right() <= box.x() + SLACK ? Math.max(left, wall.right()) : left;
                right = wall.x() >= box.right() - SLACK ? Math.min(right, wall.x()) : right;
            }
        }
        return new Span(left, right);
    }

    /** What slides off the side of the level is gone, if the player can neither follow it nor meet it under the ground. */
    private boolean isLostBeyondSides(List<Box> floors) {
        List<Box> bedrock = floors.stream()
                .filter(floor -> floor.bottom() >= level.bottom())
                .toList();
        return Stock.isHeldBySides(player.props()) && covers(bedrock, new Span(level.x(), level.right() - 1), 1);
    }

    private boolean hasRoomBeneath(Box box, Span across, double depth, List<Thing> firm) {
        Box size = player.body().box();
        List<Box> ground = boxes(firm, other -> other.body().box().y() == depth && other.walls(player.body(), world));
        if (Stock.isHeldAllRound(player.props()) && depth == level.bottom()) {
            ground.add(beneathLevel());
        }
        Span overlapping = new Span(across.from() - size.width() + SLACK, across.to() - SLACK);
        return depth - box.bottom() >= size.height() - 1 || !covers(ground, overlapping, size.width());
    }

    /** Whether a body this wide is over one of the floors wherever in the span its left edge is. */
    private static boolean covers(List<Box> floors, Span lefts, double width) {
        double covered = lefts.from();
        for (Box floor :
                floors.stream().sorted(Comparator.comparingDouble(Box::x)).toList()) {
            if (floor.x() - width + SLACK / 2 < covered) {
                covered = Math.max(covered, floor.right() - SLACK / 2);
            }
        }
        return covered > lefts.to();
    }

    private Box beneathLevel() {
        return Span.box(Span.ALL, new Span(level.bottom(), Span.FAR));
    }

    private static List<Box> boxes(List<Thing> things, Predicate<Thing> test) {
        return things.stream()
                .filter(test)
                .map(thing -> thing.body().box())
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
