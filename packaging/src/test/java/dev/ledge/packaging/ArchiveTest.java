package dev.ledge.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archive far from the checkout, and runs it through a link from another folder. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(600)
class ArchiveTest {
    @TempDir
    private static Path temporary;

    private static Path app;

    private record Run(int status, String out, String err) {}

    @BeforeAll
    static void unpack() throws IOException {
        app = temporary.resolve("my programs");
        Path archive = Path.of(System.getProperty("ledge.archive"));
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true))) {
            Path top = zip.getPath(archive.getFileName().toString().replace(".zip", ""));
            for (Path file : filesIn(top)) {
                Path copy = app.resolve(top.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.setPosixFilePermissions(Files.copy(file, copy), Files.getPosixFilePermissions(file));
            }
        }
        Files.createSymbolicLink(temporary.resolve("link"), temporary.relativize(app.resolve("ledge")));
    }

    @Test
    void holdsTheManualTheLicencesAndJavaFxForEachSystem() {
        assertThat(Stream.of("ledge.cmd", "LICENSE", "docs/install.md", "legal/LGPL-2.1.txt"))
                .allSatisfy(name -> assertThat(app.resolve(name)).isNotEmptyFile());
        assertThat(Stream.of("linux", "linux-aarch64", "mac", "mac-aarch64", "win"))
                .allSatisfy(system -> assertThat(
                                app.resolve("lib/javafx/" + system + "/javafx-graphics-" + system + ".jar"))
                        .isNotEmptyFile());
    }

    @Test
    void noticesNameEveryLibrary() throws IOException {
        List<String> libraries = filesIn(app.resolve("lib")).stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> name.matches("(?!ledge-|javafx-).*\\.jar"))
                .map(name -> "`" + name.replace(".jar", "`"))
                .toList();

        assertThat(Files.readString(app.resolve("legal/THIRD-PARTY.md"))).contains(libraries);
    }

    @Test
    void sceneOfTheJavaSampleIsWhatLedgeExportsToday() throws Exception {
        Path kept = app.resolve("samples/java-game/src/main/resources/dev/ledge/samples/meadow/scene");
        Path fresh = temporary.resolve("fresh scene");

        ledge(Map.of(), "export", "my programs/samples/bramble-hills", "-o", "fresh scene");

        assertThat(filesIn(fresh))
                .as("Export it again, as samples/java-game/README.md says")
                .hasSameSizeAs(filesIn(kept))
                .allSatisfy(
                        file -> assertThat(kept.resolve(fresh.relativize(file))).hasSameBinaryContentAs(file));
    }

    @Test
    void missingJavaIsExplained() throws Exception {
        Run run = ledge(Map.of("JAVA_HOME", temporary.toString()), "--version");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).startsWith("ledge: Java was not found.");
    }

    @Test
    void classDataIsMadeAndUsedWithoutChangingWhatACommandSays() throws Exception {
        Path cache = temporary.resolve("cache");
        Map<String, String> cached = Map.of("LEDGE_CACHE", cache.toString());
        String[] command = {"simulate", "my programs/samples/toy-box", "--ticks", "5"};
        List<Path> installed = filesIn(app);

        Run first = ledge(cached, command);
        Path archive = awaitClassData(cache);
        Run shared = ledge(
                Map.of("LEDGE_CACHE", cache.toString(), "LEDGE_JAVA_OPTIONS", "-Xlog:class+load:file=loaded.txt"),
                command);
        Files.writeString(archive, "no archive");
        Run refused = ledge(cached, command);

        assertThat(first.out()).startsWith("{\"tick\": 5,");
        assertThat(List.of(first, shared, refused)).containsOnly(new Run(0, first.out(), ""));
        assertThat(Files.readString(temporary.resolve("loaded.txt")))
                .contains("dev.ledge.runtime.game.Game source: shared objects file");
        assertThat(filesIn(app)).isEqualTo(installed);
    }

    /** Waits for the end of the job that the launcher left in the background. */
    private static Path awaitClassData(Path cache) throws IOException, InterruptedException {
        Path store;
        try (Stream<Path> folders = Files.walk(cache, 3)) {
            store = folders.reduce((outer, inner) -> inner).orElseThrow();
        }
        Path archive = store.resolve("commands.jsa");
        while (!Files.exists(archive) || Files.exists(store.resolve("commands.scratch"))) {
            assertThat(store.resolve("commands.failed")).doesNotExist();
            Thread.sleep(50);
        }
        return archive;
    }

    private static Run ledge(Map<String, String> variables, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(temporary.resolve("link").toString()));
        command.addAll(List.of(arguments));
        Path err = temporary.resolve("err.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(temporary.toFile()).redirectError(err.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().retainAll(List.of("PATH"));
        environment.putAll(Map.of(
                "HOME", temporary.toString(), "JAVA_HOME", System.getProperty("java.home"), "LEDGE_CACHE", "off"));
        environment.putAll(variables);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, Files.readString(err));
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
