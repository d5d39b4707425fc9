package dev.ledge.runtime.audio;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.model.Inserts;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The inserts of a voice or a bus, in the order in which they were added. Each fades in and out. Thread-safe. */
public final class InsertChain {
    private volatile Slot[] slots = {};
    /** Whether sound has passed. Until then an insert is there at once. */
    private volatile boolean live;
    /** Those that {@link #follow} has added, by the property that asks for each. */
    private final Map<Property<Double>, Insert> stated = new HashMap<>();

    private static final class Slot {
        final Insert insert;
        final Ramp share;
        volatile boolean removed;
        volatile boolean gone;

        Slot(Insert insert, float share) {
            this.insert = insert;
            this.share = new Ramp(share);
        }
    }

    InsertChain() {}

    /** Puts an insert after the others. */
    public synchronized void add(Insert insert) {
        slots = Stream.concat(Stream.of(slots).filter(slot -> !slot.gone), Stream.of(new Slot(insert, live ? 0 : 1)))
                .toArray(Slot[]::new);
    }

    public synchronized void remove(Insert insert) {
        for (Slot slot : slots) {
            slot.removed |= slot.insert.equals(insert);
            slot.gone |= slot.removed && !live;
        }
    }

    public boolean isEmpty() {
        for (Slot slot : slots) {
            if (!slot.removed) {
                return false;
            }
        }
        return true;
    }

    /** Adds, sets and removes Ledge's own inserts as a sound's or a bus's properties say. Others stay. */
    synchronized void follow(Props owner) {
        double q = Sound.limited(Inserts.RESONANCE, owner);
        followFilter(owner, Inserts.HIGH_PASS, Filter.Type.HIGH_PASS, q);
        followFilter(owner, Inserts.LOW_PASS, Filter.Type.LOW_PASS, q);
        followFilter(owner, Inserts.BAND_PASS, Filter.Type.BAND_PASS, q);
        double delay = Sound.limited(Inserts.HAAS, owner);
        if (keep(Inserts.HAAS, delay != 0, () -> new HaasDelay(delay)) instanceof HaasDelay haas) {
            haas.setDelay(delay);
        }
    }

    void process(Block block, Block spare, int frames) {
        if (!live) {
            live = true;
        }
        for (Slot slot : slots) {
            float from = slot.share.value();
            boolean removed = slot.removed;
            float to = slot.share.advance(removed ? 0 : 1, 2 * Ramp.BRIEF, frames);
            if (slot.gone || (removed && from == 0)) {
                slot.gone = true;
            } else if (from == 1 && to == 1) {
                slot.insert.process(block.left, block.right, frames);
            } else {
                spare.copy(block, frames);
                slot.insert.process(spare.left, spare.right, frames);
                block.blend(spare, from, to, frames);
            }
        }
    }

    private void followFilter(Props owner, Property<Double> property, Filter.Type type, double q) {
        double frequency = Sound.limited(property, owner);
        if (keep(property, frequency > 0, () -> new Filter(type, frequency, q)) instanceof Filter filter) {
            filter.tune(frequency, q);
        }
    }

    private @Nullable Insert keep(Property<Double> property, boolean wanted, Supplier<Insert> maker) {
        if (wanted && !stated.containsKey(property)) {
            Insert made = maker.get();
            stated.put(property, made);
            add(made);
        } else if (!wanted && stated.containsKey(property)) {
            remove(requireNonNull(stated.remove(property)));
        }
        return stated.get(property);
    }
}
