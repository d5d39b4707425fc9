package dev.ledge.runtime.game;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Circle;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyParts;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CustomValues;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyType;
import dev.ledge.runtime.physics.Motion;
import dev.ledge.runtime.physics.Spin;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An object in a running game. Positions are those of its top left corner, in pixels. */
@SuppressWarnings("ReferenceEquality") // Properties that have not changed are the same instance.
public final class Entity {

    /** Marks the properties of an entity whose object has been deleted from the level. */
    private static final String ERASED = "\0erased";

    final Body body;
    final int layer;
    final LevelObject object;

    /** The resolved properties that it was made with. */
    final Props initial;

    final EntityState condition = new EntityState();
    boolean player;
    List<Behaviour> behaviours = List.of();

    /** Whether the game's state includes it. */
    boolean tracked;

    private final Game game;

    private Props props = Props.EMPTY;
    private Look look;
    /** Null while the look is out of date. */
    private @Nullable Catalog lookedUpIn;

    private @Nullable List<String> groups;

    /** Where its body lies within its box. */
    private Vec bodyOffset = Vec.ZERO;

    private Vec size = Vec.ZERO;

    /** Whether its picture has turned or grown since it was last measured. */
    private boolean turned;
    /** What the backlog gave when it last took a change of its picture. */
    private int behind;

    /** Makes an entity for a body that lies where the resolved properties put it. */
    Entity(Game game, LevelObject object, int layer, Props resolved, Body body) {
        this.game = game;
        this.object = object;
        this.layer = layer;
        this.body = body;
        initial = resolved;
        condition.poseSince = game.tick();
        lookedUpIn = game.catalog();
        look = lookedUpIn.look(object.kind(), resolved);
        body.setOwner(this);
        BodySetup.apply(body, null, resolved, game.level().bounds());
        adopt(resolved);
    }

    /** The entity that a body of a game's world belongs to. */
    public static Entity of(Body body) {
        if (body.owner() instanceof Entity entity) {
            return entity;
        }
        throw new IllegalArgumentException(body + " belongs to no entity");
    }

    /** That of its object in the level; for one that was spawned, its kind, # and a number. */
    public String id() {
        return object.id();
    }

    public String kind() {
        return object.kind();
    }

    /** The typed properties that the designer gave to it or to its kind. */
    public CustomValues custom() {
        return new CustomValues(toString(), props, game.catalog());
    }

    /** The index of its layer among the level's. */
    public int layer() {
        return layer;
    }

    /** Its body, for its contacts and for changing how it moves. Even an object that states none has one, of type NONE. */
    public Body body() {
        return body;
    }

    /** Its tags, its kind and the kinds that its kind extends, the most particular first. */
    public List<String> groups() {
        List<String> known = groups;
        if (known == null) {
            known = game.cast.groupsOf(kind(), props);
            groups = known;
        }
        return known;
    }

    /** All that it states or inherits, with what has been {@linkplain #set set}. Its position is the one it began at. */
    public Props props() {
        game.backlog.catchUpOn(behind);
        return props;
    }

    /**
     * Changes a property, named as in a level's file: {@code "opacity"}, {@code "body.bounce.y"} or
     * {@code "behaviours.patrol.speed"}. Setting {@code x} or {@code y} is a {@linkplain #moveTo move}.
     *
     * @throws IllegalArgumentException if there is no such property, or the value is not allowed
     */
    public void set(String path, Value value) {
        set(Settings.path(path), value);
    }

