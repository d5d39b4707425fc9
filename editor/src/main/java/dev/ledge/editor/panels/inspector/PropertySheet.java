package dev.ledge.editor.panels.inspector;

import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.layout.VBox;

/** The Inspector's fields, for values that a panel keeps elsewhere than in an object, a layer or the level. */
public final class PropertySheet extends VBox {
    private final List<ValueLine> rows = new ArrayList<>();

    /** Takes a value that its property allows. */
    @FunctionalInterface
    public interface Setter {
        /** Applies the value, or says why it cannot. */
        Optional<String> set(Value value);
    }

    public PropertySheet() {
        getStyleClass().addAll("inspector-form", "section-rows");
    }

    /** Adds the field that suits a property. */
    public void add(Property<?> property, Supplier<Value> value, Setter setter) {
        add(new ValueLine("setting", property, value, setter, sink -> Fields.of(property, sink)));
    }

    /** Adds a list to choose from, or to choose none, for a property that holds a name. */
    public void addChoice(Property<String> property, List<String> names, Supplier<Value> value, Setter setter) {
        List<String> choices =
                Stream.concat(Stream.of(Fields.NONE), names.stream()).toList();
        add(new ValueLine("setting", property, value, setter, sink -> Fields.choice(sink, catalog -> choices)));
    }

    /** Shows the values as they are now. */
    public void refresh(Catalog catalog) {
        rows.forEach(row -> row.refresh(catalog));
    }

    /** Applies whatever is half typed. */
    public void finish() {
        rows.forEach(Line::finish);
    }

    private void add(ValueLine row) {
        rows.add(row);
        getChildren().add(row);
    }
}
