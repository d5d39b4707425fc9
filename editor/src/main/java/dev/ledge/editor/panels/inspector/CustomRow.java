package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.kinds.CustomEdits;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.kinds.KindRequest;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Edits the value of one custom property: on one line, or for a list on a line for each item. */
final class CustomRow extends VBox {
    private final CustomProperty declaration;
    private final Supplier<Inspected> inspected;
    private final ItemLine head;
    private final List<ItemLine> items = new ArrayList<>();
    private final OverrideMarks marks;
    private final Label count = new Label();

    /** The line of a whole value, or of the item at an index of a list. */
    private final class ItemLine extends Line {
        final int index;
        final Field field;

        ItemLine(int index) {
            super(
                    "custom-" + declaration.name() + (index < 0 ? "" : "-" + index),
                    index < 0 ? declaration.name() : "   " + (index + 1),
                    help());
            this.index = index;
            field = Fields.of(declaration.item(), this);
        }

        @Override
        public boolean change(UnaryOperator<Value> change) {
            return set(
                    this,
                    index < 0
                            ? change
                            : inList(list -> {
                                if (index < list.size()) {
                                    list.set(index, change.apply(list.get(index)));
                                }
                            }));
        }

        /** The button that picks an object or a file for it, if it holds one. */
        Stream<Node> picker() {
            Consumer<String> take = text -> change(old -> Value.of(text));
            Button button =
                    switch (declaration.itemType()) {
                        case OBJECT ->
                            button(
                                    "pick",
                                    Feather.CROSSHAIR,
                                    "Pick an object by clicking it",
                                    () -> KindRequest.send(this, host -> host.pickObject(take)));
                        case FILE ->
                            button(
                                    "pick",
                                    Feather.FOLDER,
                                    "Choose a file",
                                    () -> KindRequest.send(this, host -> host.chooseFile(take)));
                        default -> null;
                    };
            return Stream.ofNullable(button);
        }

        Button button(String name, Feather icon, String help, Runnable action) {
            Button button = Icons.button(icon, help, action);
            button.setId(name + "-" + getId());
            button.setFocusTraversable(true);
            button.setMinWidth(USE_PREF_SIZE);
            return button;
        }
    }

    CustomRow(CustomProperty declaration, Supplier<Inspected> inspected) {
        super(4);
        this.declaration = declaration;
        this.inspected = inspected;
        head = new ItemLine(-1);
        marks = new OverrideMarks(
                head,
                inspected,
                declaration.path(),
                () -> inspected
                        .get()
                        .edit(
                                "Reset " + declaration.name(),
                                owner -> CustomEdits.reset(owner.own(), declaration.name())));
        Button declare = head.button(
                "declare",
                Feather.SETTINGS,
                "Rename, retype or remove " + declaration.name(),
                () -> CustomDialog.change(this, inspected.get(), declaration));
        count.setMaxWidth(Double.MAX_VALUE);
        Stream<Node> first = isList()
                ? Stream.of(head.button(
                        "add",
                        Feather.PLUS,
                        "Add an item",
                        () -> set(
                                head, inList(list -> list.add(declaration.item().value(Props.EMPTY))))))
                : head.picker();
        head.arrange(
                isList() ? new Field(count, (values, catalog) -> {}) : head.field,
                Stream.concat(first, Stream.of(marks.buttons(), declare)).toArray(Node[]::new));
        getChildren().add(head);
    }

    CustomProperty declaration() {
        return declaration;
    }

    List<Line> lines() {
        return Stream.<Line>concat(Stream.of(head), items.stream()).toList();
    }

    void show(List<Inspected.Owner> owners) {
        Catalog catalog = inspected.get().level().catalog();
        List<Value> values = owners.stream().map(this::valueOf).distinct().toList();
        marks.show(owners.stream()
                .anyMatch(owner -> owner.own().at(declaration.path()) != null
                        && !CustomEdits.declares(owner.own(), declaration.name())));
        if (!isList()) {
            head.field.show().accept(values, catalog);
            return;
        }
        List<Value> list = values.size() == 1 ? ((Value.Items) values.get(0)).values() : List.of();
        count.setText(values.size() > 1 ? "Mixed" : list.size() + (list.size() == 1 ? " item" : " items"));
        while (items.size() > list.size()) {
            getChildren().remove(items.remove(items.size() - 1));
        }
        while (items.size() < list.size()) {
            addItemLine();
        }
        items.forEach(line -> line.field.show().accept(List.of(list.get(line.index)), catalog));
    }

    private void addItemLine() {
        ItemLine line = new ItemLine(items.size());
        Button remove = line.button(
                "remove", Feather.X, "Remove this item", () -> set(head, inList(list -> list.remove(line.index))));
        line.arrange(line.field, Stream.concat(line.picker(), Stream.of(remove)).toArray(Node[]::new));
        items.add(line);
        getChildren().add(line);
    }

    private boolean set(Line line, UnaryOperator<Value> change) {
        Function<Inspected.Owner, Value> wanted = owner -> change.apply(valueOf(owner));
        return inspected.get().owners().stream()
                .map(wanted)
                .flatMap(value -> value instanceof Value.Items list ? list.values().stream() : Stream.of(value))
                .flatMap(value ->
                        PropertyLine.objection(
                                declaration.item(),
                                value,
                                inspected.get().level().catalog())
                                .stream())
                .findFirst()
                .or(() -> inspected
                        .get()
                        .edit(
                                "Set " + declaration.name(),
                                owner -> CustomEdits.set(
                                        owner.own(), owner.inherited(), declaration.name(), wanted.apply(owner))))
                .map(line::refuse)
                .orElse(true);
    }

    private Value valueOf(Inspected.Owner owner) {
        return CustomProperty.find(owner.resolved(), declaration.name())
                .filter(found -> found.type() == declaration.type())
                .orElse(declaration)
                .value();
    }

    private boolean isList() {
        return declaration.type() == CustomType.LIST;
    }

    private String help() {
        return (declaration.name() + ": " + (isList() ? "list of " : "")
                        + CustomDialog.label(declaration.itemType()).toLowerCase(Locale.ROOT) + ". "
                        + declaration.item().help())
                .strip();
    }

    private static UnaryOperator<Value> inList(Consumer<List<Value>> change) {
        return value -> {
            List<Value> list = new ArrayList<>(((Value.Items) value).values());
            change.accept(list);
            return new Value.Items(list);
        };
    }
}
