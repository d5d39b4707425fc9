package dev.ledge.runtime.physics;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;

/** A world of 1000 by 1000 under the usual gravity, and short ways to fill and run it. */
abstract class Arena {
    static final double TICK = 1.0 / 60;

    final World world = new World(new Box(0, 0, 1000, 1000), new Vec(0, 1200));

    Body solid(double x, double y, double width, double height) {
        return world.add(BodyType.STATIC, new Box(x, y, width, height));
    }

    Body mover(double x, double y, double width, double height) {
        return world.add(BodyType.KINEMATIC, new Box(x, y, width, height));
    }

    Body loose(double x, double y, double width, double height) {
        return world.add(BodyType.DYNAMIC, new Box(x, y, width, height));
    }

    Body ball(double x, double y, double diameter) {
        Body ball = shaped(loose(x, y, diameter, diameter), BodyShape.CIRCLE);
        ball.setSlides(true);
        return ball;
    }

    static Body shaped(Body body, BodyShape shape) {
        body.setShape(shape);
        return body;
    }

    static Body going(Body body, double x, double y) {
        body.horizontal().setVelocity(x);
        body.vertical().setVelocity(y);
        return body;
    }

    static Body bouncy(Body body, double bounce) {
        body.horizontal().setBounce(bounce);
        body.vertical().setBounce(bounce);
        return body;
    }

    void run(int ticks) {
        for (int i = 0; i < ticks; i++) {
            world.step(TICK);
        }
    }
}
