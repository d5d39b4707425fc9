package dev.ledge.editor.document.rules;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.kinds.Kinds;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Target;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Whose rules are meant.
 *
 * @param name the id of the object or the name of the kind; otherwise empty
 */
public record RuleOwner(Sort sort, String name) {
    public static final RuleOwner LEVEL = new RuleOwner(Sort.LEVEL, "");
    public static final RuleOwner PROJECT = new RuleOwner(Sort.PROJECT, "");

    /** What can have rules. */
    public enum Sort {
        OBJECT,
        KIND,
        LEVEL,
        PROJECT
    }

    public static RuleOwner object(String id) {
        return new RuleOwner(Sort.OBJECT, id);
    }

    public static RuleOwner kind(String name) {
        return new RuleOwner(Sort.KIND, name);
    }

    public boolean existsIn(OpenLevel level) {
        return switch (sort) {
            case OBJECT -> level.level().object(name) != null;
            case KIND -> level.catalog().hasKind(name);
            case LEVEL -> true;
            case PROJECT -> level.projectFile().isPresent();
        };
    }

    /** The kind that it is, or is of; empty for the level and the project. */
    public String kindIn(OpenLevel level) {
        return sort == Sort.OBJECT ? objectIn(level).kind() : name;
    }

    /** Its properties with all that it inherits; none for the level and the project, which are no "self". */
    public Props resolvedIn(OpenLevel level) {
        return sort == Sort.OBJECT
                ? level.catalog().resolve(objectIn(level))
                : level.catalog().kind(name);
    }

    /** The owner that it inherits rules from, if that can be edited apart from it. */
    public Optional<RuleOwner> parentIn(OpenLevel level) {
        RuleOwner parent =
                switch (sort) {
                    case OBJECT -> kind(kindIn(level));
                    case KIND ->
                        kind(ObjectProperties.EXTENDS.get(level.catalog().kind(name)));
                    case LEVEL, PROJECT -> PROJECT;
                };
        return Optional.of(parent).filter(other -> !other.equals(this) && other.existsIn(level));
    }

    /** A new statement for its rules. The level and the project are no object, so theirs are not about "self". */
    public Props statementOf(Clause clause) {
        Props statement = Rulebook.statementOf(clause);
        for (Field field : isObjectOrKind() ? List.<Field>of() : clause.fields()) {
            if (field.fallback().equals(Value.of(Target.SELF))) {
                boolean playerIsTaken = statement.toMap().containsValue(Value.of(Target.PLAYER));
                statement = statement.with(field.name(), playerIsTaken ? Target.OBJECT : Target.PLAYER);
            }
        }
        return statement;
    }

    public boolean isObjectOrKind() {
        return sort == Sort.OBJECT || sort == Sort.KIND;
    }

    public Rulebook read(OpenLevel level) {
        return switch (sort) {
            case OBJECT -> Rulebook.of(objectIn(level).props(), level.catalog().kind(kindIn(level)));
            case KIND ->
                Rulebook.of(Kinds.of(level).stated(name), Kinds.of(level).inherited(name));
            case LEVEL -> Rulebook.of(level.stored().props(), level.project().props());
            case PROJECT -> Rulebook.of(level.project().props(), Props.EMPTY);
        };
    }

    /** Makes one undo step. */
    public void edit(OpenLevel level, String label, UnaryOperator<Rulebook> edit) {
        Rulebook before = read(level);
        Rulebook after = edit.apply(before);
        if (!after.equals(before)) {
            level.editProject(label, unused -> with(level, after::setIn));
        }
    }

    private Project with(OpenLevel level, UnaryOperator<Props> change) {
        Kinds kinds = Kinds.of(level);
        Project project = level.project();
        return switch (sort) {
            case OBJECT ->
                level.projectWith(ObjectEdits.update(
                        level.level(), List.of(name), object -> object.withProps(change.apply(object.props()))));
            case KIND -> kinds.update(name, change).project();
            case LEVEL ->
                kinds.withLevel(kinds.level()
                                .withProps(change.apply(kinds.level().props())))
                        .project();
            case PROJECT -> new Project(change.apply(project.props()), project.definitions(), project.levels());
        };
    }

    private LevelObject objectIn(OpenLevel level) {
        return requireNonNull(level.level().object(name));
    }
}
