package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Props;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Takes down the values of a pass over a game's state, to give them back in later passes. */
final class Tape implements State {
    private double[] numbers;
    private int length;
    private final List<Props> props = new ArrayList<>();

    /** Makes an empty tape with room for so many numbers. It grows as needed. */
    Tape(int room) {
        numbers = new double[room];
    }

    /** Gives one part the state of another of its type. */
    static void copy(Consumer<State> from, Consumer<State> to) {
        Tape tape = new Tape(16);
        from.accept(tape);
        to.accept(tape.player());
    }

    @Override
    public double number(double value) {
        if (length == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * length + 16);
        }
        numbers[length++] = value;
        return value;
    }

    @Override
    public Props props(Props value) {
        props.add(value);
        return value;
    }

    /** How many numbers it holds. */
    int length() {
        return length;
    }

    /** Leaves out the properties themselves, which are shared. */
    long bytes() {
        return (long) Double.BYTES * numbers.length + (long) Long.BYTES * props.size();
    }

    void trim() {
        numbers = length == numbers.length ? numbers : Arrays.copyOf(numbers, length);
    }

    /** A pass that gives back what was taken down. */
    State player() {
        return new State() {
            private int nextNumber;
            private int nextProps;

            @Override
            public double number(double value) {
                return numbers[nextNumber++];
            }

            @Override
            public Props props(Props value) {
                return props.get(nextProps++);
            }
        };
    }
}
