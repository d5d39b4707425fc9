package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.Motion;
import java.util.List;

/** An object in a running game. Positions are those of its top left corner, in pixels. */
public final class Entity {
    private static final int NEVER = -1;

    final Body body;
    final int layer;
    final boolean player;
    List<Behaviour> behaviours = List.of();
    double opacity;

    private final String id;
    private final String kind;
    private final Look look;
    private Pose pose = Pose.IDLE;
    private int poseSince;
    private boolean facingLeft;
    private int removedAt = NEVER;

    Entity(LevelObject object, int layer, Look look, Body body, boolean player) {
        this.id = object.id();
        this.kind = object.kind();
        this.layer = layer;
        this.look = look;
        this.body = body;
        this.player = player;
        this.opacity = look.opacity();
    }

    public String id() {
        return id;
    }

    public String kind() {
        return kind;
    }

    /** The index of its layer among the level's. */
    public int layer() {
        return layer;
    }

    public double x() {
        return body.horizontal().position();
    }

    public double y() {
        return body.vertical().position();
    }

    public double width() {
        return body.horizontal().size();
    }

    public double height() {
        return body.vertical().size();
    }

    /** In px/s, positive to the right. */
    public double velocityX() {
        return body.horizontal().velocity();
    }

    /** In px/s, positive downwards. */
    public double velocityY() {
        return body.vertical().velocity();
    }

    public Box box() {
        return box(1);
    }

    /** Its box part of the way through the last tick, from 0 at its start to 1 at its end. */
    public Box box(double blend) {
        return new Box(blended(body.horizontal(), blend), blended(body.vertical(), blend), width(), height());
    }

    /** False once it has been collected or defeated. */
    public boolean isAlive() {
        return removedAt == NEVER;
    }

    /** The tick in which it was collected or defeated; negative while it is alive. */
    public int removedAt() {
        return removedAt;
    }

    public Look look() {
        return look;
    }

    /** Its opacity now, which a timeline may have changed from that of its {@link #look}. */
    public double opacity() {
        return opacity;
    }

    /** The name of the clip that it should be drawn with. */
    public String clip() {
        return pose.clip;
    }

    /** The tick in which the {@link #clip} began. */
    public int clipSince() {
        return poseSince;
    }

    /** Whether it has turned from the way that its sprite is drawn. */
    public boolean isFacingLeft() {
        return facingLeft;
    }

    /** Whether it was defeated, as opposed to collected. */
    public boolean isHurt() {
        return pose == Pose.HURT;
    }

    void strike(Pose newPose, int tick) {
        if (pose != newPose) {
            pose = newPose;
            poseSince = tick;
        }
    }

    /** Turns to the sign of {@code direction}; zero leaves it as it is. */
    void face(int direction) {
        facingLeft = direction == 0 ? facingLeft : direction < 0;
    }

    void remove(int tick) {
        removedAt = tick;
        halt();
    }

    /** Takes it out of physics, where it stands. */
    void halt() {
        body.horizontal().setVelocity(0);
        body.vertical().setVelocity(0);
        body.setEnabled(false);
    }

    void exchange(State state) {
        body.setEnabled(state.flag(body.isEnabled()));
        opacity = state.number(opacity);
        pose = state.choice(pose, Pose.ALL);
        poseSince = state.count(poseSince);
        facingLeft = state.flag(facingLeft);
        removedAt = state.count(removedAt);
        for (Behaviour behaviour : behaviours) {
            behaviour.exchange(state);
        }
    }

    private static double blended(Motion motion, double blend) {
        return motion.position() + (motion.previous() - motion.position()) * (1 - blend);
    }

    @Override
    public String toString() {
        return kind + " " + id;
    }
}
