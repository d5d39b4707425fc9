package dev.ledge.runtime.format;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.FilePaths;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Makes a file that was typed by hand into what Ledge would have written: it mends the letter case of keys, words and
 * kinds, takes numbers out of quotes, and spells paths as the disk does.
 *
 * <p>Unknown keys must survive, and one may differ from a key of Ledge's by case alone. So a key is mended only if its
 * value fits and Ledge's own is absent.
 */
@SuppressWarnings("ReferenceEquality") // What needs no mending is handed back as the same instance.
@Internal
public final class Tidier {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");
    private static final Form.Keyed PAIR = Form.Keyed.of("").with(Property.number("x", 0), Property.number("y", 0));
    private static final Map<PropertyType, Form> STRUCTURES = Map.of(
            PropertyType.VECTOR, PAIR,
            PropertyType.POINTS, new Form.Listed(PAIR),
            PropertyType.NUMBERS, new Form.Listed(new Form.Described(Property.number("item", 0))),
            PropertyType.INTEGERS, new Form.Listed(new Form.Described(Property.integer("item", 0))));

    private final Path folder;
    private final Path home;
    private final Set<String> kinds;
    private final boolean mendsKeys;

    private Tidier(Path folder, Path home, Set<String> kinds, boolean mendsKeys) {
        this.folder = folder;
        this.home = home;
        this.kinds = kinds;
        this.mendsKeys = mendsKeys;
    }

    /** The same file with its values mended; itself if they need no mending. */
    public static JsonFile tidy(JsonFile file, Form form) {
        return tidy(file, form, file.folder(), Set.of(), true);
    }

    /**
     * Mends a level or a project.
     *
     * @param home the folder from which rules name levels
     * @param known the kinds that it can use besides its own
     */
    static JsonFile tidy(JsonFile file, Form form, Path home, Set<String> known, boolean mendsKeys) {
        Set<String> kinds = new HashSet<>(known);
        if (file.root() instanceof Props top) {
            kinds.addAll(top.child(spelt(Keys.KINDS, top.keys())).keys());
        }
        Value root = new Tidier(file.folder(), home, kinds, mendsKeys).tidy(file.root(), form);
        return root == file.root() ? file : file.withRoot(root);
    }

    /** Mends one value that names no file and no kind. */
    static Value value(Value value, Form form) {
        return new Tidier(Path.of(""), Path.of(""), Set.of(), true).tidy(value, form);
    }

    private Value tidy(Value value, Form form) {
        if (form instanceof Form.Described described) {
            if (value instanceof Value.Num) {
                // Most values are, and a number never needs mending.
                return value;
            }
            return described(value, described.property());
        } else if (form instanceof Form.Shared shared) {
            return tidy(value, shared.form().get());
        } else if (form instanceof Form.Removable removable) {
            return value instanceof Value.Text ? flag(value) : tidy(value, removable.form());

        } else if (form instanceof Form.Listed listed && value instanceof Value.Items list) {
            return items(list, listed.item());
        } else if (form instanceof Form.FileName) {
            return path(value, folder);
        } else if (form instanceof Form.Blank blank) {
            return field(value, blank.field());
        }
        return value instanceof Props props ? object(props, form) : value;
    }

    private Props object(Props props, Form form) {
        if (form instanceof Form.Keyed keyed) {
            return keyed(props, keyed);
        } else if (form instanceof Form.Narrowed narrowed) {
            Props general = keyed(props, narrowed.general());
            return keyed(general, narrowed.narrow().apply(general));
        } else if (form instanceof Form.Typed typed) {
            Props head = keyed(
                    props,
                    Form.Keyed.of("")
                            .with(Property.choice(
                                    Keys.TYPE, List.copyOf(typed.types().keySet()))));
            Form.Keyed rest = typed.types().get(head.text(Keys.TYPE, typed.usual()));
            return rest == null ? head : keyed(head, rest);
        } else if (form instanceof Form.Named named) {
            Map<String, Value> entries = props.toMap();
            entries.replaceAll((name, entry) -> tidy(entry, named.entry()));
            Props result = Props.of(entries);
            return result.equals(props) ? props : result;
        }
        return props;
    }

