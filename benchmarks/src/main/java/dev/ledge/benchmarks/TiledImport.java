package dev.ledge.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Times {@code ledge import} of a map against Tiled's conversion of it to JSON, each as a whole process, on Linux. The
 * arguments are the {@code ledge} launcher and the map.
 */
public final class TiledImport {
    private static final int ROUNDS = 5;

    private record Cost(double seconds, double mebibytes) {}

    private TiledImport() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<Cost> ours = new ArrayList<>();
        List<Cost> theirs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Path scratch = Files.createTempDirectory("ledge-import");
            ours.add(cost(
                    arguments[0],
                    "import",
                    arguments[1],
                    "-o",
                    scratch.resolve("project").toString()));
            theirs.add(cost(
                    "tiled",
                    "--export-map",
                    "json",
                    arguments[1],
                    scratch.resolve("map.json").toString()));
            try (Stream<Path> written = Files.walk(scratch)) {
                for (Path file : written.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        report("s", Cost::seconds, ours, theirs);
        report("MiB", Cost::mebibytes, ours, theirs);
    }

    private static void report(String unit, ToDoubleFunction<Cost> measure, List<Cost> ours, List<Cost> theirs) {
        double ledge = ours.stream().mapToDouble(measure).sorted().toArray()[ROUNDS / 2];
        double tiled = theirs.stream().mapToDouble(measure).sorted().toArray()[ROUNDS / 2];
        System.out.printf(
                Locale.ROOT,
                "Ledge %.2f %s, Tiled %.2f %s, ratio %.2f (target: at most 1)%n",
                ledge,
                unit,
                tiled,
                unit,
                ledge / tiled);
    }

    private static Cost cost(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("QT_QPA_PLATFORM", "offscreen");
        long start = System.nanoTime();
        Process process = builder.start();
        double peak = 0;
        while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMebibytes(process));
        }
        if (process.exitValue() != 0) {
            throw new IOException(command[0] + " failed with status " + process.exitValue());
        }
        return new Cost((System.nanoTime() - start) / 1e9, peak);
    }

    private static double peakMebibytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                    .sum();
        } catch (IOException justEnded) {
            return 0;
        }
    }
}
