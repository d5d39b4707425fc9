package dev.ledge.runtime;

import dev.ledge.runtime.format.Form;
import dev.ledge.runtime.format.Forms;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes a {@link Form} as a JSON Schema, in the dialect of draft 7, which every code editor knows. */
final class JsonSchemas {
    private static final String TYPE = "type";
    private static final String PROPERTIES = "properties";

    private final Map<String, Value> definitions = new TreeMap<>();

    private JsonSchemas() {}

    /** The text of each schema, by the name of its file. */
    static Map<String, String> all() {
        Forms forms = new Forms(Behaviours.SCHEMA);
        return Map.of(
                "level.schema.json", text("Ledge level", forms.level()),
                "project.schema.json", text("Ledge project", forms.project()),
                "replay.schema.json", text("Ledge replay", Replay.FORM));
    }

    private static String text(String title, Form form) {
        JsonSchemas writer = new JsonSchemas();
        Props schema = writer.of(form)
                .over(Props.EMPTY
                        .with("$schema", "http://json-schema.org/draft-07/schema#")
                        .with("title", title));
        return JsonText.document(
                writer.definitions.isEmpty() ? schema : schema.with("definitions", Props.of(writer.definitions)),
                path -> path.isEmpty()
                        || List.of(PROPERTIES, "definitions", "allOf").contains(path.get(path.size() - 1)));
    }

    private Props of(Form form) {
        if (form instanceof Form.Described described) {
            return of(described.property());
        } else if (form instanceof Form.FileName file) {
            return of(file.property());
        } else if (form instanceof Form.Blank blank) {
            return of(blank.field());
        } else if (form instanceof Form.Keyed keyed) {
            Map<String, Value> keys = new LinkedHashMap<>();
            keyed.keys().forEach((key, inner) -> keys.put(key, of(inner)));
            Props object = explained(typed("object"), keyed.help());
            return (keyed.required().isEmpty() ? object : object.with("required", texts(keyed.required())))
                    .with(PROPERTIES, Props.of(keys));
        } else if (form instanceof Form.Named named) {
            return typed("object").with("additionalProperties", of(named.entry()));
        } else if (form instanceof Form.Listed listed) {
            return typed("array").with("items", of(listed.item()));
        } else if (form instanceof Form.Removable removable) {
            return Props.EMPTY.with(
                    "anyOf",
                    new Value.Items(List.of(Props.EMPTY.with("const", Value.of(false)), of(removable.form()))));
        } else if (form instanceof Form.Typed typed) {
            return byType(typed);
        } else if (form instanceof Form.Narrowed narrowed) {
            return of(narrowed);
        } else if (form instanceof Form.Shared shared) {
            if (definitions.putIfAbsent(shared.name(), Props.EMPTY) == null) {
                definitions.put(shared.name(), of(shared.form().get()));
            }
            return Props.EMPTY.with("$ref", "#/definitions/" + shared.name());
        }
        return Props.EMPTY;
    }

    /** Where a word under {@code type} narrows an object, as it does a custom property's value, each word gets a case. */
    private Props of(Form.Narrowed narrowed) {
        List<Value> cases = new ArrayList<>();
        if (narrowed.general().keys().get(TYPE) instanceof Form.Described described) {
            for (String word : described.property().choices()) {
                Props value = of(narrowed.narrow().apply(Props.EMPTY.with(TYPE, word)))
                        .child(PROPERTIES)
                        .child(CustomProperty.VALUE);
                // Its range, choices and items depend on more than that word.
                Props then = Props.EMPTY.withAt(List.of(PROPERTIES, CustomProperty.VALUE), typed(value.text(TYPE, "")));
                cases.add(when(word, true, then));
            }
        }
        return cases.isEmpty() ? of(narrowed.general()) : of(narrowed.general()).with("allOf", new Value.Items(cases));
    }

    private Props byType(Form.Typed form) {
        List<Value> cases = new ArrayList<>();
        form.types().forEach((word, keyed) -> cases.add(when(word, !word.equals(form.usual()), of(keyed))));
        // A statement may be of a game's own type, so those that Ledge knows are only offered.
        Props word = typed("string")
                .with(
                        form.usual().isEmpty() ? "examples" : "enum",
                        texts(form.types().keySet()));
        return typed("object").withAt(List.of(PROPERTIES, TYPE), word).with("allOf", new Value.Items(cases));
    }

    private static Props when(String word, boolean stated, Props then) {
        Props test = Props.EMPTY.withAt(List.of(PROPERTIES, TYPE, "const"), Value.of(word));
        return Props.EMPTY
                .with("if", stated ? test.with("required", texts(List.of(TYPE))) : test)
                .with("then", then);
    }

    private static Props of(Property<?> property) {
        Props number = ranged("number", property);
        Props pair =
                typed("object").with(PROPERTIES, Props.EMPTY.with("x", number).with("y", number));
        Props schema =
                switch (property.type()) {
                    case NUMBER -> number;
                    case INTEGER -> ranged("integer", property);
                    case BOOLEAN -> typed("boolean");
                    case VECTOR -> pair;
                    case CHOICE -> typed("string").with("enum", texts(property.choices()));
                    case NUMBERS -> typed("array").with("items", number);
                    case INTEGERS -> typed("array").with("items", ranged("integer", property));
                    case POINTS -> typed("array").with("items", pair);
                    case TEXTS -> typed("array").with("items", typed("string"));
                    default -> typed("string");
                };
        return explained(schema, property.help() + unit(property.unit())).with("default", property.value(Props.EMPTY));
    }

    private static Props of(Field field) {
        Props schema =
                switch (field.sort()) {
                    case NUMBER -> Props.EMPTY.with(TYPE, texts(List.of("number", "string")));
                    case VALUE -> Props.EMPTY.with(TYPE, texts(List.of("number", "string", "boolean")));
                    case ARGUMENTS -> typed("object");
                    case FLAG -> typed("boolean");
                    case CHOICE -> typed("string").with("enum", texts(field.choices()));
                    default -> typed("string");
                };
        return explained(schema, unit(field.unit())).with("default", field.fallback());
    }

    private static Props ranged(String type, Property<?> property) {
        return typed(type).with("minimum", property.min()).with("maximum", property.max());
    }

    private static String unit(String symbol) {
        return symbol.isEmpty() ? "" : " (" + symbol + ")";
    }

    private static Props explained(Props schema, String help) {
        return help.isBlank() ? schema : schema.with("description", help.strip());
    }

    private static Props typed(String type) {
        return Props.EMPTY.with(TYPE, type);
    }

    private static Value texts(Collection<String> words) {
        return new Value.Items(words.stream().map(Value::of).toList());
    }
}
