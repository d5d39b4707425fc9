package dev.ledge.runtime.physics;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A shape in a {@link World}. All that is set here is part of the world's state, and so of a game's snapshots. */
public final class Body {
    /** How long a body that drops through a one-way floor passes through all of them, in seconds. */
    private static final double DROP_TIME = 0.1;

    final int index;
    final World world;
    final Motion horizontal = new Motion(this, Axis.X);
    final Motion vertical = new Motion(this, Axis.Y);
    final Spin spin = new Spin(this);

    // Settings.
    BodyType type;
    BodyShape shape = BodyShape.BOX;
    boolean oneWay;
    boolean allowGravity = true;
    boolean pushable = true;
    boolean slides;
    boolean crushes;
    int solidSides = Side.ALL_BITS;
    int category = 1;
    int solidTo = -1;
    double mass = 1;
    double friction = 1;
    double edgeBounce = 1;
    double cornerCorrection;

    // State. The sets of sides say what the body ran into in the last step.
    boolean enabled = true;
    int sidesHit;
    int sidesBlocked;
    int sidesOnBodies;
    int sidesOnBodiesBefore;
    boolean onIncline;
    private boolean thrown;
    boolean spins;
    /** Whether a body that forces do not move has been set going. */
    boolean driven;
    /** Whether it has been put somewhere new, and may overlap a solid until the next step. */
    boolean unsettled;

    double dropTimeLeft;

    // What the engine works out for itself. None of it changes any result.
    final Neighbours neighbours = new Neighbours();
    Rest rest = Rest.AWAKE;
    boolean tracked;
    /** The step in which its previous position was last noted. */
    int stepBegun;
    /** How far it has been carried or pushed sideways in this step. */
    double carried;

    @Nullable
    Baseline baseline;
    /** The bodies that it met in the last step; null unless it is {@linkplain World#watch watched}. */
    @Nullable
    List<Body> met;

    private @Nullable Object owner;

    Body(World world, int index, BodyType type, Box box) {
        this.world = world;
        this.index = index;
        this.type = type;
        setBox(box);
    }

    /** Its place among the world's bodies, which is the order in which they were added. */
    @Internal
    public int index() {
        return index;
    }

    public BodyType type() {
        return type;
    }

    public void setType(BodyType newType) {
        if (newType != type) {
            tune();
            type = newType;
            driven = newType == BodyType.KINEMATIC;
            for (Motion motion : List.of(horizontal, vertical)) {
                motion.previous = motion.position;
                motion.target = Double.NaN;
                motion.velocity = motion.steered || newType == BodyType.STATIC ? 0 : motion.velocity;
                motion.steered = false;
                motion.leaps = false;
                motion.behind = false;
                driven |= motion.velocity != 0;
            }
            world.reshaped(this);
        }
    }

    public BodyShape shape() {
        return shape;
    }

    public void setShape(BodyShape newShape) {
        if (newShape != shape) {
            tune();
            shape = newShape;
            world.reshaped(this);
        }
    }

    /** What it stands for, which error messages name it by; null if that was never set. */
    public @Nullable Object owner() {
        return owner;
    }

    /** Says what it stands for. In a game that is its entity, and must stay so. */
    public void setOwner(Object newOwner) {
        owner = newOwner;
    }

    /** Its position, velocity and settings along x. */
    public Motion horizontal() {
        return horizontal;
    }

    /** The same along y, which points down. */
    public Motion vertical() {
        return vertical;
    }

    /** How its picture turns. Its outline stays upright. */
    public Spin spin() {
        return spin;
    }

    public Box box() {
        return new Box(horizontal.position, vertical.position, horizontal.size, vertical.size);
    }

    public Vec centre() {
        return new Vec(horizontal.centre(), vertical.centre());
    }

    /**
     * Puts the body elsewhere at once, or resizes it, with nothing in the way and no riders. Before the next step, any
     * dynamic body that this leaves inside a solid is moved out.
     */
    public void teleport(Box box) {
        Checks.box(this, box);
        if (box.width() != horizontal.size || box.height() != vertical.size) {
            tune();
        }
        stir();
        setBox(box);
        world.reshaped(this);
    }

    public boolean isEnabled() {
        return enabled;
    }

    /** Sets whether the body moves, collides and overlaps at all. */
    public void setEnabled(boolean on) {
        if (on != enabled) {
            stir();
            enabled = on;
            if (on) {
                world.reshaped(this);
            }
        }
    }

    /** Whether steps skip it, because the last changed nothing about it and nothing near it has changed since. */
    public boolean isAsleep() {
        return rest == Rest.ASLEEP;
    }

