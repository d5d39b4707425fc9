package dev.ledge.editor.panels.rules;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.Gesture;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.kinds.Kinds;
import dev.ledge.editor.document.rules.TypedValue;
import dev.ledge.editor.document.rules.VariableEdits;
import dev.ledge.editor.panels.Question;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;

/** What can be done to one variable of the project or of the level. */
record VariableCommands(RuleDesk desk, boolean inProject, String name) {
    private static final String PROJECT = "The project: every level has it";
    private static final String LEVEL = "This level";

    /** Asks for a new variable, and adds it in one undo step with whatever {@code then} does with its name. */
    static void create(RuleDesk desk, String suggested, Consumer<String> then) {
        OpenLevel level = desk.level();
        Question question = new Question(desk.panel().getScene().getWindow(), "New variable", "Add");
        TextField name = question.name(suggested);
        TextField first = question.text("Starts as", "0");
        boolean shared = level.projectFile().isPresent();
        ComboBox<String> home = question.choice("Kept in", List.of(PROJECT, LEVEL), shared ? PROJECT : LEVEL);
        question.offer(home, shared);
        question.ask(
                () -> VariableEdits.objectionToName(
                        Kinds.of(level), name.getText().strip()),
                () -> new Gesture(level).run(() -> {
                    Kinds.edit(
                            level,
                            "Add variable",
                            files -> VariableEdits.set(
                                    files,
                                    home.getValue().equals(PROJECT),
                                    name.getText().strip(),
                                    TypedValue.any(first.getText())));
                    then.accept(name.getText().strip());
                }));
    }

    void set(Value first) {
        edit("Set first value", files -> VariableEdits.set(files, inProject, name, first));
    }

    void rename() {
        desk.askName(
                "Rename “" + name + "” in every level",
                "Rename",
                name,
                to -> to.equals(name) ? Optional.empty() : VariableEdits.objectionToName(Kinds.of(desk.level()), to),
                to -> desk.panel().host().renameVariable(desk.level(), name, to));
    }

    void delete() {
        edit("Delete variable", files -> VariableEdits.remove(files, inProject, name));
    }

    List<MenuItem> menu() {
        List<MenuItem> items = new ArrayList<>(List.of(RuleControls.item("Rename…", "F2", this::rename)));
        Kinds now = Kinds.of(desk.level());
        if (now.shared() && !VariableEdits.stated(now, !inProject).has(name)) {
            items.add(RuleControls.item(
                    inProject ? "Move to This Level" : "Move to the Project",
                    "",
                    () -> edit("Move variable", files -> VariableEdits.move(files, inProject, name))));
            if (inProject) {
                Value first = requireNonNull(VariableEdits.stated(now, true).get(name));
                items.add(RuleControls.item(
                        "Give This Level Its Own First Value",
                        "",
                        () -> new VariableCommands(desk, false, name).set(first)));
            }
        }
        items.add(RuleControls.item("Delete", "Delete", this::delete));
        return items;
    }

    private void edit(String label, UnaryOperator<Kinds> edit) {
        if (desk.panel().isInFront(desk.level())) {
            Kinds.edit(desk.level(), label, edit);
        }
    }
}
