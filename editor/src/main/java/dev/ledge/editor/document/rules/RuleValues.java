package dev.ledge.editor.document.rules;

import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Values;
import dev.ledge.runtime.model.rules.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What the value in a statement such as "set fill of self to @sky" stands for. */
public final class RuleValues {
    private static final String VALUE = "value";
    private static final Map<String, Animatable> OF_OBJECTS = Vocabulary.describedProperties(Behaviours.SCHEMA);
    private static final List<Section> OF_LAYERS = List.of(Layer.SECTION, ImageLayer.SECTION);

    private RuleValues() {}

    /** The property that a statement sets or compares, if it is one that Ledge describes. */
    public static Optional<Property<?>> propertyOf(Clause clause, Props statement) {
        return clause.fields().stream()
                .flatMap(field -> {
                    String name = Values.text(field.in(statement));
                    List<String> path = List.of(name.split("\\.", -1));
                    Optional<Animatable> found =
                            switch (field.sort()) {
                                case PROPERTY -> Optional.ofNullable(OF_OBJECTS.get(name));
                                case LEVEL_PROPERTY -> Animatable.find(Level.SECTIONS, path);
                                case LAYER_PROPERTY -> Animatable.find(OF_LAYERS, path);
                                default -> Optional.empty();
                            };
                    return found.stream();
                })
                .findFirst()
                .map(Animatable::property);
    }

    /** An owner whose rules have other texts for the properties of one type, such as the names of sprites. */
    public static Props replace(Props owner, PropertyType type, UnaryOperator<String> change) {
        return Rule.mapStatements(
                owner,
                (part, statement) -> statement.get(VALUE) instanceof Value.Text text
                                && Vocabulary.find(part, statement)
                                        .flatMap(clause -> propertyOf(clause, statement))
                                        .filter(property -> property.type() == type)
                                        .isPresent()
                        ? statement.with(VALUE, change.apply(text.value()))
                        : statement);
    }
}
