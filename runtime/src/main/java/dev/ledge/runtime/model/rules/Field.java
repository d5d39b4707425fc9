package dev.ledge.runtime.model.rules;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.List;

/**
 * One blank in a {@link Clause}.
 *
 * @param unit what its number counts; empty if nothing
 * @param choices the words that it can hold, if its sort is {@link Sort#CHOICE}
 */
public record Field(String name, Sort sort, Value fallback, String unit, List<String> choices) {
    /** The ways to compare two values. */
    static final List<String> RELATIONS = List.of("=", "!=", "<", "<=", ">", ">=");

    /** What a field holds. It decides how the value is checked, and which picker edits it. */
    public enum Sort {
        /** A number, or a formula that gives one. */
        NUMBER,
        /** Any value, or a formula. */
        VALUE,
        /** Named values, each of which may be a formula. */
        ARGUMENTS,
        FLAG,
        CHOICE,
        COLOR,
        /** A {@link Target} that is one or more objects. */
        OBJECTS,
        /** A {@link Target} that has a place: an object, or the pointer. */
        PLACE,
        VARIABLE,
        /** The path of one of an object's properties, the name of a custom one, or a motion such as {@code vx}. */
        PROPERTY,
        LEVEL_PROPERTY,
        LAYER,
        LAYER_PROPERTY,
        KIND,
        CLIP,
        TIMELINE,
        /** The name of an event on a timeline. */
        EVENT,
        SOUND,
        BUS,
        PALETTE,
        /** The path of a level from its project's folder. */
        LEVEL,
        MESSAGE;

        /** Whether its values are read as formulas. */
        @Internal
        public boolean isWorkedOut() {
            return this == NUMBER || this == VALUE;
        }
    }

    public Field {
        choices = List.copyOf(choices);
    }

    /** A number or a formula, which the editor shows with this unit. */
    public static Field number(String name, double fallback, String unit) {
        return new Field(name, Sort.NUMBER, Value.of(fallback), unit, List.of());
    }

    public static Field flag(String name, boolean fallback) {
        return new Field(name, Sort.FLAG, Value.of(fallback), "", List.of());
    }

    /** One of some words, the first by default. */
    public static Field choice(String name, List<String> choices) {
        return new Field(name, Sort.CHOICE, Value.of(choices.get(0)), "", choices);
    }

    /** A field of a sort that is written as text. */
    public static Field of(String name, Sort sort, String fallback) {
        return new Field(name, sort, Value.of(fallback), "", List.of());
    }

    /** Whether a value is of the type that this field is written with. */
    @Internal
    public boolean takes(Value value) {
        return switch (sort) {
            case NUMBER -> value instanceof Value.Num || value instanceof Value.Text;
            case VALUE -> value instanceof Value.Num || value instanceof Value.Text || value instanceof Value.Bool;
            case ARGUMENTS -> value instanceof Props;
            case FLAG -> value instanceof Value.Bool;
            case CHOICE -> value instanceof Value.Text word && choices.contains(word.value());
            default -> value instanceof Value.Text;
        };
    }

    /** What a statement states for it; its fallback if that is nothing which it takes. */
    @Internal
    public Value in(Props statement) {
        Value stated = statement.get(name);
        return stated != null && takes(stated) ? stated : fallback;
    }
}
