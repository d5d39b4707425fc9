package dev.ledge.runtime.game;

import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Values;
import dev.ledge.runtime.model.rules.Vocabulary;
import dev.ledge.runtime.physics.BodyType;
import dev.ledge.runtime.physics.Motion;
import java.util.Map;

/** Reads and sets an entity's properties by name, as they are in play: those that Ledge describes, custom ones, and its motion. */
final class Traits {
    /** Looking a path up goes through every section, and rules do it in every tick. */
    private static final Map<String, Animatable> DESCRIBED = Vocabulary.describedProperties(Behaviours.SCHEMA);

    private Traits() {}

    /** 0 if it has no such property. */
    static Value get(Entity entity, String name) {
        if (isDirection(entity, name)) {
            return Value.of(direction(entity));
        }
        return switch (name) {
            case "x" -> Value.of(entity.x());
            case "y" -> Value.of(entity.y());
            case "centreX" -> Value.of(entity.box().centre().x());
            case "centreY" -> Value.of(entity.box().centre().y());
            case "vx", "body.velocity.x" -> Value.of(entity.velocityX());
            case "vy", "body.velocity.y" -> Value.of(entity.velocityY());
            case "speed" -> Value.of(velocity(entity).length());
            case Keys.ID -> Value.of(entity.id());
            case Keys.KIND -> Value.of(entity.kind());
            default ->
                CustomProperty.find(entity.props(), name)
                        .map(CustomProperty::value)
                        .orElseGet(() -> DESCRIBED.containsKey(name)
                                ? DESCRIBED.get(name).valueIn(entity.props())
                                : Value.of(0));
        };
    }

    /**
     * Sets a property to a value of any type, which is made to fit as far as it can be.
     *
     * @throws IllegalArgumentException if there is no such property, or it cannot take the value
     */
    static void set(Entity entity, String name, Value value) {
        double number = Math.max(-Property.LIMIT, Math.min(Property.LIMIT, Values.number(value)));
        Vec velocity = velocity(entity);
        if (isDirection(entity, name)) {
            setVelocity(entity, Vec.polar(number, velocity.length()));
            return;
        }
        switch (name) {
            case "x" -> move(entity, new Vec(number, heading(entity).y()));
            case "y" -> move(entity, new Vec(heading(entity).x(), number));
            case "centreX" -> set(entity, "x", Value.of(number - entity.width() / 2));
            case "centreY" -> set(entity, "y", Value.of(number - entity.height() / 2));
            case "vx" -> setVelocity(entity, new Vec(number, velocity.y()));
            case "vy" -> setVelocity(entity, new Vec(velocity.x(), number));
            case "speed" -> setVelocity(entity, Vec.polar(direction(entity), number));
            default -> setStated(entity, name, value);
        }
    }

    /** A value as a property would have it. */
    static Value fitted(Animatable target, Value value) {
        return switch (target.property().type()) {
            case NUMBER, VECTOR -> target.limit(Value.of(Values.number(value)));
            case INTEGER -> target.limit(Value.of(Math.floor(Values.number(value) + 0.5)));
            case BOOLEAN -> Value.of(Values.isTrue(value));
            default -> Value.of(Values.text(value));
        };
    }

    /** Where its top left is, or is about to be taken by the next tick's physics. */
    static Vec heading(Entity entity) {
        Motion across = entity.body.horizontal();
        Motion down = entity.body.vertical();
        return new Vec(
                entity.x() + (across.goal(0) - across.position()), entity.y() + (down.goal(0) - down.position()));
    }

    /** Moves a solid by physics, so that it pushes and carries, and anything else at once. */
    static void move(Entity entity, Vec to) {
        double x = Math.max(-Property.LIMIT, Math.min(Property.LIMIT, to.x()));
        double y = Math.max(-Property.LIMIT, Math.min(Property.LIMIT, to.y()));
        if (entity.body.type() == BodyType.STATIC || entity.body.type() == BodyType.KINEMATIC) {
            entity.moveTo(x, y);
        } else {
            entity.teleport(x, y);
        }
    }

    static Vec velocity(Entity entity) {
        return new Vec(entity.velocityX(), entity.velocityY());
    }

    static void setVelocity(Entity entity, Vec velocity) {
        if (entity.body.type() == BodyType.STATIC) {
            entity.body.setType(BodyType.KINEMATIC);
        }
        entity.body.horizontal().setVelocity(velocity.x());
        entity.body.vertical().setVelocity(velocity.y());
    }

    static double rotation(Entity entity) {
        return ObjectProperties.ROTATION.get(entity.props());
    }

    /** Keeps the angle within half a turn either way, so that turning for ever never runs out of range. */
    static void setRotation(Entity entity, double degrees) {
        entity.repaint(ObjectProperties.ROTATION.name(), Value.of(StrictMath.IEEEremainder(degrees, 360)));
    }

    private static void setStated(Entity entity, String name, Value value) {
        CustomProperty custom = CustomProperty.find(entity.props(), name).orElse(null);
        Animatable described = DESCRIBED.get(name);
        if (custom == null) {
            entity.set(name, described == null ? value : fitted(described, value));
            return;
        }
        Value fitted = fitted(new Animatable(CustomProperty.DECLARATION, custom.item(), ""), value);
        custom.objection(fitted).ifPresent(mustBe -> {
            throw new IllegalArgumentException("The " + name + " of " + entity + " must be " + mustBe + ".");
        });
        entity.repaint(
                CustomProperty.KEY, entity.props().withAt(custom.path(), fitted).child(CustomProperty.KEY));
    }

    /** It is a likely name for a custom property, which then comes first. */
    private static boolean isDirection(Entity entity, String name) {
        return name.equals("direction")
                && CustomProperty.find(entity.props(), name).isEmpty();
    }

    /** The way that it is going, in degrees clockwise from the right; at rest, the way that it points. */
    private static double direction(Entity entity) {
        Vec velocity = velocity(entity);
        return velocity.length() == 0 ? rotation(entity) : velocity.angle();
    }
}
