package dev.ledge.editor.panels.rules;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.document.rules.RuleOwner;
import dev.ledge.editor.document.rules.RuleSpot;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.runtime.game.Rules;
import dev.ledge.runtime.game.Variables;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The rules of what is selected, and the variables beside them. */
public final class RulesPanel extends StackPane {
    private final Workspace workspace;
    private final RulesHost host;
    private final Flyout flyout;
    private final OwnerBar owners = new OwnerBar();
    private final RuleSheet sheet;
    private final VariableList variables = new VariableList();
    private final HBox columns;
    private final Button add = RuleControls.link("+ Add Rule", anchor -> addRule());
    private final Label empty = Icons.placeholder("Open a level to give it rules.");
    private @Nullable OpenLevel level;
    private Selection selection = Selection.NONE;
    private RuleOwner owner = RuleOwner.LEVEL;
    private Optional<Variables> live = Optional.empty();
    private List<Rules.Stop> stops = List.of();

    /** Makes the panel; {@code showsVariables} says whether the variables have their column. */
    public RulesPanel(Workspace workspace, Executor background, RulesHost host, BooleanProperty showsVariables) {
        this.workspace = workspace;
        this.host = host;
        flyout = new Flyout(background);
        sheet = new RuleSheet(background);
        setId("rules");
        getStylesheets().add(stylesheet());
        VBox left = column(ruleBar(showsVariables), sheet);
        HBox.setHgrow(left, Priority.ALWAYS);
        left.setPrefWidth(0);
        Button newVariable = RuleControls.link("+ New", anchor -> addVariable());
        newVariable.setId("add-variable-button");
        newVariable.setAccessibleText("New variable");
        newVariable.getStyleClass().add("origin");
        VBox right =
                column(bar(RuleControls.label("Variables", "rule-name"), RuleControls.gap(), newVariable), variables);
        right.getStyleClass().add("variable-column");
        right.visibleProperty().bind(showsVariables);
        right.managedProperty().bind(showsVariables);
        columns = new HBox(left, right);
        columns.setMinSize(0, 0);
        getChildren().addAll(columns, empty);
        setOnKeyPressed(this::keyPressed);
        workspace.onChange(this::follow);
        sceneProperty().addListener((property, was, is) -> follow());
    }

    /** Turns to an owner's rules, selecting it if it is an object. */
    public void show(RuleOwner other) {
        if (level != null && other.sort() == RuleOwner.Sort.OBJECT && !owner.equals(other)) {
            level.select(Selection.of(List.of(other.name())));
        }
        owner = other;
        follow();
    }

    /** Turns to an owner's rules, and gives the keyboard to one of their rows. */
    public void show(RuleOwner other, RuleSpot spot) {
        show(other);
        focus(spot);
    }

    /** Offers the events that a new rule can start with. */
    public void addRule() {
        desk().ifPresent(desk -> new RuleCommands(desk, RuleSpot.of("")).addRule(add));
    }

    public void addVariable() {
        desk().ifPresent(desk -> VariableCommands.create(desk, "", name -> {}));
    }

    /** Takes the keyboard. */
    public void takeKeys() {
        add.requestFocus();
    }

    /** Shows the variables of the game that is running, if one is, and the rules that it or the last one stopped. */
    public void showPlay(Optional<Variables> running, List<Rules.Stop> stopped) {
        live = running;
        stops = stopped;
        desk().ifPresent(desk -> {
            String kind = owner.kindIn(desk.level());
            variables.showLive(live);
            sheet.showStops(stops.stream()
                    .filter(stop -> desk.level().catalog().isA(stop.kind(), kind))
                    .toList());
        });
    }

    static String stylesheet() {
        return Nodes.stylesheet(RulesPanel.class, "rules.css");
    }

    RulesHost host() {
        return host;
    }

    boolean isInFront(OpenLevel other) {
        return workspace.current().equals(Optional.of(other));
    }

    void focus(RuleSpot spot) {
        sheet.focus(spot);
    }

    /** Empty while there is no level, or the panel is hidden. */
    private Optional<RuleDesk> desk() {
        return Optional.ofNullable(level)
                .filter(open -> getScene() != null && owner.existsIn(open))
                .map(open -> new RuleDesk(open, owner, flyout, this));
    }

    private void follow() {
        OpenLevel front = workspace.current().orElse(null);
        if (front != null && (front != level || !front.selection().equals(selection) || !owner.existsIn(front))) {
            selection = front.selection();
            owner = selection.objects().stream()
                    .findFirst()
                    .map(RuleOwner::object)
                    .orElse(owner.equals(RuleOwner.PROJECT) && owner.existsIn(front) ? owner : RuleOwner.LEVEL);
            flyout.hide();
        }
        level = front;
        columns.setVisible(front != null);
        empty.setVisible(front == null);
        desk().filter(desk -> !desk.level().isPreviewing()).ifPresent(desk -> {
            owners.follow(desk);
            sheet.follow(desk);
            variables.follow(desk);
            showPlay(live, stops);
        });
    }

    /** Keys that no row has taken must not go on to change the objects that are selected. */
    private void keyPressed(KeyEvent event) {
        KeyCode key = event.getCode();
        if (event.isShortcutDown() && key == KeyCode.V) {
            paste();
        }
        if (Set.of(KeyCode.DELETE, KeyCode.BACK_SPACE, KeyCode.F2).contains(key)
                || (event.isShortcutDown()
                        && Set.of(KeyCode.V, KeyCode.X, KeyCode.D).contains(key))) {
            event.consume();
        }
    }

    private void paste() {
        desk().ifPresent(desk -> new RuleCommands(desk, RuleSpot.of("")).paste());
    }

    private HBox ruleBar(BooleanProperty showsVariables) {
        add.setId("add-rule-button");
        add.getStyleClass().add("origin");
        add.setMinWidth(USE_PREF_SIZE);
        Button find = Icons.button(
                "find-rules", Feather.SEARCH, "Go to a rule, or to the rules of any kind or object", () -> {});
        find.setFocusTraversable(true);
        find.setOnAction(event -> desk().ifPresent(desk -> {
            Level scene = desk.level().scene();
            Catalog catalog = desk.level().catalog();
            List<Option> here = desk.book().names().stream()
                    .map(name -> Option.of("Here", name, "", () -> focus(RuleSpot.of(name))))
                    .toList();
            flyout.choose(
                    find,
                    "Search",
                    "",
                    () -> Stream.concat(here.stream(), OwnerBar.everyOwner(scene, catalog, this::show).stream())
                            .toList());
        }));
        Button paste = Icons.button("paste-rule", Feather.CLIPBOARD, "Paste a rule", this::paste);
        ToggleButton toggle = new ToggleButton(null, new FontIcon(Feather.SIDEBAR));
        Icons.style(toggle, "Show the variables");
        toggle.setId("toggle-variables");
        toggle.selectedProperty().bindBidirectional(showsVariables);
        return bar(owners, find, RuleControls.gap(), add, paste, toggle);
    }

    private static HBox bar(Node... content) {
        HBox bar = new HBox(content);
        bar.getStyleClass().add("rule-bar");
        return bar;
    }

    private static VBox column(Node bar, ScrollPane content) {
        VBox.setVgrow(content, Priority.ALWAYS);
        content.setPrefHeight(0);
        content.setMinSize(0, 0);
        VBox column = new VBox(bar, content);
        column.setMinWidth(0);
        return column;
    }
}
