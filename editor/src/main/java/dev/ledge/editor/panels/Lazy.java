package dev.ledge.editor.panels;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A part of the window that is built when it is first wanted, so that the start need not wait. Use it on the JavaFX thread. */
public final class Lazy<T> {
    private final Supplier<T> builder;
    private @Nullable T built;

    public Lazy(Supplier<T> builder) {
        this.builder = builder;
    }

    /** Holds what has been built already. */
    public static <T> Lazy<T> of(T part) {
        Lazy<T> lazy = new Lazy<>(() -> part);
        lazy.built = part;
        return lazy;
    }

    public T get() {
        if (built == null) {
            built = builder.get();
        }
        return built;
    }

    /** Empty until something has called {@link #get}. */
    public Optional<T> ifBuilt() {
        return Optional.ofNullable(built);
    }
}
