package dev.ledge.editor.document;

import java.security.SecureRandom;

/** Makes ids that are random enough for two people's additions to one level never to collide. */
public final class Ids {
    private static final String LETTERS = "0123456789abcdefghjkmnpqrstvwxyz";
    /** Forty bits. */
    private static final int LENGTH = 8;

    private static final SecureRandom RANDOM = new SecureRandom();

    private Ids() {}

    public static String fresh(String prefix) {
        StringBuilder id = new StringBuilder(prefix).append('-');
        long bits = RANDOM.nextLong();
        for (int i = 0; i < LENGTH; i++) {
            id.append(LETTERS.charAt((int) (bits >>> (5 * i)) & 31));
        }
        return id.toString();
    }

    /** Whether an id is one that {@link #fresh} made, and so means nothing to a designer. */
    public static boolean isFresh(String id, String prefix) {
        return id.length() == prefix.length() + 1 + LENGTH
                && id.startsWith(prefix)
                && id.charAt(prefix.length()) == '-'
                && id.chars().skip(prefix.length() + 1).allMatch(letter -> LETTERS.indexOf(letter) >= 0);
    }
}
