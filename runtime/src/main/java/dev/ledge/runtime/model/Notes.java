package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words in which a sound's {@code notes} are written. Each but a wave's name takes one step. */
@Internal
public final class Notes {
    /** Lets the note before it go on for another step. */
    public static final String HOLD = "-";
    /** A step of silence. */
    private static final String REST = ".";
    /** The words that choose how the notes after them sound; a part begins with the first. */
    public static final List<String> WAVES = List.of("square", "pulse", "triangle", "saw", "sine", "drum");
    /** The longest that notes can play, in seconds. What follows is cut off. */
    public static final int LONGEST = 180;
    /** The most parts that play. */
    public static final int MOST_PARTS = 16;

    private static final Pattern NOTE = Pattern.compile("([A-G])([#b]?)([0-8])");
    /** Each letter stands at its number of semitones above C. */
    private static final String SCALE = "C D EF G A B";

    private static final int A4 = 57;

    private Notes() {}

    /** The words of a part, without its bar lines. */
    public static List<String> words(String part) {
        return Stream.of(part.split("[\\s|]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The frequency of a note such as {@code A4} or {@code F#5}, in Hz; empty for any other word. */
    public static OptionalDouble frequency(String word) {
        Matcher note = NOTE.matcher(word);
        if (!note.matches()) {
            return OptionalDouble.empty();
        }
        int accidental = note.group(2).isEmpty() ? 0 : note.group(2).equals("#") ? 1 : -1;
        int semitones = 12 * Integer.parseInt(note.group(3)) + SCALE.indexOf(note.group(1)) + accidental;
        return OptionalDouble.of(440 * StrictMath.pow(2, (semitones - A4) / 12.0));
    }

    /** How many steps a part takes. */
    public static int steps(String part) {
        return (int) words(part).stream().filter(word -> !WAVES.contains(word)).count();
    }

    /** The first word of a part that means nothing, and is played as a rest. */
    public static Optional<String> unknownWord(String part) {
        return words(part).stream()
                .filter(word -> !word.equals(HOLD)
                        && !word.equals(REST)
                        && !WAVES.contains(word)
                        && frequency(word).isEmpty())
                .findFirst();
    }
}
