package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Values that change over time: tracks of keys on a common clock. */
public record Timeline(String id, Props props, List<Track> tracks) {
    @Internal
    public static final Property<Double> FPS = Property.number("fps", 30)
            .label("Frame rate")
            .unit("frames/s")
            .atLeast(0.001)
            .help("How fast its frames pass.");

    @Internal
    public static final Property<Double> FRAMES =
            Property.number("frames", 0).atLeast(0).help("Its length; 0 ends it at its last key.");

    @Internal
    public static final Property<String> LOOP = Property.choice("loop", List.of("once", "loop", "pingpong"))
            .help("What it does at its end: stay, start again, or run back.");

    @Internal
    public static final Property<Boolean> AUTOPLAY =
            Property.flag("autoplay", false).help("Whether it starts with the level.");

    @Internal
    public static final Property<Double> SPEED =
            Property.number("speed", 1).atLeast(0).atMost(1000).latecomer().help("Multiplies its frame rate.");

    @Internal
    public static final Property<Boolean> REVERSE =
            Property.flag("reverse", false).latecomer().help("Whether it plays from its end to its start.");

    @Internal
    public static final Property<String> FROM = Property.text("from", PropertyType.TEXT)
            .label("From label")
            .latecomer()
            .help("The label that it plays from; its start if empty.");

    @Internal
    public static final Property<String> TO = Property.text("to", PropertyType.TEXT)
            .label("To label")
            .latecomer()
            .help("The label that it plays to; its end if empty.");

    @Internal
    public static final Property<String> TRIGGER = Property.text("trigger", PropertyType.OBJECT)
            .label("Start on touching")
            .latecomer()
            .help("In a level's timeline, the object that starts it when a player touches it.");

    @Internal
    public static final Property<Boolean> ON_TOUCH = Property.flag("onTouch", false)
            .label("Start on touch")
            .latecomer()
            .help("In a kind's timeline, whether it starts for an object when a player touches that object.");

    @Internal
    public static final Property<String> ON_EVENT = Property.text("onEvent", PropertyType.TEXT)
            .label("Start on event")
            .latecomer()
            .help("The name of an event, of any timeline, that starts it.");

    @Internal
    public static final Property<Boolean> REPEATABLE = Property.flag("repeatable", false)
            .latecomer()
            .help("Whether a touch or an event starts it again once it has ended.");

    @Internal
    public static final Property<Boolean> HOLDS_PLAYER = Property.flag("holdsPlayer", false)
            .label("Hold the player")
            .latecomer()
            .help("Whether the players' keys are ignored while it plays, as in a cut-scene.");

    @Internal
    public static final Section SECTION = Section.of(
            "Timeline",
            "An entry of a level's or a kind's \"timelines\".",
            FPS,
            FRAMES,
            LOOP,
            AUTOPLAY,
            SPEED,
            REVERSE,
            FROM,
            TO,
            TRIGGER,
            ON_TOUCH,
            ON_EVENT,
            REPEATABLE,
            HOLDS_PLAYER);

    /** The key under which a timeline gives the frame of each label. */
    @Internal
    public static final String LABELS = "labels";

    /** The key under which a kind lists its timelines. */
    @Internal
    public static final String OF_KIND = "timelines";

    private static final String ID = "id";
    private static final String TRACKS = "tracks";

    public Timeline {
        tracks = List.copyOf(tracks);
    }

    /** The timeline that is stored in this form. */
    @Internal
    public static Timeline of(Props stored) {
        return new Timeline(
                stored.text(ID, ""),
                stored.without(ID, TRACKS),
                objectsIn(stored, TRACKS).map(Track::new).toList());
    }

    /** The timelines that a kind states, or that an object's resolved properties take from its kind. */
    @Internal
    public static List<Timeline> ofKind(Props kind) {
        return kind.has(OF_KIND) ? objectsIn(kind, OF_KIND).map(Timeline::of).toList() : List.of();
    }

    /** The form that {@link #of} reads. */
    @Internal
    public Props stored() {
        return props.over(Props.EMPTY.with(ID, id))
                .with(
                        TRACKS,
                        new Value.Items(tracks.stream().<Value>map(Track::props).toList()));
    }

    /** In frames: as stated, or else up to the last key. */
    public double length() {
        double stated = FRAMES.get(props);
        return stated > 0
                ? stated
                : tracks.stream()
                        .flatMap(track -> track.keys().stream())
                        .mapToDouble(Track.FRAME::get)
                        .reduce(0, Math::max);
    }

    /** The frame of each label, by name. */
    public Map<String, Double> labels() {
        Map<String, Double> labels = new LinkedHashMap<>();
        props.child(LABELS).forEach((name, frame) -> {
            if (frame instanceof Value.Num number && number.value() >= 0) {
                labels.put(name, number.value());
            }
        });
        return labels;
    }

    public Timeline withId(String newId) {
        return new Timeline(newId, props, tracks);
    }

    public Timeline withProps(Props newProps) {
        return new Timeline(id, newProps, tracks);
    }

    public Timeline withTracks(List<Track> newTracks) {
        return new Timeline(id, props, newTracks);
    }

    private static Stream<Props> objectsIn(Props owner, String key) {
        return owner.items(key).stream().filter(Props.class::isInstance).map(Props.class::cast);
    }
}
