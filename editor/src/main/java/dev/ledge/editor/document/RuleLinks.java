package dev.ledge.editor.document;

import dev.ledge.editor.document.rules.RuleRenaming;
import dev.ledge.editor.document.rules.RuleValues;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.ShapeProperties;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Target;
import dev.ledge.runtime.model.rules.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Replaces a name that means something only for certain objects, such as a clip's, in the statements of rules that are
 * sure to be about such objects.
 *
 * @param concerns whether the name means that thing for an object
 */
public record RuleLinks(Field.Sort sort, String from, String to, Predicate<LevelObject> concerns) {
    /** Replaces in the rules of a level, of its objects and of its own kinds, and in the sums of their texts. */
    public Level replaceIn(Level level, Catalog catalog) {
        Level changed = Statement.changeAll(
                level,
                catalog,
                statement -> statement.own().has(Rule.KEY) || statement.own().has(ShapeProperties.TEXT.name())
                        ? inOwner(
                                statement.own(),
                                new LevelObject(
                                        statement.holder().sort() == Use.Sort.OBJECT
                                                ? statement.holder().name()
                                                : "",
                                        statement.kind(),
                                        statement.resolved()),
                                level,
                                catalog)
                        : statement.own());
        return changed.withProps(inOwner(level.props(), new LevelObject("", "", Props.EMPTY), level, catalog));
    }

    private Props inOwner(Props owner, LevelObject self, Level level, Catalog catalog) {
        Predicate<String> meant = target ->
                objectOf(target, self, level, catalog).filter(concerns).isPresent();
        Props result = Rule.mapStatements(owner, (part, statement) -> inStatement(part, statement, meant));
        return sort == Field.Sort.PROPERTY && owner.get(ShapeProperties.TEXT.name()) instanceof Value.Text text
                ? ShapeProperties.TEXT.set(result, inFormula(text.value(), meant))
                : result;
    }

    private Props inStatement(Rule.Part part, Props statement, Predicate<String> meant) {
        Clause clause = Vocabulary.find(part, statement).orElse(null);
        if (clause == null) {
            return statement;
        }
        List<Field> fields = clause.fields();
        boolean setsClip = sort == Field.Sort.CLIP
                && RuleValues.propertyOf(clause, statement).equals(Optional.of(ObjectProperties.CLIP));
        String target = fields.stream()
                .filter(field -> field.sort() == Field.Sort.OBJECTS)
                .findFirst()
                .map(field -> ((Value.Text) field.in(statement)).value())
                .orElse(Target.SELF);
        Props result = statement;
        for (Field field : fields) {
            Value stated = statement.get(field.name());
            if ((field.sort() == sort || (setsClip && field.sort() == Field.Sort.VALUE))
                    && Value.of(from).equals(stated)
                    && meant.test(target)) {
                result = result.with(field.name(), to);
            } else if (sort == Field.Sort.PROPERTY && stated != null) {
                result = result.with(
                        field.name(), RuleRenaming.inFormulas(field, stated, text -> inFormula(text, meant)));
            }
        }
        return result;
    }

    /** Replaces {@code self.name} and {@code player.name} within braces. */
    private String inFormula(String text, Predicate<String> meant) {
        return Pattern.compile("(?<![\\w.])(" + Target.SELF + "|" + Target.PLAYER + ")\\." + Pattern.quote(from)
                        + "(?!\\w)(?=[^{}]*})")
                .matcher(text)
                .replaceAll(use ->
                        Matcher.quoteReplacement(meant.test(use.group(1)) ? use.group(1) + "." + to : use.group()));
    }

    /** An object that stands for a target; empty for one that only play can tell. */
    private static Optional<LevelObject> objectOf(String target, LevelObject self, Level level, Catalog catalog) {
        if (target.startsWith(Target.OBJECT)) {
            return Optional.ofNullable(Parts.find(level, catalog, target.substring(Target.OBJECT.length())));
        }
        if (target.startsWith(Target.GROUP)) {
            return Optional.of(new LevelObject("", target.substring(Target.GROUP.length()), Props.EMPTY));
        }
        if (target.equals(Target.PLAYER)) {
            return level.objects()
                    .filter(object -> Behaviours.isPlayer(catalog.resolve(object)))
                    .findFirst()
                    .or(() -> Optional.of(new LevelObject("", Target.PLAYER, Props.EMPTY)));
        }
        return Optional.of(self).filter(unused -> target.equals(Target.SELF));
    }
}
