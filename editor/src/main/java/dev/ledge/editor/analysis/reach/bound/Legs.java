package dev.ledge.editor.analysis.reach.bound;

import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyShape;
import dev.ledge.runtime.physics.World;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The most that a player's jumps can come to in a level.
 *
 * <p>A flight is a row of launches: the first, then air jumps and stomps on enemies that could be anywhere. However its
 * time is shared between n of them, it stays under their summed rises, less a fall under 1/n of gravity for whatever
 * time it lasts beyond their summed times to the top.
 */
final class Legs {
    private final double tick;
    private final double pull;
    private final double terminal;
    private final double jumpSpeed;
    private final double hold;
    private final double coyote;
    private final double airJumps;
    private final double cornerCorrection;
    private final long ceilings;
    private final List<Double> strayStomps;

    /** The most speed that anything gives the player upwards, in px/s. */
    final double fastestUp;

    /** The most speed that anything states for the player sideways, in px/s. */
    final double fastestAcross;

    /** The most sideways speed that the player can keep up in the air; infinite if knocks can add to it. */
    private final double airSpeed;

    /** Whether the player bounces, floats or is otherwise beyond these sums. */
    private final boolean unbounded;

    Legs(Stock stock, Entity player, List<Thing> things) {
        Props props = player.props();
        Body body = player.body();
        World world = stock.game.world();
        tick = 1.0 / stock.game.tickRate();
        pull = world.downwardPull(body);
        terminal = body.vertical().maxVelocity();
        jumpSpeed = setting(props, "jumpSpeed");
        hold = setting(props, "jumpHold") > 0 ? setting(props, "jumpHold") + tick : 0;
        coyote = setting(props, "coyoteTime") + 2 * tick;
        airJumps = setting(props, "airJumps");
        cornerCorrection = setting(props, "cornerCorrection");
        List<Thing> solids =
                things.stream().filter(thing -> thing.meets(body, world)).toList();
        List<Vec> springs = things.stream()
                .filter(thing -> thing.has("spring"))
                .map(thing -> BehaviourValues.vector(thing.props(), "spring", "launch"))
                .toList();
        ceilings = solids.stream()
                .filter(thing -> !thing.body().isOneWay())
                .mapToDouble(thing -> thing.body().box().bottom())
                .distinct()
                .count();
        strayStomps = things.stream()
                .filter(thing -> thing.range() == null && thing.stompSpeed() >= 0)
                .map(Thing::stompSpeed)
                .toList();
        fastestUp = most(
                DoubleStream.of(jumpSpeed + pull * tick, setting(props, "climbSpeed"), -player.velocityY()),
                springs.stream().mapToDouble(launch -> -launch.y()),
                things.stream().mapToDouble(Thing::stompSpeed));
        boolean wallJump = BehaviourValues.flag(props, "platformer", "wallJump");
        fastestAcross = most(
                DoubleStream.of(
                        setting(props, "runSpeed"),
                        setting(props, "climbSpeed"),
                        wallJump ? setting(props, "wallPush") : 0,
                        Math.abs(player.velocityX())),
                springs.stream().mapToDouble(launch -> Math.abs(launch.x())),
                things.stream()
                        .filter(thing -> thing.has("bomb"))
                        .mapToDouble(bomb -> BehaviourValues.number(bomb.props(), "bomb", "speed") / body.mass()));
        // Steering that takes effect at once wipes out any knock in the next tick, unless the player has been thrown.
        boolean snappy = setting(props, "acceleration") == 0
                && setting(props, "braking") == 0
                && setting(props, "airControl") == 1
                && setting(props, "keepsFloorSpeed") == 0
                && !wallJump
                && springs.isEmpty();
        boolean calm = solids.stream()
                        .allMatch(thing -> thing.isStill() && thing.body().shape() == BodyShape.BOX)
                && things.stream().noneMatch(thing -> thing.has("ladder") && !thing.isStill());
        airSpeed = (snappy || calm) && body.vertical().drag() == 0 && terminal > 0
                ? Math.max(1, fastestAcross)
                : Double.POSITIVE_INFINITY;
        unbounded = stock.chaotic
                || pull <= 0
                || world.gravity().x() != 0
                || body.horizontal().gravity() != 0
                || body.horizontal().acceleration() != 0
                || body.horizontal().bounce() > 0
                || body.vertical().bounce() > 0
                || BodyProperties.SLIDES.get(BodyProperties.SECTION.in(props));
    }

    /** From a floor that stands still. */
    Arc jump() {
        return launched(0);
    }

    /**
     * The same, knowing where the floor is. A single jump can slip past no corners but those around it.
     *
     * @param ceilingsIn counts the heights of ceiling that the player's head could meet from some places
     */
    Arc jump(Box floor, ToLongFunction<Box> ceilingsIn) {
        Arc anywhere = jump();
        if (airJumps > 0 || !strayStomps.isEmpty() || Double.isInfinite(anywhere.level())) {
            return anywhere;
        }
        Box rising = Span.box(
                new Span(floor.x() - anywhere.level(), floor.right() + anywhere.level()),
                new Span(floor.y() - anywhere.rise(), floor.bottom() + pull * coyote * coyote));
        return arc(jumpRise(), coyote + jumpTime(), ceilingsIn.applyAsLong(rising));
    }

    /** From mid-air, with no jump but those in the air. */
    Arc fall() {
        return arc(0, 0, ceilings);
    }

    /** From where the player may be rising at this speed, and may yet have a jump in hand for a moment. */
    Arc launched(double speed) {
        double thrown = riseOf(speed);
        return arc(
                Math.max(thrown, Math.min(thrown, speed * coyote) + jumpRise()),
                Math.max(speed / pull, coyote + jumpTime()),
                ceilings);
    }

    private Arc arc(double firstRise, double firstTime, long heights) {
        if (unbounded) {
            return Arc.FLIGHT;
        }
        double rise = firstRise + airJumps * jumpRise() + 1;
        double time = firstTime + airJumps * jumpTime() + 2 * tick;
        for (double speed : strayStomps) {
            rise += riseOf(speed);
            time += speed / pull + tick;
        }
        double launches = 1 + airJumps + strayStomps.size();
        // Each launch can slip past each height of ceiling once.
        double slips = cornerCorrection * Math.min(time / tick, (launches + 1) * heights);
        return new Arc(rise, airSpeed * time + slips, airSpeed, pull / launches, terminal);
    }

    private double jumpRise() {
        return jumpSpeed * hold + riseOf(jumpSpeed);
    }

    private double jumpTime() {
        return hold + jumpSpeed / pull + tick;
    }

    private double riseOf(double speed) {
        return speed * speed / (2 * pull);
    }

    private static double setting(Props player, String name) {
        return BehaviourValues.number(player, "platformer", name);
    }

    private static double most(DoubleStream... numbers) {
        return Stream.of(numbers)
                .mapToDouble(stream -> stream.reduce(0, Math::max))
                .reduce(0, Math::max);
    }
}
