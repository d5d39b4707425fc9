package dev.ledge.editor.document.rules;

import dev.ledge.editor.document.Naming;
import dev.ledge.editor.document.Overrides;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Rule.Part;
import dev.ledge.runtime.model.rules.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The rules of one owner, by name. Edits take one of these and give the next.
 *
 * <p>An inherited rule that is changed is stated whole, so that renaming and checking find it as they do any other.
 */
public record Rulebook(Props own, Props inherited) {

    /** How a rule stands to what is inherited. Being switched off, or moved, is no override. */
    public enum Origin {
        OWN,
        INHERITED,
        OVERRIDDEN
    }

    public static Rulebook of(Props owner, Props inherited) {
        return new Rulebook(owner.child(Rule.KEY), inherited.child(Rule.KEY));
    }

    /** A statement that spells out every field, so that none can come from an event that it overrides. */
    public static Props statementOf(Clause clause) {
        Props statement = Props.EMPTY.with(Clause.TYPE, clause.type());
        for (Field field : clause.fields()) {
            statement = statement.with(field.name(), field.fallback());
        }
        return statement;
    }

    /** The owner's properties with these rules. */
    public Props setIn(Props owner) {
        return Overrides.claim(owner, Rule.KEY, own);
    }

    /** Those that the owner has, in the order in which they run. */
    public List<Rule> rules() {
        return rulesIn(own.over(inherited));
    }

    public Optional<Rule> find(String name) {
        return rules().stream().filter(rule -> rule.name().equals(name)).findFirst();
    }

    /** The names of the inherited rules that the owner does without. */
    public List<String> takenAway() {
        return rulesIn(inherited).stream()
                .map(Rule::name)
                .filter(name -> find(name).isEmpty())
                .toList();
    }

    public Origin originOf(String name) {
        return !inherits(name) ? Origin.OWN : bodyOf(own.child(name)).isEmpty() ? Origin.INHERITED : Origin.OVERRIDDEN;
    }

    /** The name itself if no rule has it, or else with the first number that makes it new. */
    public String freeName(String wanted) {
        return Naming.free(
                wanted, wanted.replaceFirst(" \\d+$", "") + " ", name -> own.has(name) || inherited.has(name));
    }

    /** Adds a rule, whose name must be {@linkplain #freeName free}, after another; last if there is no such rule. */
    public Rulebook added(Rule rule, String after) {
        Rulebook grown = withOwn(own.with(rule.name(), rule.props().without(Rule.ORDER.name())));
        int place = names().indexOf(after);
        return place < 0 ? grown : grown.moved(rule.name(), place + 1);
    }

    /** Deletes a rule of the owner's own, or takes an inherited one away. */
    public Rulebook without(String name) {
        return withOwn(inherits(name) ? own.with(name, Value.Bool.FALSE) : own.without(name));
    }

    /** Renames an entry. One that has the new name already is kept, under a number. */
    public Rulebook renamed(String from, String to) {
        return from.equals(to) ? this : withOwn(Naming.renamed(Naming.renamed(own, to, freeName(to)), from, to));
    }

    /** Takes an inherited rule as it comes again. */
    public Rulebook reverted(String name) {
        return withOwn(own.without(name));
    }

    public Rulebook switched(String name, boolean on) {
        Props entry = own.child(name);
        return withEntry(
                name,
                on == new Rule(name, inherited.child(name)).isEnabled()
                        ? entry.without(Rule.ENABLED)
                        : entry.with(Rule.ENABLED, Value.of(on)));
    }

    /** Puts a rule at another place among them all. */
    public Rulebook moved(String name, int place) {
        List<String> names = new ArrayList<>(names());
        if (place < 0 || place >= names.size() || place == names.indexOf(name) || !names.remove(name)) {
            return this;
        }
        names.add(place, name);
        Rulebook result = this;
        for (int i = 0; i < names.size(); i++) {
            Props entry = own.child(names.get(i));
            boolean asInherited = Rule.ORDER.get(inherited.child(names.get(i))) == i + 1;
            result = result.withEntry(
                    names.get(i), asInherited ? entry.without(Rule.ORDER.name()) : Rule.ORDER.set(entry, i + 1.0));
        }
        return result;
    }

