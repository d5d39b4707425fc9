package dev.ledge.editor.analysis.reach;

import dev.ledge.editor.analysis.reach.bound.BehaviourValues;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.Side;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a player might try, chosen by chance: wait, run up, jump, steer in the air, climb. It watches the
 * player as it goes, so it can leave a ledge in the last tick, jump again at the top of a jump, and home in on a goal.
 */
final class Move {
    /** No move lasts longer, in seconds. */
    static final int LONGEST = 8;

    // In seconds.
    private static final double FULL_JUMP = 10;
    private static final double TAP = 0.1;

    /** Keeps what only touches the player out of the look for ground, in pixels. */
    private static final double INSET = 0.01;

    private enum Stage {
        WAITING,
        RUNNING,
        FLYING,
        DONE
    }

    /** What ends the run-up, besides its time. */
    private enum Takeoff {
        ON_TIME,
        AT_EDGE,
        PAST_EDGE,
        NEVER
    }

    private final Game game;
    private final Entity player;
    private final Body body;
    private final SplittableRandom random;
    private final @Nullable Entity target;
    private final int waitTicks;
    private final int runTicks;
    private final int climb;
    private final Takeoff takeoff;
    private final int lateness;
    private final int holdTicks;

    /** For how many ticks of the flight it goes its first way, before it goes its second or makes for its target. */
    private final int turnTicks;

    private final int firstWay;
    private final int secondWay;

    /** It presses jump again once it falls at this speed, in px/s, or meets a wall; NaN if it never does. */
    private final double againAt;

    /** The key that it taps all along, for rules to hear; 0 for none. */
    private final int tapped;

    private int direction;
    private Stage stage;
    private int stageTicks;
    private int airTicks;
    private int sincePress;
    private boolean jumpHeld;

    /** Chooses a move for a player who holds these keys. {@code target} is the goal to make for, if there is one. */
    Move(Game game, Entity player, int held, @Nullable Entity target, SplittableRandom random) {
        this.game = game;
        this.player = player;
        this.random = random;
        this.target = target;
        body = player.body();
        jumpHeld = (held & Buttons.JUMP) != 0;
        stage = hasFooting(player) ? Stage.WAITING : Stage.FLYING;
        direction = target != null && chance(0.8) && offset(target) != 0
                ? (int) Math.signum(offset(target))
                : random.nextBoolean() ? 1 : -1;
        waitTicks = chance(0.8) ? 0 : ticksUpTo(chance(0.7) ? 1 : 4);
        climb = !chance(isClimbing(player) ? 0.7 : 0.25) ? 0 : chance(0.6) ? Buttons.UP : Buttons.DOWN;
        takeoff = chance(0.45)
                ? Takeoff.ON_TIME
                : chance(0.4) ? Takeoff.NEVER : chance(0.5) ? Takeoff.AT_EDGE : Takeoff.PAST_EDGE;
        runTicks = takeoff != Takeoff.ON_TIME ? ticks(0.3) + ticksUpTo(1.2) : chance(0.3) ? 0 : ticksUpTo(0.5);
        lateness = 1 + ticksUpTo(Math.min(1, BehaviourValues.number(player.props(), "platformer", "coyoteTime")));
        holdTicks = chance(0.75) ? ticks(FULL_JUMP) : 1 + ticksUpTo(0.35);
        boolean straight = chance(0.5);
        turnTicks = straight ? 0 : ticksUpTo(0.8);
        firstWay = chance(0.65) ? 1 : chance(0.7) ? 0 : -1;
        secondWay = straight ? 1 : firstWay == 1 ? random.nextInt(-1, 1) : 1;
        tapped = !game.rules().exist() || chance(0.6) ? 0 : random.nextBoolean() ? Buttons.ACTION : Buttons.FIRE;
        boolean acrobat = BehaviourValues.number(player.props(), "platformer", "airJumps") > 0
                || BehaviourValues.flag(player.props(), "platformer", "wallJump");
        againAt = !acrobat || chance(0.25) ? Double.NaN : chance(0.5) ? 0 : random.nextDouble(-150, 600);
    }