    public boolean isOneWay() {
        return oneWay;
    }

    /** Sets whether it stops only what comes down on it from above. */
    public void setOneWay(boolean on) {
        if (on != oneWay) {
            tune();
            oneWay = on;
            world.reshaped(this);
        }
    }

    /** Sets whether one of its sides collides: whether it stops other bodies there, and is stopped there itself. */
    public void setSolid(Side side, boolean solid) {
        int sides = solid ? solidSides | side.bit : solidSides & ~side.bit;
        if (sides != solidSides) {
            tune();
            solidSides = sides;
            world.reshaped(this);
        }
    }

    /** Sets whether any gravity pulls it, the world's or its own. */
    public void setAllowGravity(boolean on) {
        allowGravity = tuned(allowGravity, on);
    }

    public double mass() {
        return mass;
    }

    /** Sets how it shares speed with the bodies that it hits. It must be positive. */
    public void setMass(double newMass) {
        mass = tuned("mass", mass, Checks.positive(this, "mass", newMass));
    }

    /** Sets the share of its sideways movement that it gives to what stands on it. */
    public void setFriction(double share) {
        friction = tuned("friction", friction, share);
    }

    /** Sets whether other dynamic bodies can set it moving by running into it. */
    public void setPushable(boolean on) {
        pushable = tuned(pushable, on);
    }

    /** Sets whether it slides down slopes and glances off them, instead of standing and walking on them. */
    public void setSlides(boolean on) {
        slides = tuned(slides, on);
    }

    /** Sets whether a kinematic body destroys what it traps, instead of waiting. See {@link World#lost}. */
    public void setCrushes(boolean on) {
        crushes = tuned(crushes, on);
    }

    /** Sets how far, in pixels, it is moved aside to get past a corner that it would bump its head on. */
    public void setCornerCorrection(double pixels) {
        cornerCorrection = tuned("corner correction", cornerCorrection, pixels);
    }

    /** Sets what it does at one edge of the world, or of {@linkplain #setArea its own area}. */
    public void setEdge(Side side, Edge edge) {
        along(side.axis).setEdge(side.sign, edge);
    }

    /** Sets the share of its speed that it keeps at an edge from which it {@linkplain Edge#REBOUND rebounds}. */
    public void setEdgeBounce(double share) {
        edgeBounce = tuned("edge bounce", edgeBounce, share);
    }

    /** Gives it an area of its own, whose edges count for it in place of the world's. */
    public void setArea(Box area) {
        Checks.box("the area of " + this, area);
        tune();
        liveIn(area);
    }

    /** Sets who stops whom: this body stops another if its {@code solidToBits} and the other's {@code categoryBits} share a bit. */
    public void setCollisions(int categoryBits, int solidToBits) {
        if (categoryBits != category || solidToBits != solidTo) {
            tune();
            category = categoryBits;
            solidTo = solidToBits;
            world.reshaped(this);
        }
    }

    /** Changes its velocity by the impulse over its mass, and marks it {@linkplain #isThrown thrown}. */
    public void applyImpulse(double x, double y) {
        launch(horizontal.velocity + x / mass, vertical.velocity + y / mass);
    }

    /** Sets its velocity, and marks it {@linkplain #isThrown thrown}. */
    public void launch(double velocityX, double velocityY) {
        Checks.finite(this, "velocity", velocityX + velocityY);
        stir();
        horizontal.setVelocity(velocityX);
        vertical.setVelocity(velocityY);
        thrown = true;
    }

    /** Whether it has been thrown and has not {@linkplain #recover recovered}. What steers it should let it fly. */
    public boolean isThrown() {
        return thrown;
    }

    /** Ends its being {@linkplain #isThrown thrown}. */
    public void recover() {
        if (thrown) {
            stir();
            thrown = false;
        }
    }

    /** Heads its centre for a point, at a speed in px/s. It neither stops there nor changes course. */
    public void moveTowards(Vec point, double speed) {
        Vec velocity = point.minus(centre()).withLength(speed);
        horizontal.setVelocity(velocity.x());
        vertical.setVelocity(velocity.y());
    }

    /** Aims its acceleration, in px/s², from its centre at a point. */
    public void accelerateTowards(Vec point, double rate) {
        Vec acceleration = point.minus(centre()).withLength(rate);
        horizontal.setAcceleration(acceleration.x());
        vertical.setAcceleration(acceleration.y());
    }

