package dev.ledge.editor.shell;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.model.Extensions;
import java.lang.invoke.MethodHandles;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Loads those of the user's jars that work, and remembers what is wrong with the others. */
public final class ExtensionLoader extends URLClassLoader {
    private final List<Path> inUse = new ArrayList<>();
    private final List<Problem> faults = new ArrayList<>();

    /** Tries each jar that is listed in a folder of settings. */
    ExtensionLoader(Path settings) {
        super(new URL[0], ExtensionLoader.class.getClassLoader());
        try {
            new ExtensionJars(settings).read().forEach(this::take);
        } catch (LedgeException e) {
            faults.addAll(e.problems());
        }
    }

    /**
     * Has this thread, and all that it starts, find the user's extensions. Call it before anything uses the runtime.
     *
     * @return a line for each jar that is left out
     */
    public static List<String> install() {
        ExtensionLoader loader = new ExtensionLoader(UserFolders.usual().settings());
        Thread.currentThread().setContextClassLoader(loader);
        try {
            // Now, since a thread of some pool, which has another loader, might otherwise be the first to ask.
            MethodHandles.lookup().ensureInitialized(Extensions.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return loader.faults.stream().map(Problem::toString).toList();
    }

    /** The one that this thread's program was started with, if it was. */
    static Optional<ExtensionLoader> installed() {
        return Thread.currentThread().getContextClassLoader() instanceof ExtensionLoader loader
                ? Optional.of(loader)
                : Optional.empty();
    }

    List<Path> inUse() {
        return List.copyOf(inUse);
    }

    List<Problem> faults() {
        return List.copyOf(faults);
    }

    private void take(Path jar) {
        try {
            URL url = jar.toUri().toURL();
            ExtensionJars.objectionTo(jar)
                    .or(() -> ExtensionTrial.failureOf(
                            Stream.concat(Stream.of(getURLs()), Stream.of(url)).toList()))
                    .ifPresentOrElse(reason -> faults.add(Problem.error(jar, reason)), () -> {
                        addURL(url);
                        inUse.add(jar);
                    });
        } catch (MalformedURLException e) {
            faults.add(Problem.error(jar, "cannot be loaded from there."));
        }
    }
}
