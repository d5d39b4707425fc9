package dev.ledge.runtime.game;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Place;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The keys held from each tick on. Played from the start of a level, it always gives the same game. */
public final class Replay {
    /** No key is ever held. */
    public static final Replay NONE = new Replay(Map.of());

    private static final Property<Integer> TICK = Property.integer("tick", 0).atLeast(0);
    private static final String KEYS = "keys";
    private static final List<String> KEY_NAMES =
            Stream.of(Key.values()).map(Replay::nameOf).toList();

    private final int[] ticks;
    private final List<Set<Key>> held;

    /** Makes a replay from the keys held from each of these ticks on. */
    public Replay(Map<Integer, Set<Key>> changes) {
        ticks = changes.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
        held = Arrays.stream(ticks)
                .<Set<Key>>mapToObj(tick -> Set.copyOf(requireNonNull(changes.get(tick))))
                .toList();
    }

    /** Reads a file such as {@code [{"tick": 0, "keys": ["right"]}, {"tick": 30, "keys": []}]}. */
    public static Replay read(Path path) throws LedgeException {
        JsonFile file = JsonFile.read(path);
        Subject root = Subject.root("the replay");
        Map<Integer, Set<Key>> changes = new HashMap<>();
        if (file.root() instanceof Value.Items entries) {
            for (int i = 0; i < entries.values().size(); i++) {
                readEntry(
                        entries.values().get(i),
                        root.part("entry " + (i + 1) + " of the replay", null, Place.ROOT.at(i)),
                        changes);
            }
        } else {
            root.error(Place.ROOT, "must be a list such as [{\"tick\": 0, \"keys\": [\"right\"]}].");
        }
        file.throwErrors(root.findings());
        return new Replay(changes);
    }

    /** The keys for the step that starts when {@code tick} ticks have passed. */
    public Set<Key> keysAt(int tick) {
        int found = Arrays.binarySearch(ticks, tick);
        int latest = found < 0 ? -found - 2 : found;
        return latest < 0 ? Set.of() : held.get(latest);
    }

    private static void readEntry(Value value, Subject subject, Map<Integer, Set<Key>> changes) {
        if (!(value instanceof Props entry && entry.has(TICK.name()) && entry.get(KEYS) instanceof Value.Items names)) {
            subject.error(subject.place(), "must have a \"tick\" and a list of \"keys\".");
            return;
        }
        int faults = subject.findings().size();
        subject.check(entry, List.of(Section.of("Entry", "", TICK)));
        Set<Key> keys = EnumSet.noneOf(Key.class);
        for (int i = 0; i < names.values().size(); i++) {
            Value name = names.values().get(i);
            String typed = name instanceof Value.Text text ? text.value() : "";
            if (!KEY_NAMES.contains(typed.toLowerCase(Locale.ROOT))) {
                subject.wrong(List.of(KEYS, Integer.toString(i)), name, "one of " + String.join(", ", KEY_NAMES));
            } else {
                keys.add(Key.valueOf(typed.toUpperCase(Locale.ROOT)));
            }
        }
        if (subject.findings().size() == faults && changes.put(TICK.get(entry), keys) != null) {
            subject.error(
                    subject.place().at(TICK.name()), "is the second for tick " + TICK.get(entry) + ". Join the two.");
        }
    }

    private static String nameOf(Key key) {
        return key.name().toLowerCase(Locale.ROOT);
    }
}
