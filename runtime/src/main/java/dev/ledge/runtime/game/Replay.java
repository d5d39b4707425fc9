package dev.ledge.runtime.game;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Place;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Vec;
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
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys held from each tick on. Played from the start of a level, it always gives the same game. */
public final class Replay {
    /** No key is ever held. */
    public static final Replay NONE = new Replay(Map.of());

    private static final Property<Integer> TICK = Property.integer("tick", 0).atLeast(0);
    private static final String KEYS = "keys";
    private static final String LEVEL = "level";
    private static final String START = "startAt";
    private static final String ENDING = "ending";
    private static final List<String> KEY_NAMES =
            Stream.of(Key.values()).map(Replay::nameOf).toList();

    private final int[] ticks;
    private final List<Set<Key>> held;
    private final Notes notes;

    /** What a saved run says beside its keys. */
    private record Notes(
            String level, @Nullable Vec start, @Nullable Ending ending) {}

    /** Makes a replay from the keys held from each of these ticks on. */
    public Replay(Map<Integer, Set<Key>> changes) {
        ticks = changes.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
        held = Arrays.stream(ticks)
                .<Set<Key>>mapToObj(tick -> Set.copyOf(requireNonNull(changes.get(tick))))
                .toList();
        notes = new Notes("", null, null);
    }

    private Replay(Replay keys, Notes notes) {
        ticks = keys.ticks;
        held = keys.held;
        this.notes = notes;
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
        List<Value> all = ((Value.Items) file.root()).values();
        return all.isEmpty()
                ? NONE
                : new Replay(new Replay(changes), readNotes((Props) all.get(0), (Props) all.get(all.size() - 1)));
    }

    /** The keys for the step that starts when {@code tick} ticks have passed. */
    public Set<Key> keysAt(int tick) {
        int found = Arrays.binarySearch(ticks, tick);
        int latest = found < 0 ? -found - 2 : found;
        return latest < 0 ? Set.of() : held.get(latest);
    }

    /** The path, from its project's folder, of the level that it was played on; empty if it does not say. */
    public String level() {
        return notes.level();
    }

    /** Where the player's feet were put before the first tick, if not where the level has them. */
    public Optional<Vec> start() {
        return Optional.ofNullable(notes.start());
    }

    /** How it ended when it was saved, if it says. */
    public Optional<Ending> ending() {
        return Optional.ofNullable(notes.ending());
    }

    /** The tick of its ending, or else of its last change of keys. */
    public int length() {
        return ending().map(Ending::tick).orElse(ticks.length == 0 ? 0 : ticks[ticks.length - 1]);
    }

    public Replay withLevel(String path) {
        return new Replay(this, new Notes(path, notes.start(), notes.ending()));
    }

    public Replay withStart(@Nullable Vec feet) {
        return new Replay(this, new Notes(notes.level(), feet, notes.ending()));
    }

    public Replay withEnding(Ending ending) {
        return new Replay(this, new Notes(notes.level(), notes.start(), ending));
    }

    /** The list that {@link #read} reads. Keys that change after its ending are left out. */
    public Value toValue() {
        NavigableMap<Integer, Props> entries = new TreeMap<>();
        for (int tick : ticks) {
            entries.put(tick, entry(tick));
        }
        Vec start = notes.start();
        if (!level().isEmpty()) {
            entries.put(0, entry(0).with(LEVEL, level()));
        }
        if (start != null) {
            entries.put(
                    0,
                    entries.getOrDefault(0, entry(0))
                            .with(START, Props.EMPTY.with("x", start.x()).with("y", start.y())));
        }
        ending().ifPresent(ending -> {
            entries.tailMap(ending.tick(), false).clear();
            entries.put(
                    ending.tick(),
                    entries.getOrDefault(ending.tick(), entry(ending.tick())).with(ENDING, ending.toProps()));
        });
        return new Value.Items(List.copyOf(entries.values()));
    }

    /** Its file's text, with an entry on each line. */
    public String text() {
        return JsonText.document(toValue(), List::isEmpty);
    }

    private Props entry(int tick) {
        List<Value> names = keysAt(tick).stream()
                .sorted()
                .<Value>map(key -> Value.of(nameOf(key)))
                .toList();
        return Props.EMPTY.with(TICK.name(), tick).with(KEYS, new Value.Items(names));
    }

    /** Older files may use these keys for something else, so what does not fit is passed over. */
    private static Notes readNotes(Props first, Props last) {
        Props start = first.child(START);
        return new Notes(
                first.text(LEVEL, ""),
                start.get("x") instanceof Value.Num x
                                && start.get("y") instanceof Value.Num y
                                && Math.abs(x.value()) + Math.abs(y.value()) <= Property.LIMIT
                        ? new Vec(x.value(), y.value())
                        : null,
                Ending.read(TICK.get(last), last.child(ENDING)));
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
