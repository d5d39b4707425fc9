package dev.ledge.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What must hold in any world, tried on crowded ones with every shape and moving platforms. */
class RandomWorldsTest {
    private static final int TICKS = 300;

    /** A world whose moving bodies start clear of everything, and a seeded way of disturbing it. */
    private record Scene(World world, List<Body> loose, List<Body> movers) {
        static Scene of(long seed) {
            Random random = new Random(seed);
            Scene scene = new Scene(
                    new World(new Box(0, 0, 700, 500), new Vec(0, random.nextInt(4) == 0 ? 0 : 1200)),
                    new ArrayList<>(),
                    new ArrayList<>());
            boolean boxesOnly = random.nextInt(3) == 0;
            int bodies = random.nextInt(30, 70);
            for (int i = 0; i < bodies; i++) {
                scene.add(i < 22 ? BodyType.STATIC : i < 25 ? BodyType.KINEMATIC : BodyType.DYNAMIC, boxesOnly, random);
            }
            scene.world.settle();
            return scene;
        }

        private void add(BodyType type, boolean boxesOnly, Random random) {
            double most = type == BodyType.DYNAMIC ? 40 : 110;
            Body body = world.add(
                    type,
                    new Box(
                            random.nextDouble(590),
                            random.nextDouble(390),
                            random.nextDouble(1, most),
                            random.nextDouble(1, most)));
            body.setShape(BodyShape.ALL.get(
                    boxesOnly || random.nextBoolean() ? 0 : random.nextInt(type == BodyType.DYNAMIC ? 2 : 6)));
            if (type == BodyType.STATIC) {
                return;
            }
            List<Body> found = new ArrayList<>();
            world.overlapping(body, found);
            body.setEnabled(type == BodyType.KINEMATIC || found.isEmpty());
            (type == BodyType.KINEMATIC ? movers : loose).add(body);
            Arena.bouncy(body, random.nextBoolean() ? 0 : random.nextDouble());
            body.setSlides(random.nextBoolean());
            body.setMass(random.nextDouble(0.1, 10));
            body.setCornerCorrection(random.nextInt(2) * 4);
            body.horizontal().setDrag(random.nextInt(2) * 300);
            Side.ALL.forEach(side -> body.setEdge(side, type == BodyType.KINEMATIC ? Edge.REBOUND : Edge.SOLID));
        }

        void step(long seed, int tick) {
            Random random = new Random(seed * 1000 + tick * 7919L);
            random.nextInt();
            List<Body> some = random.nextInt(8) == 0 ? movers : loose;
            double speed = random.nextInt(5) == 0 ? 5000 : 200;
            if (tick < TICKS * 2 / 3 && random.nextInt(3) == 0) {
                Arena.going(
                        some.get(random.nextInt(some.size())),
                        random.nextDouble(-speed, speed),
                        random.nextInt(2) * random.nextDouble(-speed, speed));
            }
            world.step(Arena.TICK);
        }

        /** Adding zero turns -0.0 into 0.0. */
        double[] state() {
            return Exchange.save(exchange -> world.exchange(value -> {
                exchange.number(value + 0.0);
                return value;
            }));
        }
    }

    @Property(seed = "1", tries = 60)
    void noDynamicBodyEndsAStepInsideASolid(@ForAll long seed) {
        Scene scene = Scene.of(seed);
        Assume.that(scene.loose().stream().anyMatch(Body::isEnabled));
        List<Body> found = new ArrayList<>();
        for (int tick = 0; tick < TICKS; tick++) {
            scene.step(seed, tick);
            for (Body body : scene.loose()) {
                if (body.isEnabled()) {
                    scene.world().overlapping(body, found);
                }
                if (!found.isEmpty() || !new Box(0, 0, 700, 500).grown(1e-5).contains(body.centre())) {
                    throw new AssertionError(body + " is in " + found + " or outside the world, at tick " + tick);
                }
            }
        }
    }

    @Property(seed = "2", tries = 30)
    void sleepingChangesNoResult(@ForAll long seed) {
        Scene sleepy = Scene.of(seed);
        Scene wakeful = Scene.of(seed);
        wakeful.world().setSleeping(false);
        for (int tick = 0; tick < TICKS; tick++) {
            sleepy.step(seed, tick);
            wakeful.step(seed, tick);
        }
        assertThat(sleepy.state()).isEqualTo(wakeful.state());
    }

    @Property(seed = "3", tries = 30)
    void restoredWorldGoesOnAsTheSavedOneDoes(@ForAll long seed) {
        Scene straight = Scene.of(seed);
        Scene wanderer = Scene.of(seed);
        for (int tick = 0; tick < 100; tick++) {
            straight.step(seed, tick);
            wanderer.step(seed + 1, tick);
        }
        wanderer.world().roster.all.get(3).setEnabled(false);
        wanderer.loose().get(0).setMass(99);
        straight.world().roster.all.get(5).setOneWay(true);
        wanderer.world().exchange(Exchange.loading(straight.state())::number);
        for (int tick = 100; tick < TICKS; tick++) {
            straight.step(seed, tick);
            wanderer.step(seed, tick);
        }
        assertThat(wanderer.state()).isEqualTo(straight.state());
    }
}
