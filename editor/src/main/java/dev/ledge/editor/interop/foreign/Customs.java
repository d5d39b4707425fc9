package dev.ledge.editor.interop.foreign;

import dev.ledge.editor.interop.Losses;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Turns the fields of a foreign object into custom properties. */
public final class Customs {
    /** The room that a property takes, in values of the file that it comes from. */
    private static final int WEIGHT = 2;

    private final Intake intake;
    private final Losses losses;
    private final Props declared;
    private final Map<String, Value> entries = new LinkedHashMap<>();

    /** Starts on the fields of an object whose kind has these properties. */
    public Customs(Props kind, Intake intake) {
        this.intake = intake;
        losses = intake.losses();
        declared = kind.child(CustomProperty.KEY);
    }

    /** The declaration of a property of this type. */
    public static Props typed(CustomType type) {
        return CustomProperty.TYPE.set(Props.EMPTY, type.word());
    }

    /** The declaration of a list of what another declares. */
    public static Props listOf(Props item) {
        return CustomProperty.OF.set(
                CustomProperty.TYPE.set(item, CustomType.LIST.word()), CustomProperty.TYPE.get(item));
    }

    /** A point, as a property holds it. */
    public static Value point(Vec point) {
        return Props.EMPTY.with("x", Boxes.tidy(point.x())).with("y", Boxes.tidy(point.y()));
    }

    /** Adds a property that has no value of its own. */
    public void declare(String name, Props declaration) throws LedgeException {
        put(name, declaration);
    }

    /** Adds a property. A value that its declaration does not allow is kept as text. */
    public void add(String name, Props declaration, Value value) throws LedgeException {
        CustomType type = CustomType.named(CustomProperty.TYPE.get(declaration)).orElseThrow();
        if (new CustomProperty(name, type, declaration).objection(value).isEmpty()) {
            put(name, declaration.with(CustomProperty.VALUE, value));
            return;
        }
        losses.add("These fields have values that their types do not allow, and are kept as text", name);
        Props text = typed(CustomType.TEXT);
        put(
                name,
                value instanceof Value.Items list
                        ? listOf(text)
                                .with(
                                        CustomProperty.VALUE,
                                        new Value.Items(list.values().stream()
                                                .map(Customs::asText)
                                                .toList()))
                        : text.with(CustomProperty.VALUE, asText(value)));
    }

    /** Adds a property whose value is a number, a flag or text. */
    public void add(String name, Props declaration, Node value) throws LedgeException {
        add(
                name,
                declaration,
                valueOf(CustomType.named(CustomProperty.TYPE.get(declaration)).orElseThrow(), value));
    }

    /** Reads a number, a flag or text as a property of this type holds it. */
    public Value valueOf(CustomType type, Node value) throws LedgeException {
        if (type == CustomType.FILE && !value.text("").isEmpty()) {
            losses.add("Files that properties name are not copied in", value.text(""));
        }
        return switch (type) {
            case INTEGER, NUMBER -> Value.of(value.anyNumber(0));
            case BOOLEAN -> Value.of(value.flag(false));
            case COLOR -> Value.of(Stating.color(value));
            default -> Value.of(value.text(""));
        };
    }

    /** Adds a value that nothing declares, by its look. The members of an object become properties of their own, as {@code stats.hp}. */
    public void addPlain(String name, Node value) throws LedgeException {
        if (value.isObject()) {
            for (Node member : value.fields()) {
                addPlain(name + "." + member.name(), member);
            }
        } else if (value.isList()) {
            List<Value> items = new ArrayList<>();
            for (Node item : value.items()) {
                if (item.isObject() || item.isList() || items.size() == Allowance.MOST_OBJECTS) {
                    losses.add("A list holds up to 250,000 plain values, so these fields were left out", name);
                    return;
                }
                items.add(plain(item));
            }
            add(name, listOf(typed(items.isEmpty() ? CustomType.TEXT : typeOf(items.get(0)))), new Value.Items(items));
        } else if (value.isPresent()) {
            add(name, typed(typeOf(plain(value))), plain(value));
        }
    }

    /** The owner's properties with those added here. */
    public Props into(Props owner) {
        return entries.isEmpty() ? owner : owner.with(CustomProperty.KEY, Props.of(entries));
    }

    private void put(String name, Props entry) throws LedgeException {
        Props own = Stating.beyond(entry, declared.child(name));
        if (!own.isEmpty()) {
            intake.allowance()
                    .spendValues(WEIGHT + name.length() / Allowance.LETTERS_IN_A_VALUE, Node.at(intake.file(), 1, 1));
            entries.put(name, own);
        }
    }

    private static Value plain(Node value) throws LedgeException {
        return value.isFlag()
                ? Value.of(value.flag(false))
                : value.isNumber() ? Value.of(value.anyNumber(0)) : Value.of(value.text(""));
    }

    private static CustomType typeOf(Value value) {
        return value instanceof Value.Bool
                ? CustomType.BOOLEAN
                : value instanceof Value.Num ? CustomType.NUMBER : CustomType.TEXT;
    }

    private static Value asText(Value value) {
        return value instanceof Value.Text
                ? value
                : Value.of(
                        value instanceof Value.Num number
                                ? Names.number(number.value())
                                : value.toString().toLowerCase(Locale.ROOT));
    }
}
