package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.List;
import java.util.stream.Stream;

/** The {@code buses} of a project or a level: the groups in which sounds are turned up, down and off together. */
@Internal
public final class Buses {
    public static final String KEY = "buses";
    /** The bus that all others feed. */
    public static final String MASTER = "master";

    public static final String MUSIC = "music";
    public static final String EFFECTS = "effects";
    /** The buses that there are even if no file states them. */
    public static final List<String> STANDARD = List.of(MASTER, MUSIC, EFFECTS);

    public static final Property<Double> VOLUME = Property.number("volume", 1)
            .atLeast(0)
            .atMost(2)
            .help("What its sounds are multiplied by; 0.5 is 6 dB quieter.");
    public static final Property<Boolean> MUTE = Property.flag("mute", false).help("Whether it is silent.");
    public static final Section SECTION =
            Section.of("Bus", "An entry of \"buses\", under the bus's name.", VOLUME, MUTE);
    public static final List<Section> SECTIONS = List.of(SECTION, Inserts.SECTION);

    private Buses() {}

    /** The standard buses, and then those that a level's or a project's own properties state. */
    public static List<String> namesIn(Props top) {
        Props stated = top.child(KEY);
        return Stream.concat(
                        STANDARD.stream(), stated.keys().stream().filter(name -> stated.get(name) instanceof Props))
                .distinct()
                .toList();
    }
}
