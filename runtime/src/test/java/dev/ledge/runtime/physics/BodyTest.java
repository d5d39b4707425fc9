package dev.ledge.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodyTest extends Arena {
    @ParameterizedTest
    @CsvSource({"PASS, 1230, 300", "HALT, 980, 0", "SOLID, 920, -75", "REBOUND, 860, -150", "WRAP, 210, 300"})
    void edgeDoesAsItIsSet(Edge edge, double x, double velocity) {
        world.setGravity(Vec.ZERO);
        Body body = going(bouncy(loose(930, 0, 20, 20), 0.25), 300, 0);
        body.setEdge(Side.RIGHT, edge);
        body.setEdgeBounce(0.5);
        run(60);
        assertThat(body.box().x()).isCloseTo(x, within(3.0));
        assertThat(body.horizontal().velocity()).isEqualTo(velocity);
    }

    @Test
    void bodyIsRemovedOnceWhollyOutsideItsOwnArea() {
        Body body = loose(0, 0, 20, 20);
        body.setArea(new Box(0, 0, 100, 100));
        body.setEdge(Side.BOTTOM, Edge.REMOVE);
        while (body.isEnabled()) {
            assertThat(body.box().y()).isLessThan(100);
            run(1);
        }
        assertThat(world.lost()).containsExactly(body);
        assertThat(body.box().y()).isGreaterThanOrEqualTo(100);
    }

    @Test
    void kinematicBodyReboundsWithinItsArea() {
        Body body = going(mover(0, 0, 20, 20), 120, 0);
        body.setArea(new Box(0, 0, 100, 100));
        body.setEdge(Side.RIGHT, Edge.REBOUND);
        run(61);
        assertThat(body.box().x()).isEqualTo(40);
    }

    @ParameterizedTest
    @CsvSource({"true, true, 80", "false, true, 300", "true, false, 300"})
    void sideThatIsNotSolidLetsBodiesThrough(boolean wallsLeft, boolean bodysRight, double x) {
        world.setGravity(Vec.ZERO);
        solid(100, 0, 20, 100).setSolid(Side.LEFT, wallsLeft);
        Body body = going(loose(0, 0, 20, 20), 300, 0);
        body.setSolid(Side.RIGHT, bodysRight);
        run(60);
        assertThat(body.box().x()).isEqualTo(x);
    }

    @Test
    void flagsTellTouchingFromBlockedAndNowFromBefore() {
        Body floor = solid(0, 100, 100, 10);
        Body lower = loose(0, 80, 20, 20);
        Body upper = loose(0, 59.9, 20, 20);
        run(1);
        assertThat(List.of(
                        upper.isTouching(Side.BOTTOM),
                        lower.isTouching(Side.TOP),
                        lower.isBlocked(Side.BOTTOM),
                        floor.isTouching(Side.TOP)))
                .containsOnly(true);
        assertThat(List.of(
                        upper.wasTouching(Side.BOTTOM),
                        lower.wasTouching(Side.TOP),
                        upper.isBlocked(Side.BOTTOM),
                        lower.isTouching(Side.LEFT)))
                .containsOnly(false);
        upper.vertical().setVelocity(-300);
        run(1);
        assertThat(List.of(upper.wasTouching(Side.BOTTOM), lower.wasTouching(Side.TOP)))
                .containsOnly(true);
        assertThat(List.of(upper.isTouching(Side.BOTTOM), lower.isTouching(Side.TOP)))
                .containsOnly(false);
    }

    @Test
    void frictionIsTheShareOfTheMoveThatRidersGet() {
        going(mover(0, 100, 500, 10), 100, 0).setFriction(0.25);
        Body rider = loose(200, 80, 20, 20);
        run(60);
        assertThat(rider.box().x()).isCloseTo(225, within(1e-6));
    }

    @Test
    void spinSpeedsUpToItsCapAndDragStopsIt() {
        Spin spin = world.add(BodyType.SENSOR, new Box(0, 0, 10, 10)).spin();
        spin.setAcceleration(600);
        spin.setMaxVelocity(90);
        spin.setDrag(180);
        run(60);
        assertThat(spin.velocity()).isEqualTo(90);
        assertThat(spin.angle()).isCloseTo(84, within(1e-6));
        spin.setAcceleration(0);
        run(30);
        assertThat(spin.velocity()).isZero();
    }

    @Test
    void impulseIsDividedByMass() {
        Body body = loose(0, 0, 10, 10);
        body.setMass(4);
        body.applyImpulse(100, -200);
        assertThat(List.of(body.horizontal().velocity(), body.vertical().velocity()))
                .containsExactly(25.0, -50.0);
    }

    @Test
    void bodyThatIsNotPushableStopsOthersAsAWallDoes() {
        solid(0, 100, 500, 10);
        Body pusher = going(loose(0, 80, 20, 20), 300, 0);
        Body rock = loose(100, 80, 20, 20);
        rock.setPushable(false);
        run(60);
        assertThat(List.of(pusher.box().x(), rock.box().x())).containsExactly(80.0, 100.0);
    }

    @Test
    void paddleBatsABouncyBodyAway() {
        world.setGravity(Vec.ZERO);
        going(mover(0, 0, 10, 100), 100, 0);
        Body ball = bouncy(ball(50, 40, 10), 1);
        run(60);
        assertThat(ball.horizontal().velocity()).isCloseTo(200, within(1e-6));
    }

    @Test
    void accelerationCanBeAimedAtAPoint() {
        Body body = loose(-5, -5, 10, 10);
        body.accelerateTowards(new Vec(30, -40), 100);
        assertThat(List.of(body.horizontal().acceleration(), body.vertical().acceleration()))
                .containsExactly(60.0, -80.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"disabled", "teleported", "steered", "passable", "gravity", "lower body thrown"})
    void sleeperWakesWhenWhatHoldsItChanges(String change) {
        Body floor = mover(0, 100, 100, 10);
        Body top = loose(0, 60, 20, 20);
        Body lower = loose(0, 80, 20, 20);
        run(10);
        assertThat(top.isAsleep()).isTrue();
        switch (change) {
            case "disabled" -> floor.setEnabled(false);
            case "teleported" -> floor.teleport(new Box(500, 500, 100, 10));
            case "steered" -> floor.vertical().steerTo(200);
            case "passable" -> floor.setSolid(Side.TOP, false);
            case "gravity" -> world.setGravity(new Vec(0, -1200));
            default -> lower.applyImpulse(0, -600);
        }
        run(15);
        assertThat(Math.abs(top.box().y() - 60)).isGreaterThan(20);
    }

    @Test
    void solidThatAppearsMovesABodyOutOfItsWay() {
        Body body = loose(0, 0, 20, 20);
        body.setAllowGravity(false);
        run(2);
        solid(-100, 15, 300, 100);
        run(1);
        assertThat(body.box().y()).isEqualTo(-5);
    }

    @Test
    void refusalsNameTheBodyAndTheCause() {
        Body body = loose(0, 0, 1, 1);
        body.setOwner("crate box");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> body.applyImpulse(Double.POSITIVE_INFINITY, 0))
                .withMessage("The velocity of crate box must be finite, not Infinity");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> body.setMass(-1))
                .withMessage("The mass of crate box must be finite and positive, not -1.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> loose(0, 0, 0, 1))
                .withMessage("The width of body 1 must be finite and positive, not 0.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> world.step(Double.NaN))
                .withMessageContaining("length of a step");
    }
}
