package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Formula;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Values;
import dev.ledge.runtime.model.rules.Vocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A rule made ready to play: its clauses looked up and its formulas read. */
record Script(String name, Statement event, List<Statement> conditions, List<Statement> actions) {
    /** A statement whose type is not known. Such an event never happens, such a condition never holds, and such an action does nothing. */
    private static final Clause UNKNOWN = Clause.of("", "", "", "");

    /** An event, a condition or an action, with its values. */
    static final class Statement {
        final Clause clause;
        final Props props;
        private final Map<Value, Formula> formulas = new HashMap<>();
        private final Map<String, String> targetNames = new HashMap<>();

        private Statement(Rule.Part part, Props props) {
            this.clause = Vocabulary.find(part, props).orElse(UNKNOWN);
            this.props = props;
        }

        String type() {
            return clause.type();
        }

        Value stated(String field) {
            return clause.field(field).in(props);
        }

        /** A field that is a name or a choice. */
        String word(String field) {
            return Values.text(stated(field));
        }

        Formula formula(Value stated) {
            return formulas.computeIfAbsent(stated, value -> Formula.read(value).formula());
        }

        /** The id or the group in a target such as {@code object:door}. */
        String nameIn(String target) {
            return targetNames.computeIfAbsent(target, whole -> whole.substring(whole.indexOf(':') + 1));
        }
    }

    /** Those of an owner's rules that are switched on. */
    static List<Script> allIn(Props owner) {
        return Rule.allIn(owner).stream()
                .filter(Rule::isEnabled)
                .map(rule -> new Script(
                        rule.name(),
                        statements(rule, Rule.Part.WHEN).get(0),
                        statements(rule, Rule.Part.IF),
                        statements(rule, Rule.Part.DO)))
                .toList();
    }

    private static List<Statement> statements(Rule rule, Rule.Part part) {
        return rule.statements(part).stream()
                .map(props -> new Statement(part, props))
                .toList();
    }
}
