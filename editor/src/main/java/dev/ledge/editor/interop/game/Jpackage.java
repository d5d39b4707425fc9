package dev.ledge.editor.interop.game;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Presentation;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.module.ModuleFinder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Has the JDK's {@code jpackage} make an application for this system, with as little of Java as the game needs. */
final class Jpackage {
    /** The folder within the scratch folder that holds the archive and the libraries. */
    static final String INPUT = "input";

    private static final String OUTPUT = "output";
    /** For images and sound, and the archive. Libraries with a descriptor name the rest. */
    private static final List<String> MODULES = List.of("java.base", "java.desktop", "jdk.zipfs");
    /** Not --strip-debug, which needs binutils on Linux. */
    private static final String JLINK_OPTIONS =
            "--strip-native-commands --strip-java-debug-attributes --no-man-pages --no-header-files --compress=2";

    /** macOS takes up to three numbers, of which the first is not 0. */
    private static final Pattern VERSION = Pattern.compile("v?([1-9]\\d{0,3}(\\.\\d{1,4}){0,2})(?!\\d)");

    private static final int POLL_MILLISECONDS = 200;
    private static final int MOST_LINES = 5;

    private final Path tool;
    private final Presentation presentation;
    private final Scratch scratch;
    private final String name;

    Jpackage(Path tool, Presentation presentation, Scratch scratch) {
        this.tool = tool;
        this.presentation = presentation;
        this.scratch = scratch;
        name = plainName(presentation.title());
    }

    /**
     * A title as a name that means nothing to a shell, a file system or jpackage, which reads a leading {@code @} or
     * {@code -} as an instruction and puts variables in the place of {@code $}.
     */
    static String plainName(String title) {
        String words = title.replaceAll("['’]", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}._-]+", " ")
                .replaceAll("^[^\\p{L}\\p{N}]+|[ ._-]+$", "");
        return words.isEmpty() ? "Game" : FileNames.safe(words);
    }

    /** The application's program, from the folder that {@link #run} returns. */
    String program() {
        return switch (GameSystem.current()) {
            case WINDOWS -> name + ".exe";
            case MACOS -> name + ".app/Contents/MacOS/" + name;
            case LINUX -> "bin/" + name;
        };
    }

    /** Returns the folder that holds the application. {@code waiting} is called again and again until then. */
    Path run(GameIcon icon, boolean hasExtensions, Runnable waiting) throws IOException, InterruptedException {
        Path log = scratch.folder.resolve("jpackage.log");
        ProcessBuilder builder = ExportedGame.program(command(writeIcon(icon), hasExtensions))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Process process;
        try {
            process = scratch.start(builder);
        } catch (IOException e) {
            throw LedgeException.failed(tool, "run", e);
        }
        while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            waiting.run();
        }
        // jpackage makes some files read-only, and Windows would then neither replace them at the next export nor
        // remove them.
        FileTree.namesIn(scratch.folder).stream()
                .map(scratch.folder::resolve)
                .filter(file -> !Files.isSymbolicLink(file))
                .forEach(file -> file.toFile().setWritable(true));
        Path output = scratch.folder.resolve(OUTPUT);
        Path made = GameSystem.current() == GameSystem.MACOS ? output : output.resolve(name);
        if (process.exitValue() != 0 || !Files.exists(made.resolve(program()))) {
            throw new LedgeException(
                    tool,
                    "could not make the application: " + firstLinesOf(log)
                            + " It needs a whole JDK, 17 or newer. An export that is not self-contained needs none.");
        }
        return made;
    }

    private static String firstLinesOf(Path log) throws IOException {
        String said = new String(Files.readAllBytes(log), Charset.defaultCharset())
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(MOST_LINES)
                .collect(Collectors.joining(" "));
        return said.isEmpty() ? "it gave no reason." : said.replaceFirst("\\.?$", ".");
    }

    /** The Java of an installed editor cannot be linked again, and is small as it is. Unlike a JDK, it has no Javadoc. */
    private boolean isFromLinkedJava(Path home) {
        return tool.startsWith(home)
                && ModuleFinder.ofSystem().find("jdk.javadoc").isEmpty();
    }

    /** Paths are from the scratch folder, whose own may hold anything. */
    private List<String> command(String iconFile, boolean hasExtensions) {
        String javaFx = Libraries.folderOf(JavaFxBuild.current());
        List<String> command = new ArrayList<>(List.of(tool.toString(), "--type", "app-image"));
        command.addAll(List.of("--name", name, "--description", name, "--icon", iconFile));
        command.addAll(List.of("--input", INPUT, "--dest", OUTPUT, "--temp", "work"));
        command.addAll(List.of("--main-jar", Libraries.RUNTIME, "--main-class", Libraries.MAIN_CLASS));
        Path home = Path.of(System.getProperty("java.home"));
        command.addAll(
                isFromLinkedJava(home)
                        ? List.of("--runtime-image", home.toString())
                        : List.of("--add-modules", modules(javaFx, hasExtensions), "--jlink-options", JLINK_OPTIONS));
        List<String> options = new ArrayList<>(Libraries.JAVA_OPTIONS);
        options.add("--module-path=$APPDIR/" + Libraries.FOLDER + File.pathSeparator + "$APPDIR/" + javaFx);
        options.add("-Dledge.game=$APPDIR/" + GameArchive.NAME);
        if (GameSystem.current() != GameSystem.WINDOWS) {
            // Takes the place of the class path that jpackage makes of all the jars.
            options.add("--class-path=/dev/null");
        }
        options.forEach(option -> command.addAll(List.of("--java-options", option)));
        Matcher version = VERSION.matcher(presentation.version());
        if (version.lookingAt()) {
            command.addAll(List.of("--app-version", version.group(1)));
        }
        if (!presentation.author().isEmpty()) {
            command.addAll(List.of("--vendor", plainName(presentation.author())));
        }
        return command;
    }

    private String modules(String javaFx, boolean hasExtensions) {
        Path input = scratch.folder.resolve(INPUT);
        Set<String> modules = new TreeSet<>(MODULES);
        ModuleFinder.of(input.resolve(Libraries.FOLDER), input.resolve(javaFx)).findAll().stream()
                .flatMap(module -> module.descriptor().requires().stream())
                .filter(needed -> !needed.modifiers().contains(Requires.Modifier.STATIC))
                .map(Requires::name)
                .filter(needed -> needed.matches("(java|jdk)\\..*"))
                .forEach(modules::add);
        if (hasExtensions) {
            // They do not say what they need.
            modules.add("java.se");
        }
        return String.join(",", modules);
    }

    private String writeIcon(GameIcon icon) throws IOException {
        Path file =
                switch (GameSystem.current()) {
                    case WINDOWS -> Files.write(scratch.folder.resolve("icon.ico"), icon.ico());
                    case MACOS -> Files.write(scratch.folder.resolve("icon.icns"), icon.icns());
                    case LINUX -> Files.write(scratch.folder.resolve("icon.png"), icon.png());
                };
        return FileTree.nameOf(file, scratch.folder);
    }
}
