package dev.ledge.runtime.physics;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** One pass that saves, restores or hashes numbers, and notices whether any came back changed. */
final class Exchange {
    private final DoubleUnaryOperator state;
    private boolean changed;

    Exchange(DoubleUnaryOperator state) {
        this.state = state;
    }

    /** The numbers that a part hands over. */
    static double[] save(Consumer<Exchange> part) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        part.accept(new Exchange(value -> {
            numbers.add(value);
            return value;
        }));
        return numbers.build().toArray();
    }

    /** A pass that gives back what was {@linkplain #save saved}. */
    static Exchange loading(double[] numbers) {
        DoubleBuffer buffer = DoubleBuffer.wrap(numbers);
        return new Exchange(unused -> buffer.get());
    }

    double number(double value) {
        double result = state.applyAsDouble(value);
        changed |= Double.compare(result, value) != 0;
        return result;
    }

    boolean flag(boolean value) {
        return number(value ? 1 : 0) != 0;
    }

    int count(int value) {
        return (int) number(value);
    }

    <E extends Enum<E>> E choice(E value, List<E> all) {
        return all.get(count(all.indexOf(value)));
    }

    /** Whether anything has changed since this was last asked. */
    boolean takeChanged() {
        boolean was = changed;
        changed = false;
        return was;
    }
}
