package dev.ledge.editor.interop.game;

import static dev.ledge.editor.interop.Fixtures.level;
import static dev.ledge.editor.interop.Fixtures.png;
import static dev.ledge.editor.interop.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.interop.Waves;
import dev.ledge.runtime.model.Extension;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Runs an exported folder's own script, as a player would. */
@EnabledOnOs(OS.LINUX)
class LaunchTest extends GameExportTestBase {
    private static final Set<GameSystem> LINUX = Set.of(GameSystem.LINUX);

    /** The shell gives the folder its awkward name, which this test's own Java may have no locale for. */
    private static final String MOVE_AND_CHECK = """
            name=$(printf 'my game: \\347\\201\\257 \\360\\237\\230\\200 $x!')
            mv out "$name" && ln -s "$name/play.sh" link
            echo 'left by macOS' >"$name/lib/._ledge-runtime.jar"
            JAVA_TOOL_OPTIONS=-XX:+UseG1GC ./link --check run.json 2>&1 | grep -v '^Picked up'
            ./link
            echo "status $?"
            mv "$name" out
            """;

    @Test
    void movedGamePlaysThroughALinkInTheCLocaleWithItsExtensionAndSaysWhenThereIsNoDisplay() throws Exception {
        String image = System.getProperty("sun.jnu.encoding").equals("UTF-8") ? "岩 صخرة.png" : "rock.png";
        png(game.resolve(image), 2, 2, 0x00ff00);
        Waves.tone(game.resolve("hum.wav"), 440);
        write(
                game.resolve("ledge.json"),
                "{'title': 'Cave', 'sprites': {'rock': {'image': '" + image
                        + "'}}, 'sounds': {'hum': {'file': 'hum.wav'}}}");
        write(
                game.resolve("levels/a.json"),
                level(
                        "'audio': {'music': 'hum'}, 'rules': {'r': {'when': {'type': 'start'}, 'do': [{'type': 'bonus'}]}},",
                        "{'id': 'r', 'kind': 'shape', 'sprite': 'rock'}"));
        write(folder.resolve("run.json"), "[{'tick': 5, 'keys': []}]");
        try (URLClassLoader loader = bonusJar()) {
            export(Installation.find(), bonus(loader)).writeFolder(out, LINUX);
        }

        assertThat(shell(MOVE_AND_CHECK, Path.of(System.getProperty("java.home"))))
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith(
                                        "{\"tick\": 5, \"level\": \"scene.json\", \"status\": \"playing\", \"score\": 42,"),
                        line -> assertThat(line).startsWith("Cave: there is no display"),
                        line -> assertThat(line).isEqualTo("status 1"));
    }

    @Test
    void extensionThatNoLevelUsesStaysBehind() throws Exception {
        try (URLClassLoader loader = bonusJar()) {
            export(hollow(Optional.empty(), JavaFxBuild.LINUX), bonus(loader)).writeFolder(out, LINUX);
        }

        assertThat(out.resolve("lib/extensions")).doesNotExist();
    }

    @Test
    void javaThatIsTooOldOrOfAnotherProcessorIsExplained() throws Exception {
        export(hollow(Optional.empty(), JavaFxBuild.LINUX)).writeFolder(out, LINUX);
        Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
        String script = "PATH=$JAVA_HOME/bin:$PATH out/play.sh";

        Files.setPosixFilePermissions(
                Files.writeString(java, "#!/bin/sh\nexit 1"), PosixFilePermissions.fromString("rwx------"));
        assertThat(shell(script, folder.resolve("jdk")))
                .singleElement()
                .asString()
                .startsWith("This game needs Java 17");

        Files.writeString(java, "#!/bin/sh\necho 'os.name = Linux os.arch = riscv64'");
        assertThat(shell(script, folder.resolve("jdk")))
                .singleElement()
                .asString()
                .startsWith("This copy of the game was not made for");
    }

    @Test
    void editorInAFolderThatJavaCannotRunFromSaysSo() throws Exception {
        Files.copy(Path.of(System.getProperty("ledge.root"), "editor/src/main/app/ledge"), folder.resolve("ledge"));
        String script = """
                for name in a:b 'hi!' "$(printf '\\360\\237\\230\\200')"; do
                  mkdir "$name" && cp ledge "$name" && sh "$name/ledge"
                  rm -r "$name"
                done""";

        assertThat(shell(script, folder)).hasSize(3).allMatch(line -> line.startsWith("ledge: Java cannot run from"));
    }

    private List<String> shell(String script, Path javaHome) throws IOException {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment().keySet().retainAll(Set.of("PATH"));
        shell.environment().putAll(Map.of("LC_ALL", "C", "JAVA_HOME", javaHome.toString()));
        try (Stream<String> lines = shell.start().inputReader(UTF_8).lines()) {
            return lines.toList();
        }
    }

    /** Loads {@link Bonus} from a jar, and not from among the tests' classes. */
    private URLClassLoader bonusJar() throws IOException {
        Path jar = folder.resolve("bonus.jar");
        try (InputStream in = Bonus.class.getResourceAsStream("Bonus.class")) {
            FileTree.zip(
                    Map.of(
                            Bonus.class.getName().replace('.', '/') + ".class", in.readAllBytes(),
                            "META-INF/services/" + Extension.class.getName(),
                                    Bonus.class.getName().getBytes(UTF_8)),
                    jar);
        }
        return new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader()) {
            @Override
            public Class<?> loadClass(String name) throws ClassNotFoundException {
                return name.equals(Bonus.class.getName()) ? findClass(name) : super.loadClass(name);
            }
        };
    }

    private static Extension bonus(ClassLoader loader) throws ReflectiveOperationException {
        return (Extension)
                loader.loadClass(Bonus.class.getName()).getConstructor().newInstance();
    }
}
