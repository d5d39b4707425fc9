package dev.ledge.runtime.format;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Sound;
import dev.ledge.runtime.model.Value;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads and writes sounds and buses. Their faults are only warnings: a game can do without any sound, and a file older
 * than sound may use these keys for something else.
 */
final class SoundFormat {
    static final String SOUNDS = "sounds";
    /** Where another tool's value goes when Ledge needs its key for sounds. */
    private static final String OTHER_SOUNDS = "otherSounds";

    private static final KeyOrder ORDER = KeyOrder.of(Sound.SECTIONS);

    private SoundFormat() {}

    /** A file's own properties without its sounds, if they are Ledge's. */
    static Props withoutSounds(Props top) {
        return hasSounds(top) ? top.without(SOUNDS) : top;
    }

    /** Reads a file's sounds, and checks them and its buses. */
    static Map<String, Sound> sounds(Props top, Subject root, Path folder) {
        Map<String, Sound> sounds = new LinkedHashMap<>();
        Value stated = top.get(SOUNDS);
        if (hasSounds(top)) {
            root.forEachEntry(top, SOUNDS, "sound", (props, subject) -> {
                checkValues(props, Sound.SECTIONS, subject);
                sounds.put(requireNonNull(subject.name()), new Sound(props, folder));
            });
        } else if (stated != null && !stated.equals(Props.EMPTY)) {
            root.ignored(
                    List.of(SOUNDS),
                    stated,
                    "an object in { } that holds one such as {\"file\": \"jump.wav\"} for each sound");
        }
        top.child(Buses.KEY).forEach((name, value) -> {
            if (value instanceof Props bus) {
                checkValues(
                        bus,
                        Buses.SECTIONS,
                        root.part("bus", name, Place.ROOT.at(Buses.KEY).at(name)));
            } else {
                root.ignored(List.of(Buses.KEY, name), value, "an object in { }");
            }
        });
        return sounds;
    }

    /** The top of a file in {@code folder} with these sounds added. */
    static Props withSounds(Props top, Map<String, Sound> sounds, Path folder) {
        if (sounds.isEmpty()) {
            return top;
        }
        Map<String, Value> entries = new LinkedHashMap<>();
        sounds.forEach((name, sound) ->
                entries.put(name, ORDER.sort(sound.movedTo(folder).props())));
        Value foreign = top.get(SOUNDS);
        Props kept = foreign == null || foreign.equals(Props.EMPTY) ? top : top.with(OTHER_SOUNDS, foreign);
        return kept.without(SOUNDS).with(SOUNDS, Props.of(entries));
    }

    private static boolean hasSounds(Props top) {
        Props named = top.child(SOUNDS);
        return named.toMap().values().stream().allMatch(Props.class::isInstance)
                && named.keys().stream()
                        .map(named::child)
                        .anyMatch(sound -> sound.has(Sound.FILE.name())
                                || sound.has(Sound.NOTES.name())
                                || sound.has(Sound.NOISE.name()));
    }

    private static void checkValues(Props owner, List<Section> sections, Subject subject) {
        List<Property<?>> known = sections.stream()
                .flatMap(section -> section.properties().stream())
                .toList();
        List<String> names = known.stream().map(Property::name).toList();
        owner.forEach((key, value) -> {
            if (names.contains(key)) {
                known.get(names.indexOf(key))
                        .objection(value)
                        .ifPresent(mustBe -> subject.warning(
                                subject.place().at(key),
                                "has a " + Subject.quote(key) + " that cannot be used as it is: it must be " + mustBe
                                        + "."));
            } else if (!Subject.suggestion(key, names).isEmpty()) {
                subject.warning(
                        subject.place().at(key),
                        "has " + Subject.quote(key) + ", which has no effect." + Subject.suggestion(key, names));
            }
        });
    }
}
