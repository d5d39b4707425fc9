package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.physics.Motion;

/** Runs and jumps as the player's keys say. */
final class Platformer implements Behaviour.Active {
    private static final Property<Double> RUN_SPEED =
            Property.number("runSpeed", 220).unit("px/s").atLeast(0).help("How fast it runs.");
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
    static final Section SETTINGS = Section.behaviour(
            "platformer",
            "The player steers it and the camera follows it. It loses by falling out of the level. It needs a dynamic body.",
            RUN_SPEED,
            JUMP_SPEED,
            JUMP_HOLD,
            JUMP_CUT,
            COYOTE_TIME,
            JUMP_BUFFER);

    private final Entity entity;
    private final double runSpeed;
    private final double jumpSpeed;
    private final double jumpCut;
    private final int holdTicks;
    private final int coyoteTicks;
    private final int bufferTicks;

    // Each counts down the ticks for which something still holds.
    private int canJump;
    private int wantsJump;
    private int keepsLaunchSpeed;
    private boolean jumpWasHeld;
    private boolean rising;

    Platformer(Entity entity, Props settings) {
        this.entity = entity;
        runSpeed = RUN_SPEED.get(settings);
        jumpSpeed = JUMP_SPEED.get(settings);
        jumpCut = JUMP_CUT.get(settings);
        holdTicks = Game.ticksIn(JUMP_HOLD.get(settings));
        coyoteTicks = Game.ticksIn(COYOTE_TIME.get(settings));
        bufferTicks = Game.ticksIn(JUMP_BUFFER.get(settings));
    }

    @Override
    public void tick(Game game) {
        if (game.status() != Status.PLAYING) {
            return;
        }
        int direction = (game.isHeld(Key.RIGHT) ? 1 : 0) - (game.isHeld(Key.LEFT) ? 1 : 0);
        entity.body.horizontal().setVelocity(direction * runSpeed);
        entity.face(direction);

        Motion vertical = entity.body.vertical();
        jump(game, vertical);
        if (vertical.touchingEnd() && !rising) {
            entity.strike(direction == 0 ? Pose.IDLE : Pose.RUN, game.tick());
        } else {
            entity.strike(vertical.velocity() < 0 ? Pose.JUMP : Pose.FALL, game.tick());
        }
    }

    private void jump(Game game, Motion vertical) {
        boolean held = game.isHeld(Key.JUMP);
        canJump = vertical.touchingEnd() ? coyoteTicks + 1 : Math.max(0, canJump - 1);
        wantsJump = held && !jumpWasHeld ? bufferTicks + 1 : Math.max(0, wantsJump - 1);
        jumpWasHeld = held;
        rising &= vertical.velocity() < 0;
        keepsLaunchSpeed = rising ? Math.max(0, keepsLaunchSpeed - 1) : 0;
        if (canJump > 0 && wantsJump > 0) {
            canJump = 0;
            wantsJump = 0;
            rising = true;
            keepsLaunchSpeed = holdTicks + 1;
        }
        if (keepsLaunchSpeed > 0) {
            // Physics adds a tick of gravity before it moves. Making up for all of it holds the speed; making up for
            // half of it on the last tick puts every later position on the true parabola.
            keepsLaunchSpeed = held ? keepsLaunchSpeed : 1;
            double gravityPerTick = game.world.downwardPull(entity.body) / Game.TICKS_PER_SECOND;
            vertical.setVelocity(-jumpSpeed - gravityPerTick * (keepsLaunchSpeed > 1 ? 1 : 0.5));
        }
        if (rising && !held) {
            vertical.setVelocity(vertical.velocity() * (1 - jumpCut));
            rising = false;
        }
    }

    @Override
    public void exchange(State state) {
        canJump = state.count(canJump);
        wantsJump = state.count(wantsJump);
        keepsLaunchSpeed = state.count(keepsLaunchSpeed);
        jumpWasHeld = state.flag(jumpWasHeld);
        rising = state.flag(rising);
    }
}
