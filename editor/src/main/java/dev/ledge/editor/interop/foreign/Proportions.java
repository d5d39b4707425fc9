package dev.ledge.editor.interop.foreign;

import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Map;

/**
 * Fits Ledge's sizes and speeds, which suit tiles of 32 px and a player 40 px tall, to other art. With every length
 * scaled alike, a jump takes as long and clears as many tiles.
 */
record Proportions(double factor) {
    private static final double USUAL_TILE = 32;
    private static final double USUAL_PLAYER = 40;
    private static final double LEAST = 0.125;
    private static final double MOST = 16;

    /** For tiles and a player of these heights, either of which is 0 if it is not known. In eighths, to keep numbers round. */
    static Proportions of(double tile, double player) {
        double factor = Math.max(tile / USUAL_TILE, player / USUAL_PLAYER);
        return new Proportions(factor == 0 ? 1 : Math.max(LEAST, Math.min(MOST, Math.round(factor * 8) / 8.0)));
    }

    /** What a kind must state to be a scaled copy of one with these resolved properties. */
    Props scaled(Props resolved) {
        Props changes = Props.EMPTY;
        if (factor == 1) {
            return changes;
        }
        changes = scale(
                ObjectProperties.HEIGHT,
                ObjectProperties.BOX,
                resolved,
                scale(ObjectProperties.WIDTH, ObjectProperties.BOX, resolved, changes));
        for (Section section : Behaviours.SCHEMA.behaviours()) {
            for (Property<?> property : section.isIn(resolved) ? section.properties() : List.<Property<?>>of()) {
                changes = property.unit().startsWith("px") ? scale(property, section, resolved, changes) : changes;
            }
        }
        return changes;
    }

    /** A level's gravity and screen, where it states none. The screen is no larger than the level. */
    Level fitted(Level level, boolean seenFromAbove) {
        Vec screen = new Vec(Project.VIEWPORT_WIDTH.fallback(), Project.VIEWPORT_HEIGHT.fallback()).times(factor);
        screen = screen.times(Math.min(
                1, Math.min(level.bounds().width() / screen.x(), level.bounds().height() / screen.y())));
        Props viewport = Project.VIEWPORT_HEIGHT.set(
                Project.VIEWPORT_WIDTH.set(Props.EMPTY, side(screen.x())), side(screen.y()));
        Props usual = Level.GRAVITY.set(Props.EMPTY, Level.GRAVITY.fallback().times(seenFromAbove ? 0 : factor));
        return level.withProps(level.props().over(usual.withAt(Project.VIEWPORT.path(), viewport)));
    }

    private static double side(double length) {
        return Math.max(Project.VIEWPORT_WIDTH.min(), Math.rint(length));
    }

    private Props scale(Property<?> property, Section section, Props resolved, Props changes) {
        Value usual = property.value(section.in(resolved));
        Value scaled = times(usual);
        return scaled.equals(usual) || property.objection(scaled).isPresent()
                ? changes
                : changes.withAt(section.pathTo(property), scaled);
    }

    private Value times(Value value) {
        if (value instanceof Props pair) {
            Map<String, Value> parts = pair.toMap();
            parts.replaceAll((axis, part) -> times(part));
            return Props.of(parts);
        }
        if (value instanceof Value.Items list) {
            return new Value.Items(list.values().stream().map(this::times).toList());
        }
        return value instanceof Value.Num number ? Value.of(number.value() * factor) : value;
    }
}
