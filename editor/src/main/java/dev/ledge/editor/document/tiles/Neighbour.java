package dev.ledge.editor.document.tiles;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** One of the eight cells around a cell. A set of them is a mask, with a {@link #bit} for each. */
public enum Neighbour {
    N(0, -1),
    NE(1, -1),
    E(1, 0),
    SE(1, 1),
    S(0, 1),
    SW(-1, 1),
    W(-1, 0),
    NW(-1, -1);

    /** Clockwise from the top. */
    public static final List<Neighbour> ALL = List.of(values());

    /** The mask of the four that share a side with the cell. */
    static final int SIDES = N.bit() | E.bit() | S.bit() | W.bit();

    private final int across;
    private final int down;

    Neighbour(int across, int down) {
        this.across = across;
        this.down = down;
    }

    /** -1 to the left, 1 to the right, and otherwise 0. */
    public int across() {
        return across;
    }

    /** -1 above, 1 below, and otherwise 0. */
    public int down() {
        return down;
    }

    @SuppressWarnings("EnumOrdinal") // Masks are never stored as numbers.
    public int bit() {
        return 1 << ordinal();
    }

    public boolean isIn(int mask) {
        return (mask & bit()) != 0;
    }

    /** The mask with this one added or taken away. A corner brings its two sides, and a side takes its corners. */
    public int set(int mask, boolean present) {
        return present ? mask | bit() | ((bit() & SIDES) == 0 ? beside(bit()) : 0) : telling(mask & ~bit());
    }

    /** A mask without the corners that lack one of their sides, which change nothing in a tile's look. That leaves 47. */
    static int telling(int mask) {
        return mask & (SIDES | (turned(mask, 1) & turned(mask, 7)));
    }

    /** Reads compass points such as {@code n ne e}, passing over any other word. */
    static int parse(String text) {
        List<String> words = List.of(text.toUpperCase(Locale.ROOT).split("\\s+", -1));
        return telling(ALL.stream()
                .filter(each -> words.contains(each.name()))
                .mapToInt(Neighbour::bit)
                .sum());
    }

    static String text(int mask) {
        return ALL.stream()
                .filter(each -> each.isIn(mask))
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
    }

    private static int beside(int mask) {
        return turned(mask, 1) | turned(mask, 7);
    }

    private static int turned(int mask, int eighths) {
        return (mask << eighths | mask >> (8 - eighths)) & 0xff;
    }
}
