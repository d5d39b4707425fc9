package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.model.Extension;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javafx.scene.input.KeyCode;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class ExtensionsTest extends WindowTestBase {
    private static final String SOURCE = """
        import dev.ledge.runtime.game.*;
        import dev.ledge.runtime.model.rules.*;
        import java.util.List;

        public class Good implements GameExtension {
            public String definitions() { return "{kinds: {gem: {extends: 'shape'}}}".replace((char) 39, '"'); }

            public List<ActionType> actions() {
                return List.of(new ActionType(Clause.of("bonus", "Mine", "give a bonus", ""), Action.atOnce(run -> run.game().addScore(42))));
            }

            public static class Garbled implements GameExtension {
                public String definitions() { return "{kinds"; }
            }

            public static class Throwing implements GameExtension {
                public List<BehaviourType> behaviours() { throw new IllegalStateException("no licence"); }
            }
        }
        """;

    @Test
    void jarIsAddedUnderAWarningAndRemoved() throws IOException {
        Path jar = jar("game.jar", "Good");
        shortcut(KeyCode.COMMA);
        click("Extensions");
        assertThat(text("#extensions-page")).contains("A jar is a program", "restarted");

        files.answer(Files.writeString(home.resolve("notes.jar"), "no zip"));
        click("#add-jar");
        await(() -> text("#extensions-page").contains("notes.jar cannot be read as a jar"));
        files.answer(jar);
        click("#add-jar");
        await(() -> !text("#extensions-page").contains("notes.jar"));
        assertThat(text("#extensions-page")).contains("Restart Ledge to use it.");
        assertThat(listed().read()).containsExactly(jar);

        click(".remove-jar");
        await(() -> read(() -> listed().read().isEmpty()));
    }

    @Test
    void missingJarIsReportedInAWindowThatWorks() throws IOException, TimeoutException {
        listed().write(List.of(home.resolve("gone.jar"), Path.of("relative.jar")));
        ClassLoader usual = read(() -> Thread.currentThread().getContextClassLoader());
        try (ExtensionLoader loader = new ExtensionLoader(home.resolve("settings"))) {
            robot.interact(() -> {
                stage.hide();
                Thread.currentThread().setContextClassLoader(loader);
            });
            launch();
            assertThat(text(".notices")).contains("gone.jar: is missing.").doesNotContain("relative");
            newLevel();
            assertThat(place("coin", 100, 100).kind()).isEqualTo("coin");
        } finally {
            robot.interact(() -> Thread.currentThread().setContextClassLoader(usual));
        }
    }

    /** Extensions are looked for once in a program, so the command runs in one of its own. */
    @Test
    void commandsUseTheJarsThatWorkAndNameTheOthers() throws IOException, InterruptedException {
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Files.writeString(home.resolve("Good.java"), SOURCE).toString());
        List<Path> jars = List.of(
                jar("garbled.jar", "Good$Garbled"),
                jar("good.jar", "Good"),
                jar("throwing.jar", "Good$Throwing"),
                jar("hollow.jar", "Absent"));
        for (String folder : List.of("ledge", "Ledge", "Library/Application Support/Ledge")) {
            new ExtensionJars(Files.createDirectories(home.resolve(folder))).write(jars);
        }
        Path level = Files.writeString(home.resolve("level.json"), """
            {"format": "ledge-level", "version": 1, "rules": {"r": {"when": {"type": "start"}, "do": [{"type": "bonus"}]}},
             "layers": [{"id": "main", "type": "objects", "objects": [{"id": "g", "kind": "gem"}]}]}""");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "dev.ledge.editor.cli.Main",
                        "simulate",
                        level.toString(),
                        "--ticks",
                        "1")
                .redirectErrorStream(true);
        Stream.of("HOME", "XDG_CONFIG_HOME", "APPDATA")
                .forEach(name -> command.environment().put(name, home.toString()));
        Process program = command.start();

        assertThat(new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains(
                        "garbled.jar: failed to start",
                        "throwing.jar: failed to start: IllegalStateException: no licence",
                        "Absent not found")
                .containsPattern("\"score\": ?42")
                .doesNotContain("good.jar");
        assertThat(program.waitFor()).isZero();
    }

    private ExtensionJars listed() {
        return new ExtensionJars(home.resolve("settings"));
    }

    /** A jar of whatever has been compiled, which names one class as its extension. */
    private Path jar(String name, String extension) throws IOException {
        Path jar = home.resolve(name);
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
                Stream<Path> all = Files.list(home)) {
            out.putNextEntry(new ZipEntry("META-INF/services/" + Extension.class.getName()));
            out.write(extension.getBytes(StandardCharsets.UTF_8));
            for (Path compiled :
                    all.filter(file -> file.toString().endsWith(".class")).toList()) {
                out.putNextEntry(new ZipEntry(compiled.getFileName().toString()));
                Files.copy(compiled, out);
            }
        }
        return jar;
    }
}
