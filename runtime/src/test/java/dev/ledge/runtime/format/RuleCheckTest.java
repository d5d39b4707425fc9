package dev.ledge.runtime.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.game.Game;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleCheckTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "type: 'spwan' | WARNING | with \"spwan\" under \"do\", which Ledge does not know. Did you mean \"spawn\"?",
                "type: 'spawn', kind: 'con' | ERROR | in which \"spawn\" has the kind \"con\", which is not defined. Did you mean \"coin\"?",
                "type: 'spawn' | WARNING | in which \"spawn\" has no \"kind\" yet.",
                "type: 'wait', seconds: '{1 +}' | ERROR | has \"{1 +}\", which cannot be worked out: a value is missing at its end.",
                "type: 'wait', seconds: 'lives' | ERROR | has \"lives\", which must be a number, or a sum in braces",
                "type: 'wait', seconds: '{live}' | WARNING | no variable \"live\" is stated, so it starts as 0. Did you mean \"lives\"?",
                "type: 'setVariable', variable: 'live' | WARNING | has the variable \"live\", which is not stated",
                "type: 'flip', way: 'over' | ERROR | cannot take \"over\" as its \"way\". It must be one of left to right, upside down.",
                "type: 'remove', who: 'hero' | ERROR | has \"hero\", which must be one of self, other",
                "type: 'remove', who: 'object:gone' | WARNING | names the object \"gone\", which is not in the level.",
                "type: 'setProperty', property: 'body.mas' | WARNING | Did you mean \"body.mass\"?",
                "type: 'penDown', color: 'blurple' | ERROR | which is no colour or swatch."
            })
    void faultNamesItsRuleAndItsCause(String action, Severity severity, String words) throws LedgeException {
        List<Problem> problems = Levels.read(Levels.text(
                        "variables: {lives: 3}",
                        "{id: 'a', kind: 'shape', rules: {go: {when: {type: 'start'}, do: [{" + action + "}]}}}"))
                .problems();

        assertThat(problems).singleElement().satisfies(problem -> {
            assertThat(problem.severity()).isEqualTo(severity);
            assertThat(problem.toString()).contains("level.json:2:", "object \"a\" has a rule \"go\"", words);
        });
    }

    @Test
    void anotherToolsRulesAreLeftAlone() throws LedgeException {
        LevelFile file = Levels.read(
                Levels.text("rules: {gravity: 'low', win: {coins: 3}}", "{id: 'a', kind: 'shape', rules: ['x']}"));

        assertThat(file.problems()).isEmpty();
        assertThat(new Game(file.scene()).rules().exist()).isFalse();
    }
}
