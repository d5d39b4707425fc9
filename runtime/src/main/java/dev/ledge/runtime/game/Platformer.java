package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyType;
import dev.ledge.runtime.physics.Motion;
import dev.ledge.runtime.physics.Side;
import java.util.List;
import java.util.stream.Stream;

/** Runs, jumps and climbs as the player's keys say. */
final class Platformer extends Behaviour implements Behaviour.Active {
    private static final Property<Double> RUN_SPEED =
            Property.number("runSpeed", 220).unit("px/s").atLeast(0).help("How fast it runs.");
    private static final Property<Double> ACCELERATION = Property.number("acceleration", 0)
            .unit("px/s²")
            .atLeast(0)
            .help("How fast it gets up to speed and turns; 0 for at once.");
    private static final Property<Double> BRAKING = Property.number("braking", 0)
            .unit("px/s²")
            .atLeast(0)
            .help("How fast it stops when no key is held; 0 for as fast as it accelerates.");
    private static final Property<Double> AIR_CONTROL = Property.number("airControl", 1)
            .atLeast(0)
            .atMost(1)
            .help("The share of its acceleration and braking that it has in the air.");
    private static final Property<Double> CORNER_CORRECTION = Property.number("cornerCorrection", 4)
            .unit("px")
            .atLeast(0)
            .atMost(64)
            .help("How far it is moved aside to get past a corner that it would bump its head on.");
    private static final Property<Double> FLOOR_SPEED = Property.number("keepsFloorSpeed", 0)
            .atLeast(0)
            .atMost(1)
            .help(
                    "The share of a moving floor's sideways speed that it keeps in the air. At 1, a straight jump lands where it took off.");
    private static final Property<String> JUMP_SOUND =
            Property.sound("jumpSound", "jump").help("What is heard when it jumps.");
    private static final Property<String> LAND_SOUND =
            Property.sound("landSound", "").help("What is heard when it lands.");
    static final Section SETTINGS = Section.behaviour(
            "platformer",
            "The player steers it and the camera follows it. It dies by falling out of the level. It needs a dynamic body.",
            Stream.of(
                            List.<Property<?>>of(RUN_SPEED, ACCELERATION, BRAKING, AIR_CONTROL, FLOOR_SPEED),
                            Jumper.PROPERTIES,
                            List.<Property<?>>of(CORNER_CORRECTION, Climber.SPEED, JUMP_SOUND, LAND_SOUND))
                    .flatMap(List::stream)
                    .toArray(Property<?>[]::new));

    /** Where it gets up to speed at once, a share of that is taken to be a share of doing so in this many seconds. */
    private static final double BRIEF = 0.1;

    private final Jumper jumper = new Jumper(body);
    private final Climber climber = new Climber(body);
    private double runSpeed;
    private double acceleration;
    private double braking;
    private double airControl;
    private double floorShare;
    private String jumpSound = "";
    private String landSound = "";

    /** The sideways speed that it has from the floor that it last stood on, in px/s. */
    private double drift;

    private boolean wasGrounded;

    Platformer(Entity entity) {
        super(entity);
    }

    static double cornerCorrection(Props resolved) {
        return SETTINGS.isIn(resolved) ? CORNER_CORRECTION.get(SETTINGS.in(resolved)) : 0;
    }

    @Override
    void configure(Props settings, Game game) {
        runSpeed = RUN_SPEED.get(settings);
        acceleration = ACCELERATION.get(settings);
        braking = BRAKING.get(settings) > 0 ? BRAKING.get(settings) : acceleration;
        airControl = AIR_CONTROL.get(settings);
        floorShare = FLOOR_SPEED.get(settings);
        jumpSound = JUMP_SOUND.get(settings);
        landSound = LAND_SOUND.get(settings);
        jumper.configure(settings, game);
        climber.configure(settings);
    }

    @Override
    void tick(Game game) {
        int direction = game.controls.axis(Key.RIGHT, Key.LEFT);
        entity.face(direction);
        if (climber.tick(game, jumper.isPressed(game))) {
            jumper.rest(game);
            drift = 0;
            entity.strike(
                    direction == 0 && game.controls.axis(Key.DOWN, Key.UP) == 0 ? Pose.IDLE : Pose.CLIMB, game.tick());
            return;
        }
        if (jumper.tick(game, direction)) {
            game.sounds().play(jumpSound, entity);
        }
        Motion vertical = body.vertical();
        boolean grounded = vertical.touchingEnd();
        if (grounded != wasGrounded && drift != 0) {
            // On the floor its velocity is measured from the floor's, and in the air from the level's.
            body.horizontal().setVelocity(body.horizontal().velocity() + (grounded ? -drift : drift));
        }
        if (grounded && entity.condition.pose == Pose.FALL) {
            game.sounds().play(landSound, entity);
        }
        wasGrounded = grounded;
        if (!jumper.isPushedOffWall()) {
            run(game, direction, grounded);
        }
        if (grounded && !jumper.isRising()) {
            entity.strike(direction == 0 ? Pose.IDLE : Pose.RUN, game.tick());
        } else {
            entity.strike(vertical.velocity() < 0 ? Pose.JUMP : Pose.FALL, game.tick());
        }
    }

    @Override
    void exchange(State state) {
        jumper.exchange(state);
        climber.exchange(state);
        drift = state.number(drift);
        wasGrounded = state.flag(wasGrounded);
    }

    private void run(Game game, int direction, boolean grounded) {
        double rate = direction == 0 ? braking : acceleration;
        if (grounded && floorShare > 0) {
            drift = floorShare * floorSpeed(game);
        }
        double wanted = direction * runSpeed + (grounded ? 0 : drift);
        if (grounded || airControl == 1) {
            Steering.walk(body, wanted, rate, game);
        } else if (airControl > 0) {
            Steering.walk(body, wanted, airControl * (rate > 0 ? rate : runSpeed / BRIEF), game);
        }
    }

    private double floorSpeed(Game game) {
        List<Body> touched = game.contacts.of(body);
        for (int i = 0; i < touched.size(); i++) {
            Body floor = touched.get(i);
            if (floor.type() == BodyType.KINEMATIC && floor.isTouching(Side.TOP)) {
                return floor.horizontal().velocity();
            }
        }
        return 0;
    }
}
