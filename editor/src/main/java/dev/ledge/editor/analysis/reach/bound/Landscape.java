package dev.ledge.editor.analysis.reach.bound;

import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyParts;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyShape;
import dev.ledge.runtime.physics.BodyType;
import dev.ledge.runtime.physics.Side;
import dev.ledge.runtime.physics.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A level as one player meets it. Each box here is a set of places for the top left corner of the player's body, so the
 * player itself is a point.
 */
final class Landscape {
    /** Keeps rounding on the player's side, in pixels. */
    static final double SLACK = 1e-3;

    /** Where the player can never be. */
    final List<Box> walls = new ArrayList<>();

    /** Where the player can start a flight. */
    final List<Pad> pads = new ArrayList<>();

    /** Where the player can be sent somewhere else. */
    final List<Portal> portals = new ArrayList<>();

    final Pad start;

    private final Stock stock;
    private final World world;
    private final Entity player;
    private final Box size;
    private final Legs legs;
    private final boolean hasCompany;
    private final Map<Entity, Thing> things = new HashMap<>();

    /** The solids that could be where the player is put down, and would then push it out. */
    private final List<Thing> restless;

    record Pad(Box area, Arc arc) {}

    /** A player who gets to {@code entrance} may come out anywhere in {@code exit}. */
    record Portal(Box entrance, Pad exit) {}

    Landscape(Stock stock, Entity player) throws NoProof {
        this.stock = stock;
        this.player = player;
        world = stock.game.world();
        size = player.body().box();
        List<Thing> others = Pens.confine(stock, player);
        others.forEach(thing -> things.put(thing.entity(), thing));
        legs = new Legs(stock, player, others);
        restless = others.stream()
                .filter(thing -> !thing.isFirm() && thing.meets(player.body(), world))
                .toList();
        hasCompany = others.stream().anyMatch(thing -> Behaviours.isPlayer(thing.props()));
        requireOrdinaryPlayer();
        addEdges(stock.game.level().bounds());
        boolean flies = false;
        for (Thing thing : others) {
            Box range = thing.range();
            if (range != null) {
                add(thing, range);
            } else if (thing.has("checkpoint")) {
                throw new NoProof(thing.entity() + " may bring a player back anywhere");
            } else {
                flies |= thing.meets(player.body(), world) || thing.has("spring") || thing.has("ladder");
            }
        }
        Arc opening = player.velocityY() < 0 ? legs.launched(-player.velocityY()) : legs.fall();
        start = new Pad(new Box(size.x(), size.y(), 0, 0), flies ? Arc.FLIGHT : opening);
    }

    /** Where the player might touch an entity; null if that could be anywhere. */
    @Nullable
    Box touching(Entity entity) {
        Thing thing = things.get(entity);
        Box range = thing == null ? null : thing.range();
        // A fast player also touches what lies on the straight line between two ticks, which can cut a corner.
        return range == null ? null : around(range).grown(legs.fastestAcross / stock.game.tickRate());
    }

    private void requireOrdinaryPlayer() throws NoProof {
        Body body = player.body();
        Box inside = size.grown(-SLACK);
        if (body.type() != BodyType.DYNAMIC
                || body.shape() != BodyShape.BOX
                || BodyParts.EDGES.isIn(player.props())
                || !BehaviourValues.of(player.props()).equals(List.of("platformer"))
                || stock.firmIn(size).stream()
                        .anyMatch(thing ->
                                thing.walls(body, world) && thing.body().box().overlaps(inside))) {
            throw new NoProof(player + " does not move as players usually do");
        }
    }

    private void addEdges(Box level) {
        if (Stock.isHeldBySides(player.props())) {
            walls.add(Span.box(new Span(-Span.FAR, level.x() - SLACK), Span.ALL));
            walls.add(Span.box(new Span(level.right() - size.width() + SLACK, Span.FAR), Span.ALL));
        }
        if (Stock.isHeldAllRound(player.props())) {
            double floor = level.bottom() - size.height();
            walls.add(Span.box(Span.ALL, new Span(-Span.FAR, level.y() - SLACK)));
            walls.add(Span.box(Span.ALL, new Span(floor + SLACK, Span.FAR)));
            pads.add(new Pad(Span.box(Span.ALL, Span.of(floor)), legs.jump()));
        }
    }

    private void add(Thing thing, Box range) throws NoProof {
        Box touching = around(range).grown(SLACK);
        if (thing.meets(player.body(), world)) {
            addSolid(thing, range);
        }
        if (thing.stompSpeed() >= 0) {
            pads.add(new Pad(touching, legs.launched(thing.stompSpeed())));
        }
        if (thing.has("spring")) {
            pads.add(new Pad(
                    touching,
                    legs.launched(Math.max(
                            0,
                            -BehaviourValues.vector(thing.props(), "spring", "launch")
                                    .y()))));
        }
        if (thing.has("ladder")) {
            double speed = BehaviourValues.number(player.props(), "platformer", "climbSpeed");
            pads.add(new Pad(
                    touching.grown(speed / stock.game.tickRate()),
                    thing.isStill() ? legs.launched(speed) : Arc.FLIGHT));
        }
        if (thing.has("checkpoint")) {
            addCheckpoint(thing, range);
        }
    }

