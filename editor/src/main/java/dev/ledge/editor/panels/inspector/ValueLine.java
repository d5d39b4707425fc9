package dev.ledge.editor.panels.inspector;

import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The line of one value that its panel keeps, and that so has no kind to override and no keys. */
final class ValueLine extends Line {
    final Property<?> property;
    private final Supplier<Value> value;
    private final PropertySheet.Setter setter;
    private final Field field;

    ValueLine(
            String prefix,
            Property<?> property,
            Supplier<Value> value,
            PropertySheet.Setter setter,
            Function<Fields.Sink, Field> maker) {
        super(prefix + "-" + property.name(), property.label(), property.help());
        this.property = property;
        this.value = value;
        this.setter = setter;
        field = maker.apply(this);
        arrange(field);
    }

    /** Why a property cannot have a value that was typed, as a sentence. */
    static Optional<String> objection(Property<?> property, Value value) {
        // The pair's own description speaks of JSON, which is not what is typed here.
        return property.objection(value)
                .map(mustBe -> property.label() + " must be "
                        + (mustBe.equals(PropertyType.VECTOR.description()) ? "a number" : mustBe) + ".");
    }

    void refresh(Catalog catalog) {
        field.show().accept(List.of(value.get()), catalog);
    }

    @Override
    public boolean change(UnaryOperator<Value> change) {
        Value wanted = change.apply(value.get());
        return objection(property, wanted)
                .or(() -> setter.set(wanted))
                .map(this::refuse)
                .orElse(true);
    }
}
