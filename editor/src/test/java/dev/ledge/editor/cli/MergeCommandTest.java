package dev.ledge.editor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.merge.GitAttributes;
import dev.ledge.editor.document.safety.FileSort;
import dev.ledge.editor.interop.Fixtures;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.model.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MergeCommandTest extends CommandTestBase {
    @Test
    void conflictExitsWithOneNamesBothValuesAndLeavesAValidFile() throws IOException {
        Path ours = write("ours.json", Fixtures.level("", HERO.replace("40", "41")));
        Path theirs = write("theirs.json", Fixtures.level("'width': 700,", HERO.replace("40", "42")));

        String said = Run.ledge("merge", write("base.json", Fixtures.level("", HERO)), ours, theirs)
                .failed(1);

        assertThat(said).contains("object \"hero\", x: ours is 41, theirs is 42. Kept ours.", "1 conflict.");
        assertThat(ours).content().contains("\"x\": 41", "\"width\": 700");
        Run.ledge("format", ours, "--check").done();
    }

    @Test
    void filesThatBothSidesAddedMergeFromAnEmptyBaseWhereverTheCopiesLie() throws IOException {
        Path ours = write("ours", "{'title': 'Game'}");

        Run.ledge(
                        "merge",
                        write("base", ""),
                        ours,
                        write("elsewhere/theirs", "{'sprites': {'s': {'image': 'assets/s.png'}}}"))
                .done();

        assertThat(ours).content().contains("ledge-project", "\"Game\"", "\"assets/s.png\"");
    }

    @Test
    void changesThatAreOnlyWrongTogetherAreAConflict() throws IOException {
        String palette = "'palettes': {'day': {'colors': {'%s': 'blue'}}},";
        Path base = write("base.json", Fixtures.level(palette.formatted("sky"), HERO));
        Path ours = write("ours.json", Fixtures.level(palette.formatted("air"), HERO));
        Path theirs = write("theirs.json", Fixtures.level(palette.formatted("sky") + "'background': '@sky',", HERO));

        assertThat(Run.ledge("merge", base, ours, theirs).failed(1)).contains("with both sides' changes", "sky");
    }

    @Test
    void sideThatCannotBeReadIsNamedAndOursStaysAsItWas() throws IOException {
        Path ours = write("ours.json", Fixtures.level("", HERO));
        String before = Files.readString(ours);

        assertThat(Run.ledge("merge", ours, ours, write("theirs.json", "<<<<<<<"))
                        .failed(1))
                .contains("theirs.json:1:");
        assertThat(Run.ledge("merge", ours, ours, write("project.json", "{'format': 'ledge-project'}"))
                        .failed(1))
                .contains("is not a Ledge level");
        assertThat(ours).hasContent(before);
    }

    @Test
    void newProjectAddsItsAttributesToThoseThatAreThere() throws IOException {
        Path attributes = write("my game/.gitattributes", "*.png binary");
        newProject();
        GitAttributes.addTo(attributes.getParent());

        assertThat(Files.readAllLines(attributes)).hasSize(3).startsWith("*.png binary");
    }

    @Test
    void gitMergesTwoChangesToOneLineAndStopsAtARealConflict() throws Exception {
        assumeTrue(hasGit());
        Path level = newProject().resolve("levels/level-1.json");
        git(0, "init");
        git(0, "config", "merge.ledge.driver", ledgeCommand() + " merge %O %A %B");
        git(0, "checkout", "-b", "ours");
        commit(level, "x", 10);
        git(0, "checkout", "-b", "theirs");
        commit(level, "y", 20);
        git(0, "checkout", "ours");
        commit(level, "x", 30);

        git(0, "merge", "--no-edit", "theirs");
        assertThat(level).content().contains("\"x\": 30, \"y\": 20");

        git(0, "checkout", "theirs");
        commit(level, "x", 77);
        git(0, "checkout", "ours");

        assertThat(git(1, "merge", "--no-edit", "theirs")).contains("x: ours is 30, theirs is 77");
        assertThat(git(0, "status", "--porcelain")).isEqualToIgnoringNewLines("UU levels/level-1.json");
        Run.ledge("check", level).done();
    }

    private void commit(Path file, String key, double value) throws Exception {
        Level level = FileSort.LEVEL.read(JsonFile.read(file));
        Level changed = ObjectEdits.update(
                level,
                List.of(level.objects().findFirst().orElseThrow().id()),
                object -> object.withProps(object.props().with(key, value)));
        Files.writeString(file, FileSort.LEVEL.text(changed, file.getParent()));
        git(0, "add", "--all");
        git(0, "commit", "-m", "Set " + key);
    }

    /** A shell command that runs this build. */
    private String ledgeCommand() throws IOException {
        Path options = Files.writeString(
                folder.resolve("java-options"),
                "-cp \"" + System.getProperty("java.class.path").replace('\\', '/') + "\"");
        return Stream.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "@" + options,
                        Main.class.getName())
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    private String git(int status, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(
                                Stream.of("git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid"),
                                Stream.of(arguments))
                        .toList())
                .directory(folder.resolve("my game").toFile())
                .redirectErrorStream(true);
        // Neither this machine's settings nor a repository that the build runs in may take part.
        command.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        command.environment()
                .putAll(Map.of(
                        "HOME", folder.toString(), "XDG_CONFIG_HOME", folder.toString(), "GIT_CONFIG_NOSYSTEM", "1"));
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    private static boolean hasGit() throws InterruptedException {
        try {
            return new ProcessBuilder("git", "--version").start().waitFor() == 0;
        } catch (IOException missing) {
            return false;
        }
    }
}
