package dev.ledge.editor.interop.foreign;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.Severity;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Names;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value in a foreign file, which knows its place there. It reads forgivingly: keys in any letter case, and numbers and
 * flags in quotes. What is absent or null gives the fallback, and what is of the wrong type a located error.
 */
public final class Node {
    /** The largest size of a number, which leaves room to add a few of them within a property's range. */
    public static final double LARGEST = 1e7;

    /** In letters. Names are copied and rewritten many times over. */
    private static final int LONGEST_TEXT = 1_000_000;

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private final Path file;
    private final int line;
    private final int column;
    private final String name;

    /** A String, Double, Boolean, Fields, Node[] for a list, or int[] for a list of whole numbers that are not negative. */
    private final @Nullable Object content;

    /** The values of an object, each of which has its key for a name. */
    private record Fields(List<Node> values) {}

    Node(Path file, int line, int column, String name, @Nullable Object content) {
        this.file = file;
        this.line = line;
        this.column = column;
        this.name = name;
        this.content = content;
    }

    /** A place with no value, from which the reader of a format other than JSON makes values. */
    public static Node at(Path file, int line, int column) {
        return new Node(file, line, column, "", null);
    }

    /** Text at this place. */
    public Node holding(String key, String text) {
        return new Node(file, line, column, key, text);
    }

    /** An object at this place. */
    public Node holdingFields(String key, List<Node> fields) {
        return new Node(file, line, column, key, new Fields(List.copyOf(fields)));
    }

    /** A list at this place. */
    public Node holdingItems(String key, List<Node> items) {
        return new Node(file, line, column, key, items.toArray(new Node[0]));
    }

    public Path file() {
        return file;
    }

    /** The key that it stands under; for an item, its list's. */
    public String name() {
        return name;
    }

    public boolean isPresent() {
        return content != null;
    }

    public boolean isObject() {
        return content instanceof Fields;
    }

    public boolean isList() {
        return content instanceof Node[] || content instanceof int[];
    }

    public boolean isFlag() {
        return content instanceof Boolean;
    }

    public boolean isNumber() {
        return content instanceof Double;
    }

    public boolean has(String key) {
        return find(key) != null;
    }

    /** The value under a key, which may be absent. */
    public Node get(String key) throws LedgeException {
        if (content != null && !isObject()) {
            throw mustBe("an object in { }");
        }
        Node found = find(key);
        return found == null ? new Node(file, line, column, key, null) : found;
    }

    /** This value, which must be there. */
    public Node required() throws LedgeException {
        if (content == null) {
            throw error(Subject.quote(name) + " is missing here.");
        }
        return this;
    }

    /** This value, or the other if this is absent. */
    public Node or(Node other) {
        return content == null ? other : this;
    }

    /** The values of an object, each {@linkplain #name named} by its key. */
    public List<Node> fields() throws LedgeException {
        if (content != null && !isObject()) {
            throw mustBe("an object in { }");
        }
        return content instanceof Fields fields ? fields.values() : List.of();
    }

    public List<Node> items() throws LedgeException {
        if (content instanceof int[] numbers) {
            return new AbstractList<>() {
                @Override
                public Node get(int index) {
                    return new Node(file, line, column, name, (double) Integer.toUnsignedLong(numbers[index]));
                }

                @Override
                public int size() {
                    return numbers.length;
                }
            };
        }
        if (content != null && !isList()) {
            throw mustBe("a list in [ ]");
        }
        return content instanceof Node[] items ? Collections.unmodifiableList(Arrays.asList(items)) : List.of();
    }

    /** A list's items, each as {@link #text} reads it. */
    public List<String> texts() throws LedgeException {
        List<Node> items = items();
        if (items.size() > Allowance.MOST_OBJECTS) {
            throw error("this list is longer than the limit of 250,000 names.");
        }
        List<String> texts = new ArrayList<>();
        for (Node item : items) {
            texts.add(item.text(""));
        }
        return texts;
    }

