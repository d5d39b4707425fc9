package dev.ledge.runtime.model;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.ledge.runtime.annotation.Internal;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** Spells names and numbers for people. */
@Internal
public final class Names {
    private static final int LONGEST_COMPARED = 64;

    private static final Pattern INNER_CAPITAL = Pattern.compile("(?<=\\p{Ll})\\p{Lu}");

    private Names() {}

    /** Turns {@code runSpeed} into "Run speed". */
    public static String label(String name) {
        String spaced = INNER_CAPITAL
                .matcher(name)
                .replaceAll(capital -> " " + capital.group().toLowerCase(Locale.ROOT));
        return spaced.isEmpty() ? spaced : spaced.substring(0, 1).toUpperCase(Locale.ROOT) + spaced.substring(1);
    }

    /** The fewest digits that read back as the same number, alike on every Java version and in every locale. */
    public static String number(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String digits = NumberOutput.toString(value, true);
        boolean everyday = Math.abs(value) > 1e-7 && Math.abs(value) < 1e15;
        return everyday && digits.contains("E")
                ? new BigDecimal(digits).stripTrailingZeros().toPlainString()
                : digits;
    }

    /** The known name that {@code typed} is most likely a slip for, if any is close. */
    public static Optional<String> closest(String typed, Collection<String> known) {
        if (typed.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        String lower = typed.toLowerCase(Locale.ROOT);
        ToIntFunction<String> distance = name -> slips(lower, name.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(name ->
                        distance.applyAsInt(name) <= Math.min(typed.length(), 8) / 4 + (typed.length() == 3 ? 1 : 0))
                .min(Comparator.comparingInt(distance));
    }

    /** Counts the letters to add, drop, replace or swap to turn one word into the other. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
