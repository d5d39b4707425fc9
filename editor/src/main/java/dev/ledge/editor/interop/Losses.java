package dev.ledge.editor.interop;

import dev.ledge.runtime.format.Subject;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers what a conversion could not carry over, by name, into a sentence for each sort of loss. */
public final class Losses {
    private static final int MOST_NAMES = 100;

    private final Map<String, Set<String>> names = new LinkedHashMap<>();

    /** Adds a whole sentence. */
    public void add(String sentence) {
        names.putIfAbsent(sentence, new LinkedHashSet<>());
    }

    /** Adds a name to those that follow these words and a colon. */
    public void add(String words, String name) {
        names.computeIfAbsent(words, unused -> new LinkedHashSet<>()).add(name);
    }

    public List<String> notes() {
        return names.entrySet().stream()
                .map(loss -> loss.getKey() + listed(loss.getValue()))
                .toList();
    }

    private static String listed(Set<String> names) {
        String more = names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more." : ".";
        return names.isEmpty()
                ? ""
                : names.stream().limit(MOST_NAMES).map(Subject::quote).collect(Collectors.joining(", ", ": ", more));
    }
}
