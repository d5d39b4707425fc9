package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.panels.Nodes;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.layout.VBox;

/** The Inspector's fields for any list of properties, for panels that edit definitions. */
public final class ValuesForm extends VBox {
    private final List<ValueLine> lines;
    private final Setter setter;
    private Props values = Props.EMPTY;

    /** Takes a value that its property allows. */
    public interface Setter {
        /** Applies it; or else says, in a sentence, why not. */
        Optional<String> set(Property<?> property, Value value);
    }

    /** Makes a form whose lines have ids such as {@code prefix-frameWidth}. */
    public ValuesForm(String prefix, List<Property<?>> properties, Setter setter) {
        this.setter = setter;
        getStyleClass().add("section-rows");
        lines = properties.stream()
                .map(property -> new ValueLine(prefix, property))
                .toList();
        getChildren().setAll(lines);
    }

    /** Shows these values, hiding the properties that have no effect on them. */
    public void show(Props next, Catalog catalog) {
        values = next;
        for (ValueLine line : lines) {
            Nodes.setShown(line, line.property.isRelevant(next, catalog));
            line.field.show().accept(List.of(line.property.value(next)), catalog);
        }
    }

    /** Applies whatever is half typed. */
    public void finish() {
        lines.forEach(Line::finish);
    }

    private final class ValueLine extends Line {
        final Property<?> property;
        final Field field;

        ValueLine(String prefix, Property<?> property) {
            super(prefix + "-" + property.name(), property.label(), property.help());
            this.property = property;
            field = Fields.of(property, this);
            arrange(field);
        }

        @Override
        public boolean change(UnaryOperator<Value> change) {
            Value wanted = change.apply(property.value(values));
            return property.objection(wanted)
                    .map(mustBe -> property.label() + " must be "
                            + (property.type() == PropertyType.VECTOR ? "a number" : mustBe) + ".")
                    .or(() -> setter.set(property, wanted))
                    .map(this::refuse)
                    .orElse(true);
        }
    }
}
