package dev.ledge.runtime.format;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A part of a document that is being checked: what to call it, where it is, and the list that collects its faults.
 *
 * @param noun such as "object" or "the level"
 * @param name its id, if it has one
 */
@Internal
public record Subject(String noun, @Nullable String name, Place place, List<Finding> findings) {
    private static final String OBJECT = "object";
    private static final int LONGEST_QUOTE = 60;

    /** After so many findings no more warnings are kept, and after twice as many no more errors. */
    private static final int MOST_FINDINGS = 5000;

    /** Comparing each of thousands of faults with the ids of a vast level would take minutes. */
    private static final int MOST_COMPARED = 1000;

    /** A whole document. */
    public static Subject root(String noun) {
        return new Subject(noun, null, Place.ROOT, new ArrayList<>());
    }

    /** Another part of the same document. */
    public Subject part(String partNoun, @Nullable String partName, Place partPlace) {
        return new Subject(partNoun, partName, partPlace, findings);
    }

    /** An object of the same level. */
    public Subject object(String id, Place objectPlace) {
        return part(OBJECT, id, objectPlace);
    }

    /** Notes an error; {@code predicate} follows the subject's name in the message. */
    public void error(Place where, String predicate) {
        report(Severity.ERROR, where, predicate);
    }

    /** Notes a warning; {@code predicate} follows the subject's name in the message. */
    public void warning(Place where, String predicate) {
        report(Severity.WARNING, where, predicate);
    }

    /** Notes that the value at {@code path} below this subject is not what it {@code mustBe}. */
    public void wrong(List<String> path, Value value, String mustBe) {
        error(
                place.at(path),
                "has " + quote(String.join(".", path)) + ": " + show(value) + ", which must be " + mustBe + ".");
    }

    /** Warns that the value at {@code path} has no effect, because it is not what it {@code mustBe}. */
    public void ignored(List<String> path, Value value, String mustBe) {
        warning(
                place.at(path),
                "has " + quote(String.join(".", path)) + ": " + show(value) + ", which is ignored: it must be " + mustBe
                        + ".");
    }

    /** Checks the types and ranges of the values that the sections describe, and warns of likely slips in keys. */
    public void check(Props owner, List<Section> sections) {
        for (Section section : sections) {
            Value values = owner.at(section.path());
            if (values instanceof Props props) {
                props.forEach((key, value) -> checkValue(section, key, value));
            } else if (values != null && section.isForeign(values)) {
                ignored(section.path(), values, "an object in { }");
            } else if (values != null && !(section.optional() && values == Value.Bool.FALSE)) {
                wrong(section.path(), values, section.optional() ? "an object in { }, or false" : "an object in { }");
            }
        }
    }

    /** Whether a count keeps to a limit. If not, notes an error. */
    boolean isWithin(Limit limit, long count, Place where) {
        if (limit.isPassedBy(count)) {
            error(where, "has more than " + limit.wording(count) + ".");
        }
        return !limit.isPassedBy(count);
    }

    /** The object at the key; an empty one, after noting the error, if something else is there. */
    public Props child(Props owner, String key) {
        Value value = owner.get(key);
        if (value != null && !(value instanceof Props)) {
            wrong(List.of(key), value, "an object in { }");
        }
        return owner.child(key);
    }

    /** Visits the objects in the list at the key, noting an error for anything else. */
    public void forEachItem(Props owner, String key, BiConsumer<Props, Place> action) {
        Value list = owner.get(key);
        if (list != null && !(list instanceof Value.Items)) {
            wrong(List.of(key), list, "a list in [ ]");
        }
        List<Value> items = owner.items(key);
        Place listPlace = place.at(key);
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Props item) {
                action.accept(item, listPlace.at(i));
            } else {
                error(
                        listPlace.at(i),
                        "has " + show(items.get(i)) + " in " + quote(key) + ", where an object in { } must be.");
            }
        }
    }

    /** Visits the named objects within the object at the key, noting an error for anything else. */
    public void forEachEntry(Props owner, String key, String entryNoun, BiConsumer<Props, Subject> action) {
        child(owner, key).forEach((entryName, value) -> {
            if (value instanceof Props entry) {
                action.accept(entry, part(entryNoun, entryName, place.at(key).at(entryName)));
            } else {
                wrong(List.of(key, entryName), value, "an object in { }");
            }
        });
    }

    /** The text at the key; empty, after noting the error, if there is none. */
    public String requireText(Props owner, String key) {
        Value value = owner.get(key);
        String text = owner.text(key, "");
        if (value == null) {
            error(place, "has no " + quote(key) + ".");
        } else if (text.isEmpty()) {
            wrong(List.of(key), value, "text in quotes, and not empty");
        }
        return text;
    }

    /** The sentence that follows a report of an unknown name: the likely one, or nothing. */
    public static String suggestion(String typed, Collection<String> known) {
        if (known.size() > MOST_COMPARED) {
            return "";
        }
        return Names.closest(typed, known)
                .map(name -> " Did you mean " + quote(name) + "?")
                .orElse("");
    }

    /** Puts users' text in quotes, cut short and with control characters escaped, so that a message stays one line. */
    public static String quote(String text) {
        return JsonText.line(Value.of(shortened(text)));
    }

    private void checkValue(Section section, String key, Value value) {
        List<Property<?>> properties = section.properties();
        for (int i = 0; i < properties.size(); i++) {
            Property<?> property = properties.get(i);
            if (property.name().equals(key)) {
                property.objection(value).ifPresent(mustBe -> {
                    if (property.isForeign(value)) {
                        ignored(section.pathTo(property), value, mustBe);
                    } else {
                        wrong(section.pathTo(property), value, mustBe);
                    }
                });
                return;
            }
        }
        // Other tools' keys are welcome beside Ledge's; within a nested section, a near miss is almost surely a slip.
        String hint = section.path().isEmpty()
                ? ""
                : suggestion(
                        key, section.properties().stream().map(Property::name).toList());
        if (!hint.isEmpty()) {
            warning(place.at(section.path()).at(key), "has " + quote(key) + ", which has no effect." + hint);
        }
    }

    /** Whether no more findings of this severity are kept, so that none need be put into words. */
    boolean hasEnough(Severity severity) {
        return findings.size() >= (severity == Severity.ERROR ? 2 : 1) * MOST_FINDINGS;
    }

    private void report(Severity severity, Place where, String predicate) {
        if (hasEnough(severity)) {
            return;
        }
        String subject = name == null ? noun : noun + " " + quote(name);
        findings.add(new Finding(severity, subject + " " + predicate, where, noun.equals(OBJECT) ? name : null));
    }

    private static String show(Value value) {
        return shortened(JsonText.line(value));
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_QUOTE
                ? text.substring(0, LONGEST_QUOTE / 2) + "..." + text.substring(text.length() - LONGEST_QUOTE / 2)
                : text;
    }
}
