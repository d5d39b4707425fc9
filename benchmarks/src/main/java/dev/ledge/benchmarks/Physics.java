package dev.ledge.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Prints what a {@link Tick} costs at four sizes. Given a level and a peer's command, it also sets the two side by
 * side: the command is run with the level and a number of ticks, and must print "N ms per tick" to standard error.
 */
public final class Physics {
    private static final Pattern PEER_FIGURE = Pattern.compile("([\\d.]+) ms per tick");
    private static final int PEER_TICKS = 600;
    private static final int PEER_RUNS = 3;

    private Physics() {}

    public static void main(String[] arguments) throws RunnerException, IOException {
        double smaller = Double.NaN;
        for (String enemies : List.of("100", "1000", "10000", "100000")) {
            double cost = measure(enemies, 1);
            if (!Double.isNaN(smaller)) {
                print("  %.1f times the cost of a tenth as many", cost / smaller);
            }
            smaller = cost;
        }
        // As much memory as 10,000 in one game, which tells the cost of size from that of the caches.
        measure("1000", 10);
        if (arguments.length > 1) {
            double ours = measure(arguments[0], 1);
            double theirs = Double.POSITIVE_INFINITY;
            for (int run = 0; run < PEER_RUNS; run++) {
                theirs = Math.min(theirs, measurePeer(arguments));
            }
            print("  the peer's best of %d runs: %.3f ms a tick, %.1f times as long", PEER_RUNS, theirs, theirs / ours);
        }
    }

    private static double measure(String level, int games) throws RunnerException {
        RunResult result = new Runner(new OptionsBuilder()
                        .include(Pattern.quote(Tick.class.getName() + "."))
                        .param("level", level)
                        .param("games", Integer.toString(games))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        double cost = result.getPrimaryResult().getStatistics().getPercentile(50);
        print(
                "%s: %.4f ms a tick, %.1f bytes allocated",
                games > 1 ? games + " games of " + level : level,
                cost,
                requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getStatistics()
                        .getPercentile(50));
        return cost;
    }

    private static double measurePeer(String[] arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments).subList(1, arguments.length));
        command.addAll(List.of(arguments[0], Integer.toString(PEER_TICKS)));
        Process peer = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        String said = new String(peer.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher figure = PEER_FIGURE.matcher(said);
        if (!figure.find()) {
            throw new IOException("The peer printed no \"ms per tick\": " + said);
        }
        return Double.parseDouble(figure.group(1));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
