package dev.ledge.editor.interop;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Hands out names that differ from each other by more than letter case. */
public final class UniqueNames {
    /** For each name that is taken, the last number that was tried after it. */
    private final Map<String, Integer> taken = new HashMap<>();

    /** The wanted name, or else the first free one of {@code wanted-2}, {@code wanted-3} and so on. */
    public String claim(String wanted) {
        String name = wanted;
        while (taken.putIfAbsent(name.toLowerCase(Locale.ROOT), 1) != null) {
            name = wanted + "-" + taken.merge(wanted.toLowerCase(Locale.ROOT), 1, Integer::sum);
        }
        return name;
    }
}