    /** Lets it fall through the one-way floor that it stands on. Says whether it stood on such floors, and no other. */
    public boolean dropThrough() {
        double floorSpeed = world.queries.oneWayFloorSpeed(this);
        if (Double.isNaN(floorSpeed)) {
            return false;
        }
        stir();
        dropTimeLeft = DROP_TIME;
        vertical.velocity = Math.max(vertical.velocity, floorSpeed);
        return true;
    }

    /** Whether another body is against this side, or was run into there in the last step. */
    public boolean isTouching(Side side) {
        return (sidesOnBodies & side.bit) != 0 || world.queries.isAgainst(this, side, false);
    }

    /** What {@link #isTouching} said one step earlier. */
    public boolean wasTouching(Side side) {
        return (sidesOnBodiesBefore & side.bit) != 0 || world.queries.isAgainst(this, side, true);
    }

    /** Whether the last step ran this side into an edge, or into a body that does not give way. */
    public boolean isBlocked(Side side) {
        return (sidesBlocked & side.bit) != 0;
    }

    /** Whether something that it could not push kept a steered body from its target in the last step. */
    @Internal
    public boolean isHeldUp() {
        return horizontal.behind || vertical.behind;
    }

    @Override
    public String toString() {
        return owner == null ? "body " + index : owner.toString();
    }

    Motion along(Axis axis) {
        return axis == Axis.X ? horizontal : vertical;
    }

    Motion across(Axis axis) {
        return axis == Axis.X ? vertical : horizontal;
    }

    boolean ranInto(Side side) {
        return (sidesHit & side.bit) != 0;
    }

    boolean canBeSolid() {
        return type != BodyType.NONE && type != BodyType.SENSOR;
    }

    boolean isLoose() {
        return type == BodyType.DYNAMIC && enabled;
    }

    double pull(Axis axis) {
        return along(axis).pull(axis == Axis.X ? world.gravityX : world.gravityY, allowGravity);
    }

    void liveIn(Box area) {
        horizontal.areaStart = area.x();
        horizontal.areaEnd = area.right();
        vertical.areaStart = area.y();
        vertical.areaEnd = area.bottom();
        horizontal.placeWalls();
        vertical.placeWalls();
    }

    /** Call before its state is changed from outside a step. */
    void stir() {
        world.stir(this);
    }

    /** Call before a setting is changed. */
    void tune() {
        stir();
        world.roster.noteTuning(this);
    }

    /** Call before it is given somewhere to go. */
    void setGoing() {
        stir();
        if (!driven && !canBeSolid()) {
            driven = true;
            world.roster.enlist(this);
        }
    }

    double tuned(String name, double old, double value) {
        if (Checks.finite(this, name, value) != old) {
            tune();
        }
        return value;
    }

    void exchangeMotion(Exchange state) {
        horizontal.exchangeMotion(state);
        vertical.exchangeMotion(state);
        spin.exchangeMotion(state);
        enabled = state.flag(enabled);
        driven = state.flag(driven);
        unsettled = state.flag(unsettled);
        int sides = state.count(sidesHit | sidesBlocked << 4 | sidesOnBodies << 8 | sidesOnBodiesBefore << 12);
        sidesHit = sides & Side.ALL_BITS;
        sidesBlocked = sides >> 4 & Side.ALL_BITS;
        sidesOnBodies = sides >> 8 & Side.ALL_BITS;
        sidesOnBodiesBefore = sides >> 12;
        onIncline = state.flag(onIncline);
        thrown = state.flag(thrown);
        dropTimeLeft = state.number(dropTimeLeft);
    }

    void exchangeSettings(Exchange state) {
        horizontal.exchangeSettings(state);
        vertical.exchangeSettings(state);
        spin.exchangeSettings(state);
        type = state.choice(type, BodyType.ALL);
        shape = state.choice(shape, BodyShape.ALL);
        oneWay = state.flag(oneWay);
        allowGravity = state.flag(allowGravity);
        pushable = state.flag(pushable);
        slides = state.flag(slides);
        crushes = state.flag(crushes);
        solidSides = state.count(solidSides);
        category = state.count(category);
        solidTo = state.count(solidTo);
        mass = state.number(mass);
        friction = state.number(friction);
        edgeBounce = state.number(edgeBounce);
        cornerCorrection = state.number(cornerCorrection);
    }

    private boolean tuned(boolean old, boolean value) {
        if (value != old) {
            tune();
        }
        return value;
    }

    private void setBox(Box box) {
        horizontal.position = box.x();
        horizontal.previous = box.x();
        horizontal.size = box.width();
        vertical.position = box.y();
        vertical.previous = box.y();
        vertical.size = box.height();
        horizontal.placeWalls();
        vertical.placeWalls();
    }
}
