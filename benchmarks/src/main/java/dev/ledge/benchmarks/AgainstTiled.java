package dev.ledge.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** Runs a command of Ledge's and one of Tiled's in turn, each as a whole process, and prints their medians. */
final class AgainstTiled {
    private static final int ROUNDS = 7;

    private AgainstTiled() {}

    /** Each function gives the command for a round, by its number. */
    static void compare(IntFunction<List<String>> ledge, IntFunction<List<String>> tiled)
            throws IOException, InterruptedException {
        // A launcher may have building to do the first time.
        ProcessCost.of(ledge.apply(0));
        ProcessCost.of(tiled.apply(0));
        List<ProcessCost> ours = new ArrayList<>();
        List<ProcessCost> theirs = new ArrayList<>();
        for (int round = 1; round <= ROUNDS; round++) {
            ours.add(ProcessCost.of(ledge.apply(round)));
            theirs.add(ProcessCost.of(tiled.apply(round)));
        }
        report(
                "s",
                ProcessCost.median(ours).seconds(),
                ProcessCost.median(theirs).seconds());
        report(
                "MiB",
                ProcessCost.median(ours).mebibytes(),
                ProcessCost.median(theirs).mebibytes());
    }

    static void report(String unit, double ledge, double tiled) {
        System.out.printf(
                Locale.ROOT, "Ledge %.2f %s, Tiled %.2f %s, ratio %.2f%n", ledge, unit, tiled, unit, ledge / tiled);
    }
}
