package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.panels.Nodes;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Optional;
import javafx.scene.layout.VBox;

/** The Inspector's fields for any list of properties, for panels that edit definitions. */
public final class ValuesForm extends VBox {
    private final List<ValueLine> lines;

    private Props values = Props.EMPTY;

    /** Takes a value that its property allows. */
    public interface Setter {
        /** Applies it; or else says, in a sentence, why not. */
        Optional<String> set(Property<?> property, Value value);
    }

    /** Makes a form whose lines have ids such as {@code prefix-frameWidth}. */
    public ValuesForm(String prefix, List<Property<?>> properties, Setter setter) {

        getStyleClass().add("section-rows");
        lines = properties.stream()
                .map(property -> new ValueLine(
                        prefix,
                        property,
                        () -> property.value(values),
                        value -> setter.set(property, value),
                        sink -> Fields.of(property, sink)))
                .toList();
        getChildren().setAll(lines);
    }

    /** Shows these values, hiding the properties that have no effect on them. */
    public void show(Props next, Catalog catalog) {
        values = next;
        for (ValueLine line : lines) {
            Nodes.setShown(line, line.property.isRelevant(next, catalog));
            line.refresh(catalog);
        }
    }

    /** Applies whatever is half typed. */
    public void finish() {
        lines.forEach(Line::finish);
    }
}
