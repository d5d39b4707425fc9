package dev.ledge.editor.document.rules;

import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Rule.Part;
import java.nio.file.Path;
import java.util.Optional;

/** Rules and their statements as the clipboard's text, which is JSON as files have it. */
public final class RuleClipping {
    private RuleClipping() {}

    /** The text for the rule or the statement at a spot, if there is one. */
    public static Optional<String> copy(Rulebook book, RuleSpot spot) {
        Part part = spot.part();
        return (part == null
                        ? book.find(spot.rule()).map(rule -> rule.setIn(Props.EMPTY))
                        : book.statement(spot).map(statement -> Props.EMPTY.with(part.key(), statement)))
                .map(JsonText::line);
    }

    /** Pastes after a spot, or else at the end of the part where a statement belongs. Any other text changes nothing. */
    public static Rulebook paste(Rulebook book, RuleSpot at, String text) {
        Props clipped = parse(text);
        Rulebook result = book;
        String after = at.rule();
        for (Rule rule : Rule.allIn(clipped)) {
            String name = result.freeName(rule.name());
            result = result.added(new Rule(name, rule.props()), after);
            after = name;
        }
        for (Part part : Part.values()) {
            Props statement = clipped.child(part.key());
            if (statement.has(Clause.TYPE)) {
                result = result.inserted(
                        new RuleSpot(at.rule(), part, at.part() == part ? at.index() + 1 : Integer.MAX_VALUE),
                        statement);
            }
        }
        return result;
    }

    private static Props parse(String text) {
        try {
            return JsonFile.parse(Path.of("clipboard"), text).root() instanceof Props props ? props : Props.EMPTY;
        } catch (LedgeException notJson) {
            return Props.EMPTY;
        }
    }
}
