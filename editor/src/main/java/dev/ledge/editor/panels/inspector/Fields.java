package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.Arithmetic;
import dev.ledge.editor.panels.Dropdown;
import dev.ledge.editor.panels.Selector;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** Makes the field that suits a property's type. */
final class Fields {
    static final String NONE = "(none)";

    /** Where a field sends its changes. */
    interface Sink {
        /** Changes each owner's value. Says whether the results were allowed. */
        boolean change(UnaryOperator<Value> change);

        /** Makes a text field that the form will finish before it turns to something else. */
        Entry entry(Predicate<String> accept);
    }

    private Fields() {}

    static Field of(Property<?> property, Sink sink) {
        return switch (property.type()) {
            case NUMBER, INTEGER -> number(property, sink);
            case VECTOR -> vector(property, sink);
            case BOOLEAN -> flag(sink);

            case KIND ->
                choice(sink, catalog -> orNone(catalog.definitions().kinds().keySet()));
            case COLOR -> ColorField.of(sink);
            case CHOICE -> choice(sink, catalog -> property.choices());
            case SPRITE ->
                choice(sink, catalog -> orNone(catalog.definitions().sprites().keySet()));
            case PALETTE ->
                choice(sink, catalog -> orNone(catalog.definitions().palettes().keySet()));
            case INTEGERS, NUMBERS -> ListFields.numbers(sink);
            case TEXTS -> ListFields.texts(sink);
            case POINTS -> ListFields.points(sink);
            case TEXT, OBJECT -> text(sink);
            case SOUND ->
                choice(sink, catalog -> orNone(catalog.definitions().sounds().keySet()));
        };
    }

    static Field choice(Sink sink, Function<Catalog, List<String>> choices) {
        ComboBox<String> box = new Dropdown<>();
        box.setVisibleRowCount(14);
        box.setPromptText("Mixed");
        // The prompt is lost once the box has had a value.
        box.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null ? "Mixed" : item);
            }
        });
        Selector<String> selector =
                Selector.filling(box, picked -> sink.change(old -> Value.of(picked.equals(NONE) ? "" : picked)));
        return new Field(box, (values, catalog) -> {
            String text = values.size() == 1 ? textOf(values.get(0)) : null;
            String current = "".equals(text) ? NONE : text;
            // A name that is not defined is listed too, so that it can be seen.
            List<String> items = Stream.concat(choices.apply(catalog).stream(), Stream.ofNullable(current))
                    .distinct()
                    .toList();
            selector.show(items, current);
        });
    }

    static Field text(Sink sink) {
        Entry entry = sink.entry(typed -> sink.change(old -> Value.of(typed.strip())));
        return new Field(
                entry,
                (values, catalog) ->
                        entry.show(values.stream().map(Fields::textOf).toList()));
    }

    private static Field number(Property<?> property, Sink sink) {
        Entry entry = sink.entry(typed -> sink.change(old -> calculate(typed, old, property)));
        Scrub scrub =
                new Scrub(entry, property, step -> sink.change(old -> Value.of(step.applyAsDouble(numberOf(old)))));
        Label symbol = new Label(property.unit());
        symbol.getStyleClass().add("unit");
        symbol.setMouseTransparent(true);
        StackPane node = new StackPane(entry, symbol);
        node.setAlignment(Pos.CENTER_RIGHT);
        return new Field(
                node,
                (values, catalog) ->
                        entry.show(values.stream().map(Fields::textOf).toList()),
                scrub);
    }

    private static Field vector(Property<?> property, Sink sink) {
        HBox node = new HBox(3);
        node.setAlignment(Pos.CENTER_LEFT);
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (String axis : List.of("x", "y")) {
            Entry entry = sink.entry(typed ->
                    sink.change(old -> ((Props) old).with(axis, calculate(typed, ((Props) old).get(axis), property))));
            entry.setAccessibleText(property.label() + " " + axis);
            Label name = new Label(axis);
            new Scrub(
                            entry,
                            property,
                            step -> sink.change(old ->
                                    ((Props) old).with(axis, step.applyAsDouble(numberOf(((Props) old).get(axis))))))
                    .listenTo(name);
            name.getStyleClass().add("axis");
            name.setMinWidth(Region.USE_PREF_SIZE);
            entries.put(axis, entry);
            node.getChildren().addAll(name, entry);
        }
        return new Field(
                node,
                (values, catalog) -> entries.forEach((axis, entry) -> entry.show(values.stream()
                        .map(pair -> textOf(((Props) pair).get(axis)))
                        .distinct()
                        .toList())));
    }

    private static Field flag(Sink sink) {
        CheckBox box = new CheckBox();
        box.setMaxWidth(Double.MAX_VALUE);
        box.setOnAction(event -> sink.change(old -> Value.of(box.isSelected())));
        return new Field(box, (values, catalog) -> {
            box.setIndeterminate(values.size() > 1);
            box.setSelected(values.equals(List.of(Value.Bool.TRUE)));
        });
    }

    /** The result of what was typed; or else the text, which the property will refuse. */
    static Value parseNumber(String typed) {
        return valueOf(Arithmetic.evaluate(typed, Double.NaN), typed);
    }

    /** Like {@link #parseNumber}, for a text that may end in the property's unit or be a change to the old value. */
    private static Value calculate(String typed, @Nullable Value old, Property<?> property) {
        String sum = typed.strip();
        sum = sum.endsWith(property.unit())
                ? sum.substring(0, sum.length() - property.unit().length())
                : sum;
        return valueOf(Arithmetic.evaluate(sum, numberOf(old)), typed);
    }

    private static Value valueOf(OptionalDouble result, String typed) {
        return result.isPresent() ? Value.of(result.getAsDouble()) : Value.of(typed);
    }

    private static double numberOf(@Nullable Value value) {
        return value instanceof Value.Num number ? number.value() : 0;
    }

    static String textOf(@Nullable Value value) {
        return value instanceof Value.Num number
                ? Names.number(number.value())
                : value instanceof Value.Text text ? text.value() : "";
    }

    static List<String> orNone(Collection<String> names) {
        return Stream.concat(Stream.of(NONE), names.stream().sorted()).toList();
    }
}
