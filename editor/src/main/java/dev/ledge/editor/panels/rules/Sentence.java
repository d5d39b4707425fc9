package dev.ledge.editor.panels.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.Naming;
import dev.ledge.editor.document.rules.RuleSpot;
import dev.ledge.editor.document.rules.TypedValue;
import dev.ledge.editor.panels.Chip;
import dev.ledge.editor.panels.inspector.ColorRequest;
import dev.ledge.editor.panels.kinds.KindRequest;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Target;
import dev.ledge.runtime.model.rules.Values;
import dev.ledge.runtime.model.rules.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;

/** A statement as words, with a picker in each blank. */
final class Sentence extends FlowPane {
    private final RuleDesk desk;
    private final RuleSpot spot;
    private final Clause clause;
    private final Props statement;
    private final Map<String, Node> blanks = new HashMap<>();

    /** Each blank's id is {@code id} and the name of its field. */
    Sentence(RuleDesk desk, RuleSpot spot, Clause clause, Props statement, String id) {
        this.desk = desk;
        this.spot = spot;
        this.clause = clause;
        this.statement = statement;
        getStyleClass().add("rule-sentence");
        Matcher blank = Wording.BLANK.matcher(clause.sentence());
        int end = 0;
        while (blank.find()) {
            Field field = Wording.fieldOf(clause, blank.group(1)).orElse(null);
            if (field != null) {
                addWords(clause.sentence().substring(end, blank.start()));
                addBlank(field, id);
                end = blank.end();
            }
        }
        addWords(clause.sentence().substring(end));
        // An extension's sentence may leave fields out.
        clause.fields().stream()
                .filter(field -> !blanks.containsKey(field.name()))
                .forEach(field -> {
                    addWords(field.name());
                    addBlank(field, id);
                });
    }

    /** Marks the blanks that findings lead to. */
    void mark(List<Finding> findings) {
        blanks.forEach((name, blank) -> blank.pseudoClassStateChanged(
                RuleControls.ERROR,
                findings.stream()
                        .anyMatch(finding ->
                                finding.place().steps().stream().skip(3).anyMatch(name::equals))));
    }

    private void addWords(String words) {
        Pattern.compile(" ")
                .splitAsStream(words)
                .filter(word -> !word.isEmpty())
                .forEach(word -> {
                    Label label = new Label(word);
                    if (word.startsWith(",")) {
                        setMargin(label, new Insets(0, 0, 0, -3));
                    }
                    getChildren().add(label);
                });
    }

    private void addBlank(Field field, String id) {
        Value value = field.in(statement);
        Node blank = value instanceof Props arguments
                ? addArguments(field, arguments, id)
                : RuleControls.blank(
                        Wording.of(field, value, desk.level().scene()),
                        Names.label(field.name()),
                        anchor -> open(field, anchor));
        blank.setId(id + "-" + field.name());
        blank.getStyleClass().add(field.sort().isWorkedOut() ? "typed" : "picked");
        if (field.sort() == Field.Sort.COLOR) {
            ((Button) blank).setGraphic(new Chip(desk.level().catalog().color(Values.text(value))));
        }
        blanks.put(field.name(), blank);
        getChildren().add(blank);
    }

    private void open(Field field, Node anchor) {
        Value value = field.in(statement);
        switch (field.sort()) {
            case NUMBER, VALUE -> type(anchor, field.sort() == Field.Sort.NUMBER, value, typed -> set(field, typed));
            case FLAG -> set(field, Value.of(!Values.isTrue(value)));
            // Each change of colour replaces this blank, so the request rises from what stays.
            case COLOR ->
                desk.panel()
                        .fireEvent(new ColorRequest(
                                anchor,
                                () -> desk.book()
                                        .statement(spot)
                                        .map(field::in)
                                        .map(Values::text)
                                        .orElse(""),
                                text -> set(field, Value.of(text))));
            default -> choose(field, anchor);
        }
    }

    private void choose(Field field, Node anchor) {
        Candidates candidates = desk.candidates();
        Level scene = desk.level().scene();
        desk.flyout()
                .choose(
                        anchor,
                        "Search",
                        Wording.of(field, field.in(statement), scene),
                        () -> Stream.concat(
                                        commandsFor(field),
                                        candidates.forField(field, clause, statement).stream()
                                                .map(name -> Option.of(
                                                        name.topic(),
                                                        Wording.of(field, Value.of(name.value()), scene),
                                                        name.help(),
                                                        () -> set(field, Value.of(name.value())))))
                                .toList());
    }

