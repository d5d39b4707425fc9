package dev.ledge.editor.document;

import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Finds free names, and changes the names under which things are listed. */
public final class Naming {
    private Naming() {}

    /** The name itself unless it is taken, or else the name with the first number, from 2, that makes it free. */
    public static String free(String wanted, Predicate<String> taken) {
        return free(wanted, wanted, taken);
    }

    /** The same, with the number put after {@code stem}. */
    public static String free(String wanted, String stem, Predicate<String> taken) {
        String name = wanted;
        for (int number = 2; taken.test(name); number++) {
            name = stem + number;
        }
        return name;
    }

    /** Lists an entry under another name, in the same place among the others. */
    public static <T> void rename(Map<String, T> named, String from, String to) {
        Map<String, T> before = new LinkedHashMap<>(named);
        named.clear();
        before.forEach((name, value) -> named.put(name.equals(from) ? to : name, value));
    }

    /** The same entries in the same order, with one under another name. */
    public static Props renamed(Props named, String from, String to) {
        if (!named.has(from)) {
            return named;
        }
        Map<String, Value> entries = named.toMap();
        rename(entries, from, to);
        return Props.of(entries);
    }
}
