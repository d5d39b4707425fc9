package dev.ledge.editor.document.kinds;

import dev.ledge.editor.document.Links;
import dev.ledge.editor.document.Naming;
import dev.ledge.editor.document.RuleLinks;
import dev.ledge.editor.document.Statement;
import dev.ledge.editor.document.rules.RuleRenaming;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectLinks;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives a kind, or one of its parts, another name, along with all that refers to it in the levels that have been read. */
public final class KindRenaming {
    private KindRenaming() {}

    public static Kinds renameKind(Kinds kinds, String from, String to) {
        return kinds.changeWhereSeen(from, (level, catalog) -> {
            Level linked = Links.toKind(from, to)
                    .knowing(kinds.project())
                    .replaceIn(RuleRenaming.followKind(level, catalog, from, to));
            Definitions definitions = Kinds.changeKinds(linked.definitions(), all -> {
                Naming.rename(all, from, to);
                all.replaceAll((name, kind) -> inKind(kind, from, to));
            });
            return changeObjects(linked, object -> ofKind(object, from, to))
                    .withDefinitions(definitions)
                    .withProps(inTable(linked.props(), from, to));
        });
    }

    /** Follows the new id of a part in what objects override and refer to. {@code kinds} still has the old one. */
    public static Kinds renamePart(Kinds kinds, String kind, String from, String to) {
        return kinds.changeWhereSeen(kind, (level, catalog) -> {
            Predicate<String> affected = name -> catalog.partsOrigin(name).equals(kind);
            Map<String, String> ids = newIds(catalog, level.objects(), affected, from, to);
            Level result = ObjectRenaming.retarget(level, catalog, ObjectLinks.following(ids));
            Definitions definitions = Kinds.changeKinds(
                    result.definitions(),
                    all -> all.replaceAll((name, entry) -> {
                        Map<String, String> within = newIds(catalog, catalog.parts(name).stream(), affected, from, to);
                        if (affected.test(name)) {
                            within.putAll(partIds(catalog, name, from, to));
                        }
                        UnaryOperator<String> change = ObjectLinks.following(within);
                        return Statement.changeParts(
                                ObjectLinks.retarget(catalog, new LevelObject("", name, entry), change)
                                        .props(),
                                part -> ObjectLinks.retarget(catalog, part, change));
                    }));
            Level refiled = Statement.changeAll(
                    result.withDefinitions(definitions),
                    catalog,
                    statement -> affected.test(statement.kind())
                                    && statement.own().child(Parts.OVERRIDES).has(from)
                            ? statement
                                    .own()
                                    .with(
                                            Parts.OVERRIDES,
                                            Naming.renamed(statement.own().child(Parts.OVERRIDES), from, to))
                            : statement.own());
            return refiled.withDefinitions(Kinds.changeKinds(
                    refiled.definitions(),
                    all -> all.computeIfPresent(
                            kind,
                            (name, entry) -> Statement.changeParts(
                                    entry, part -> part.id().equals(from) ? part.withId(to) : part))));
        });
    }

    /**
     * Has rules follow a timeline that has just been renamed.
     *
     * @param kind the kind whose timeline it is; empty for one of the level's own
     */
    public static Kinds followTimeline(Kinds kinds, String kind, String from, String to) {
        // An object's rule means its kind's timeline if there is one of that name, and otherwise the level's.
        BiFunction<Level, Catalog, Level> change = (level, catalog) -> new RuleLinks(
                        Field.Sort.TIMELINE,
                        from,
                        to,
                        object -> (kind.isEmpty() || catalog.isA(object.kind(), kind))
                                && Timeline.ofKind(catalog.resolve(object)).stream()
                                        .noneMatch(timeline -> timeline.id().equals(from)))
                .replaceIn(level, catalog);
        return kind.isEmpty()
                ? kinds.withLevel(change.apply(kinds.level(), kinds.catalog()))
                : kinds.changeWhereSeen(kind, change);
    }

    static Level changeObjects(Level level, UnaryOperator<LevelObject> change) {
        Level result = level;
        for (ObjectLayer layer : level.objectLayers()) {
            result = result.withLayer(layer.withObjects(
                    layer.objects().with(layer.objects().stream().map(change).toList())));
        }
        return result;
    }

    /** The old and the new id of the renamed part of each of these objects, and of their parts. */
    private static Map<String, String> newIds(
            Catalog catalog, Stream<LevelObject> objects, Predicate<String> affected, String from, String to) {
        Map<String, String> ids = new HashMap<>();
        objects.filter(object -> Parts.has(catalog, object))
                .flatMap(object -> Parts.expand(catalog, object).stream())
                .filter(object -> affected.test(object.kind()))
                .forEach(whole -> partIds(catalog, whole.kind(), from, to)
                        .forEach((was, is) -> ids.put(Parts.id(whole.id(), was), Parts.id(whole.id(), is))));
        return ids;
    }

    /** The id of each of a kind's parts from now on. Those that keep theirs are listed, lest they be taken for parts of the one. */
    private static Map<String, String> partIds(Catalog catalog, String kind, String from, String to) {
        return catalog.parts(kind).stream()
                .collect(Collectors.toMap(LevelObject::id, part -> part.id().equals(from) ? to : part.id()));
    }

    private static Props inKind(Props kind, String from, String to) {
        return Statement.changeParts(
                ObjectProperties.EXTENDS.get(kind).equals(from) ? ObjectProperties.EXTENDS.set(kind, to) : kind,
                part -> ofKind(part, from, to));
    }

    private static LevelObject ofKind(LevelObject object, String from, String to) {
        return object.kind().equals(from) ? new LevelObject(object.id(), to, object.props()) : object;
    }

    private static Props inTable(Props top, String from, String to) {
        Map<String, Value> rows =
                Naming.renamed(top.child(Groups.TABLE), from, to).toMap();
        rows.replaceAll((group, row) -> row instanceof Props responses ? Naming.renamed(responses, from, to) : row);
        return rows.isEmpty() ? top : top.with(Groups.TABLE, Props.of(rows));
    }
}
