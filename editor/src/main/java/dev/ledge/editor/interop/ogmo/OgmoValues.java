package dev.ledge.editor.interop.ogmo;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.interop.foreign.Boxes;
import dev.ledge.editor.interop.foreign.Customs;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values that a project declares for its levels, for an entity or for the decals of a layer. */
final class OgmoValues {
    private final Intake intake;
    private final Map<String, Props> declarations = new LinkedHashMap<>();
    private final Map<String, Node> defaults = new HashMap<>();

    OgmoValues(Node templates, Intake intake) throws LedgeException {
        this.intake = intake;
        for (Node template : templates.items()) {
            String name = template.get("name").required().text("");
            List<String> choices = template.get("choices").texts();
            Props declaration = Customs.typed(
                    switch (template.get("definition").word()) {
                        case "integer" -> CustomType.INTEGER;
                        case "float" -> CustomType.NUMBER;
                        case "boolean" -> CustomType.BOOLEAN;
                        case "color" -> CustomType.COLOR;
                        case "filepath" -> CustomType.FILE;
                        default -> choices.isEmpty() ? CustomType.TEXT : CustomType.ENUM;
                    });
            if (template.get("bounded").flag(false)) {
                double least = Boxes.tidy(template.get("min").anyNumber(-Property.LIMIT));
                declaration = CustomProperty.MAX.set(
                        CustomProperty.MIN.set(declaration, least),
                        Math.max(least, Boxes.tidy(template.get("max").anyNumber(Property.LIMIT))));
            }
            declarations.put(
                    name,
                    Stating.unlessUsual(
                            CustomProperty.CHOICES,
                            declaration,
                            choices.stream().distinct().toList()));
            Node usual = template.get("defaults");
            // An enum's default is the place of a choice.
            defaults.put(
                    name,
                    !choices.isEmpty()
                                    && (usual.isNumber()
                                            || (usual.word().matches("\\d+") && !choices.contains(usual.word())))
                            ? usual.holding(name, choices.get(usual.integer(0, 0, choices.size() - 1)))
                            : usual);
        }
    }

    /** Adds every declared value, at its default. */
    void declare(Customs customs) throws LedgeException {
        intake.allowance().spendValues(declarations.size(), Node.at(intake.file(), 1, 1));
        for (Map.Entry<String, Props> declared : declarations.entrySet()) {
            Node usual = requireNonNull(defaults.get(declared.getKey()));
            if (usual.isPresent()) {
                add(customs, declared.getKey(), declared.getValue(), usual);
            } else {
                customs.declare(declared.getKey(), declared.getValue());
            }
        }
    }

    /** Adds the values that something states, declared or not. */
    void read(Node values, Customs customs) throws LedgeException {
        for (Node value : values.fields()) {
            Props declaration = declarations.get(value.name());
            if (declaration == null) {
                customs.addPlain(value.name(), value);
            } else if (value.isPresent()) {
                add(customs, value.name(), declaration, value);
            }
        }
    }

    private void add(Customs customs, String name, Props declaration, Node value) throws LedgeException {
        boolean file = CustomProperty.TYPE.get(declaration).equals(CustomType.FILE.word());
        // A path starts with the root that it leads from.
        Node plain = file ? value.holding(name, value.text("").replaceFirst("^proj:", "")) : value;
        customs.add(name, declaration, plain);
    }
}
