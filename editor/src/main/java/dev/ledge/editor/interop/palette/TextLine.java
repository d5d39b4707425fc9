package dev.ledge.editor.interop.palette;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.Severity;
import dev.ledge.runtime.format.Subject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A line of a palette file that is not blank.
 *
 * @param number from 1
 */
record TextLine(Path file, int number, String text) {
    private static final int MOST_LINES = 100_000;
    private static final Pattern WORD = Pattern.compile("[^\\h\\s]+");
    private static final List<String> CHANNELS = List.of("red", "green", "blue", "alpha");

    static List<TextLine> split(Path file, String text) throws LedgeException {
        // Ctrl+Z is how DOS programs ended a file.
        List<String> lines = text.replace('\u001a', ' ')
                .replace('\u00a0', ' ')
                .lines()
                .limit(MOST_LINES + 1)
                .toList();
        if (lines.size() > MOST_LINES) {
            throw new LedgeException(file, "has more lines than the limit of 100,000 for a palette.");
        }
        return IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank())
                .mapToObj(i -> new TextLine(file, i + 1, lines.get(i)))
                .toList();
    }

    /** Keeps a name from running on into lines of its own. */
    static String oneLine(String name) {
        return name.replaceAll("[\\p{Cntrl}\\v]+", " ");
    }

    String content() {
        return text.strip();
    }

    /** What follows a label such as {@code Name:}, if the line starts with it. */
    Optional<String> after(String label) {
        return content().regionMatches(true, 0, label, 0, label.length())
                ? Optional.of(content().substring(label.length()).strip())
                : Optional.empty();
    }

    /** The line's first few words. */
    List<MatchResult> words(int most) {
        return WORD.matcher(text).results().limit(most).toList();
    }

    /** The colour that the first three words state, or four with alpha, each from 0 to 255. */
    Rgba channels(int count) throws LedgeException {
        List<MatchResult> words = words(count);
        int[] levels = {0, 0, 0, 255};
        for (int i = 0; i < count; i++) {
            if (i == words.size()) {
                throw failure(
                        text.stripTrailing().length(),
                        "the colour has no " + CHANNELS.get(i) + ". It needs " + count + " numbers from 0 to 255.");
            }
            String word = words.get(i).group();
            if (!word.matches("\\d{1,3}") || Integer.parseInt(word) > 255) {
                throw failure(
                        words.get(i).start(),
                        CHANNELS.get(i) + " is " + Subject.quote(word) + ". It must be a whole number from 0 to 255.");
            }
            levels[i] = Integer.parseInt(word);
        }
        return Rgba.of(levels[0], levels[1], levels[2], levels[3]);
    }

    /** An error at the line's first word. */
    LedgeException failure(String message) {
        return failure(text.length() - text.stripLeading().length(), message);
    }

    LedgeException failure(int offset, String message) {
        return new LedgeException(List.of(new Problem(Severity.ERROR, message, file, number, offset + 1, null)));
    }
}