    /** As {@link #set(String, Value)}, with a number. */
    public void set(String path, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("The " + path + " of " + this + " must be finite, not " + value);
        }
        set(path, Value.of(value));
    }

    /** As {@link #set(String, Value)}, with the path in parts. */
    void set(List<String> path, Value value) {
        Settings.check(this, Behaviours.SCHEMA.objectSections(), path, value);
        String name = String.join(".", path);
        if (value instanceof Value.Num number && (name.equals("x") || name.equals("y"))) {
            moveAlong(name.equals("x"), number.value());
            return;
        }
        Props changed = props().withAt(path, value);
        if (changed != props) {
            game.cast.track(this);
            change(changed);
        }
        // The body may have left the stated velocity since, so stating it again is a change too.
        Vec velocity = BodyProperties.VELOCITY.get(BodyProperties.SECTION.in(props));
        if (name.equals("body.velocity") || name.equals("body.velocity.x")) {
            body.horizontal().setVelocity(velocity.x());
        }
        if (name.equals("body.velocity") || name.equals("body.velocity.y")) {
            body.vertical().setVelocity(velocity.y());
        }
    }

    /**
     * Moves it. A dynamic body jumps there at once. Any other goes there in the next tick's physics, and if it is solid
     * it pushes and carries what it meets.
     */
    public void moveTo(double x, double y) {
        moveAlong(true, x);
        moveAlong(false, y);
    }

    /** Puts it there at once, and leaves any riders behind. */
    public void teleport(double x, double y) {
        body.teleport(new Box(
                x + bodyOffset.x(),
                y + bodyOffset.y(),
                body.horizontal().size(),
                body.vertical().size()));
    }

    public double x() {
        return body.horizontal().position() - bodyOffset.x();
    }

    public double y() {
        return body.vertical().position() - bodyOffset.y();
    }

    public double width() {
        return size.x();
    }

    public double height() {
        return size.y();
    }

    /** In px/s, positive to the right. */
    public double velocityX() {
        return body.horizontal().velocity();
    }

    /** In px/s, positive downwards. */
    public double velocityY() {
        return body.vertical().velocity();
    }

    /** Where it is now. Its body may fill less of it, as its sprite's collision box says. */
    public Box box() {
        return box(1);
    }

    /** Its box part of the way through the last tick, from 0 at its start to 1 at its end. */
    public Box box(double blend) {
        return new Box(
                blended(body.horizontal(), blend) - bodyOffset.x(),
                blended(body.vertical(), blend) - bodyOffset.y(),
                width(),
                height());
    }

    /** How far its body's spin has turned it, in degrees clockwise, part of the way through the last tick. */
    public double rotation(double blend) {
        Spin spin = body.spin();
        return spin.angle() + (spin.previous() - spin.angle()) * (1 - blend);
    }

    /** From the centre of its body to the centre of another's, in pixels. */
    public double distanceTo(Entity other) {
        return other.body.centre().minus(body.centre()).length();
    }

    /** From the centre of its body to the centre of another's, in degrees clockwise from the right. */
    public double angleTo(Entity other) {
        return other.body.centre().minus(body.centre()).angle();
    }

    /** False once it has been collected, defeated or removed. */
    public boolean isAlive() {
        return condition.removedAt == EntityState.NEVER;
    }

    /** The tick in which it was collected, defeated or removed; negative while it is alive. */
    public int removedAt() {
        return condition.removedAt;
    }

    /** Takes it out of the game. A player dies instead, and comes back if it has reached a checkpoint. */
    public void remove() {
        game.backlog.catchUpOn(behind);
        if (player) {
            game.respawns.kill(this);
        } else if (isAlive()) {
            game.cast.track(this);
            condition.removedAt = game.tick();
            halt();
        }
    }

    @Internal
    public Look look() {
        game.backlog.catchUpOn(behind);
        if (lookedUpIn != game.catalog()) {
            lookedUpIn = game.catalog();
            look = lookedUpIn.look(kind(), props);
        }
        return look;
    }

    /** Its opacity now. */
    public double opacity() {
        game.backlog.catchUpOn(behind);
        return condition.opacity;
    }

    /** Cuts a hole in its picture, placed from the top left of its box. Its body stays whole. */
    public void bite(Circle hole) {
        game.cast.track(this);
        condition.holes =
                Stream.concat(condition.holes.stream(), Stream.of(hole)).toList();
    }

    /** What has been {@linkplain #bite bitten} out of its picture. */
    public List<Circle> holes() {
        return condition.holes;
    }

    /** Fills in every hole. */
    public void mend() {
        condition.holes = List.of();
    }

    /** The name of the clip that it should be drawn with. */
    public String clip() {
        return condition.pose.clip;
    }

    /** The tick in which the {@link #clip} began. */
    @Internal
    public int clipSince() {
        return condition.poseSince;
    }

    /** Whether it has turned from the way that its sprite is drawn. */
    public boolean isFacingLeft() {
        return condition.facingLeft;
    }

    /** Whether it was defeated. */
    public boolean isHurt() {
        return condition.pose == Pose.HURT;
    }

    /** Whether a player picked it up. */
    public boolean wasCollected() {
        return condition.collected;
    }

    @Override
    public String toString() {
        return kind() + " " + id();
    }

    <T extends Behaviour> @Nullable T behaviour(Class<T> type) {
        for (int i = 0; i < behaviours.size(); i++) {
            if (type.isInstance(behaviours.get(i))) {
                return type.cast(behaviours.get(i));
            }
        }
        return null;
    }

    void strike(Pose newPose, int tick) {
        if (condition.pose != newPose) {
            condition.pose = newPose;
            condition.poseSince = tick;
        }
    }

    /** Turns to the sign of {@code direction}; zero leaves it as it is. */
    void face(double direction) {
        condition.facingLeft = direction == 0 ? condition.facingLeft : direction < 0;
    }

    void collect() {
        remove();
        condition.collected = true;
    }

    void defeat() {
        game.cast.track(this);
        strike(Pose.HURT, game.tick());
        remove();
    }

    /** Takes it out of physics, where it stands. */
    void halt() {
        body.horizontal().setVelocity(0);
        body.vertical().setVelocity(0);
        body.setEnabled(false);
    }

    /** Has the next tick's physics take it, and its riders, to a position. */
    void steerTo(double x, double y) {
        body.horizontal().steerTo(x + bodyOffset.x());
        body.vertical().steerTo(y + bodyOffset.y());
    }

    /** Sets, unchecked, a property that bears on its picture alone. That spares the work on its body and behaviours. */
    void repaint(String name, Value value) {
        game.cast.track(this);
        props = props().with(name, value);
        // Only what is drawn needs its look, so that is put off.
        lookedUpIn = null;
        condition.opacity = ObjectProperties.OPACITY.get(props);
        if (!turned && (name.equals(ObjectProperties.ROTATION.name()) || name.equals(ObjectProperties.SCALE.name()))) {
            turned = true;
            game.cast.noteTurned(this);
        }
    }

    boolean hasChanged() {
        return props != initial;
    }

    void putOff(Backlog.Task change) {
        behind = game.backlog.putOff(change);
    }

    /** Tells the cast how far its picture reaches now. */
    void measure() {
        turned = false;
        game.cast.noteOverhang(
                look().transform().bounds(new Box(0, 0, size.x(), size.y())),
                new Box(
                        bodyOffset.x(),
                        bodyOffset.y(),
                        body.horizontal().size(),
                        body.vertical().size()),
                BodyParts.SPIN.isIn(props));
    }

    /** Takes other resolved properties, and stays where it is. */
    void restate(Props resolved) {
        game.backlog.catchUpOn(behind);
        game.cast.track(this);
        change(resolved);
    }

    /** Leaves nothing of it that is seen or felt, as if its object had never been in the level. */
    void erase() {
        Props inert = ObjectProperties.VISIBLE.set(Props.EMPTY.with(ERASED, Value.Bool.TRUE), false);
        restate(inert);
        remove();
    }

    boolean isErased() {
        return props.has(ERASED);
    }

    /** Goes back to what it was before the state first included it. The world sees to its body. */
    void revert() {
        change(initial);
        condition.reset(look().opacity());
    }

    void exchange(State state) {
        Props stated = state.props(props == initial ? Props.EMPTY : props);
        change(stated.isEmpty() ? initial : stated);
        condition.exchange(state, player);
        for (Behaviour behaviour : behaviours) {
            behaviour.exchange(state);
        }
    }

    private void moveAlong(boolean across, double position) {
        if (body.type() == BodyType.DYNAMIC) {
            teleport(across ? position : x(), across ? y() : position);
            return;
        }
        if (body.type() == BodyType.STATIC) {
            body.setType(BodyType.KINEMATIC);
        }
        (across ? body.horizontal() : body.vertical()).steerTo(position + (across ? bodyOffset.x() : bodyOffset.y()));
    }

    private void change(Props next) {
        if (next == props) {
            return;
        }
        Box within = game.catalog().bodyBox(next);
        if (!within.equals(game.catalog().bodyBox(props))) {
            body.teleport(within.moved(new Vec(x(), y())));
        }
        BodySetup.apply(body, props, next, game.level().bounds());
        lookedUpIn = game.catalog();
        look = lookedUpIn.look(kind(), next);
        List<Behaviour> had = behaviours;
        boolean retagged = !Groups.TAGS.get(next).equals(Groups.TAGS.get(props));
        adopt(next);
        if (behaviours != had || retagged) {
            groups = null;
            game.cast.recast(this);
            behaviours.stream()
                    .filter(behaviour -> !had.contains(behaviour))
                    .forEach(behaviour -> behaviour.start(game));
        }
    }

    private void adopt(Props next) {
        Props before = props;
        props = next;
        Box within = game.catalog().bodyBox(next);
        bodyOffset = within.x() == 0 && within.y() == 0 ? Vec.ZERO : within.topLeft();
        size = new Vec(ObjectProperties.WIDTH.get(next), ObjectProperties.HEIGHT.get(next));
        condition.opacity = look.opacity();
        game.senses().note(next);
        player = Behaviours.isPlayer(next);
        behaviours = Behaviours.of(this, before, next, game);
        if (player) {
            game.world.watch(body);
        }
        game.cast.noteOverhang(
                look.transform().bounds(new Box(0, 0, size.x(), size.y())), within, BodyParts.SPIN.isIn(next));
    }

    private static double blended(Motion motion, double blend) {
        return motion.position() + (motion.previous() - motion.position()) * (1 - blend);
    }
}
