package dev.ledge.editor.shell;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.analysis.reach.Outcome;
import dev.ledge.editor.analysis.reach.ReachReport;
import dev.ledge.editor.analysis.reach.Run;
import dev.ledge.editor.analysis.reach.Verdict;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.viewport.ReachPainting;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Hyperlink;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.feather.Feather;

/** Puts the search for what the player can reach in the window. */
final class ReachWiring {
    private static final String MENU = "Game/Reachability";

    private final Workbench bench;
    private final ReachWatch watch;
    private final ReachRows rows;
    private final ReachPainting painting = new ReachPainting();
    private final Hyperlink status = new Hyperlink();

    /** The selection that the rows were last listed for. */
    private Selection listedFor = Selection.NONE;

    private ReachWiring(Workbench bench) {
        this.bench = bench;
        // The search also waits for the window, whose start it would slow.
        watch = new ReachWatch(
                bench.workspace(),
                Bindings.or(
                        bench.preview().playingProperty(),
                        bench.stage().showingProperty().not()));
        rows = new ReachRows(watch, this::play);
    }

    static List<DockPanel> install(Workbench bench) {
        new ReachWiring(bench).connect();
        return List.of();
    }

    private void connect() {
        bench.preferences().link(Preferences.CHECK_REACH, watch.automatic);
        bench.preferences().link(Preferences.SHADE_REACH, watch.shading);
        addActions();
        status.setId("status-reach");

        status.setFocusTraversable(false);
        status.setVisible(false);
        status.setOnAction(event -> bench.actions().showPanel("problems"));
        bench.actions().bars().addToStatusBar(status);
        bench.viewport().addPainting(painting);
        bench.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> watch.stop());
        watch.onChange(this::show);
        bench.workspace().onChange(() -> {
            if (!rows.outcomeOf(selection()).equals(rows.outcomeOf(listedFor))) {
                list();
            }
        });
    }

    private void addActions() {
        Actions actions = bench.actions();
        actions.add("check-reach", "Check Reachability Now", () -> {
                    watch.checkNow();
                    actions.showPanel("problems");
                })
                .when(() -> bench.workspace().current().isPresent()
                        && !bench.preview().playingProperty().get())
                .inMenu(MENU);
        actions.add(
                        "show-way",
                        "Show the Way to the Selected Goal",
                        () -> wayToSelection().ifPresent(this::play))
                .when(() -> wayToSelection().isPresent())
                .inMenu(MENU);
        actions.add("shade-reach", "Shade What Can Be Reached", () -> watch.shading.set(!watch.shading.get()))
                .checkedWhen(watch.shading::get)
                .icon(Feather.COMPASS)
                .keys("F4")
                .onToolbar(Bars.Zone.VIEW, "")
                .inMenu(MENU);
        actions.add(
                        "auto-reach",
                        "Check Reachability After Each Edit",
                        () -> watch.automatic.set(!watch.automatic.get()))
                .checkedWhen(watch.automatic::get)
                .inMenu(MENU);
    }

    private void show() {
        rows.update();
        list();
        List<Outcome> outcomes = watch.report().map(ReachReport::outcomes).orElse(List.of());
        List<Outcome> missed = watch.report().map(ReachReport::settled).orElse(List.of()).stream()
                .filter(outcome -> outcome.verdict() != Verdict.REACHABLE)
                .toList();
        boolean playing = bench.preview().playingProperty().get();
        if (painting.show(playing ? null : watch.shade(), watch.isShadeStale(), playing ? List.of() : missed)) {
            bench.viewport().redraw();
        }
        boolean done = watch.phase() == ReachWatch.Phase.DONE;
        status.getStyleClass().remove(Styles.WARNING);
        if (done && !missed.isEmpty()) {
            status.getStyleClass().add(Styles.WARNING);
        }
        status.setText(
                done ? (outcomes.size() - missed.size()) + " of " + outcomes.size() + " reachable" : "Checking reach…");
        status.setVisible(
                done
                        ? !outcomes.isEmpty()
                        : !playing
                                && (watch.phase() == ReachWatch.Phase.SEARCHING
                                        || watch.phase() == ReachWatch.Phase.WAITING));
        bench.actions().refresh();
    }

    private void list() {
        listedFor = selection();
        bench.problems().contribute("reach", rows.rows(listedFor));
    }

    private Optional<Run> wayToSelection() {
        return rows.outcomeOf(selection())
                .filter(outcome -> outcome.verdict() == Verdict.REACHABLE)
                .map(Outcome::run);
    }

    private Selection selection() {
        return bench.workspace().current().map(OpenLevel::selection).orElse(Selection.NONE);
    }

    private void play(Run run) {
        bench.preview().watch(run.replay(), run.ticks());
    }
}