    /** Whether the player stands on something or holds a ladder. */
    static boolean hasFooting(Entity player) {
        return player.body().vertical().touchingEnd() || isClimbing(player);
    }

    boolean isDone() {
        return stage == Stage.DONE;
    }

    /** The keys for the next tick. */
    int next() {
        advance();
        stageTicks++;
        int mask =
                switch (stage) {
                    case RUNNING ->
                        climb
                                | (climb != 0 && isClimbing(player)
                                        ? 0
                                        : Buttons.towards(takeoff == Takeoff.NEVER ? steer() : direction));
                    case FLYING -> fly();
                    default -> 0;
                };
        jumpHeld = (mask & Buttons.JUMP) != 0;
        return mask | (game.tick() / Math.max(1, ticks(TAP)) % 2 == 0 ? tapped : 0);
    }

    private void advance() {
        boolean footing = hasFooting(player);
        airTicks = footing ? 0 : airTicks + 1;
        if (stage == Stage.WAITING && stageTicks >= waitTicks) {
            enter(Stage.RUNNING);
        }
        if (stage == Stage.RUNNING && !jumpHeld && isRunUpOver(footing)) {
            enter(takeoff == Takeoff.NEVER && footing ? Stage.DONE : Stage.FLYING);
            sincePress = takeoff == Takeoff.NEVER ? 0 : -1;
        } else if (stage == Stage.FLYING && footing && stageTicks > 0 && player.velocityY() >= 0) {
            enter(Stage.DONE);
        }
    }

    private boolean isRunUpOver(boolean footing) {
        boolean blocked = stageTicks > 0 && body.isBlocked(direction > 0 ? Side.RIGHT : Side.LEFT);
        return stageTicks >= runTicks
                || airTicks >= lateness
                || blocked
                || (takeoff == Takeoff.AT_EDGE && footing && isAboutToLeaveGround());
    }

    /** Whether one more step would leave nothing under its feet. */
    private boolean isAboutToLeaveGround() {
        double step = player.velocityX() / game.tickRate();
        Box box = body.box();
        return game
                .world()
                .touching(new Box(box.x() + step + INSET, box.bottom() + INSET, box.width() - 2 * INSET, 1))
                .stream()
                .noneMatch(floor -> floor != body && game.world().stops(floor, body, Side.BOTTOM));
    }

    private int fly() {
        int way = stageTicks <= turnTicks ? direction * firstWay : target != null ? steer() : direction * secondWay;
        boolean jump = sincePress < 0 || (jumpHeld && sincePress < holdTicks);
        // Down with jump drops through a plank; later it would only catch ladders on the way down.
        int upOrDown = climb == Buttons.UP && sincePress < 0 ? 0 : climb;
        sincePress++;
        boolean atWall = body.horizontal().touchingStart() || body.horizontal().touchingEnd();
        if (!Double.isNaN(againAt) && airTicks > 1 && player.velocityY() >= (atWall ? Math.min(0, againAt) : againAt)) {
            jump = !jumpHeld;
            sincePress = 0;
            direction = jump && atWall && chance(0.5) ? -direction : direction;
        }
        return Buttons.towards(way) | upOrDown | (jump ? Buttons.JUMP : 0);
    }

    /** Towards the target until it is in line; with none, straight on. */
    private int steer() {
        if (target == null || !target.isAlive()) {
            return direction;
        }
        double offset = offset(target);
        return Math.abs(offset) < body.horizontal().size() / 4 ? 0 : (int) Math.signum(offset);
    }

    private double offset(Entity other) {
        return other.x() + other.width() / 2 - player.x() - player.width() / 2;
    }

    private void enter(Stage next) {
        stage = next;
        stageTicks = 0;
    }

    private static boolean isClimbing(Entity player) {
        return player.clip().equals("climb");
    }

    private boolean chance(double share) {
        return random.nextDouble() < share;
    }

    private int ticks(double seconds) {
        return (int) Math.round(seconds * game.tickRate());
    }

    private int ticksUpTo(double seconds) {
        return random.nextInt(ticks(seconds) + 1);
    }
}
