package dev.ledge.editor.interop.game;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.model.Presentation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes what a player sees in a game's folder: launch scripts, a read-me and licences. No title goes into a script. */
record Paperwork(Presentation presentation, Path folder) {
    static final String READ_ME = "README.txt";
    private static final String SHELL_SCRIPT = "play.sh";
    private static final List<String> LICENCES =
            List.of("NOTICES.txt", "LGPL-2.1.txt", "GPL-2.0-with-Classpath-exception.txt");

    /** The script that starts a folder's game on a system. */
    static String scriptFor(GameSystem system) {
        return switch (system) {
            case WINDOWS -> "play.cmd";
            case MACOS -> "play.command";
            case LINUX -> SHELL_SCRIPT;
        };
    }

    /** For a folder that needs Java, and has these builds of JavaFX. */
    void writeForFolder(Set<JavaFxBuild> builds) throws IOException {
        StringBuilder starting =
                new StringBuilder("You need Java 17 or newer, such as from https://adoptium.net. Then start\n\n");
        for (GameSystem system : GameSystem.values()) {
            String processors = builds.stream()
                    .filter(build -> build.system == system)
                    .map(JavaFxBuild::processor)
                    .collect(Collectors.joining(" or "));
            if (!processors.isEmpty()) {
                writeScript(system);
                starting.append("  %-14son %s (%s)\n".formatted(scriptFor(system), system.label(), processors));
            }
        }
        if (builds.stream().anyMatch(build -> build.system != GameSystem.WINDOWS)) {
            starting.append("""

                    If macOS or Linux will not run the script, type "sh " in a terminal, drag the
                    script there and press Enter.
                    """);
        }
        writeTexts(starting.toString());
    }

    /**
     * For an application, which is made for this system.
     *
     * @param program its path from the folder, of nothing but letters, digits, spaces and {@code ./_-}
     * @return the name of what a player starts
     */
    String writeForApplication(String program) throws IOException {
        JavaFxBuild build = JavaFxBuild.current();
        String start = build.system == GameSystem.LINUX ? SHELL_SCRIPT : program.replaceFirst("/.*", "");
        if (build.system == GameSystem.LINUX) {
            writeShellScript(SHELL_SCRIPT, resource("application.sh").replace("@PROGRAM@", program));
        }
        writeTexts(
                "Start %s, on %s (%s). It needs no Java.\n".formatted(start, build.system.label(), build.processor()));
        return build.system == GameSystem.LINUX ? SHELL_SCRIPT : program;
    }

    private void writeScript(GameSystem system) throws IOException {
        String script = resource(system == GameSystem.WINDOWS ? "with-java.cmd" : "with-java.sh")
                .replace("@OPTIONS@", String.join(" ", Libraries.JAVA_OPTIONS))
                .replace("@ARCHIVE@", GameArchive.NAME)
                .replace("@MAIN@", Libraries.mainIn(folder));
        if (system == GameSystem.WINDOWS) {
            String jars = String.join(";", Libraries.jarsIn(folder, JavaFxBuild.WINDOWS))
                    .replace('/', '\\');
            Files.writeString(
                    folder.resolve(scriptFor(system)),
                    script.replace("@JARS@", jars).replace("\n", "\r\n"));
        } else {
            writeShellScript(scriptFor(system), script);
        }
    }

    private void writeShellScript(String name, String end) throws IOException {
        Path script = Files.writeString(folder.resolve(name), resource("start.sh") + end);
        if (Files.getFileAttributeView(script, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
    }

    private void writeTexts(String starting) throws IOException {
        Files.writeString(
                folder.resolve(READ_ME), presentation.credit() + "\n\n" + starting + "\n" + resource("read-me.txt"));
        Path licences = Files.createDirectories(folder.resolve("licenses"));
        for (String name : LICENCES) {
            Files.writeString(licences.resolve(name), resource("licenses/" + name));
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(Paperwork.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }
}