    private Props keyed(Props props, Form.Keyed form) {
        Props.Builder entries = Props.builder(props.size());
        boolean[] changed = {false};
        props.forEach((key, value) -> {
            Form exact = form.keys().get(key);
            String name =
                    exact != null || !mendsKeys ? key : spelt(key, form.keys().keySet());
            Form inner = exact != null ? exact : form.keys().get(name);
            boolean renamed = !name.equals(key);
            if (inner == null || (renamed && (props.has(name) || entries.get(name) != null))) {
                entries.put(key, value);
                return;
            }
            Value tidied = tidy(value, inner);
            boolean kept = renamed && !fits(tidied, inner);
            entries.put(kept ? key : name, kept ? value : tidied);

            changed[0] |= !kept && (renamed || tidied != value);
        });
        return changed[0] ? entries.build() : props;
    }

    private Value items(Value.Items list, Form item) {
        List<Value> items = new ArrayList<>(list.values().size());
        boolean changed = false;
        for (Value value : list.values()) {
            Value tidied = tidy(value, item);
            changed |= tidied != value;
            items.add(tidied);
        }
        return changed ? new Value.Items(items) : list;
    }

    private Value described(Value value, Property<?> property) {
        if (!(value instanceof Value.Text text)) {
            return tidy(value, STRUCTURES.getOrDefault(property.type(), Form.ANY));
        }
        return switch (property.type()) {
            case NUMBER, INTEGER ->
                NUMBER.matcher(text.value().strip()).matches()
                        ? mended(value, Value.of(Double.parseDouble(text.value().strip())))
                        : value;
            case BOOLEAN -> flag(value);
            case CHOICE -> mended(value, Value.of(spelt(text.value(), property.choices())));
            case KIND -> kind(value);
            default -> value;
        };
    }

    private Value field(Value value, Field field) {
        return switch (field.sort()) {
            case FLAG -> flag(value);
            case CHOICE -> described(value, Property.choice(field.name(), field.choices()));
            case KIND -> kind(value);
            case LEVEL -> path(value, home);
            default -> value;
        };
    }

    private static Value flag(Value value) {
        String word = value instanceof Value.Text text ? spelt(text.value().strip(), List.of("true", "false")) : "";
        return word.equals("true") || word.equals("false") ? mended(value, Value.of(word.equals("true"))) : value;
    }

    private Value kind(Value value) {
        Value known = value instanceof Value.Text name && !kinds.contains(name.value())
                ? Value.of(spelt(name.value(), kinds))
                : value;
        return mended(value, known);
    }

    private static Value path(Value value, Path from) {
        return value instanceof Value.Text name
                ? FilePaths.spelling(from, name.value())
                        .map(Value::of)
                        .filter(spelt -> !spelt.equals(value))
                        .orElse(value)
                : value;
    }

    private static Value mended(Value value, Value better) {
        return better.equals(value) ? value : better;
    }

    private static boolean fits(Value value, Form form) {
        if (form instanceof Form.Described described) {
            return described.property().objection(value).isEmpty();
        } else if (form instanceof Form.Shared shared) {
            return fits(value, shared.form().get());

        } else if (form instanceof Form.Removable removable) {
            return value == Value.Bool.FALSE || fits(value, removable.form());
        } else if (form instanceof Form.Blank blank) {
            return blank.field().takes(value);
        } else if (form instanceof Form.FileName) {
            return value instanceof Value.Text;
        }
        return form instanceof Form.Anything
                || (form instanceof Form.Listed ? value instanceof Value.Items : value instanceof Props);
    }

    /** The one known word that differs from this by letter case alone; or else the word itself. */
    private static String spelt(String word, Collection<String> known) {
        String found = null;
        for (String each : known) {
            if (each.equalsIgnoreCase(word)) {
                if (found != null || each.equals(word)) {
                    return word;
                }
                found = each;
            }
        }
        return requireNonNullElse(found, word);
    }
}
