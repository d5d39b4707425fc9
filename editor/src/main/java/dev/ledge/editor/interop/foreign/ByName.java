package dev.ledge.editor.interop.foreign;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Things that a file refers to by name. A name that matches none exactly may differ in letter case and in the spaces around it. */
public final class ByName<T> {
    private final Map<String, T> exact = new HashMap<>();
    private final Map<String, T> loose = new HashMap<>();

    /** Adds a thing, unless an earlier one has its name. */
    public void add(String name, T thing) {
        exact.putIfAbsent(name, thing);
        loose.putIfAbsent(loosened(name), thing);
    }

    public Optional<T> find(String name) {
        T named = exact.get(name);
        return Optional.ofNullable(named == null ? loose.get(loosened(name)) : named);
    }

    private static String loosened(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }
}
