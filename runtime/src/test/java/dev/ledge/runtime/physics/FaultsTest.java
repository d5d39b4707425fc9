package dev.ledge.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults that the users of other engines report. */
class FaultsTest extends Arena {
    @ParameterizedTest
    @CsvSource({"BOX, 240", "BOX, -240", "BOX, 900", "CIRCLE, 240", "CIRCLE, -303"})
    void runningOverSeamsCatchesNothing(BodyShape shape, double speed) {
        for (int i = -200; i < 200; i++) {
            solid(i * 10.1, 100.3, 10.1, 10);
        }
        Body body = going(shaped(loose(0, 80.1, 20.2, 20.2), shape), speed, 0);
        run(120);
        assertThat(body.box().x()).isCloseTo(2 * speed, within(1e-4));
        assertThat(body.box().bottom()).isCloseTo(100.3, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"BOX, 200, 0", "BOX, 200, -900", "BOX, 2000, -1500", "CIRCLE, 200, 0", "CIRCLE, 200, -900"})
    void slidingAlongAWallOfBlocksCatchesNothing(BodyShape shape, double push, double launch) {
        for (int i = -200; i < 200; i++) {
            solid(100.7, i * 10.1, 10, 10.1);
        }
        Body body = going(shaped(loose(80.5, 0, 20.2, 20.2), shape), 0, launch);
        Body free = going(loose(0, 0, 20, 20), 0, launch);
        for (int tick = 0; tick < 60; tick++) {
            body.horizontal().setVelocity(push);
            run(1);
        }
        assertThat(body.box().y()).isCloseTo(free.box().y(), within(1e-4));
    }

    @Property(seed = "1", tries = 300)
    void nothingPassesThroughAThinShortWallAtAnySpeedOrAngle(@ForAll long seed) {
        Random random = new Random(seed);
        World open = new World(new Box(0, 0, 1000, 1000), Vec.ZERO);
        Body wall = open.add(
                BodyType.STATIC, random.nextBoolean() ? new Box(490, 499.9, 20, 0.2) : new Box(499.9, 490, 0.2, 20));
        Vec start = new Vec(500, 500).plus(Vec.polar(random.nextDouble(360), 400));
        Body body = shaped(
                open.add(BodyType.DYNAMIC, start.bounds().grown(random.nextDouble(0.5, 20))),
                random.nextBoolean() ? BodyShape.BOX : BodyShape.CIRCLE);
        body.moveTowards(wall.centre(), random.nextDouble(200, 10_000));
        boolean hit = false;
        for (int tick = 0; tick < 200 && !hit; tick++) {
            open.step(TICK);
            hit = Side.ALL.stream().anyMatch(body::isBlocked);
        }
        assertThat(hit).isTrue();
    }

    @Test
    void fastPlatformDoesNotPassThroughABody() {
        world.setGravity(Vec.ZERO);
        Body paddle = going(mover(0, 0, 1, 100), 10_000, 0);
        Body body = loose(400, 40, 2, 2);
        run(5);
        assertThat(body.box().x()).isCloseTo(paddle.box().right(), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"velocity, BOX", "velocity, CIRCLE", "steered, BOX", "steered, CIRCLE", "dynamic, BOX", "oneWay, BOX"})
    void riderKeepsItsPlaceHoweverThePlatformIsMoved(String means, BodyShape shape) {
        Body early = shaped(loose(410, 480, 20, 20), shape);
        Body platform = means.equals("dynamic") ? loose(400, 500, 100, 10) : mover(400, 500, 100, 10);
        Body late = shaped(loose(431, 480, 20, 20), shape);
        platform.setAllowGravity(false);
        platform.setOneWay(means.equals("oneWay"));
        world.settle();
        Random random = new Random(1);
        for (int tick = 0; tick < 200; tick++) {
            Vec move = new Vec(random.nextDouble(-15, 15), random.nextDouble(-15, 15));
            if (means.equals("steered")) {
                platform.horizontal().steerTo(platform.box().x() + move.x());
                platform.vertical().steerTo(platform.box().y() + move.y());
            } else {
                going(platform, move.x() / TICK, move.y() / TICK);
            }
            Vec goal = platform.box().topLeft().plus(move);
            run(1);
            assertThat(platform.box().topLeft().distanceTo(goal)).isLessThan(1e-6);
            assertThat(early.box().topLeft().distanceTo(goal.plus(new Vec(10, -20))))
                    .isLessThan(1e-5);
            assertThat(late.box().topLeft().distanceTo(goal.plus(new Vec(31, -20))))
                    .isLessThan(1e-5);
            assertThat(early.vertical().touchingEnd() && late.vertical().touchingEnd())
                    .isTrue();
        }
    }

    @Test
    void riderOfTwoPlatformsIsCarriedOnce() {
        going(mover(0, 100, 50, 10), 60, 30);
        going(mover(50, 100, 50, 10), 60, 30);
        Body rider = loose(40, 80, 20, 20);
        run(60);
        assertThat(rider.box().topLeft().distanceTo(new Vec(100, 110))).isLessThan(1e-6);
    }

    @Test
    void riderOfAMovingSlopeKeepsItsPlace() {
        Body slope = going(shaped(mover(100, 100, 100, 50), BodyShape.SLOPE_UP), 0, 0);
        Body rider = loose(130, 105, 20, 20);
        for (Vec velocity : List.of(new Vec(90, 0), new Vec(-90, 40), new Vec(30, -200))) {
            going(slope, velocity.x(), velocity.y());
            run(30);
            assertThat(rider.box().topLeft().minus(slope.box().topLeft()).distanceTo(new Vec(30, 5)))
                    .isLessThan(1e-5);
        }
    }

