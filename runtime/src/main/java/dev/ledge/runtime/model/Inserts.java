package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;

/** The properties of the effects that a sound or a bus is sent through, in the order in which they act. */
@Internal
public final class Inserts {
    public static final Property<Double> HIGH_PASS = frequency("highPass")
            .label("High-pass")
            .help("Takes away what is lower than this, for a thin sound; 0 for no filter.");
    public static final Property<Double> LOW_PASS = frequency("lowPass")
            .label("Low-pass")
            .help("Takes away what is higher than this, as a wall or water does; 0 for no filter.");
    public static final Property<Double> BAND_PASS = frequency("bandPass")
            .label("Band-pass")
            .help("Keeps only what is near this, as a telephone does; 0 for no filter.");
    public static final Property<Double> RESONANCE = Property.number("resonance", 0.707)
            .atLeast(0.1)
            .atMost(20)
            .relevantWhen(Inserts::hasFilter)
            .help("The Q of the filters. Higher makes a band narrower, and makes the others ring at their edge.");
    public static final Property<Double> HAAS = Property.number("haas", 0)
            .label("Haas delay")
            .unit("ms")
            .atLeast(-40)
            .atMost(40)
            .help("Delays the right side, or the left if negative, which makes the sound wider; 0 for no delay.");
    public static final Section SECTION = Section.of(
            "Inserts",
            "Effects, which any sound and any bus can state.",
            HIGH_PASS,
            LOW_PASS,
            BAND_PASS,
            RESONANCE,
            HAAS);

    private Inserts() {}

    /** Whether a sound or a bus with these properties has any insert. */
    public static boolean anyIn(Props owner) {
        return hasFilter(owner) || HAAS.get(owner) != 0;
    }

    private static boolean hasFilter(Props owner) {
        return HIGH_PASS.get(owner) > 0 || LOW_PASS.get(owner) > 0 || BAND_PASS.get(owner) > 0;
    }

    private static Property<Double> frequency(String name) {
        return Property.number(name, 0).unit("Hz").atLeast(0).atMost(20_000);
    }
}
