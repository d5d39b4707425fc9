package dev.ledge.benchmarks;

import dev.ledge.editor.analysis.reach.ReachReport;
import dev.ledge.editor.analysis.reach.Reachability;
import dev.ledge.editor.analysis.reach.Verdict;
import dev.ledge.runtime.Ledge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times {@code ledge check --reach} as a whole, in a JVM of its own, beside a plain {@code check} of the same files. The
 * arguments are levels or projects; with none it takes the samples.
 */
public final class Reach {
    private static final int RUNS = 3;
    private static final double NANOSECONDS = 1e9;

    private Reach() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.println("| level | goals reachable | ticks searched | check | check --reach | ratio |");
        System.out.println("| --- | --- | --- | --- | --- | --- |");
        for (Path path :
                arguments.length > 0 ? Stream.of(arguments).map(Path::of).toList() : samples()) {
            ReachReport report = new Reachability(Ledge.load(path)).check();
            double plain = medianSeconds("check", path.toString());
            double searching = medianSeconds("check", path.toString(), "--reach");
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d of %d | %,d | %.1f s | %.1f s | %.1f |%n",
                    path.getFileName(),
                    report.with(Verdict.REACHABLE).size(),
                    report.outcomes().size(),
                    report.ticks(),
                    plain,
                    searching,
                    searching / plain);
        }
    }

    private static List<Path> samples() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("samples"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("ledge.json")))
                    .sorted()
                    .toList();
        }
    }

    private static double medianSeconds(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                "dev.ledge.editor.cli.Main"));
        command.addAll(List.of(arguments));
        double[] seconds = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            if (process.waitFor() != 0) {
                throw new IllegalStateException("ledge " + String.join(" ", arguments) + " failed");
            }
            seconds[i] = (System.nanoTime() - start) / NANOSECONDS;
        }
        Arrays.sort(seconds);
        return seconds[RUNS / 2];
    }
}
