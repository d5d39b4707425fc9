package dev.ledge.editor.interop.game;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.LedgeException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the running editor has to give to an exported game.
 *
 * @param runtime a jar, or a folder of classes
 * @param libraries the jars that the runtime needs besides JavaFX
 * @param javaFx the jars of each build of JavaFX that is at hand whole
 * @param jpackage the JDK's tool, if there is one
 */
public record Installation(
        Path runtime, List<Path> libraries, Map<JavaFxBuild, List<Path>> javaFx, Optional<Path> jpackage) {
    /** A class of each library. They are named as text, since the editor is not compiled against all of them. */
    private static final List<String> LIBRARY_CLASSES = List.of(
            "com.fasterxml.jackson.core.JsonParser",
            "org.hsluv.HUSLColorConverter",
            "com.jcraft.jorbis.Info",
            "javazoom.jl.decoder.Decoder");

    private static final List<String> JAVAFX_CLASSES =
            List.of("javafx.beans.Observable", "javafx.application.Platform", "javafx.scene.media.Media");
    private static final List<String> JAVAFX_MODULES = List.of("base", "graphics", "media");

    /** Looks at where the editor's own classes come from. Call it off the JavaFX thread. */
    public static Installation find() throws LedgeException {
        List<Path> libraries = new ArrayList<>();
        for (String name : LIBRARY_CLASSES) {
            libraries.add(required(name));
        }
        List<Path> loaded =
                JAVAFX_CLASSES.stream().flatMap(name -> sourceOf(name).stream()).toList();
        Stream<Path> beside = Stream.concat(loaded.stream(), libraries.stream().limit(1))
                .map(jar -> requireNonNull(jar.getParent()))
                .flatMap(folder -> Stream.concat(Stream.of(folder), Stream.ofNullable(folder.getParent())))
                .distinct();
        return new Installation(
                required(Ledge.class.getName()),
                libraries,
                buildsAmong(Stream.concat(loaded.stream(), beside.flatMap(folder -> javaFxIn(folder, 3)))
                        .toList()),
                findJpackage());
    }

    /** The systems that an exported folder can be played on. */
    public Set<GameSystem> systems() {
        Set<GameSystem> systems = EnumSet.noneOf(GameSystem.class);
        javaFx.keySet().forEach(build -> systems.add(build.system));
        return systems;
    }

    /** Sorts jars by their names, which Maven gave them. Of two for the same module and build, the first counts. */
    static Map<JavaFxBuild, List<Path>> buildsAmong(List<Path> jars) {
        Map<JavaFxBuild, List<Path>> builds = new EnumMap<>(JavaFxBuild.class);
        for (JavaFxBuild build : JavaFxBuild.values()) {
            List<Path> found = JAVAFX_MODULES.stream()
                    .map(module -> "javafx-" + module + "(-[\\d.]+)?-" + build.classifier + "\\.jar")
                    .flatMap(name -> jars.stream()
                            .filter(jar -> nameOf(jar).matches(name))
                            .limit(1))
                    .toList();
            if (found.size() == JAVAFX_MODULES.size()) {
                builds.put(build, found);
            }
        }
        return builds;
    }

    /** The files in a folder and, down to some depth, below its folders that are named for JavaFX or for a build of it. */
    private static Stream<Path> javaFxIn(Path folder, int depth) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries
                    .filter(entry -> nameOf(entry).matches("javafx.*|(win|mac|linux)(-aarch64)?"))
                    .sorted()
                    .toList()
                    .stream()
                    .flatMap(entry ->
                            depth > 1 && Files.isDirectory(entry) ? javaFxIn(entry, depth - 1) : Stream.of(entry));
        } catch (IOException | UncheckedIOException notOursToRead) {
            return Stream.empty();
        }
    }

    /** The editor may run on a Java with no tools, so the user's JDK is looked for too. */
    private static Optional<Path> findJpackage() {
        String program = GameSystem.current() == GameSystem.WINDOWS ? "jpackage.exe" : "jpackage";
        Stream<String> homes = Stream.concat(
                Stream.of(System.getProperty("java.home")), Stream.ofNullable(System.getenv("JAVA_HOME")));
        Stream<String> path =
                Stream.ofNullable(System.getenv("PATH")).flatMap(all -> Stream.of(all.split(File.pathSeparator, -1)));
        return Stream.concat(homes.map(home -> home + File.separator + "bin"), path)
                .flatMap(folder -> programIn(folder, program).stream())
                .findFirst();
    }

    private static Optional<Path> programIn(String folder, String program) {
        try {
            return Optional.of(Path.of(folder, program))
                    .filter(Path::isAbsolute)
                    .filter(Files::isExecutable);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Path required(String className) throws LedgeException {
        return sourceOf(className)
                .orElseThrow(() -> new LedgeException(
                        Path.of(System.getProperty("java.home")),
                        "runs an editor that has " + className + " in no jar which a game could be given."));
    }

    private static Optional<Path> sourceOf(String className) {
        try {
            return sourceOf(Class.forName(className, false, Installation.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    /** The jar or the folder that a class was loaded from; empty if it is built into Java. */
    static Optional<Path> sourceOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            return source == null || !source.getLocation().getProtocol().equals("file")
                    ? Optional.empty()
                    : Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
