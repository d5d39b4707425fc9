package dev.ledge.runtime.model;

import java.util.List;

/** Values that change over time: tracks of keys on a common clock. */
public record Timeline(String id, Props props, List<Track> tracks) {
    public static final Property<Double> FPS =
            Property.number("fps", 30).unit("frames/s").atLeast(0.001).help("How fast its frames pass.");
    public static final Property<Double> FRAMES =
            Property.number("frames", 0).atLeast(0).help("Its length; 0 ends it at its last key.");
    public static final Property<String> LOOP = Property.choice("loop", List.of("once", "loop", "pingpong"))
            .help("What it does at its end: stay, start again, or run back.");
    public static final Property<Boolean> AUTOPLAY =
            Property.flag("autoplay", false).help("Whether it starts with the level.");
    public static final Section SECTION =
            Section.of("Timeline", "An entry of a level's \"timelines\".", FPS, FRAMES, LOOP, AUTOPLAY);

    public Timeline {
        tracks = List.copyOf(tracks);
    }

    public Timeline withTracks(List<Track> newTracks) {
        return new Timeline(id, props, newTracks);
    }
}
