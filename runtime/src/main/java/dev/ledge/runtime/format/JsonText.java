package dev.ledge.runtime.format;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Writes values as JSON text. */
@Internal
public final class JsonText {
    private final StringBuilder out = new StringBuilder();
    private final Predicate<List<String>> spreads;
    private final List<String> path = new ArrayList<>();

    private JsonText(Predicate<List<String>> spreads) {
        this.spreads = spreads;
    }

    /** The value on one line, with no line ending. */
    public static String line(Value value) {
        JsonText text = new JsonText(path -> false);
        text.write(value, 0);
        return text.out.toString();
    }

    /**
     * The value as the text of a file.
     *
     * @param spreads says, from the keys that lead to an object or list, whether each of its entries gets a line. A
     *     list's items stand in the path as {@code *}
     */
    public static String document(Value value, Predicate<List<String>> spreads) {
        JsonText text = new JsonText(spreads);
        text.write(value, 0);
        return text.out.append('\n').toString();
    }

    private void write(Value value, int indent) {
        if (value instanceof Props props) {
            boolean spread = !props.isEmpty() && spreads.test(path);
            int start = out.append('{').length();
            props.forEach((key, entry) -> {
                separate(start, spread, indent);
                writeQuoted(key);
                out.append(": ");
                writeUnder(key, entry, spread ? indent + 1 : indent);
            });
            close('}', spread, indent);
        } else if (value instanceof Value.Items items) {
            boolean spread = !items.values().isEmpty() && spreads.test(path);
            int start = out.append('[').length();
            for (Value item : items.values()) {
                separate(start, spread, indent);
                writeUnder("*", item, spread ? indent + 1 : indent);
            }
            close(']', spread, indent);
        } else if (value instanceof Value.Num number) {
            out.append(number.exact() == null ? Names.number(number.value()) : number.exact());
        } else if (value instanceof Value.Text text) {
            writeQuoted(text.value());
        } else {
            out.append(value.toString().toLowerCase(Locale.ROOT));
        }
    }

    private void writeUnder(String key, Value value, int indent) {
        path.add(key);
        write(value, indent);
        path.remove(path.size() - 1);
    }

    /** Writes what comes before an entry of the object or list whose entries begin at {@code start}. */
    private void separate(int start, boolean spread, int indent) {
        if (out.length() > start) {
            out.append(spread ? "," : ", ");
        }
        if (spread) {
            newLine(indent + 1);
        }
    }

    private void close(char bracket, boolean spread, int indent) {
        if (spread) {
            newLine(indent);
        }
        out.append(bracket);
    }

    private void newLine(int indent) {
        out.append('\n');
        for (int i = 0; i < indent; i++) {
            out.append("  ");
        }
    }

    private void writeQuoted(String text) {
        out.append('"');
        int plain = 0;
        while (plain < text.length() && isPlain(text.charAt(plain))) {
            plain++;
        }
        out.append(text.substring(0, plain));
        for (int i = plain; i < text.length(); ) {
            int letter = text.codePointAt(i);
            i += Character.charCount(letter);
            if (letter == '"' || letter == '\\') {
                out.append('\\').appendCodePoint(letter);
            } else if (letter == '\n') {
                out.append("\\n");
            } else if (Character.isISOControl(letter) || Character.getType(letter) == Character.SURROGATE) {
                // Half a surrogate pair has no UTF-8 form, and would be saved as a question mark.
                out.append(String.format(Locale.ROOT, "\\u%04x", letter));
            } else {
                out.appendCodePoint(letter);
            }
        }
        out.append('"');
    }

    private static boolean isPlain(char letter) {
        return letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\';
    }
}