    /** A list of whole numbers, each as {@link #bits} reads it. The array is not a copy: cells are many. */
    public int[] allBits() throws LedgeException {
        if (content instanceof int[] numbers) {
            return numbers;
        }
        List<Node> items = items();
        int[] numbers = new int[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = items.get(i).bits();
        }
        return numbers;
    }

    /** Text, or a number or flag as text. */
    public String text(String fallback) throws LedgeException {
        if (content instanceof String text && text.length() > LONGEST_TEXT) {
            throw error("this text is longer than the limit of 1,000,000 letters.");
        }
        return content == null ? fallback : bulk();
    }

    /** Text of any length, which holds cells, points or an image; empty if absent. */
    public String bulk() throws LedgeException {
        if (isObject() || isList()) {
            throw mustBe("text");
        }
        return content == null ? "" : content instanceof Double number ? Names.number(number) : content.toString();
    }

    /** One of a format's own words, in lower case; empty if absent. */
    public String word() throws LedgeException {
        return text("").strip().toLowerCase(Locale.ROOT);
    }

    /** One of these words; the first if it is absent. */
    public String oneOf(List<String> words) throws LedgeException {
        String word = word();
        if (!word.isEmpty() && !words.contains(word)) {
            throw mustBe("one of " + String.join(", ", words));
        }
        return word.isEmpty() ? words.get(0) : word;
    }

    /** A finite number of any size. */
    public double anyNumber(double fallback) throws LedgeException {
        if (content instanceof Double number) {
            return number;
        }
        String text = isObject() || isList() ? "?" : text("").strip();
        if (text.isEmpty()) {
            return fallback;
        }
        double number = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw mustBe("a number, such as 12 or 0.5");
        }
        return number;
    }

    /** A number no larger than {@link #LARGEST}. */
    public double number(double fallback) throws LedgeException {
        return number(fallback, -LARGEST, LARGEST);
    }

    public double number(double fallback, double least, double most) throws LedgeException {
        double number = anyNumber(fallback);
        if (content != null && (number < least || number > most)) {
            throw mustBe("from " + Names.number(least) + " to " + Names.number(most));
        }
        return number;
    }

    public int integer(int fallback, int least, int most) throws LedgeException {
        return (int) whole(number(fallback, least, most));
    }

    /** A whole number of 32 bits, signed or not; 0 if absent. */
    public int bits() throws LedgeException {
        return (int) whole(number(0, Integer.MIN_VALUE, 0xffff_ffffL));
    }

    /** True or false, also as 1 or 0. */
    public boolean flag(boolean fallback) throws LedgeException {
        return switch (word()) {
            case "" -> fallback;
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw mustBe("true or false");
        };
    }

    /** An error at this value's place. */
    public LedgeException error(String message) {
        return new LedgeException(List.of(new Problem(Severity.ERROR, message, file, line, column, null)));
    }

    /** The error that this value is not what it must be. */
    public LedgeException mustBe(String wanted) {
        String shown = isObject()
                ? "an object"
                : isList()
                        ? "a list"
                        : content instanceof Double number
                                ? Names.number(number)
                                : Subject.quote(String.valueOf(content));
        return error((name.isEmpty() ? "the file holds " : Subject.quote(name) + " is ") + shown + ", but must be "
                + wanted + ".");
    }

    /** How many values it counted as, with those within it. */
    long weight() {
        Stream<Node> within = content instanceof Fields fields
                ? fields.values().stream()
                : content instanceof Node[] items ? Arrays.stream(items) : Stream.empty();
        return 1 + within.mapToLong(Node::weight).sum();
    }

    private long whole(double number) throws LedgeException {
        if (number != Math.rint(number)) {
            throw mustBe("a whole number");
        }
        return (long) number;
    }

    private @Nullable Node find(String key) {
        Node found = null;
        for (Node field : content instanceof Fields fields ? fields.values() : List.<Node>of()) {
            if (field.content != null
                    && (field.name.equals(key) || (found == null && field.name.equalsIgnoreCase(key)))) {
                found = field;
            }
        }
        return found;
    }
}
