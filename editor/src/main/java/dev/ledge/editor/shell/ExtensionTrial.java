package dev.ledge.editor.shell;

import dev.ledge.runtime.format.LedgeException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.stream.Stream;

/**
 * Starts a throwaway copy of the runtime with some jars. The real one takes up its extensions once, as its classes are
 * first used, so a jar that failed there would leave all of Ledge unusable.
 */
final class ExtensionTrial extends URLClassLoader {
    private static final String RUNTIME = "dev.ledge.runtime.";
    /** The classes that ask extensions for something as they start. */
    private static final List<String> USERS =
            List.of("model.Extensions", "model.rules.Vocabulary", "format.BuiltIns", "game.Behaviours", "game.Actions");

    private ExtensionTrial(URL[] jars) {
        super(jars, ExtensionTrial.class.getClassLoader());
    }

    /** Words that say why Ledge cannot start with these jars, if it cannot. It runs their code. */
    static Optional<String> failureOf(List<URL> jars) {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        try (ExtensionTrial trial = new ExtensionTrial(jars.toArray(URL[]::new))) {
            thread.setContextClassLoader(trial);
            for (String user : USERS) {
                Class.forName(RUNTIME + user, true, trial);
            }
            return Optional.empty();
        } catch (IOException
                | ClassNotFoundException
                | LinkageError
                | ServiceConfigurationError
                | AssertionError
                | StackOverflowError e) {
            return Optional.of(reasonFor(e));
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> known = findLoadedClass(name);
        if (known != null) {
            return known;
        }
        try (InputStream in =
                name.startsWith(RUNTIME) ? getResourceAsStream(name.replace('.', '/') + ".class") : null) {
            if (in == null) {
                return super.loadClass(name, resolve);
            }
            byte[] code = in.readAllBytes();
            return defineClass(name, code, 0, code.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private static String reasonFor(Throwable failure) {
        Throwable cause = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .reduce(failure, (outer, inner) -> inner);
        String message = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        if (cause instanceof UnsupportedClassVersionError) {
            return "was built for a newer Java than this one, "
                    + Runtime.version().feature() + ".";
        }
        if (cause instanceof ClassNotFoundException) {
            return "needs the class " + message + ", which is not in it.";
        }
        return "failed to start: "
                + (cause instanceof LedgeException || cause instanceof ServiceConfigurationError
                        ? message
                        : cause.getClass().getSimpleName() + ": " + message);
    }
}