    private Stream<Option> commandsFor(Field field) {
        Consumer<String> set = text -> set(field, Value.of(text));
        return switch (field.sort()) {
            case OBJECTS, PLACE ->
                Stream.of(Option.command(
                        "Click one in the level…",
                        "The next click in the level chooses the object. Esc cancels.",
                        typed -> KindRequest.send(
                                desk.panel(), host -> host.pickObject(id -> set.accept(Target.OBJECT + id)))));
            case VARIABLE ->
                Stream.of(Option.command(
                        "New variable…",
                        "Adds one, and uses it here.",
                        typed -> VariableCommands.create(desk, typed, set)));
            case MESSAGE ->
                Stream.of(Option.command(
                        "New message…",
                        "Any name will do. Other rules can then choose it.",
                        typed -> desk.askName("New message", "Use", typed, name -> Optional.empty(), set)));
            default -> Stream.empty();
        };
    }

    private void type(Node anchor, boolean number, Value current, Consumer<Value> take) {
        ValueBox box = new ValueBox(desk.flyout(), number ? ValueBox.Mode.NUMBER : ValueBox.Mode.ANY, current, take);
        Candidates candidates = desk.candidates();
        box.offer(() -> Stream.concat(
                        (number ? List.<String>of() : candidates.valuesFor(clause, statement))
                                .stream()
                                        .map(word -> Option.of(
                                                "Values", word, "", () -> box.takeWhole(TypedValue.any(word)))),
                        candidates.forSums().stream()
                                .map(name -> Option.of(
                                        name.topic(), name.value(), name.help(), () -> box.insert(name.value()))))
                .toList());
        box.open(anchor);
    }

    /** Adds a name and a value for each argument, and returns the blank that adds another. */
    private Node addArguments(Field field, Props arguments, String id) {
        arguments.forEach((name, value) -> {
            Button label = RuleControls.blank(
                    name,
                    "Argument",
                    anchor -> chooseArgument(
                            anchor,
                            arguments,
                            name,
                            other -> set(
                                    field,
                                    other.isEmpty()
                                            ? arguments.without(name)
                                            : Naming.renamed(arguments, name, other))));
            Button given = RuleControls.blank(
                    value.equals(Value.of("")) ? "nothing" : TypedValue.text(value),
                    name,
                    anchor -> type(anchor, false, value, typed -> set(field, arguments.with(name, typed))));
            label.getStyleClass().add("picked");
            given.getStyleClass().add("typed");
            given.setId(id + "-argument-" + arguments.keys().indexOf(name));
            getChildren().addAll(label, new Label("="), given);
        });
        return RuleControls.blank(
                arguments.isEmpty() ? "no arguments" : "+",
                "Add an argument",
                anchor -> chooseArgument(anchor, arguments, "", name -> set(field, arguments.with(name, 0))));
    }

    /** Passes on a name that is not given yet, or an empty one to remove the current argument. */
    private void chooseArgument(Node anchor, Props given, String current, Consumer<String> chosen) {
        Candidates candidates = desk.candidates();
        Function<String, Optional<String>> objection = name -> given.has(name)
                ? Optional.of("It is given already.")
                : Vocabulary.isFreeName("_" + name)
                        ? Optional.empty()
                        : Optional.of("A name is one word, such as door.");
        List<Option> options = new ArrayList<>(List.of(Option.command(
                "New argument…",
                "Rules in the next level read it as arguments.name.",
                typed -> desk.askName("New argument", "Add", typed, objection, chosen))));
        if (!current.isEmpty()) {
            options.add(Option.command("Remove this argument", "", typed -> chosen.accept("")));
        }
        desk.flyout()
                .choose(
                        anchor,
                        "Search",
                        "",
                        () -> Stream.concat(
                                        options.stream(),
                                        candidates.arguments().stream()
                                                .filter(name -> !given.has(name))
                                                .map(name ->
                                                        Option.of("Arguments", name, "", () -> chosen.accept(name))))
                                .toList());
    }

    private void set(Field field, Value value) {
        desk.edit(
                "Edit " + requireNonNull(spot.part()).noun(),
                book -> book.changed(
                        spot,
                        old -> old.text(Clause.TYPE, "").equals(clause.type())
                                        && !value.equals(requireNonNullElse(old.get(field.name()), field.fallback()))
                                ? old.with(field.name(), value)
                                : old));
    }
}
