package dev.ledge.editor.document.rules;

import dev.ledge.editor.document.AcrossFiles;
import dev.ledge.editor.document.Naming;
import dev.ledge.editor.document.Statement;
import dev.ledge.editor.document.kinds.Kinds;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.ShapeProperties;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Formula;
import dev.ledge.runtime.model.rules.Rule;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows new names into the rules, the formulas and the texts of every level that has been read. */
public final class RuleRenaming {
    private RuleRenaming() {}

    /** Renames a rule of a kind or of the project, and the entries by which others override it or do without it. */
    public static Kinds renameInherited(Kinds kinds, RuleOwner owner, String from, String to) {
        UnaryOperator<Props> rename = props -> props.child(Rule.KEY).has(from)
                ? Rulebook.of(props, Props.EMPTY).renamed(from, to).setIn(props)
                : props;
        if (owner.equals(RuleOwner.PROJECT)) {
            return kinds.withProject(AcrossFiles.everywhere(
                    kinds.project(), (file, catalog) -> file.withProps(rename.apply(file.props()))));
        }
        BiFunction<Level, Catalog, Level> change = (file, catalog) -> Statement.changeAll(
                file,
                catalog,
                statement -> statement.own().has(Rule.KEY) && catalog.isA(statement.kind(), owner.name())
                        ? rename.apply(statement.own())
                        : statement.own());
        return kinds.isInLevel(owner.name())
                ? kinds.withLevel(change.apply(kinds.level(), kinds.catalog()))
                : kinds.withProject(AcrossFiles.everywhere(kinds.project(), change));
    }

    /** Variables go along from level to level by name, so a name means one variable throughout a project. */
    public static Project renameVariable(Project project, String from, String to) {
        return AcrossFiles.everywhere(project, (file, catalog) -> {
            Level renamed = inFormulas(
                    inVariableFields(file, catalog, from, to), catalog, text -> Formula.renamed(text, from, to));
            Props stated = renamed.props().child(Rule.VARIABLES);
            return stated.has(from)
                    ? renamed.withProps(renamed.props().with(Rule.VARIABLES, Naming.renamed(stated, from, to)))
                    : renamed;
        });
    }

    /** Follows a kind's new name into the sums that count its objects. */
    public static Level followKind(Level file, Catalog catalog, String from, String to) {
        Pattern counted = Pattern.compile("(\\bcount\\s*\\(\\s*')" + Pattern.quote(from) + "(?='[^{}]*})");
        return inFormulas(file, catalog, text -> counted.matcher(text).replaceAll("$1" + Matcher.quoteReplacement(to)));
    }

    /** A field's value with its formulas changed: itself, or each of its arguments. */
    public static Value inFormulas(Field field, Value value, UnaryOperator<String> change) {
        if (field.sort() == Field.Sort.ARGUMENTS && value instanceof Props arguments) {
            Map<String, Value> changed = arguments.toMap();
            changed.replaceAll((name, each) -> inText(each, change));
            return Props.of(changed);
        }
        return field.sort().isWorkedOut() ? inText(value, change) : value;
    }

    /** Changes every text that may hold sums: in rules, on objects and kinds, and in the keys of timelines. */
    private static Level inFormulas(Level file, Catalog catalog, UnaryOperator<String> change) {
        UnaryOperator<Props> inRules =
                owner -> Rule.mapFields(owner, (field, value) -> inFormulas(field, value, change));
        return Statement.changeAll(
                        file,
                        catalog,
                        statement -> Statement.changeTimelines(
                                inKey(inRules.apply(statement.own()), ShapeProperties.TEXT.name(), change),
                                timeline -> inTimeline(timeline, change)))
                .withProps(inRules.apply(file.props()))
                .withTimelines(file.timelines().stream()
                        .map(timeline -> inTimeline(timeline, change))
                        .toList());
    }

    private static Timeline inTimeline(Timeline timeline, UnaryOperator<String> change) {
        return timeline.withTracks(timeline.tracks().stream()
                .map(track -> track.property().equals(ShapeProperties.TEXT.name())
                        ? track.withKeys(track.keys().stream()
                                .map(key -> inKey(key, Track.VALUE.name(), change))
                                .toList())
                        : track)
                .toList());
    }

    private static Props inKey(Props props, String key, UnaryOperator<String> change) {
        return props.get(key) instanceof Value.Text text ? props.with(key, change.apply(text.value())) : props;
    }

    private static Value inText(Value value, UnaryOperator<String> change) {
        return value instanceof Value.Text text ? Value.of(change.apply(text.value())) : value;
    }

    private static Level inVariableFields(Level file, Catalog catalog, String from, String to) {
        UnaryOperator<Props> inRules = owner -> Rule.mapFields(
                owner,
                (field, value) ->
                        field.sort() == Field.Sort.VARIABLE && value.equals(Value.of(from)) ? Value.of(to) : value);
        return Statement.changeAll(file, catalog, statement -> inRules.apply(statement.own()))
                .withProps(inRules.apply(file.props()));
    }
}
