package dev.ledge.editor.cli;

import dev.ledge.editor.analysis.DesignCheck;
import dev.ledge.editor.analysis.reach.Outcome;
import dev.ledge.editor.analysis.reach.ReachReport;
import dev.ledge.editor.analysis.reach.Reachability;
import dev.ledge.editor.analysis.reach.Run;
import dev.ledge.editor.analysis.reach.Verdict;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Place;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.Severity;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code check --reach} has found in the levels so far, and the two forms in which it is printed. */
final class ReachSection {
    private final List<Value> entries = new ArrayList<>();
    private final List<String> summaries = new ArrayList<>();

    /**
     * Searches a level that has no errors, and returns a problem for each goal that was not reached.
     *
     * @param budget in ticks; null for one that suits the level's size
     */
    List<Problem> check(LevelFile file, @Nullable Long budget) {
        Reachability reachability = new Reachability(file.scene());
        ReachReport report = (budget == null ? reachability : reachability.budget(budget)).check();
        // A game's title screen is no fault in it.
        if (report.state() == ReachReport.State.NOT_APPLICABLE && !DesignCheck.needsNoPlayer(file.scene())) {
            return file.json().locate(List.of(new Finding(Severity.WARNING, report.summary(), Place.ROOT, null)));
        }
        String name = new Problem(Severity.WARNING, "", file.json().path(), 0, 0, null).fileName();
        summaries.add(name + ": " + report.summary());
        report.outcomes().forEach(outcome -> entries.add(toJson(outcome, name)));
        Map<String, Place> places = placesOfObjects(file.level());
        return file.json()
                .locate(report.outcomes().stream()
                        .filter(outcome -> outcome.verdict() != Verdict.REACHABLE)
                        .map(outcome -> {
                            LevelObject stated =
                                    Parts.owner(file.level(), outcome.goal().id());
                            return new Finding(
                                    outcome.verdict() == Verdict.UNREACHABLE ? Severity.ERROR : Severity.WARNING,
                                    outcome.message(),
                                    stated == null ? Place.ROOT : places.getOrDefault(stated.id(), Place.ROOT),
                                    outcome.goal().id());
                        })
                        .toList());
    }

    Value toJson() {
        return new Value.Items(entries);
    }

    /** A line for each level. */
    List<String> summaries() {
        return summaries;
    }

    private static Value toJson(Outcome outcome, String file) {
        Run run = outcome.verdict() == Verdict.REACHABLE ? outcome.run() : null;
        return Props.EMPTY
                .with("id", outcome.goal().id())
                .with("verdict", outcome.verdict().toString())
                .with("replay", run == null ? Value.Null.NULL : run.replay().toValue())
                .with("ticks", run == null ? Value.Null.NULL : Value.of(run.ticks()))
                .with("file", file);
    }

    private static Map<String, Place> placesOfObjects(Level level) {
        Map<String, Place> places = new HashMap<>();
        for (int i = 0; i < level.layers().size(); i++) {
            if (level.layers().get(i) instanceof ObjectLayer layer) {
                Place objects = Place.ROOT.at(Keys.LAYERS).at(i).at(Keys.OBJECTS);
                int index = 0;
                for (LevelObject object : layer.objects()) {
                    places.put(object.id(), objects.at(index++));
                }
            }
        }
        return places;
    }
}
