package dev.ledge.editor.panels.rules;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.rules.RuleOwner;
import dev.ledge.editor.document.rules.RuleSpot;
import dev.ledge.editor.document.rules.Rulebook;
import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.Severity;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Rule.Part;
import dev.ledge.runtime.model.rules.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** One rule: its name, its event and its conditions on the left, and its actions on the right. */
final class RuleCard extends VBox {
    private static final double LEFT_PERCENT = 44;
    private final RuleDesk desk;
    private final Shown shown;
    private final String id;
    private final Map<RuleSpot, Node> stops = new LinkedHashMap<>();
    private final Map<RuleSpot, Sentence> sentences = new HashMap<>();
    private final Map<RuleSpot, Label> notes = new HashMap<>();

    /**
     * All that a card depends on, so that it is made anew only when one of these changes.
     *
     * @param names how its blanks read, which may change while the rule does not
     */
    record Shown(int place, Rule rule, Rulebook.Origin origin, List<String> names) {
        static Shown of(int place, Rule rule, Rulebook book, Level scene) {
            List<String> names = new ArrayList<>();
            Rule.mapFields(rule.setIn(Props.EMPTY), (field, value) -> {
                names.add(Wording.of(field, value, scene));
                return value;
            });
            return new Shown(place, rule, book.originOf(rule.name()), names);
        }
    }

    RuleCard(RuleDesk desk, Shown shown) {
        this.desk = desk;
        this.shown = shown;
        id = "rule-" + shown.place();
        getStyleClass().add("rule-card");
        pseudoClassStateChanged(PseudoClass.getPseudoClass("off"), !shown.rule().isEnabled());
        VBox left = new VBox(heading());
        addRows(left, Part.WHEN);
        addRows(left, Part.IF);
        left.getStyleClass().add("rule-left");
        VBox right = new VBox();
        addRows(right, Part.DO);
        GridPane columns = new GridPane();
        for (double percent : new double[] {LEFT_PERCENT, 100 - LEFT_PERCENT}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(percent);
            columns.getColumnConstraints().add(column);
        }
        columns.addRow(0, left, right);
        getChildren().addAll(columns, noteFor(RuleSpot.of(shown.rule().name())));
        RuleRow.acceptDrops(this, RuleSpot.of(shown.rule().name()));
    }

    Shown shown() {
        return shown;
    }

    /** Its rows and the buttons that add to them, in the order in which Up and Down go through them. */
    Map<RuleSpot, Node> stops() {
        return stops;
    }

    /** Shows each finding of {@code RuleCheck.checkInPlace} under its statement. */
    void showFaults(List<Finding> findings) {
        notes.forEach((spot, note) -> {
            if (spot.part() != null) {
                List<Finding> here = findings.stream()
                        .filter(finding -> RuleSpot.at(finding.place().steps()).equals(spot))
                        .toList();
                note.setText(here.stream().map(Finding::message).collect(Collectors.joining("\n")));
                note.pseudoClassStateChanged(
                        RuleControls.WARNING, here.stream().noneMatch(finding -> finding.severity() == Severity.ERROR));
                Optional.ofNullable(sentences.get(spot)).ifPresent(sentence -> sentence.mark(here));
            }
        });
    }

    /** Says why the game has stopped it; nothing for an empty text. */
    void showStop(String message) {
        requireNonNull(notes.get(RuleSpot.of(shown.rule().name()))).setText(message);
    }

    private RuleRow heading() {
        Rule rule = shown.rule();
        RuleCommands commands = new RuleCommands(desk, RuleSpot.of(rule.name()));
        CheckBox on = new CheckBox();
        on.setId(id + "-on");
        on.setAccessibleText("Switched on");
        Icons.explain(on, "Whether the rule runs");
        on.setFocusTraversable(false);
        on.setSelected(rule.isEnabled());
        on.setOnAction(event -> commands.switchOn(on.isSelected()));
        Label name = RuleControls.label(rule.name(), "rule-name");
        name.setWrapText(true);
        name.setMinHeight(USE_PREF_SIZE);
        RuleRow row = new RuleRow(commands, id, "Rule " + rule.name(), on, name, RuleControls.gap());
        if (shown.origin() != Rulebook.Origin.OWN) {
            row.getChildren().add(3, originLink(commands));
        }
        row.getStyleClass().add("rule-heading");
        stops.put(commands.spot(), row);
        return row;
    }

    private Node originLink(RuleCommands commands) {
        boolean overridden = shown.origin() == Rulebook.Origin.OVERRIDDEN;
        Optional<RuleOwner> parent = desk.owner().parentIn(desk.level());
        if (!overridden && parent.isEmpty()) {
            return RuleControls.label("inherited", "rule-word");
        }
        Button link = overridden
                ? RuleControls.link("changed here: revert", anchor -> commands.revert())
                : RuleControls.link(
                        "from "
                                + (parent.get().name().isEmpty()
                                        ? "the project"
                                        : parent.get().name()),
                        anchor -> desk.panel().show(parent.get(), commands.spot()));
        link.setId(id + "-origin");
        link.getStyleClass().add("origin");
        link.setMinWidth(USE_PREF_SIZE);
        Icons.explain(
                link,
                overridden
                        ? "Takes the inherited rule again."
                        : "Goes to where the rule comes from. A change made here holds only here.");
        return link;
    }

    private void addRows(VBox column, Part part) {
        List<Props> statements = shown.rule().statements(part);
        for (int i = 0; i < statements.size(); i++) {
            RuleSpot spot = new RuleSpot(shown.rule().name(), part, i);
            column.getChildren().addAll(row(spot, part, statements.get(i)), noteFor(spot));
        }
        if (part != Part.WHEN) {
            RuleSpot end = new RuleSpot(shown.rule().name(), part, statements.size());
            Button add = RuleControls.link("+ " + part.noun(), new RuleCommands(desk, end)::addStatement);
            add.setId(id + "-add-" + part.key());
            add.setAccessibleText("Add " + (part == Part.IF ? "a condition" : "an action"));
            add.getStyleClass().add("rule-add");
            RuleRow.acceptDrops(add, end);
            stops.put(end, add);
            column.getChildren().add(add);
        }
    }

    private RuleRow row(RuleSpot spot, Part part, Props statement) {
        String rowId = id + "-" + part.key() + "-" + spot.index();
        Clause clause = Vocabulary.find(part, statement)
                .orElseGet(() -> Clause.of("", "", "“" + statement.text(Clause.TYPE, "") + "”", ""));
        Sentence sentence = new Sentence(desk, spot, clause, statement, rowId);
        sentences.put(spot, sentence);
        HBox.setHgrow(sentence, Priority.ALWAYS);
        Label word = RuleControls.label(
                spot.index() == 0 ? Names.label(part.key()) : part == Part.IF ? "and" : "then", "rule-word");
        word.getStyleClass().add(part.key());
        Icons.explain(word, clause.help() + " Drag to move it, or double-click to replace it.");
        RuleRow row =
                new RuleRow(new RuleCommands(desk, spot), rowId, part.noun() + " " + clause.label(), word, sentence);
        stops.put(spot, row);
        return row;
    }

    private Label noteFor(RuleSpot spot) {
        Label note = RuleControls.label("", "rule-fault");
        note.setWrapText(true);
        note.setMinHeight(USE_PREF_SIZE);
        note.visibleProperty().bind(note.textProperty().isNotEmpty());
        note.managedProperty().bind(note.visibleProperty());
        notes.put(spot, note);
        return note;
    }
}
