package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A sound as a project or a level defines it: a file, some notes or noise, and how that is played.
 *
 * @param folder the folder of the file that defines it, from which its own file's path starts
 */
public record Sound(Props props, Path folder) {
    @Internal
    public static final Property<String> FILE = Property.text("file", PropertyType.TEXT)
            .relevantWhen(props -> sourceOf(props) == Source.FILE)
            .help("The path of a WAV, Ogg Vorbis or MP3 file, from the folder of the file that states it.");

    @Internal
    public static final Property<List<String>> NOTES = Property.texts("notes")
            .relevantWhen(Sound::isNotes)
            .help(
                    "In place of a file: parts that play together, such as \"triangle C4 E4 G4 - .\". A dash holds a note and a dot rests. The waves are "
                            + String.join(", ", Notes.WAVES) + ".");

    @Internal
    public static final Property<Double> TEMPO = Property.number("tempo", 12)
            .unit("steps/s")
            .atLeast(0.1)
            .atMost(200)
            .relevantWhen(Sound::isNotes)
            .help("How fast the notes follow each other.");

    @Internal
    public static final Property<Double> SLIDE = Property.number("slide", 0)
            .unit("semitones")
            .atLeast(-60)
            .atMost(60)
            .relevantWhen(Sound::isNotes)
            .help("How far each note rises while it lasts, or falls if negative.");

    @Internal
    public static final Property<Double> DECAY = Property.number("decay", 0.6)
            .atLeast(0)
            .atMost(1)
            .relevantWhen(Sound::isNotes)
            .help("The share of its loudness that each note loses while it lasts.");

    @Internal
    public static final Property<String> NOISE = Property.choice("noise", List.of("white", "pink", "brown"))
            .relevantWhen(props -> sourceOf(props) == Source.NOISE)
            .help("In place of a file: noise that never repeats. White hisses, pink rushes and brown rumbles.");

    @Internal
    public static final Property<Double> LENGTH = Property.number("length", 1)
            .unit("s")
            .atLeast(0.01)
            .atMost(3600)
            .relevantWhen(props -> sourceOf(props) == Source.NOISE)
            .help("How long the noise takes to die away, when it does not loop.");

    @Internal
    public static final Property<String> BUS = Property.text("bus", PropertyType.TEXT)
            .help("The bus that it plays on. If empty, a level's music is on \"music\" and all else on \"effects\".");

    @Internal
    public static final Property<Double> VOLUME =
            Property.number("volume", 1).atLeast(0).atMost(4).help("What it is multiplied by; 0.5 is 6 dB quieter.");

    @Internal
    public static final Property<Double> PITCH = Property.number("pitch", 1)
            .atLeast(0.125)
            .atMost(8)
            .help("How fast it plays; 2 is an octave higher and half as long.");

    @Internal
    public static final Property<Double> VARIATION = Property.number("variation", 0)
            .unit("semitones")
            .atLeast(0)
            .atMost(12)
            .help("The most that chance raises or lowers it each time, so that it does not tire the ear.");

    @Internal
    public static final Property<Double> PAN =
            Property.number("pan", 0).atLeast(-1).atMost(1).help("From -1, on the left, to 1, on the right.");

    @Internal
    public static final Property<Boolean> LOOP = Property.flag("loop", false)
            .help("Whether it repeats until it is stopped. A level's music repeats in any case.");

    @Internal
    public static final Property<String> RETRIGGER = Property.choice(
                    "retrigger", List.of("overlap", "restart", "ignore"))
            .help(
                    "What playing it does while it is playing: adds another, starts it again, or nothing. A loop never overlaps itself.");

    @Internal
    public static final Property<Boolean> GAPLESS = Property.flag("gapless", false)
            .relevantWhen(props -> sourceOf(props) == Source.FILE)
            .help(
                    "Keeps long music in Ledge's mixer, which repeats it with no gap, where the system's player would take it.");

    @Internal
    public static final Section SECTION = Section.of(
            "Sound",
            "An entry of \"sounds\", under the sound's name.",
            FILE,
            NOTES,
            TEMPO,
            SLIDE,
            DECAY,
            NOISE,
            LENGTH,
            BUS,
            VOLUME,
            PITCH,
            VARIATION,
            PAN,
            LOOP,
            RETRIGGER,
            GAPLESS);

    @Internal
    public static final List<Section> SECTIONS = List.of(SECTION, Inserts.SECTION);

    /** What a sound is made from. */
    @Internal
    public enum Source {
        FILE,
        NOTES,
        NOISE
    }

    /** A number as it is played. One out of its range is only warned of, so it is brought within it here. */
    @Internal
    public static double limited(Property<Double> property, Props owner) {
        return Math.max(property.min(), Math.min(property.max(), property.get(owner)));
    }

    @Internal
    public Source source() {
        return sourceOf(props);
    }

    /** Its file; empty if it names none, or one that no file here can be called. */
    @Internal
    public Optional<Path> file() {
        try {
            return namesFile() ? Optional.of(location().path()) : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    public Sound withProps(Props newProps) {
        return new Sound(newProps, folder);
    }

    /** The same sound, as a file in another folder states it. */
    @Internal
    public Sound movedTo(Path otherFolder) {
        return new Sound(namesFile() ? FILE.set(props, location().nameFrom(otherFolder)) : props, otherFolder);
    }

    private boolean namesFile() {
        return source() == Source.FILE && !FILE.get(props).isEmpty();
    }

    private ImageFile location() {
        return new ImageFile(folder, FILE.get(props));
    }

    private static boolean isNotes(Props props) {
        return sourceOf(props) == Source.NOTES;
    }

    private static Source sourceOf(Props props) {
        if (!FILE.get(props).isEmpty()) {
            return Source.FILE;
        }
        return props.has(NOTES.name()) ? Source.NOTES : props.has(NOISE.name()) ? Source.NOISE : Source.FILE;
    }
}
