package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.Motion;
import dev.ledge.runtime.physics.Side;
import java.util.List;

/** The jumping of a {@link Platformer}: from the ground, in the air, off walls, and down through planks. */
final class Jumper {
    private static final Property<Double> JUMP_SPEED = Property.number("jumpSpeed", 560)
            .unit("px/s")
            .atLeast(0)
            .help("The launch speed. A full jump rises jumpSpeed² / (2 × gravity).");
    private static final Property<Double> JUMP_HOLD = Property.number("jumpHold", 0)
            .unit("s")
            .atLeast(0)
            .help("How long holding the key keeps the launch speed.");
    private static final Property<Double> JUMP_CUT = Property.number("jumpCut", 0.5)
            .atLeast(0)
            .atMost(1)
            .help("The share of its upward speed that it loses when the key is let go.");
    private static final Property<Double> COYOTE_TIME = Property.number("coyoteTime", 0.1)
            .unit("s")
            .atLeast(0)
            .help("How long after running off an edge it can still jump.");
    private static final Property<Double> JUMP_BUFFER = Property.number("jumpBuffer", 0.08)
            .unit("s")
            .atLeast(0)
            .help("How long before landing a press of the jump key still counts.");
    private static final Property<Integer> AIR_JUMPS = Property.integer("airJumps", 0)
            .atLeast(0)
            .help("How many more times it can jump before landing; 1 is a double jump.");
    private static final Property<Boolean> WALL_JUMP =
            Property.flag("wallJump", false).help("Whether it can slide down walls and jump off them.");
    private static final Property<Double> WALL_SLIDE_SPEED = Property.number("wallSlideSpeed", 120)
            .unit("px/s")
            .atLeast(0)
            .relevantWhen(settings -> WALL_JUMP.get(settings))
            .help("The fastest that it falls while it presses against a wall.");
    private static final Property<Double> WALL_PUSH = Property.number("wallPush", 260)
            .unit("px/s")
            .atLeast(0)
            .relevantWhen(settings -> WALL_JUMP.get(settings))
            .help("How fast a wall jump sends it away from the wall.");
    static final List<Property<?>> PROPERTIES = List.of(
            JUMP_SPEED,
            JUMP_HOLD,
            JUMP_CUT,
            COYOTE_TIME,
            JUMP_BUFFER,
            AIR_JUMPS,
            WALL_JUMP,
            WALL_SLIDE_SPEED,
            WALL_PUSH);

    /** How long a wall jump cannot be steered, in seconds. Without it, the key that held the wall would undo the push. */
    private static final double PUSH_TIME = 0.15;

    private final Body body;
    private double jumpSpeed;
    private double jumpCut;
    private int holdTicks;
    private int coyoteTicks;
    private int bufferTicks;
    private int airJumps;
    private boolean wallJump;
    private double wallSlideSpeed;
    private double wallPush;

    // Each counts down the ticks for which something still holds.
    private int canJump;
    private int wantsJump;
    private int keepsLaunchSpeed;
    private int pushedOffWall;

    private int airJumpsMade;
    private boolean jumpWasHeld;
    private boolean rising;

    Jumper(Body body) {
        this.body = body;
    }

    void configure(Props settings, Game game) {
        jumpSpeed = JUMP_SPEED.get(settings);
        jumpCut = JUMP_CUT.get(settings);
        holdTicks = game.ticksIn(JUMP_HOLD.get(settings));
        coyoteTicks = game.ticksIn(COYOTE_TIME.get(settings));
        bufferTicks = game.ticksIn(JUMP_BUFFER.get(settings));
        airJumps = AIR_JUMPS.get(settings);
        wallJump = WALL_JUMP.get(settings);
        wallSlideSpeed = WALL_SLIDE_SPEED.get(settings);
        wallPush = WALL_PUSH.get(settings);
    }

    boolean isRising() {
        return rising;
    }

    boolean isPushedOffWall() {
        return pushedOffWall > 0;
    }

    boolean isPressed(Game game) {
        return game.isHeld(Key.JUMP) && !jumpWasHeld;
    }

    /** Passes a tick on a ladder, which counts as ground and swallows the key. */
    void rest(Game game) {
        jumpWasHeld = game.isHeld(Key.JUMP);
        canJump = coyoteTicks + 2;
        wantsJump = 0;
        keepsLaunchSpeed = 0;
        pushedOffWall = 0;
        airJumpsMade = 0;
        rising = false;
    }

    /** Says whether it jumped. */
    boolean tick(Game game, int direction) {
        Motion vertical = body.vertical();
        boolean held = game.isHeld(Key.JUMP);
        boolean pressed = isPressed(game);
        jumpWasHeld = held;
        boolean thrownUp = body.isThrown() && vertical.velocity() < 0;
        canJump = thrownUp ? 0 : vertical.touchingEnd() ? coyoteTicks + 1 : Math.max(0, canJump - 1);
        wantsJump = pressed ? bufferTicks + 1 : Math.max(0, wantsJump - 1);
        pushedOffWall = Math.max(0, pushedOffWall - 1);
        airJumpsMade = vertical.touchingEnd() ? 0 : airJumpsMade;
        rising &= vertical.velocity() < 0 && !thrownUp;
        keepsLaunchSpeed = rising ? Math.max(0, keepsLaunchSpeed - 1) : 0;

        double gravityPerTick = game.world.downwardPull(body) / game.tickRate();
        int wall = wallJump && !vertical.touchingEnd() ? wallSide() : 0;
        if (wall != 0 && wall == direction && vertical.velocity() > wallSlideSpeed - gravityPerTick) {
            vertical.setVelocity(wallSlideSpeed - gravityPerTick);
        }
        boolean jumped = wantsJump > 0 && tryJump(game, pressed, wall);
        if (keepsLaunchSpeed > 0) {
            // Physics adds a tick of gravity before it moves. Making up for all of it holds the speed; making up for
            // half of it on the last tick puts every later position on the true parabola.
            keepsLaunchSpeed = held ? keepsLaunchSpeed : 1;
            vertical.setVelocity(-jumpSpeed - gravityPerTick * (keepsLaunchSpeed > 1 ? 1 : 0.5));
        }
        if (rising && !held) {
            vertical.setVelocity(vertical.velocity() * (1 - jumpCut));
            rising = false;
        }
        return jumped;
    }

    void exchange(State state) {
        canJump = state.count(canJump);
        wantsJump = state.count(wantsJump);
        keepsLaunchSpeed = state.count(keepsLaunchSpeed);
        pushedOffWall = state.count(pushedOffWall);
        airJumpsMade = state.count(airJumpsMade);
        jumpWasHeld = state.flag(jumpWasHeld);
        rising = state.flag(rising);
    }

    private boolean tryJump(Game game, boolean pressed, int wall) {
        if (game.isHeld(Key.DOWN) && body.dropThrough()) {
            canJump = 0;
            wantsJump = 0;
            return false;
        }
        if (canJump == 0 && wall != 0) {
            body.horizontal().setVelocity(-wall * wallPush);
            pushedOffWall = game.ticksIn(PUSH_TIME);
        } else if (canJump == 0) {
            if (!pressed || airJumpsMade >= airJumps || body.vertical().velocity() <= -jumpSpeed) {
                return false;
            }
            airJumpsMade++;
        }
        launch();
        return true;
    }

    private void launch() {
        body.recover();
        canJump = 0;
        wantsJump = 0;
        rising = true;
        keepsLaunchSpeed = holdTicks + 1;
    }

    private int wallSide() {
        return body.isTouching(Side.RIGHT) ? 1 : body.isTouching(Side.LEFT) ? -1 : 0;
    }
}