    @Test
    void steeredPlatformStopsWhenItIsNoLongerSteered() {
        Body platform = mover(0, 100, 50, 10);
        platform.horizontal().steerTo(5);
        run(10);
        assertThat(platform.box().x()).isEqualTo(5);
    }

    @Property(seed = "1", tries = 200)
    void oneWayFloorHoldsJustTheFeetThatClearedIt(@ForAll long seed) {
        Random random = new Random(seed);
        World jump = new World(new Box(0, 0, 1000, 1000), new Vec(0, 1200));
        jump.add(BodyType.STATIC, new Box(-5000, 100, 10_000, 16)).setOneWay(true);
        Body body = jump.add(BodyType.DYNAMIC, new Box(0, 130, 20, 20));
        going(body, random.nextDouble(-900, 900), random.nextDouble(-380, -330));
        double highest = 150;
        for (int tick = 0; tick < 90; tick++) {
            jump.step(TICK);
            highest = body.vertical().touchingEnd()
                    ? highest
                    : Math.min(highest, body.box().bottom());
        }
        assertThat(body.box().bottom() == 100).isEqualTo(highest <= 100);
    }

    @ParameterizedTest
    @CsvSource({"BOX, 0.5", "BOX, 0.95", "CIRCLE, 0.5", "CIRCLE, 0.95"})
    void bouncingBodyFallsAsleep(BodyShape shape, double bounce) {
        solid(0, 300, 100, 10);
        Body body = bouncy(shaped(loose(0, 0, 20, 20), shape), bounce);
        run(2400);
        assertThat(body.isAsleep()).isTrue();
        assertThat(body.box().bottom()).isEqualTo(300);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-150, 150})
    void bouncingBodyComesToRestOnALift(double speed) {
        Body lift = going(mover(0, 300, 100, 10), 0, speed);
        Body body = bouncy(loose(0, 100, 20, 20), 0.8);
        run(1200);
        for (int tick = 0; tick < 60; tick++) {
            run(1);
            assertThat(body.box().bottom()).isCloseTo(lift.box().y(), within(1e-6));
        }
    }

    @Test
    void ballComesToRestInAValley() {
        shaped(solid(0, 100, 100, 100), BodyShape.SLOPE_DOWN);
        shaped(solid(100, 140, 100, 60), BodyShape.SLOPE_UP);
        Body ball = bouncy(ball(60, 0, 20), 0.6);
        run(900);
        assertThat(ball.isAsleep()).isTrue();
        assertThat(ball.centre().distanceTo(new Vec(100, 190))).isLessThan(5);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0.7, 1", "0.7, -1"})
    void stackOfGrowingMassesNeitherSinksNorShakes(double bounce, int order) {
        solid(0, 900, 100, 10);
        Body[] stack = new Body[20];
        for (int i = 0; i < stack.length; i++) {
            int level = order > 0 ? i : stack.length - 1 - i;
            stack[level] = bouncy(loose(0, 860 - 25 * level, 20, 20), bounce);
            stack[level].setMass(1 + level * level);
        }
        run(1800);
        for (int level = 0; level < stack.length; level++) {
            assertThat(stack[level].box().y()).isCloseTo(880 - 20 * level, within(1e-6));
            assertThat(stack[level].isAsleep()).isTrue();
        }
    }

    @Test
    void pileOfBallsComesToRest() {
        solid(0, 900, 300, 10);
        solid(0, 0, 10, 900);
        solid(115, 0, 10, 900);
        List<Body> balls = IntStream.range(0, 30)
                .mapToObj(i -> bouncy(ball(12 + i % 3 * 30 + i % 7, 800 - 10 * i, 20), 0.6))
                .toList();
        run(1800);
        List<Vec> before = balls.stream().map(Body::centre).toList();
        run(60);
        assertThat(IntStream.range(0, 30)
                        .mapToDouble(i -> balls.get(i).centre().distanceTo(before.get(i)))
                        .max()
                        .orElseThrow())
                .isLessThan(0.1);
    }

    @Test
    void stackThatWasPlacedOverlappingIsParted() {
        solid(0, 100, 100, 10);
        Body top = loose(0, 63, 20, 20);
        loose(0, 81, 20, 20);
        world.settle();
        run(60);
        assertThat(top.box().y()).isEqualTo(60);
    }

    @Test
    void pusherWaitsForWhatItTraps() {
        solid(0, 100, 500, 10);
        solid(200, 0, 1, 100);
        Body press = going(mover(0, 50, 20, 50), 300, 0);
        loose(100, 80, 20, 20);
        Body last = loose(130, 80, 20, 20);
        run(120);
        assertThat(last.box().right()).isEqualTo(200);
        assertThat(press.box().right()).isCloseTo(160, within(1e-6));
        last.setEnabled(false);
        run(10);
        assertThat(press.box().right()).isCloseTo(180, within(1e-6));
    }

    @Test
    void crusherDestroysWhatItTraps() {
        solid(0, 100, 500, 10);
        going(mover(0, 0, 100, 20), 0, 100).setCrushes(true);
        Body body = loose(10, 80, 20, 20);
        for (int tick = 0; tick < 60 && world.lost().isEmpty(); tick++) {
            run(1);
        }
        assertThat(world.lost()).containsExactly(body);
        assertThat(body.box().bottom()).isEqualTo(100);
    }

    @Test
    void steeredPlatformThatWasHeldUpCatchesUpWithoutALeap() {
        solid(0, 100, 500, 10);
        Body lift = mover(0, 50, 100, 10);
        Body body = loose(10, 80, 20, 20);
        lift.vertical().steerTo(300);
        run(5);
        assertThat(lift.isHeldUp()).isTrue();
        body.setEnabled(false);
        run(1);
        assertThat(lift.box().y()).isEqualTo(80);
        run(60);
        assertThat(lift.box().y()).isEqualTo(300);
    }
}
