package dev.ledge.editor.document.kinds;

import dev.ledge.editor.document.Naming;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.document.RuleLinks;
import dev.ledge.editor.document.Statement;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Field;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Edits of custom properties. A change to a kind's declaration reaches each value of it in the levels that have been read. */
public final class CustomEdits {
    private CustomEdits() {}

    /** Makes a property of {@code own}, laid over {@code inherited}, come out as {@code value}. */
    public static Props set(Props own, Props inherited, String name, Value value) {
        Props without = reset(own, name);
        return CustomProperty.find(without.over(inherited), name)
                .map(property -> property.value().equals(value) ? without : own.withAt(property.path(), value))
                .orElse(own);
    }

    /** Makes a property's value follow what is inherited again. */
    public static Props reset(Props own, String name) {
        return Overrides.withoutAt(own, List.of(CustomProperty.KEY, name, CustomProperty.VALUE));
    }

    /** Whether an owner itself declares a property, as opposed to inheriting it. */
    public static boolean declares(Props own, String name) {
        return CustomProperty.find(own, name).isPresent();
    }

    /** The nearest of a kind and its ancestors that declares a property. */
    public static Optional<String> declaringKind(Catalog catalog, String kind, String name) {
        return catalog.lineage(kind).stream()
                .filter(ancestor -> declares(catalog.definitions().kinds().getOrDefault(ancestor, Props.EMPTY), name))
                .findFirst();
    }

    /**
     * Declares a property on an owner, or declares it anew. A value that no longer suits it is dropped.
     *
     * @param from its name so far; the same as {@code to} for a new one
     */
    public static Props declare(Props own, String from, String to, Props declaration) {
        Props entries = Naming.renamed(own.child(CustomProperty.KEY), from, to);
        Props entry = entries.child(to)
                .without(CustomProperty.DECLARATION.properties().stream()
                        .map(Property::name)
                        .toArray(String[]::new));
        return suited(own.with(CustomProperty.KEY, entries.with(to, entry.over(declaration))), to, declaration);
    }

    public static Props remove(Props own, String name) {
        return Overrides.withoutAt(own, List.of(CustomProperty.KEY, name));
    }

    /** Declares a kind's property anew, perhaps under another name. Values that no longer suit it are dropped. */
    public static Kinds redeclare(Kinds kinds, String kind, String from, String to, Props declaration) {
        Kinds followed = changeValues(kinds, kind, from, own -> renamedValue(own, from, to, declaration));
        Kinds ruled = followed.changeWhereSeen(
                kind,
                (level, catalog) -> new RuleLinks(
                                Field.Sort.PROPERTY,
                                from,
                                to,
                                object -> declaringKind(catalog, object.kind(), from)
                                        .equals(Optional.of(kind)))
                        .replaceIn(level, catalog));
        return ruled.with(kind, declare(ruled.stated(kind), from, to, declaration));
    }

    /** Declares anew a property that some objects of a level declare themselves, and follows its name in the level's rules. */
    public static Level redeclare(
            Level level, Catalog catalog, Set<String> ids, String from, String to, Props declaration) {
        RuleLinks inRules = new RuleLinks(Field.Sort.PROPERTY, from, to, object -> ids.contains(object.id()));
        return ObjectEdits.update(
                inRules.replaceIn(level, catalog),
                ids,
                object -> object.withProps(declare(object.props(), from, to, declaration)));
    }

    /**
     * Changes what objects override of a property that one of a kind's parts declares, and then the part itself.
     *
     * @param declaration how it is declared from now on; empty to remove it
     */
    public static Kinds redeclareOnPart(
            Kinds kinds, String kind, String part, String from, String to, Props declaration) {
        List<String> path = List.of(Parts.OVERRIDES, part);
        Kinds followed = kinds.changeWhereSeen(
                kind,
                (level, catalog) -> Statement.changeAll(level, catalog, statement -> {
                    if (!(statement.own().at(path) instanceof Props stated
                            && stated.child(CustomProperty.KEY).has(from)
                            && catalog.partsOrigin(statement.kind()).equals(kind))) {
                        return statement.own();
                    }
                    Props changed =
                            declaration.isEmpty() ? remove(stated, from) : renamedValue(stated, from, to, declaration);
                    return changed.isEmpty()
                            ? Overrides.withoutAt(statement.own(), path)
                            : statement.own().withAt(path, changed);
                }));
        return followed.with(
                kind,
                Statement.changeParts(
                        followed.stated(kind),
                        each -> !each.id().equals(part)
                                ? each
                                : each.withProps(
                                        declaration.isEmpty()
                                                ? remove(each.props(), from)
                                                : declare(each.props(), from, to, declaration))));
    }

    /** Takes a property from a kind, and its values from the kind's objects. */
    public static Kinds remove(Kinds kinds, String kind, String name) {
        Kinds followed = changeValues(kinds, kind, name, own -> remove(own, name));
        return followed.with(kind, remove(followed.stated(kind), name));
    }

    /** Changes whatever states a value for the property that this kind declares. */
    private static Kinds changeValues(Kinds kinds, String kind, String name, UnaryOperator<Props> change) {
        return kinds.changeWhereSeen(
                kind,
                (level, catalog) -> Statement.changeAll(
                        level,
                        catalog,
                        statement -> statement.own().child(CustomProperty.KEY).has(name)
                                        && !declares(statement.own(), name)
                                        && declaringKind(catalog, statement.kind(), name)
                                                .equals(Optional.of(kind))
                                ? change.apply(statement.own())
                                : statement.own()));
    }

    private static Props renamedValue(Props own, String from, String to, Props declaration) {
        return suited(
                own.with(CustomProperty.KEY, Naming.renamed(own.child(CustomProperty.KEY), from, to)), to, declaration);
    }

    private static Props suited(Props own, String name, Props declaration) {
        CustomProperty property = CustomProperty.find(
                        Props.EMPTY.withAt(List.of(CustomProperty.KEY, name), declaration), name)
                .orElseThrow();
        Value value = own.at(property.path());
        if (value == null) {
            return own;
        }
        Value listed = new Value.Items(List.of(value));
        Value first = value instanceof Value.Items list && list.values().size() == 1
                ? list.values().get(0)
                : value;
        return Stream.of(value, listed, first)
                .filter(candidate -> property.objection(candidate).isEmpty())
                .findFirst()
                .map(candidate -> own.withAt(property.path(), candidate))
                .orElseGet(() -> reset(own, name));
    }
}
