package dev.ledge.editor.document.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Rule.Part;
import dev.ledge.runtime.model.rules.Vocabulary;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RulebookTest {
    private static final RuleSpot ACTION = new RuleSpot("a", Part.DO, 0);

    @Test
    void overrideCanDropEveryConditionAndChangeTheEvent() throws LedgeException {
        Rulebook book = new Rulebook(
                Props.EMPTY, json("{'a': {'when': {'type': 'contact', 'on': 'ends'}, 'if': [{'type': 'chance'}]}}"));
        Props key = Rulebook.statementOf(
                Vocabulary.find(Part.WHEN, json("{'type': 'key'}")).orElseThrow());

        Rule rule = book.without(new RuleSpot("a", Part.IF, 0))
                .inserted(new RuleSpot("a", Part.WHEN, 0), key)
                .rules()
                .get(0);

        assertThat(rule.statements(Part.IF)).isEmpty();
        assertThat(rule.statements(Part.WHEN)).containsExactly(key);
    }

    @Test
    void overrideThatComesToWhatIsInheritedIsDropped() throws LedgeException {
        Rulebook book = new Rulebook(Props.EMPTY, json("{'a': {'when': {'type': 'start'}, 'do': [{'type': 'wait'}]}}"))
                .switched("a", false);
        Rulebook changed = book.changed(ACTION, wait -> wait.with("seconds", 2));

        assertThat(book.originOf("a")).isEqualTo(Rulebook.Origin.INHERITED);
        assertThat(changed.originOf("a")).isEqualTo(Rulebook.Origin.OVERRIDDEN);
        assertThat(changed.changed(ACTION, wait -> wait.with("seconds", 1))).isEqualTo(book);
        assertThat(book.switched("a", true).own()).isEqualTo(Props.EMPTY);
    }

    @Test
    void ownRuleCanBePutAheadOfAnInheritedOne() throws LedgeException {
        Rulebook book = new Rulebook(
                        json("{'b': {'when': {'type': 'start'}}}"), json("{'a': {'when': {'type': 'start'}}}"))
                .moved("b", 0);

        assertThat(book.added(new Rule("c", json("{'when': {'type': 'tick'}, 'order': 0}")), "")
                        .names())
                .containsExactly("b", "a", "c");
        assertThat(book.originOf("a")).isEqualTo(Rulebook.Origin.INHERITED);
    }

    @Test
    void anotherToolsValueIsKept() throws LedgeException {
        Props owner = json("{'rules': 'no running'}");

        assertThat(Rulebook.of(owner, Props.EMPTY)
                        .added(new Rule("a", json("{'when': {'type': 'start'}}")), "")
                        .setIn(owner)
                        .text("otherRules", ""))
                .isEqualTo("no running");
    }

    @Test
    void textThatIsNoRulePastesNothing() throws LedgeException {
        Rulebook book = new Rulebook(json("{'a': {'when': {'type': 'start'}}}"), Props.EMPTY);

        assertThat(Stream.of("", "hello", "[1]", "{\"rules\": 3, \"do\": []}", "[".repeat(100_000)))
                .allMatch(text -> RuleClipping.paste(book, ACTION, text).equals(book));
    }

    @Test
    void numberBlankTakesASumWithOrWithoutBraces() {
        assertThat(Stream.of("2,5", " -3 ", "lives * 2", "{lives} * 2").map(TypedValue::number))
                .containsExactly(Value.of(2.5), Value.of(-3), Value.of("{lives * 2}"), Value.of("{lives * 2}"));
        assertThat(Stream.of("7", "007", "true", "Hi {name}").map(TypedValue::any))
                .containsExactly(Value.of(7), Value.of("007"), Value.of(true), Value.of("Hi {name}"));
    }

    private static Props json(String text) throws LedgeException {
        return (Props) JsonFile.parse(Path.of("test"), text.replace('\'', '"')).root();
    }
}
