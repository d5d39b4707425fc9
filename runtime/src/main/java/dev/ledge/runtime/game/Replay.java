package dev.ledge.runtime.game;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.format.Form;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.format.Tidier;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The input from each tick on. Played from the start of a level, it always gives the same game. */
public final class Replay {
    /** No key is ever held. */
    public static final Replay NONE = new Replay(Map.of());

    private static final String LEVEL = "level";
    private static final String START = "startAt";
    private static final String ENDING = "ending";

    /** What its file holds. */
    @Internal
    public static final Form FORM = new Form.Listed(ReplayEntries.FORM
            .with(
                    Property.text(LEVEL, PropertyType.TEXT)
                            .latecomer()
                            .help("In the first entry: the level that it was played on, from the project's folder."),
                    Property.vector(START, 0, 0)
                            .latecomer()
                            .help("In the first entry: where the player's feet were put."))
            .with(ENDING, Ending.FORM));

    private final int[] ticks;
    private final List<Input> inputs;
    private final Notes notes;

    /** What a saved run says beside its input. */
    private record Notes(
            String level, @Nullable Vec start, @Nullable Ending ending) {}

    /** Makes a replay from the keys held from each of these ticks on. */
    public Replay(Map<Integer, Set<Key>> changes) {
        this(
                changes.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, change -> Input.NONE.withKeys(Set.copyOf(change.getValue())))),
                new Notes("", null, null));
    }

    private Replay(Map<Integer, Input> changes, Notes notes) {
        SortedMap<Integer, Input> sorted =
                changes instanceof SortedMap<Integer, Input> given && given.comparator() == null
                        ? given
                        : new TreeMap<>(changes);
        ticks = sorted.keySet().stream().mapToInt(Integer::intValue).toArray();
        inputs = List.copyOf(sorted.values());
        this.notes = notes;
    }

    private Replay(Replay other, Notes notes) {
        ticks = other.ticks;
        inputs = other.inputs;
        this.notes = notes;
    }

    /** Makes a replay from the input from each of these ticks on. An answer counts in its own tick only. */
    public static Replay of(Map<Integer, Input> changes) {
        return new Replay(changes, new Notes("", null, null));
    }

    /** Reads a file such as {@code [{"tick": 0, "keys": ["right"]}, {"tick": 30, "keys": []}]}. */
    public static Replay read(Path path) throws LedgeException {
        JsonFile file = Tidier.tidy(JsonFile.read(path), FORM);
        Subject root = Subject.root("the replay");
        NavigableMap<Integer, Props> entries = ReplayEntries.check(file.root(), root);
        file.throwErrors(root.findings());
        NavigableMap<Integer, Input> changes = new TreeMap<>();
        entries.forEach((tick, entry) -> changes.put(
                tick,
                ReplayEntries.read(
                        entry,
                        changes.isEmpty() ? Input.NONE : changes.lastEntry().getValue())));
        return entries.isEmpty()
                ? NONE
                : new Replay(
                        changes,
                        readNotes(
                                entries.firstEntry().getValue(),
                                entries.lastKey(),
                                entries.lastEntry().getValue()));
    }

    /** The keys for the step that starts when {@code tick} ticks have passed. */
    public Set<Key> keysAt(int tick) {
        return inputAt(tick).keys();
    }

    /** The input for the step that starts when {@code tick} ticks have passed. */
    public Input inputAt(int tick) {
        int found = Arrays.binarySearch(ticks, tick);
        if (found >= 0) {
            return inputs.get(found);
        }
        Input latest = found == -1 ? Input.NONE : inputs.get(-found - 2);
        return latest.answer() == null ? latest : latest.withAnswer(null);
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

    /** The tick of its ending, or else of its last change of input. */
    public int length() {
        return ending().map(Ending::tick).orElse(ticks.length == 0 ? 0 : ticks[ticks.length - 1]);
    }

    /** A copy that names its {@link #level}. */
    public Replay withLevel(String path) {
        return new Replay(this, new Notes(path, notes.start(), notes.ending()));
    }

    /** A copy with this {@link #start}, or with null none. */
    public Replay withStart(@Nullable Vec feet) {
        return new Replay(this, new Notes(notes.level(), feet, notes.ending()));
    }

    /** A copy that says how it ends, which {@code ledge check} then holds it to. */
    public Replay withEnding(Ending ending) {
        return new Replay(this, new Notes(notes.level(), notes.start(), ending));
    }

    /** The list that {@link #read} reads. Input that changes after its ending is left out. */
    @Internal
    public Value toValue() {
        Ending ending = notes.ending();
        Vec start = notes.start();
        NavigableSet<Integer> written = Arrays.stream(ticks).boxed().collect(Collectors.toCollection(TreeSet::new));
        if (!level().isEmpty() || start != null) {
            written.add(0);
        }
        if (ending != null) {
            written.add(ending.tick());
            written.tailSet(ending.tick(), false).clear();
        }
        List<Value> entries = new ArrayList<>();
        for (int tick : written) {
            Props entry = ReplayEntries.write(tick, inputAt(tick), inputAt(tick - 1));
            entry = tick > 0 || level().isEmpty() ? entry : entry.with(LEVEL, level());
            entry = tick > 0 || start == null ? entry : entry.with(START, ReplayEntries.write(start));
            entries.add(ending == null || tick < ending.tick() ? entry : entry.with(ENDING, ending.toProps()));
        }
        return new Value.Items(entries);
    }

    /** Its file's text, with an entry on each line. */
    public String text() {
        return JsonText.document(toValue(), List::isEmpty);
    }

    private static Notes readNotes(Props first, int lastTick, Props last) {
        return new Notes(
                first.text(LEVEL, ""),
                ReplayEntries.point(first.child(START)).orElse(null),
                Ending.read(lastTick, last.child(ENDING)));
    }
}