    private void addSolid(Thing solid, Box range) throws NoProof {
        Box touching = around(range).grown(SLACK);
        if (solid.isFirm() && solid.walls(player.body(), world)) {
            walls.add(around(range).grown(-SLACK));
        }
        if (!solid.isStill() || solid.body().shape() != BodyShape.BOX) {
            // It can carry the player, or bend a flight that still has all its speed.
            pads.add(new Pad(touching, legs.launched(legs.fastestUp)));
        } else if (BehaviourValues.flag(player.props(), "platformer", "wallJump")
                && !solid.body().isOneWay()) {
            pads.add(new Pad(touching, legs.jump()));
        } else if (world.stops(solid.body(), player.body(), Side.BOTTOM)) {
            addFloor(range);
        }
        if (solid.leaps() && restless.stream().anyMatch(other -> other.range() == null)) {
            throw new NoProof(solid.entity() + " may leap with a crate on it, and a player on the crate");
        }
        if (solid.leaps() && isCrowded(touching, solid)) {
            addJolt(touching, touching);
        }
    }

    /** Adds the parts of a box's top that no wall stands on. The seams of a wall are no footholds. */
    private void addFloor(Box box) {
        Box line = around(box);
        Box headroom = new Box(line.x(), line.y() + SLACK, line.width() + size.width(), size.height() - 2 * SLACK);
        List<Box> inTheWay = wallsIn(headroom)
                .map(this::around)
                .sorted(Comparator.comparingDouble(Box::x))
                .collect(Collectors.toCollection(ArrayList::new));
        inTheWay.add(new Box(line.right(), 0, 0, 0));
        double from = line.x();
        for (Box wall : inTheWay) {
            double to = Math.min(wall.x(), line.right());
            // A gap that is exactly as wide as the player has room for it.
            boolean slot = from > line.x() + SLACK && to < line.right() - SLACK;
            if (to - from > (slot ? -SLACK : 1e-7)) {
                Box floor = Span.box(Span.of(from).with(to), Span.of(line.y())).grown(SLACK);
                pads.add(new Pad(floor, legs.jump(floor, this::ceilingsOver)));
            }
            from = Math.max(from, wall.right());
        }
    }

    private long ceilingsOver(Box places) {
        Box heads = new Box(places.x(), places.y(), places.width() + size.width(), places.height());
        Set<Double> heights = new HashSet<>();
        world.forEachIn(heads, body -> {
            if (world.stops(body, player.body(), Side.TOP) && body.box().bottom() <= heads.bottom()) {
                heights.add(body.box().bottom());
            }
        });
        return heights.size();
    }

    private void addCheckpoint(Thing flag, Box range) throws NoProof {
        if (hasCompany) {
            throw new NoProof("Another player may touch " + flag.entity() + " for " + player);
        }
        Box own = flag.entity().box();
        Box body = flag.body().box();
        Box foot = new Box(
                own.centre().x() - player.width() / 2 + size.x() - player.x() + range.x() - body.x(),
                own.bottom() - player.height() + size.y() - player.y() + range.y() - body.y(),
                range.width() - body.width(),
                range.height() - body.height());
        Box entrance = Objects.requireNonNull(touching(flag.entity()));
        portals.add(new Portal(entrance, new Pad(foot, legs.jump())));
        Box level = stock.game.level().bounds();
        if (isCrowded(foot, flag)
                || !level.contains(foot.topLeft())
                || !level.contains(new Vec(foot.right() + size.width(), foot.bottom() + size.height()))) {
            Box inLevel = new Box(
                    Math.max(0, Math.min(level.right() - size.width(), foot.x())),
                    Math.max(0, Math.min(level.bottom() - size.height(), foot.y())),
                    0,
                    0);
            addJolt(entrance, foot.union(inLevel));
        }
    }

    /** A player who is put down inside a solid is moved out along a straight line, through walls if need be. */
    private void addJolt(Box entrance, Box places) {
        portals.add(new Portal(
                entrance, new Pad(Span.box(Span.ALL, new Span(places.y(), places.bottom())), Arc.FLIGHT)));
        portals.add(new Portal(
                entrance, new Pad(Span.box(new Span(places.x(), places.right()), Span.ALL), Arc.FLIGHT)));
    }

    /** Whether a player at one of these places could be inside any solid but {@code own}. */
    private boolean isCrowded(Box places, Thing own) {
        Box bodies = new Box(places.x(), places.y(), places.width() + size.width(), places.height() + size.height())
                .grown(-1e-7);
        return stock.chaotic
                || wallsIn(bodies).findAny().isPresent()
                || restless.stream()
                        .anyMatch(other -> other.entity() != own.entity()
                                && !other.body().isOneWay()
                                && (other.range() == null || other.range().overlaps(bodies)));
    }

    private Stream<Box> wallsIn(Box area) {
        return stock.firmIn(area).stream()
                .filter(thing -> thing.walls(player.body(), world))
                .map(thing -> thing.body().box())
                .filter(area::overlaps);
    }

    /** The places at which the player's body touches a box. */
    private Box around(Box box) {
        return new Box(
                box.x() - size.width(),
                box.y() - size.height(),
                box.width() + size.width(),
                box.height() + size.height());
    }
}
