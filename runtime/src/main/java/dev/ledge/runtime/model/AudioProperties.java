package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.List;

/** The properties of a level's {@code audio}, and of the behaviour that makes an object a source of sound. */
@Internal
public final class AudioProperties {
    public static final Property<String> MUSIC =
            Property.sound("music", "").help("What plays over and over during the level.");
    public static final Property<Double> MUSIC_VOLUME = Property.number("musicVolume", 1)
            .atLeast(0)
            .atMost(1)
            .forgiving()
            .relevantWhen(audio -> !MUSIC.get(audio).isEmpty())
            .help("What the music is multiplied by. Animate it for a fade.");
    public static final Property<String> DEATH =
            Property.sound("deathSound", "death").help("What is heard when a player dies.");
    public static final Property<String> WIN =
            Property.sound("winSound", "win").help("What is heard when the level is won.");
    public static final Property<String> LOSE =
            Property.sound("loseSound", "").help("What is heard when the level is lost.");
    public static final Property<String> LISTENER = Property.choice("listener", List.of("player", "camera"))
            .latecomer()
            .help("Where emitters are heard from: the first player if there is one, or the middle of the view.");
    public static final Section AUDIO = Section.nested(
            "audio",
            "The level's music, and the sounds of its own events.",
            MUSIC,
            MUSIC_VOLUME,
            DEATH,
            WIN,
            LOSE,
            LISTENER);

    public static final Property<String> SOUND = Property.sound("sound", "").help("What it plays.");
    public static final Property<Boolean> PLAYING =
            Property.flag("playing", true).latecomer().help("Whether it is on.");
    public static final Property<Boolean> LOOP = Property.flag("loop", true)
            .latecomer()
            .help(
                    "Whether it repeats. If not, it plays once each time that it is on and the listener comes into range.");
    public static final Property<Double> VOLUME = Property.number("volume", 1)
            .atLeast(0)
            .atMost(4)
            .forgiving()
            .help("What the sound's own volume is multiplied by.");
    public static final Property<Double> PITCH = Property.number("pitch", 1)
            .atLeast(0.125)
            .atMost(8)
            .forgiving()
            .help("What the sound's own pitch is multiplied by.");
    public static final Property<Double> NEAR = Property.number("near", 64)
            .unit("px")
            .atLeast(1)
            .forgiving()
            .help("Within this distance it is at its loudest.");
    public static final Property<Double> RANGE =
            Property.number("range", 320).unit("px").atLeast(1).forgiving().help("Beyond this distance it is silent.");
    public static final Property<String> FALLOFF = Property.choice(
                    "falloff", List.of("linear", "inverse", "exponential"))
            .latecomer()
            .help("How it gets quieter between the two.");
    public static final Property<Double> ROLLOFF = Property.number("rolloff", 1)
            .atLeast(0)
            .atMost(10)
            .forgiving()
            .relevantWhen(emitter -> !FALLOFF.get(emitter).equals("linear"))
            .help("How steep that is; at 1, twice as far is half as loud.");
    public static final Property<Double> DOPPLER = Property.number("doppler", 0)
            .atLeast(0)
            .atMost(10)
            .forgiving()
            .help(
                    "How much its pitch rises as it and the listener close in, and falls as they part. At 1, sound travels 3,400 px/s.");
    public static final Section EMITTER = Section.behaviour(
            "soundEmitter",
            "Plays a sound that is louder the nearer the listener is, and comes from its side.",
            SOUND,
            PLAYING,
            LOOP,
            VOLUME,
            PITCH,
            NEAR,
            RANGE,
            FALLOFF,
            ROLLOFF,
            DOPPLER);

    private AudioProperties() {}
}
