package dev.ledge.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Circle;
import dev.ledge.runtime.geometry.Line;
import dev.ledge.runtime.geometry.Vec;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapesTest extends Arena {
    @ParameterizedTest
    @CsvSource({"BOX, 200", "BOX, 700", "CIRCLE, 200"})
    void walkerCrossesAHillAtItsOwnSpeedWithoutLeavingTheGround(BodyShape shape, double speed) {
        solid(-100, 500, 1200, 50);
        shaped(solid(100, 450, 100, 50), BodyShape.SLOPE_UP);
        shaped(solid(200, 386, 64, 64), BodyShape.SLOPE_UP);
        solid(200, 450, 200, 50);
        solid(264, 386, 136, 64);
        shaped(solid(400, 386, 114, 114), BodyShape.SLOPE_DOWN);
        Body body = shaped(loose(0, 470, 30, 30), shape);
        world.settle();
        for (int direction : new int[] {1, -1}) {
            double start = body.box().x();
            double highest = 500;
            int ticks = (int) (600 / speed * 60);
            going(body, direction * speed, 0);
            for (int tick = 0; tick < ticks; tick++) {
                run(1);
                highest = Math.min(highest, body.box().bottom());
                assertThat(body.vertical().touchingEnd())
                        .as("on the ground at %s", body.box())
                        .isTrue();
            }
            assertThat(body.box().x()).isCloseTo(start + direction * speed * ticks * TICK, within(1e-4));
            assertThat(highest).isCloseTo(386, within(1e-6));
        }
    }

    @Test
    void boxStandsStillOnASlope() {
        shaped(solid(0, 100, 200, 100), BodyShape.SLOPE_UP);
        Body body = loose(80, 0, 20, 20);
        run(120);
        assertThat(body.box().x()).isEqualTo(80);
        assertThat(body.box().bottom()).isCloseTo(150, within(1e-6));
        assertThat(body.isAsleep()).isTrue();
    }

    @Test
    void slopeThatIsTooSteepIsAWallAndAChute() {
        solid(0, 500, 1000, 50);
        shaped(solid(100, 300, 50, 200), BodyShape.SLOPE_UP);
        Body body = loose(110, 330, 20, 20);
        for (int tick = 0; tick < 180; tick++) {
            body.horizontal().setVelocity(tick < 10 ? 0 : 200);
            run(1);
        }
        assertThat(body.box().right()).isCloseTo(100, within(1e-5));
        assertThat(body.box().bottom()).isEqualTo(500);
        assertThat(body.isBlocked(Side.RIGHT)).isTrue();
    }

    @Test
    void ballRollsDownASlopeAsGravityAlongItSays() {
        shaped(solid(0, 100, 800, 800), BodyShape.SLOPE_DOWN);
        Body ball = ball(100, 100 + 100 - 10 * Math.sqrt(2), 20);
        ball.spin().setRolls(true);
        run(30);
        assertThat(ball.horizontal().velocity()).isCloseTo(300, within(1e-3));
        assertThat(ball.spin().angle()).isPositive();
    }

    @Test
    void oneWaySlopeIsWalkedThroughFromItsHighSide() {
        solid(0, 500, 1000, 50);
        shaped(solid(100, 450, 100, 50), BodyShape.SLOPE_UP).setOneWay(true);
        Body body = going(loose(300, 480, 20, 20), -280, 0);
        run(60);
        assertThat(body.box().topLeft().distanceTo(new Vec(20, 480))).isLessThan(1e-6);
    }

    @Test
    void ballsThatMeetAtAnAnglePartAtRightAngles() {
        world.setGravity(Vec.ZERO);
        Body cue = going(bouncy(ball(0, 0, 20), 1), 300, 0);
        Body struck = bouncy(ball(100, 10, 20), 1);
        run(40);
        assertThat(new Vec(struck.horizontal().velocity(), struck.vertical().velocity()).angle())
                .isCloseTo(30, within(1e-3));
        assertThat(new Vec(cue.horizontal().velocity(), cue.vertical().velocity()).angle())
                .isCloseTo(-60, within(1e-3));
    }

    @Test
    void circlesThatOnlyTheirBoxesWouldJoinDoNotOverlap() {
        Body one = shaped(solid(0, 0, 20, 20), BodyShape.CIRCLE);
        shaped(solid(15, 15, 20, 20), BodyShape.CIRCLE);
        Body near = solid(17, 17, 5, 5);
        List<Body> found = new ArrayList<>();
        world.overlapping(one, found);
        assertThat(found).containsExactly(near);
    }

    @Test
    void pointsBoxesAndCirclesFindBodiesByTheirOutlines() {
        Body slope = shaped(solid(0, 0, 100, 100), BodyShape.SLOPE_UP);
        Body disc = shaped(solid(200, 0, 100, 100), BodyShape.CIRCLE);
        assertThat(world.touching(new Vec(20, 20))).isEmpty();
        assertThat(world.touching(new Vec(80, 80))).containsExactly(slope);
        assertThat(world.touching(new Box(195, -5, 15, 15))).isEmpty();
        assertThat(world.touching(new Circle(new Vec(150, 50), 49))).isEmpty();
        assertThat(world.touching(new Circle(new Vec(150, 50), 50))).containsExactly(slope, disc);
        assertThat(world.touching(new Line(new Vec(80, 80), new Vec(250, 80)))).containsExactly(slope, disc);
    }

    @Test
    void rayGivesItsHitsNearestFirstAndLeavesOutWhatItStartsIn() {
        Body disc = shaped(solid(200, 0, 100, 100), BodyShape.CIRCLE);
        Body slope = shaped(solid(0, 0, 100, 100), BodyShape.SLOPE_UP);
        solid(-60, 0, 20, 100);
        List<RayHit> hits = world.hits(Line.ray(new Vec(-50, 50), 0, 1000));
        assertThat(hits).extracting(RayHit::body).containsExactly(slope, disc);
        assertThat(hits.get(0).distance()).isCloseTo(100, within(1e-6));
        assertThat(hits.get(0).normal().angle()).isCloseTo(-135, within(1e-6));
        assertThat(hits.get(1).point().distanceTo(new Vec(200, 50))).isLessThan(1e-6);
    }
}
