package dev.ledge.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;

/**
 * What a whole process took, on Linux.
 *
 * @param mebibytes its peak resident memory
 */
record ProcessCost(double seconds, double mebibytes) {
    private static final int POLL_MILLIS = 10;

    /** Runs a command, with no display for Qt and its output thrown away. A launcher must end in {@code exec}. */
    static ProcessCost of(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("QT_QPA_PLATFORM", "offscreen");
        long start = System.nanoTime();
        Process process = builder.start();
        double peak = 0;
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMebibytes(process));
        }
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", command) + " failed with status " + process.exitValue());
        }
        return new ProcessCost((System.nanoTime() - start) / 1e9, peak);
    }

    /** The median time and the median memory of some runs. */
    static ProcessCost median(List<ProcessCost> runs) {
        return new ProcessCost(median(runs, ProcessCost::seconds), median(runs, ProcessCost::mebibytes));
    }

    private static double median(List<ProcessCost> runs, ToDoubleFunction<ProcessCost> measure) {
        return runs.stream().mapToDouble(measure).sorted().toArray()[runs.size() / 2];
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
