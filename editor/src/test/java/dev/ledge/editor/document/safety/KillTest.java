package dev.ledge.editor.document.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a real process at random moments of editing and saving. {@code -Dledge.kills=200} makes the long run. */
class KillTest {
    @TempDir
    Path folder;

    @Test
    void everyFileOpensAsItsOldOrItsNewVersionAndUnsavedWorkIsOffered() throws Exception {
        for (int seed = 0; seed < Integer.getInteger("ledge.kills", 3); seed++) {
            Path game = folder.resolve("game-" + seed);
            Path file = game.resolve("levels/level.json");
            Path projectFile = game.resolve(ProjectFile.NAME);
            Path settings = folder.resolve("settings-" + seed);
            AtomicFile.write(file, FileSort.LEVEL.text(BusyDesigner.level(0), game));
            AtomicFile.write(projectFile, FileSort.PROJECT.text(BusyDesigner.project(0), game));

            List<String> steps = runAndKill(file, settings, seed);

            int saved = last("saved", steps);
            int aside = last("aside", steps);
            Level level = FileSort.LEVEL.read(JsonFile.read(file));
            Project project = FileSort.PROJECT.read(JsonFile.read(projectFile));
            assertThat(level).as("seed " + seed).isIn(BusyDesigner.level(saved), BusyDesigner.level(aside));
            assertThat(project).as("seed " + seed).isIn(BusyDesigner.project(saved), BusyDesigner.project(aside));
            for (Backups.Backup backup : new Backups(settings.resolve("backups")).list(file)) {
                Level old = backup.read(FileSort.LEVEL);
                assertThat(old).isEqualTo(BusyDesigner.level(Integer.parseInt(old.name())));
            }
            try (Leftovers found = Leftovers.find(settings.resolve("unsaved"))) {
                assertThat(found.problems()).isEmpty();
                for (Leftovers.Item item : found.items()) {
                    level = item.work().edited();
                    project = item.work().project().edited();
                }
            }
            assertThat(level).as("seed " + seed).isIn(BusyDesigner.level(aside), BusyDesigner.level(aside + 1));
            assertThat(project).isEqualTo(BusyDesigner.project(Integer.parseInt(level.name())));
        }
    }

    private static List<String> runAndKill(Path file, Path settings, int seed)
            throws IOException, InterruptedException {
        Random dice = new Random(seed * 0x9E3779B97F4A7C15L);
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        BusyDesigner.class.getName(),
                        file.toString(),
                        settings.toString(),
                        Integer.toString(seed))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader output = process.inputReader(UTF_8)) {
            List<String> steps = new ArrayList<>();
            for (int left = dice.nextInt(1, 10); left > 0; left--) {
                steps.add(output.readLine());
            }
            try (Leftovers ofTheLiving = Leftovers.find(settings.resolve("unsaved"))) {
                assertThat(ofTheLiving.folders())
                        .as("work of an editor that is running")
                        .isEmpty();
            }
            // This only scatters the moment; whichever it is, the same must hold.
            assertThat(process.waitFor(dice.nextInt(100_000), TimeUnit.MICROSECONDS))
                    .as("it ended by itself")
                    .isFalse();
            // Through its handle, which leaves what it has printed to be read.
            process.toHandle().destroyForcibly();
            process.waitFor();
            output.lines().forEach(steps::add);
            return steps;
        } finally {
            process.destroyForcibly();
        }
    }

    private static int last(String step, List<String> steps) {
        return steps.stream()
                .filter(line -> line.startsWith(step))
                .mapToInt(line -> Integer.parseInt(line.substring(step.length() + 1)))
                .max()
                .orElse(0);
    }
}
