package dev.ledge.editor.shell;

import dev.ledge.editor.analysis.reach.Goal;
import dev.ledge.editor.analysis.reach.Outcome;
import dev.ledge.editor.analysis.reach.ReachReport;
import dev.ledge.editor.analysis.reach.Run;
import dev.ledge.editor.analysis.reach.Verdict;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.panels.problems.Remark;
import dev.ledge.editor.panels.problems.Remark.Tone;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Words what the search has found as rows of the Problems panel. */
final class ReachRows {
    /** The most goals of one verdict that get a row. */
    private static final int MOST_ROWS = 200;

    private static final String SHOW_ME = "Show me";

    private final ReachWatch watch;
    private final Consumer<Run> player;
    /** One instance, so that its row stays equal and a long list of problems is not made anew after every edit. */
    private final Runnable checkNow;

    private List<Remark> rows = List.of();
    private final Map<String, Outcome> byId = new HashMap<>();

    ReachRows(ReachWatch watch, Consumer<Run> player) {
        this.watch = watch;
        this.player = player;
        checkNow = watch::checkNow;
    }

    /** Takes in what the watch knows now. */
    void update() {
        byId.clear();
        watch.report()
                .ifPresent(report -> report.settled()
                        .forEach(outcome -> byId.put(outcome.goal().id(), outcome)));
        List<Remark> all = new ArrayList<>();
        overview().ifPresent(all::add);
        for (Verdict verdict : Verdict.values()) {
            watch.report().stream()
                    .flatMap(report -> report.settled().stream())
                    .filter(outcome -> outcome.verdict() == verdict)
                    .filter(ReachRows::hasOwnRow)
                    .limit(MOST_ROWS)
                    .map(this::rowFor)
                    .forEach(all::add);
        }
        rows = all;
    }

    /** The rows, with one more for a coin that is selected alone. */
    List<Remark> rows(Selection selection) {
        return Stream.concat(
                        rows.stream(),
                        outcomeOf(selection).filter(outcome -> !hasOwnRow(outcome)).map(this::rowFor).stream())
                .toList();
    }

    Optional<Outcome> outcomeOf(Selection selection) {
        return selection.objects().size() == 1
                ? Optional.ofNullable(byId.get(selection.objects().iterator().next()))
                : Optional.empty();
    }

    /** Coins that can be reached are too many to list, and no news. */
    private static boolean hasOwnRow(Outcome outcome) {
        return outcome.verdict() != Verdict.REACHABLE || outcome.goal().type() != Goal.Type.COIN;
    }

    private Optional<Remark> overview() {
        return switch (watch.phase()) {
            case OFF -> Optional.empty();
            case WAITING, SEARCHING ->
                Optional.of(note(watch.isHeldUp() ? "The goals are searched for when play stops." : progress()));
            case TOO_LARGE ->
                Optional.of(note("This level is too large to search for its goals after every edit.")
                        .offering("Check now", checkNow));
            case UNPLAYABLE -> Optional.of(note("The goals cannot be searched for until the level can be played."));
            case DONE -> watch.report().map(this::summary);
        };
    }

    private String progress() {
        List<Outcome> sought = watch.report()
                .filter(report -> report.ticks() > 0)
                .map(report -> report.with(Verdict.UNKNOWN))
                .orElse(List.of());
        return "Looking for "
                + switch (sought.size()) {
                    case 0 ->
                        watch.report().filter(report -> report.ticks() > 0).isPresent()
                                ? "quicker ways…"
                                : "a way to each coin, key and exit…";
                    case 1 -> "a way to " + sought.get(0).goal().title() + "…";
                    default -> "a way to " + sought.size() + " more goals…";
                };
    }

    private Remark summary(ReachReport report) {
        boolean allReached = !report.outcomes().isEmpty()
                && report.with(Verdict.REACHABLE).size() == report.outcomes().size();
        Remark row = Remark.of(allReached ? Tone.SUCCESS : Tone.NOTE, capitalised(report.summary()), null);
        return report.state() == ReachReport.State.NOT_APPLICABLE
                ? row
                : row.offering(
                        watch.shading.get() ? "Hide the shading" : "Shade what can be reached",
                        () -> watch.shading.set(!watch.shading.get()));
    }

    private Remark rowFor(Outcome outcome) {
        Tone tone =
                switch (outcome.verdict()) {
                    case REACHABLE -> Tone.SUCCESS;
                    case UNREACHABLE -> Tone.ERROR;
                    case UNKNOWN -> Tone.WARNING;
                };
        Remark row =
                Remark.of(tone, capitalised(outcome.message()), outcome.goal().id());
        Run run = outcome.run();
        if (run != null && run.ticks() > 0) {
            row = row.offering(tone == Tone.SUCCESS ? SHOW_ME : SHOW_ME + " the nearest try", () -> player.accept(run));
        }
        return tone == Tone.WARNING ? row.offering("Search longer", watch::searchLonger) : row;
    }

    private static Remark note(String message) {
        return Remark.of(Tone.NOTE, message, null);
    }

    private static String capitalised(String sentence) {
        return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
    }
}
