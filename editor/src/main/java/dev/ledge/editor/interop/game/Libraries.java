package dev.ledge.editor.interop.game;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.UniqueNames;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * The code in an exported game's folder, and how Java is told of it. Nothing goes on the class path: JavaFX warns of
 * that, and Java reads it wrongly below a folder whose name ends in "!" or holds an emoji. The player loads extensions.
 */
final class Libraries {
    static final String FOLDER = "lib";
    static final String RUNTIME = FOLDER + "/ledge-runtime.jar";
    static final String MAIN_CLASS = "dev.ledge.runtime.fx.Player";
    /**
     * Java would not start if JAVA_TOOL_OPTIONS chose another collector as well. Java 24 and newer warn about the way
     * JavaFX 21 uses memory unless told to allow it; older ones lack the option.
     */
    static final List<String> JAVA_OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-XX:-UseG1GC",
            "-XX:-UseParallelGC",
            "-XX:-UseZGC",
            "-XX:-UseShenandoahGC",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "--sun-misc-unsafe-memory-access=allow",
            "--add-modules=ALL-MODULE-PATH",
            "--enable-native-access=javafx.graphics,javafx.media");

    private Libraries() {}

    static String folderOf(JavaFxBuild build) {
        return FOLDER + "/javafx/" + build.classifier;
    }

    /** The jars that a build needs of those in a game's folder, by their paths from it. */
    static List<String> jarsIn(Path folder, JavaFxBuild build) throws IOException {
        return FileTree.namesIn(folder).stream()
                .filter(name -> name.matches("(" + FOLDER + "|" + folderOf(build) + ")/[^/]+\\.jar"))
                .toList();
    }

    /** The module and the class that start the game in a folder. */
    static String mainIn(Path folder) {
        ModuleReference runtime =
                ModuleFinder.of(folder.resolve(RUNTIME)).findAll().iterator().next();
        return runtime.descriptor().name() + "/" + MAIN_CLASS;
    }

    static void copy(Installation installation, Collection<JavaFxBuild> builds, List<Path> extensions, Path into)
            throws IOException {
        FileTree.jar(installation.runtime(), into.resolve(RUNTIME));
        copyAll(installation.libraries(), into.resolve(FOLDER));
        for (JavaFxBuild build : builds) {
            copyAll(installation.javaFx().getOrDefault(build, List.of()), into.resolve(folderOf(build)));
        }
        UniqueNames names = new UniqueNames();
        for (Path extension : extensions) {
            // In ASCII, since a friend's system may not be able to name anything else.
            String name = FileNames.safe(FileNames.stem(extension).replaceAll("[^\\w.-]", "_"));
            FileTree.jar(extension, into.resolve(FOLDER + "/extensions/" + names.claim(name) + ".jar"));
        }
    }

    /** A jar keeps its name, from which a module with no descriptor takes its own. */
    private static void copyAll(List<Path> jars, Path folder) throws IOException {
        for (Path jar : jars) {
            FileTree.jar(jar, folder.resolve(jar.getFileName()));
        }
    }
}
