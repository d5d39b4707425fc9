package dev.ledge.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorldTest {
    private static final double TICK = 1.0 / 60;

    private final World world = new World(new Box(0, 0, 1000, 1000), new Vec(0, 1200));

    @Test
    void freeFlightUpdatesVelocityThenPosition() {
        Body body = world.add(BodyType.DYNAMIC, new Box(0, 0, 10, 10));
        body.horizontal().setVelocity(40);

        run(60);

        assertThat(body.horizontal().position()).isCloseTo(40, within(1e-9));
        assertThat(body.vertical().position()).isCloseTo(1200 * TICK * TICK * 60 * 61 / 2, within(1e-9));
    }

    @Test
    void dragStopsABodyWithoutReversingIt() {
        Body body = world.add(BodyType.DYNAMIC, new Box(0, 0, 10, 10));
        body.horizontal().setVelocity(100);
        body.horizontal().setDrag(700);

        run(60);

        assertThat(body.horizontal().velocity()).isZero();
        assertThat(body.horizontal().position()).isBetween(6.0, 7.2);
    }

    @Test
    void fastBodyIsStoppedByAThinFloor() {
        world.add(BodyType.STATIC, new Box(0, 500, 100, 0.5));
        Body body = world.add(BodyType.DYNAMIC, new Box(0, 0, 2, 2));
        body.vertical().setVelocity(10_000);

        run(10);

        assertThat(body.vertical().position()).isEqualTo(498);
        assertThat(body.vertical().touchingEnd()).isTrue();
    }

    @Test
    void seamsBetweenFlushBlocksCatchNothing() {
        for (int i = 0; i < 60; i++) {
            world.add(BodyType.STATIC, new Box(i * 10.1, 100.3, 10.1, 10));
        }
        Body body = world.add(BodyType.DYNAMIC, new Box(0, 80.2, 7.7, 20.1));
        body.horizontal().setVelocity(240);

        run(120);

        assertThat(body.horizontal().position()).isCloseTo(480, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"-500, 80", "-300, 130"})
    void oneWayPlatformHoldsOnlyFeetThatClearedIt(double launch, double restsAt) {
        world.add(BodyType.STATIC, new Box(0, 100, 100, 10)).setOneWay(true);
        world.add(BodyType.STATIC, new Box(0, 150, 100, 10));
        Body body = world.add(BodyType.DYNAMIC, new Box(0, 130, 20, 20));
        body.vertical().setVelocity(launch);

        run(120);

        assertThat(body.vertical().position()).isEqualTo(restsAt);
    }

    @ParameterizedTest
    @CsvSource({"90, 0", "0, -200", "0, 400", "-70, 130"})
    void platformCarriesAStackWhicheverWayItGoes(double across, double down) {
        Body platform = world.add(BodyType.KINEMATIC, new Box(400, 500, 100, 10));
        platform.horizontal().setVelocity(across);
        platform.vertical().setVelocity(down);
        Body top = world.add(BodyType.DYNAMIC, new Box(410, 460, 20, 20));
        world.add(BodyType.DYNAMIC, new Box(410, 480, 20, 20));

        for (int tick = 0; tick < 60; tick++) {
            run(1);
            assertThat(top.horizontal().position() - platform.horizontal().position())
                    .isCloseTo(10, within(1e-6));
            assertThat(top.vertical().position() - platform.vertical().position())
                    .isCloseTo(-40, within(1e-6));
        }
    }

    @Test
    void bouncingBodyComesToRest() {
        Body body = world.add(BodyType.DYNAMIC, new Box(0, 500, 20, 20));
        body.setEdge(Side.TOP, Edge.SOLID);
        body.setEdge(Side.BOTTOM, Edge.SOLID);
        body.vertical().setBounce(0.8);

        run(60);
        assertThat(body.vertical().velocity()).isNegative();
        run(900);

        assertThat(body.vertical().position()).isEqualTo(980);
        assertThat(body.vertical().velocity()).isZero();
    }

    @Test
    void bodiesThatHitShareTheirMomentum() {
        Body light = world.add(BodyType.DYNAMIC, new Box(0, 0, 20, 20));
        Body heavy = world.add(BodyType.DYNAMIC, new Box(30, 0, 20, 20));
        light.horizontal().setVelocity(200);
        heavy.setMass(3);

        run(10);

        assertThat(light.horizontal().velocity()).isEqualTo(50);
        assertThat(heavy.horizontal().velocity()).isEqualTo(50);
    }

    @Test
    void bodyPlacedPartlyInTheGroundStartsOnIt() {
        world.add(BodyType.STATIC, new Box(0, 100, 500, 16));
        Body body = world.add(BodyType.DYNAMIC, new Box(200, 75, 32, 40));

        world.settle();

        assertThat(body.vertical().position()).isEqualTo(60);
    }

    @Test
    void impossibleNumbersAreRefused() {
        Body body = world.add(BodyType.DYNAMIC, new Box(0, 0, 1, 1));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> body.horizontal().setVelocity(Double.NaN))
                .withMessageContaining("velocity");
        assertThatIllegalArgumentException().isThrownBy(() -> body.setMass(0)).withMessageContaining("mass");
    }

    @Property(seed = "1", tries = 60)
    void noBodyEndsATickInsideASolid(@ForAll long seed) {
        Random random = new Random(seed);
        World arena = new World(new Box(0, 0, 600, 600), new Vec(0, 1200));
        List<Body> loose = new ArrayList<>();
        List<Body> found = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            Body body = arena.add(
                    i < 25 ? BodyType.STATIC : BodyType.DYNAMIC,
                    new Box(
                            random.nextDouble(540),
                            random.nextDouble(540),
                            random.nextDouble(1, 60),
                            random.nextDouble(1, 60)));
            found.clear();
            arena.overlapping(body, found);
            body.setEnabled(i < 25 || found.isEmpty());
            if (i >= 25 && body.isEnabled()) {
                loose.add(body);
                for (Motion motion : List.of(body.horizontal(), body.vertical())) {
                    motion.setVelocity(random.nextDouble(-5000, 5000));
                    motion.setBounce(random.nextDouble());
                }
                for (Side side : Side.values()) {
                    body.setEdge(side, Edge.SOLID);
                }
            }
        }

        found.clear();
        for (int tick = 0; tick < 200; tick++) {
            arena.step(TICK);
            loose.forEach(body -> arena.overlapping(body, found));
        }

        assertThat(loose).isNotEmpty();
        assertThat(found).isEmpty();
    }

    private void run(int ticks) {
        for (int i = 0; i < ticks; i++) {
            world.step(TICK);
        }
    }
}
