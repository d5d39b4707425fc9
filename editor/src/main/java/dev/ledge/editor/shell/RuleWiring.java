package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.ProjectFolder;
import dev.ledge.editor.document.rules.NextLevel;
import dev.ledge.editor.document.rules.RuleOwner;
import dev.ledge.editor.document.rules.RuleRenaming;
import dev.ledge.editor.document.rules.RuleSpot;
import dev.ledge.editor.document.rules.Rulebook;
import dev.ledge.editor.panels.Lazy;
import dev.ledge.editor.panels.Question;
import dev.ledge.editor.panels.problems.Remark;
import dev.ledge.editor.panels.rules.RulesHost;
import dev.ledge.editor.panels.rules.RulesPanel;
import dev.ledge.editor.preview.PlaySession;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.shell.dock.Home;
import dev.ledge.editor.tools.RuleGizmo;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Rules;
import dev.ledge.runtime.model.rules.Rule;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import org.kordamp.ikonli.feather.Feather;

/** Puts rules and variables in the window. */
final class RuleWiring implements RulesHost {
    private static final String PANEL = "rules";
    private static final String MENU = "Game";
    private static final String SHOW_RULE = "Show the rule";

    private final Workbench bench;
    private final Lazy<RulesPanel> panel = new Lazy<>(this::buildPanel);
    private final BooleanProperty showsVariables = new SimpleBooleanProperty();
    private List<Rules.Stop> stops = List.of();
    /** The level that was last played. */
    private Optional<OpenLevel> played = Optional.empty();

    private RuleWiring(Workbench bench) {
        this.bench = bench;
        bench.preferences().link(Preferences.SHOW_VARIABLES, showsVariables);
    }

    static List<DockPanel> install(Workbench bench) {
        RuleWiring wiring = new RuleWiring(bench);
        wiring.addActions();
        wiring.addMarks();

        bench.preview().onChange(wiring::followPlay);
        bench.workspace().onChange(wiring::followPlay);
        bench.problems().setLead(wiring::leadFrom);
        ExtensionsPage.reportFaults(bench.notices());
        return List.of(new DockPanel(PANEL, "Rules", Feather.ZAP, wiring.panel, Home.BOTTOM));
    }

    @Override
    public void renameVariable(OpenLevel level, String from, String to) {
        if (from.equals(to)) {
            return;
        }
        ProjectEdits edits = new ProjectEdits(bench);
        edits.survey(
                level,
                (closed, all) -> all.project().levels().values().stream()
                        .filter(other -> other.props().child(Rule.VARIABLES).has(to))
                        .findFirst()
                        .ifPresentOrElse(
                                other -> bench.notices()
                                        .fail(
                                                "Could not rename",
                                                List.of("The level “" + other.name() + "” has a variable called “" + to
                                                        + "” already.")),
                                () -> edits.edit(
                                        level,
                                        closed,
                                        "Rename variable",
                                        files -> files.withProject(
                                                RuleRenaming.renameVariable(files.project(), from, to)),
                                        () -> {})));
    }

    private RulesPanel buildPanel() {
        RulesPanel built = new RulesPanel(bench.workspace(), bench.background(), this, showsVariables);
        built.showPlay(game().map(Game::variables), stops);
        return bench.withColorPopup(built);
    }

    private Optional<Game> game() {
        return bench.preview().session().map(PlaySession::game);
    }

    private void addActions() {
        add("edit-rules", "Edit Rules", RulesPanel::takeKeys).icon(Feather.ZAP).keys("Shortcut+L");
        add("add-rule", "Add Rule…", RulesPanel::addRule).keys("Shortcut+Shift+L");
        add("add-variable", "New Variable…", shown -> {
            showsVariables.set(true);
            shown.addVariable();
        });
        bench.actions()
                .add(
                        "choose-next-level",
                        "Choose the Next Level…",
                        () -> bench.workspace().current().ifPresent(this::chooseNextLevel))
                .when(() -> bench.workspace()
                        .current()
                        .flatMap(OpenLevel::projectFile)
                        .isPresent());
    }

    private void chooseNextLevel(OpenLevel level) {
        ProjectFolder folder = new ProjectFolder(level.projectFile().orElseThrow());
        Optional<Path> own = level.file();
        bench.disk()
                .run(
                        "Could not list the levels",
                        () -> folder.list().stream()
                                .filter(item -> item.sort() == ProjectFolder.Sort.LEVEL
                                        && !own.equals(Optional.of(item.path())))
                                .map(item -> folder.nameOf(item.path()))
                                .toList(),
                        others -> askNextLevel(level, others));
    }

