package dev.ledge.editor.document;

import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import java.security.SecureRandom;
import java.util.stream.IntStream;

/** Makes ids that are random enough for two people's additions to one level never to collide. */
public final class Ids {
    private static final String LETTERS = "0123456789abcdefghjkmnpqrstvwxyz";
    /** Nearly forty bits. */
    private static final int LENGTH = 8;

    private static final SecureRandom RANDOM = new SecureRandom();

    private Ids() {}

    public static String fresh(String prefix) {
        String id = draw(prefix);
        while (!isJumbled(id)) {
            id = draw(prefix);
        }
        return id;
    }

    private static String draw(String prefix) {
        StringBuilder id = new StringBuilder(prefix).append('-');
        long bits = RANDOM.nextLong();
        for (int i = 0; i < LENGTH; i++) {
            id.append(LETTERS.charAt((int) (bits >>> (5 * i)) & 31));
        }
        return id.toString();
    }

    /**
     * Whether an id is one that {@link #fresh} made, and so means nothing to a designer. Its prefix is another than the
     * one given if its object has changed kind since, or the kind its name.
     */
    public static boolean isFresh(String id, String prefix) {
        int dash = id.length() - LENGTH - 1;
        return dash >= 0
                && id.charAt(dash) == '-'
                && id.chars().skip(dash + 1L).allMatch(letter -> LETTERS.indexOf(letter) >= 0)
                && ((dash == prefix.length() && id.startsWith(prefix)) || isJumbled(id));
    }

    /** An object's id; or, if that is only random letters, its kind and its place. */
    public static String describe(LevelObject object) {
        return isFresh(object.id(), object.kind())
                ? object.kind() + " at " + Math.round(ObjectProperties.X.get(object.props())) + ", "
                        + Math.round(ObjectProperties.Y.get(object.props()))
                : object.id();
    }

    /** An object's id; or, if that is only random letters, its kind and just enough of those to tell two apart. */
    public static String shorten(LevelObject object) {
        int dash = object.id().length() - LENGTH - 1;
        return isFresh(object.id(), object.kind())
                ? object.kind() + object.id().substring(dash, dash + 3)
                : object.id();
    }

    /** Whether a digit stands before a letter in its last part, as it seldom does in a name that was typed. */
    private static boolean isJumbled(String id) {
        return IntStream.range(id.length() - LENGTH, id.length() - 1)
                .anyMatch(at -> Character.isDigit(id.charAt(at)) && !Character.isDigit(id.charAt(at + 1)));
    }
}
