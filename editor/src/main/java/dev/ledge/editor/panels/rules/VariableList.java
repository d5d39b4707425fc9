package dev.ledge.editor.panels.rules;

import dev.ledge.editor.document.kinds.Kinds;
import dev.ledge.editor.document.rules.TypedValue;
import dev.ledge.editor.document.rules.VariableEdits;
import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.game.Variables;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The variables of the project and of the level, each with its first value and, in play, with its present one. */
final class VariableList extends ScrollPane {
    private final VBox column = new VBox();
    private final List<Consumer<Optional<Variables>>> readouts = new ArrayList<>();
    private List<Object> shown = List.of();

    VariableList() {
        setId("variable-list");
        setAccessibleText("Variables");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setContent(column);
    }

    void follow(RuleDesk desk) {
        Kinds files = Kinds.of(desk.level());
        List<Object> next =
                List.of(desk.level(), VariableEdits.stated(files, true), VariableEdits.stated(files, false));
        if (!next.equals(shown)) {
            shown = next;
            RuleControls.keepingFocus(column, () -> {
                readouts.clear();
                column.getChildren().clear();
                addGroup(desk, true, VariableEdits.stated(files, true));
                addGroup(desk, false, VariableEdits.stated(files, false));
                if (column.getChildren().isEmpty()) {
                    column.getChildren()
                            .add(Icons.placeholder(
                                    "None yet. A variable keeps a value such as lives, from level to level."));
                }
            });
        }
    }

    /** Shows what a running game has made of them; nothing when there is none. */
    void showLive(Optional<Variables> live) {
        readouts.forEach(readout -> readout.accept(live));
    }

    private void addGroup(RuleDesk desk, boolean inProject, Props variables) {
        if (!variables.isEmpty()) {
            column.getChildren().add(RuleControls.label(inProject ? "Project" : "This level", "variable-group"));
        }
        variables.forEach(
                (name, first) -> column.getChildren().add(row(new VariableCommands(desk, inProject, name), first)));
    }

    private Node row(VariableCommands commands, Value first) {
        String name = commands.name();
        String id = "variable-" + readouts.size();
        Flyout flyout = commands.desk().flyout();
        Button value = RuleControls.blank(
                first.equals(Value.of("")) ? "nothing" : TypedValue.text(first),
                "First value of " + name,
                anchor -> new ValueBox(flyout, ValueBox.Mode.CONSTANT, first, commands::set).open(anchor));
        value.setId(id + "-first");
        value.getStyleClass().add("typed");
        Label now = RuleControls.label("", "variable-live");
        now.setId(id + "-live");
        readouts.add(live -> now.setText(
                live.map(variables -> "now " + Values.text(variables.get(name))).orElse("")));
        Label label = new Label(name);
        label.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                commands.rename();
            }
        });
        HBox row = new HBox(label, value, RuleControls.gap(), now);
        row.setId(id);
        row.getStyleClass().addAll("rule-row", "variable-row");
        row.getChildren().add(RuleControls.menuButton(row, "Commands for " + name, commands::menu));
        row.setOnMousePressed(event -> {
            value.requestFocus();
            event.consume();
        });
        row.setOnKeyPressed(event -> {
            switch (event.getCode()) {
                case F2 -> commands.rename();
                case DELETE, BACK_SPACE -> commands.delete();
                default -> {
                    return;
                }
            }
            event.consume();
        });
        return row;
    }
}
