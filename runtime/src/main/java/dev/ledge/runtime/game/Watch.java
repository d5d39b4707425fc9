package dev.ledge.runtime.game;

import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the pairs that one listener follows from tick to tick, and tells it of the difference. */
final class Watch {
    /** What it listens for, by which a snapshot knows it. */
    final String key;

    private final Game game;
    private final boolean solid;
    private final Role<Entity> subjects;
    private final String otherGroup;
    private final ContactListener listener;
    private final List<Body> found = new ArrayList<>();
    private Pairs before = new Pairs();
    private Pairs now = new Pairs();

    /** Pairs of entities in contact, in the order of their indices, each with the ticks that it has lasted. */
    static final class Pairs {
        private long[] pairs = {};
        private int[] ticks = {};
        private int size;

        Pairs copy() {
            Pairs copy = new Pairs();
            copy.pairs = Arrays.copyOf(pairs, size);
            copy.ticks = Arrays.copyOf(ticks, size);
            copy.size = size;
            return copy;
        }

        private void add(long pair, int lasted) {
            if (size == pairs.length) {
                pairs = Arrays.copyOf(pairs, 2 * size + 4);
                ticks = Arrays.copyOf(ticks, pairs.length);
            }
            pairs[size] = pair;
            ticks[size++] = lasted;
        }

        private int ticksOf(long pair) {
            int at = Arrays.binarySearch(pairs, 0, size, pair);
            return at < 0 ? 0 : ticks[at];
        }
    }

    /** Makes a watch on collisions, if {@code solid}, or else on overlaps. */
    Watch(Game game, boolean solid, String group, String otherGroup, ContactListener listener) {
        this.game = game;
        this.solid = solid;
        this.otherGroup = otherGroup;
        this.listener = listener;
        key = solid + "\n" + group + "\n" + otherGroup;
        subjects = Role.ofEntities(game.cast, entity -> {
            boolean member = entity.groups().contains(group);
            if (member && solid) {
                game.world.watch(entity.body);
            }
            return member;
        });
        restore(null);
    }

    /** Call before physics, so that what newcomers hit in it is noted. */
    void prepare() {
        subjects.members();
    }

    void note() {
        Pairs spare = before;
        before = now;
        now = spare;
        now.size = 0;
        List<Entity> members = subjects.members();
        for (int i = 0; i < members.size(); i++) {
            Body body = members.get(i).body;
            found.clear();
            if (body.isEnabled() && solid) {
                game.world.colliding(body, found);
            } else if (body.isEnabled() && body.type() != BodyType.NONE) {
                game.world.crossing(body, found);
            }
            for (int k = 0; k < found.size(); k++) {
                long pair = (long) body.index() << 32 | found.get(k).index();
                if (Entity.of(found.get(k)).groups().contains(otherGroup)) {
                    now.add(pair, before.ticksOf(pair) + 1);
                }
            }
        }
    }

    /** Stops short if the listener restores a snapshot, since the rest would be news of another time. */
    void announce() {
        Pairs last = before;
        Pairs current = now;
        for (int i = 0; i < last.size && now == current; i++) {
            if (current.ticksOf(last.pairs[i]) == 0) {
                listener.end(first(last.pairs[i]), second(last.pairs[i]));
            }
        }
        for (int i = 0; i < current.size && now == current; i++) {
            long pair = current.pairs[i];
            if (current.ticks[i] == 1) {
                listener.begin(first(pair), second(pair));
            } else {
                listener.stay(first(pair), second(pair), current.ticks[i]);
            }
        }
    }

    Pairs save() {
        return now.copy();
    }

    /** With nothing saved, contacts that exist after the start are taken to have begun already. */
    void restore(@Nullable Pairs saved) {
        before = new Pairs();
        now = saved == null ? new Pairs() : saved.copy();
        if (saved == null && game.tick() > 0) {
            note();
        }
    }

    private Entity first(long pair) {
        return game.cast.entities.get((int) (pair >> 32));
    }

    private Entity second(long pair) {
        return game.cast.entities.get((int) pair);
    }
}
