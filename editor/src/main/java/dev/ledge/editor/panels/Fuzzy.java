package dev.ledge.editor.panels;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Matches what is typed in a search box against names. */
public final class Fuzzy {
    private static final int NO_MATCH = Integer.MIN_VALUE / 2;
    private static final int AT_WORD_START = 8;
    private static final int AFTER_THE_LAST = 10;
    /** Only so much of a name is looked at. */
    private static final int LONGEST = 200;

    private Fuzzy() {}

    /** The words of a search, in lower case. */
    public static List<String> words(String typed) {
        return Pattern.compile("\\s+")
                .splitAsStream(typed.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Whether each word is somewhere in the text, letter for letter. */
    public static boolean contains(List<String> words, String text) {
        return words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }

    /**
     * How well a name fits, higher being better; nothing if it does not. The words may come in any order, and each may
     * leave letters out: "zi", "zmin" and "in zoom" all find "Zoom In".
     */
    public static OptionalInt score(List<String> words, String name) {
        int total = -name.length() / 8;
        for (String word : words) {
            int score = score(word, name.substring(0, Math.min(name.length(), LONGEST)));
            if (score < 0) {
                return OptionalInt.empty();
            }
            total += score;
        }
        return OptionalInt.of(total);
    }

    /** Letters earn points for starting a word or following the one before; one that does neither costs some. */
    private static int score(String word, String name) {
        int[] endingAt = new int[name.length()];
        int best = NO_MATCH;
        for (int letter = 0; letter < word.length(); letter++) {
            int bestBefore = letter == 0 ? 0 : NO_MATCH;
            int adjacent = NO_MATCH;
            best = NO_MATCH;
            for (int at = 0; at < name.length(); at++) {
                int earlier = letter == 0 ? NO_MATCH : endingAt[at];
                boolean fits = Character.toLowerCase(name.charAt(at)) == word.charAt(letter);
                int afterGap = bestBefore
                        + (startsWord(name, at) ? AT_WORD_START + (at == 0 ? 2 : 0) : letter == 0 ? 0 : -AT_WORD_START);
                endingAt[at] = fits ? Math.max(afterGap, adjacent + AFTER_THE_LAST) : NO_MATCH;
                best = Math.max(best, endingAt[at]);
                bestBefore = Math.max(bestBefore, earlier);
                adjacent = earlier;
            }
        }
        return best;
    }

    private static boolean startsWord(String name, int at) {
        return at == 0
                || !Character.isLetterOrDigit(name.charAt(at - 1))
                || (Character.isUpperCase(name.charAt(at)) && Character.isLowerCase(name.charAt(at - 1)));
    }
}
