package dev.ledge.runtime.physics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Lists a world's bodies by what they do, and walks their state. The state holds only what can differ from the start:
 * the motion of bodies that move or have been changed, and the settings of those that have been tuned.
 */
final class Roster {
    private static final Comparator<Body> BY_INDEX = Comparator.comparingInt(Body::index);

    final List<Body> all = new ArrayList<>();

    /** The bodies that move without being stopped by solids, in order. */
    final List<Body> driven = new ArrayList<>();

    final List<Body> dynamic = new ArrayList<>();

    /** The bodies that are always in the state: those that moved from the start, and those added since. */
    private final List<Body> regular = new ArrayList<>();

    /** The other bodies in the state, in the order in which they were first changed. */
    private final List<Body> altered = new ArrayList<>();

    private final World world;
    private boolean started;

    Roster(World world) {
        this.world = world;
    }

    boolean hasStarted() {
        return started;
    }

    /** Ends the setting up: from now on, a change to a body is a change of state. */
    void start() {
        for (int i = 0; !started && i < all.size(); i++) {
            Body body = all.get(i);
            if (body.driven || body.type == BodyType.DYNAMIC) {
                body.tracked = true;
                regular.add(body);
            }
        }
        started = true;
    }

    /** Takes in a body at its index, which must be the next one or one that has been given up. */
    void add(Body body) {
        if (body.index == all.size()) {
            all.add(body);
        } else {
            all.set(body.index, body);
        }
        enlist(body);
        if (started) {
            body.tracked = true;
            list(regular, body, true);
            noteTuning(body);
        }
    }

    void drop(Body body) {
        list(driven, body, false);
        list(dynamic, body, false);
        list(regular, body, false);
        altered.remove(body);
    }

    /** Brings the lists up to date with a body's type. */
    void enlist(Body body) {
        list(dynamic, body, body.type == BodyType.DYNAMIC);
        list(driven, body, body.type == BodyType.KINEMATIC || (body.driven && !body.canBeSolid()));
    }

    void noteChange(Body body) {
        if (started && !body.tracked) {
            baseline(body);
            body.tracked = true;
            altered.add(body);
        }
    }

    void noteTuning(Body body) {
        if (started) {
            baseline(body).tuned = true;
        }
    }

    void exchange(Exchange state) {
        start();
        for (Body body : regular) {
            exchange(body, state);
        }
        int count = state.count(altered.size());
        for (int i = 0; i < count; i++) {
            Body body = all.get(state.count(i < altered.size() ? altered.get(i).index : -1));
            if (i < altered.size() && altered.get(i) != body) {
                revertFrom(i);
            }
            noteChange(body);
            exchange(body, state);
        }
        revertFrom(count);
    }

    private void exchange(Body body, Exchange state) {
        state.takeChanged();
        Baseline known = body.baseline;
        if (state.flag(known != null && known.tuned)) {
            noteTuning(body);
            body.exchangeSettings(state);
        } else {
            untune(body);
        }
        body.exchangeMotion(state);
        if (state.takeChanged()) {
            world.restored(body);
        }
    }

    private void revertFrom(int position) {
        while (altered.size() > position) {
            Body body = altered.remove(altered.size() - 1);
            untune(body);
            body.exchangeMotion(Exchange.loading(baseline(body).motion));
            body.tracked = false;
            world.restored(body);
        }
    }

    private static void untune(Body body) {
        Baseline known = body.baseline;
        if (known != null && known.tuned) {
            body.exchangeSettings(Exchange.loading(known.settings));
            known.tuned = false;
        }
    }

    private static Baseline baseline(Body body) {
        Baseline known = body.baseline;
        if (known == null) {
            known = new Baseline(body);
            body.baseline = known;
        }
        return known;
    }

    private static void list(List<Body> sorted, Body body, boolean present) {
        boolean last = sorted.isEmpty() || sorted.get(sorted.size() - 1).index < body.index;
        int at = last ? -sorted.size() - 1 : Collections.binarySearch(sorted, body, BY_INDEX);
        if (present && at < 0) {
            sorted.add(-at - 1, body);
        } else if (!present && at >= 0) {
            sorted.remove(at);
        }
    }
}