    public List<String> names() {
        return rules().stream().map(Rule::name).toList();
    }

    /** The statement at a spot, if there is one. */
    public Optional<Props> statement(RuleSpot spot) {
        Part part = spot.part();
        return part == null
                ? Optional.empty()
                : find(spot.rule())
                        .flatMap(rule -> rule.statements(part).stream()
                                .skip(spot.index())
                                .findFirst());
    }

    public Rulebook changed(RuleSpot spot, UnaryOperator<Props> change) {
        return statement(spot)
                .map(old -> withStatements(spot, list -> list.set(spot.index(), change.apply(old))))
                .orElse(this);
    }

    /** Puts a condition or an action at a spot, ahead of the one that is there; an event takes the place of the rule's. */
    public Rulebook inserted(RuleSpot spot, Props statement) {
        return withStatements(
                spot, list -> list.add(spot.part() == Part.WHEN ? 0 : Math.min(spot.index(), list.size()), statement));
    }

    /** Deletes a condition or an action. A rule keeps its event. */
    public Rulebook without(RuleSpot spot) {
        return spot.part() == Part.WHEN || statement(spot).isEmpty()
                ? this
                : withStatements(spot, list -> list.remove(spot.index()));
    }

    /** Moves a condition or an action, within its rule or to another, so that it ends up at a spot of the same part. */
    public Rulebook moved(RuleSpot from, RuleSpot to) {
        return statement(from)
                .filter(unused -> from.part() == to.part()
                        && to.part() != Part.WHEN
                        && to.index() >= 0
                        && !from.equals(to)
                        && find(to.rule()).isPresent())
                .map(statement -> without(from).inserted(to, statement))
                .orElse(this);
    }

    private Rulebook withStatements(RuleSpot spot, Consumer<List<Props>> change) {
        Rule rule = find(spot.rule()).orElse(null);
        Part part = spot.part();
        if (rule == null || part == null) {
            return this;
        }
        List<Props> statements = new ArrayList<>(rule.statements(part));
        change.accept(statements);
        return statements.equals(rule.statements(part)) ? this : with(rule.with(part, statements));
    }

    private Rulebook with(Rule rule) {
        String name = rule.name();
        if (!inherits(name)) {
            return withEntry(name, rule.props());
        }
        Rule below = new Rule(name, inherited.child(name));
        Props marks = own.child(name).without(bodyOf(own.child(name)).keys().toArray(String[]::new));
        if (Stream.of(Part.values()).allMatch(part -> spelt(rule, part).equals(spelt(below, part)))) {
            return withEntry(name, marks);
        }
        Props body = bodyOf(rule.props());
        for (Part part : List.of(Part.IF, Part.DO)) {
            // A list that is left out would be inherited.
            body = body.has(part.key()) || !below.props().has(part.key())
                    ? body
                    : body.with(part.key(), new Value.Items(List.of()));
        }
        return withEntry(name, marks.over(body));
    }

    /** What a part's statements mean, whichever of their fields are left unsaid. */
    private static List<Props> spelt(Rule rule, Part part) {
        return rule.statements(part).stream()
                .map(statement -> statement.over(Vocabulary.find(part, statement)
                        .map(Rulebook::statementOf)
                        .orElse(Props.EMPTY)))
                .toList();
    }

    private boolean inherits(String name) {
        return inherited.child(name).child(Part.WHEN.key()).has(Clause.TYPE);
    }

    private Rulebook withEntry(String name, Props entry) {
        return withOwn(entry.isEmpty() ? own.without(name) : own.with(name, entry));
    }

    private Rulebook withOwn(Props other) {
        return new Rulebook(other, inherited);
    }

    private static Props bodyOf(Props entry) {
        return entry.without(Rule.ENABLED, Rule.ORDER.name());
    }

    private static List<Rule> rulesIn(Props named) {
        return Rule.allIn(Props.EMPTY.with(Rule.KEY, named));
    }
}
