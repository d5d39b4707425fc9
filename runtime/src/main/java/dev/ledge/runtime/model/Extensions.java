package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/**
 * The {@link Extension}s of this program. They are looked for once, through the context class loader of the thread that
 * first uses Ledge, so no level can bring one in.
 */
@Internal
public final class Extensions {
    /** By the names of their classes, so that the order of the class path changes no game. */
    public static final List<Extension> ALL = ServiceLoader.load(Extension.class).stream()
            .sorted(Comparator.comparing(provider -> provider.type().getName()))
            .map(ServiceLoader.Provider::get)
            .toList();

    private Extensions() {}
}