    private void askNextLevel(OpenLevel level, List<String> others) {
        if (others.isEmpty()) {
            bench.notices().mention("There is no other level yet", "Make one in the Project panel.");
            return;
        }
        Question question = bench.dialogs().question("When “" + level.title() + "” is won", "Choose");
        ComboBox<String> next = question.choice(
                "Go on to",
                others,
                NextLevel.of(RuleOwner.LEVEL.read(level))
                        .filter(others::contains)
                        .orElse(others.get(0)));
        question.say("This is a rule of the level, which the Rules panel can add to or delete.");
        question.ask(() -> {
            RuleOwner.LEVEL.edit(level, "Choose the next level", rules -> NextLevel.set(rules, next.getValue()));
            NextLevel.spotIn(RuleOwner.LEVEL.read(level)).ifPresent(spot -> show(RuleOwner.LEVEL, spot));
        });
    }

    /** Adds an action that first brings the panel into view, turned to the kind that the Inspector shows if it shows one. */
    private Action add(String id, String label, Consumer<RulesPanel> effect) {
        return bench.actions()
                .add(
                        id,
                        label,
                        () -> inPanel(shown -> {
                            bench.inspector()
                                    .inspectedKind()
                                    .map(RuleOwner::kind)
                                    .ifPresent(shown::show);
                            effect.accept(shown);
                        }))
                .when(() -> bench.workspace().current().isPresent())
                .inMenu(MENU, PANEL);
    }

    private void addMarks() {
        BooleanProperty marks = new SimpleBooleanProperty();
        bench.preferences().link(Preferences.MARK_RULES, marks);
        marks.addListener((property, was, is) -> bench.viewport().redraw());
        bench.toolbox().addGizmo(new RuleGizmo(marks::get));
        bench.actions()
                .add("mark-rules", "Mark Objects with Rules", () -> marks.set(!marks.get()))
                .checkedWhen(marks::get)
                .inMenu("View", PANEL);
    }

    /** The rules that were stopped stay marked after play, to be mended, until the next game or another level. */
    private void followPlay() {
        Optional<Game> game = game();
        played = game.isPresent()
                ? bench.workspace().current()
                : played.filter(level -> bench.workspace().current().equals(Optional.of(level)));
        List<Rules.Stop> now =
                game.map(running -> running.rules().stops()).orElse(played.isPresent() ? stops : List.of());
        panel.ifBuilt().ifPresent(built -> built.showPlay(game.map(Game::variables), now));
        if (!now.equals(stops)) {
            stops = now;
            bench.problems()
                    .contribute(
                            PANEL,
                            now.stream()
                                    .map(stop -> Remark.of(Remark.Tone.WARNING, "In play: " + stop.message(), null)
                                            .offering(SHOW_RULE, () -> showStopped(stop)))
                                    .toList());
        }
    }

    private void showStopped(Rules.Stop stop) {
        bench.workspace().current().ifPresent(level -> {
            boolean ofKind = level.catalog().kind(stop.kind()).child(Rule.KEY).has(stop.rule());
            RuleOwner owner = stop.kind().isEmpty()
                    ? RuleOwner.LEVEL
                    : level.level()
                            .objects()
                            .filter(object -> !ofKind
                                    && object.kind().equals(stop.kind())
                                    && object.props().child(Rule.KEY).has(stop.rule()))
                            .findFirst()
                            .map(object -> RuleOwner.object(object.id()))
                            .orElse(RuleOwner.kind(stop.kind()));
            show(owner, RuleSpot.of(stop.rule()));
        });
    }

    /** A button for a finding whose place lies in a rule of the level, of a kind or of an object. */
    private Optional<Remark.Offer> leadFrom(Finding finding) {
        List<String> steps = finding.place().steps();
        int depth =
                finding.object() != null ? 4 : !steps.isEmpty() && steps.get(0).equals(Keys.KINDS) ? 2 : 0;
        if (steps.size() < depth + 2 || !steps.get(depth).equals(Rule.KEY)) {
            return Optional.empty();
        }
        RuleSpot spot = RuleSpot.at(steps.subList(depth + 1, steps.size()));
        RuleOwner owner = finding.object() != null
                ? RuleOwner.object(finding.object())
                : depth > 0 ? RuleOwner.kind(steps.get(1)) : RuleOwner.LEVEL;
        return Optional.of(new Remark.Offer(SHOW_RULE, () -> show(owner, spot)));
    }

    /** A rule that the level only inherits is shown in the project, which is where to mend it. */
    private void show(RuleOwner owner, RuleSpot spot) {
        bench.workspace().current().ifPresent(level -> {
            boolean ofProject = owner.equals(RuleOwner.LEVEL)
                    && owner.read(level).originOf(spot.rule()) == Rulebook.Origin.INHERITED;
            inPanel(shown -> shown.show(ofProject ? RuleOwner.PROJECT : owner, spot));
        });
    }

    /** Shows the panel, and goes on once that has its place on the screen. */
    private void inPanel(Consumer<RulesPanel> then) {
        bench.actions().showPanel(PANEL);
        Platform.runLater(() -> {
            Scene scene = panel.get().getScene();
            if (scene != null) {
                scene.getRoot().applyCss();
                scene.getRoot().layout();
                then.accept(panel.get());
            }
        });
    }
}
