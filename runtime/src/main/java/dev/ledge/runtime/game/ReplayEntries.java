package dev.ledge.runtime.game;

import dev.ledge.runtime.format.Form;
import dev.ledge.runtime.format.Place;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The entries of a replay's file. Each states its keys; the pointer and the clock only where they change. Older files may
 * use the names of those for something else, so a value that does not fit is passed over.
 */
final class ReplayEntries {
    private static final Property<Integer> TICK =
            Property.integer("tick", 0).atLeast(0).help("How many ticks have passed when it takes effect.");
    private static final String KEYS = "keys";
    private static final String POINTER = "pointer";
    private static final String PRESSED = "pressed";
    private static final String ANSWER = "answer";
    private static final String CLOCK = "clock";
    /** Tells a clock that is spelt wrongly from another use of its key. */
    private static final Pattern YEAR_AND_TIME = Pattern.compile("\\d{4}.{1,12}\\d:\\d\\d");

    private static final List<String> KEY_NAMES =
            Key.ALL.stream().map(Key::word).toList();

    static final Form.Keyed FORM = Form.Keyed.of("The input from a tick on.")
            .with(TICK)
            .with(
                    KEYS,
                    new Form.Listed(
                            new Form.Described(Property.choice("key", KEY_NAMES).help("A key that is held."))))
            .with(
                    Property.vector(POINTER, 0, 0).latecomer().help("Where the pointer is on the screen."),
                    Property.flag(PRESSED, false).latecomer().help("Whether the pointer's button is down."),
                    Property.text(ANSWER, PropertyType.TEXT)
                            .latecomer()
                            .help("What the player has typed in reply to a question."),
                    Property.text(CLOCK, PropertyType.TEXT)
                            .latecomer()
                            .help("The date and time of day, such as \"2026-12-21T09:30:00\"."))
            .requiring(TICK.name(), KEYS);

    private ReplayEntries() {}

    /** The sound entries of a file by their ticks. Faults are reported to the subject. */
    static NavigableMap<Integer, Props> check(Value file, Subject root) {
        NavigableMap<Integer, Props> entries = new TreeMap<>();
        if (file instanceof Value.Items list) {
            for (int i = 0; i < list.values().size(); i++) {
                checkEntry(
                        list.values().get(i),
                        root.part("entry " + (i + 1) + " of the replay", null, Place.ROOT.at(i)),
                        entries);
            }
        } else {
            root.error(Place.ROOT, "must be a list such as [{\"tick\": 0, \"keys\": [\"right\"]}].");
        }
        return entries;
    }

    /** The input of an entry that has been checked, given that of the one before. */
    static Input read(Props entry, Input before) {
        return new Input(
                entry.items(KEYS).stream()
                        .map(name -> Key.valueOf(((Value.Text) name).value().toUpperCase(Locale.ROOT)))
                        .collect(Collectors.toUnmodifiableSet()),
                point(entry.child(POINTER)).orElse(before.pointer()),
                entry.get(PRESSED) instanceof Value.Bool flag ? flag == Value.Bool.TRUE : before.pressed(),
                entry.get(ANSWER) instanceof Value.Text answer ? answer.value() : null,
                entry.has(CLOCK) ? clock(entry.text(CLOCK, ""), before.clock()) : before.clock());
    }

    static Props write(int tick, Input input, Input before) {
        List<Value> names = input.keys().stream()
                .sorted()
                .<Value>map(key -> Value.of(key.word()))
                .toList();
        String answer = input.answer();
        Props entry = Props.EMPTY.with(TICK.name(), tick).with(KEYS, new Value.Items(names));
        entry = input.pointer().equals(before.pointer()) ? entry : entry.with(POINTER, write(input.pointer()));
        entry = input.pressed() == before.pressed() ? entry : entry.with(PRESSED, Value.of(input.pressed()));
        entry = answer == null ? entry : entry.with(ANSWER, answer);
        return input.clock() == before.clock()
                ? entry
                : entry.with(CLOCK, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(input.time()));
    }

    static Props write(Vec point) {
        return Props.EMPTY.with("x", point.x()).with("y", point.y());
    }

    static Optional<Vec> point(Props stored) {
        return stored.get("x") instanceof Value.Num x
                        && stored.get("y") instanceof Value.Num y
                        && Math.abs(x.value()) + Math.abs(y.value()) <= Property.LIMIT
                ? Optional.of(new Vec(x.value(), y.value()))
                : Optional.empty();
    }

    private static long clock(String text, long fallback) {
        return time(text).map(time -> Input.NONE.withClock(time).clock()).orElse(fallback);
    }

    /** The year comes first, since 01/02/2026 is another day in another country. */
    private static Optional<LocalDateTime> time(String text) {
        try {
            return Optional.of(
                    LocalDateTime.parse(text.strip().replace('/', '-').replace(' ', 'T')));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static void checkEntry(Value value, Subject subject, Map<Integer, Props> entries) {
        if (!(value instanceof Props entry && entry.has(TICK.name()) && entry.get(KEYS) instanceof Value.Items names)) {
            subject.error(subject.place(), "must have a \"tick\" and a list of \"keys\".");
            return;
        }
        int faults = subject.findings().size();
        subject.check(entry, List.of(Section.of("Entry", "", TICK)));
        for (int i = 0; i < names.values().size(); i++) {
            Value name = names.values().get(i);
            if (!(name instanceof Value.Text text
                    && KEY_NAMES.contains(text.value().toLowerCase(Locale.ROOT)))) {
                subject.wrong(List.of(KEYS, Integer.toString(i)), name, "one of " + String.join(", ", KEY_NAMES));
            }
        }
        String clock = entry.text(CLOCK, "");
        if (YEAR_AND_TIME.matcher(clock).find() && time(clock).isEmpty()) {
            subject.wrong(List.of(CLOCK), Value.of(clock), "a date and time such as \"2026-12-21T09:30:00\"");
        }
        if (subject.findings().size() == faults && entries.put(TICK.get(entry), entry) != null) {
            subject.error(
                    subject.place().at(TICK.name()), "is the second for tick " + TICK.get(entry) + ". Join the two.");
        }
    }
}
