package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** The whole state of a game at one tick. Immutable; it grows with what can change, not with the level. */
public final class Snapshot {
    final Level level;

    /** The contacts that listeners were following, by what each listens for. */
    final Map<String, Watch.Pairs> contacts;

    private final double[] numbers;
    private final List<Props> props = new ArrayList<>();

    Snapshot(Level level, Consumer<State> exchange, Map<String, Watch.Pairs> contacts) {
        this.level = level;
        this.contacts = contacts;
        DoubleStream.Builder saved = DoubleStream.builder();
        exchange.accept(new State() {
            @Override
            public double number(double value) {
                saved.add(value);
                return value;
            }

            @Override
            public Props props(Props value) {
                props.add(value);
                return value;
            }
        });
        numbers = saved.build().toArray();
    }

    /** A pass that gives back what was saved. */
    State loader() {
        DoubleBuffer nextNumber = DoubleBuffer.wrap(numbers);
        Iterator<Props> nextProps = props.iterator();
        return new State() {
            @Override
            public double number(double value) {
                return nextNumber.get();
            }

            @Override
            public Props props(Props value) {
                return nextProps.next();
            }
        };
    }
}
