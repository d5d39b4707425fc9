package dev.ledge.runtime.model.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final Formula.Scope SCOPE = new Formula.Scope() {
        @Override
        public Value valueOf(List<String> name) {
            return name.equals(List.of("größe")) ? Value.of(3) : Value.of(String.join("/", name));
        }

        @Override
        public double random() {
            return 0.5;
        }

        @Override
        public int count(String group) {
            return group.length();
        }
    };

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{1 + 2 * 3} | 7",
                "{(1 + 2) * -größe} | -9",
                "{10 - 3 - 2} | 5",
                "{-1 % 3} | 2",
                "{1 / 0} | 0",
                "{0.1 + 0.2} | 0.3",
                "Lives: {größe - 1}! | Lives: 2!",
                "{{größe} | {größe}",
                "{self.body.mass} | self/body/mass",
                "{1 < 2 and not 2 <= 1 or false} | true",
                "{'Abc' = 'aBC'} | true",
                "{'10' > 9} | true",
                "{random(10, 20)} {dice(6)} {count('coin')} | 15 4 4",
                "{pad(7, 3)} {minutes(75.9)} | 007 1:15",
                "{pad(-7, 4)} | -007",
                "{if(größe > 1, 'many', 'one')} | many",
                "{round(cos(60) * 4)} {max(1, min(5, 3))} | 2 3"
            })
    void formulaGivesItsValue(String text, String value) {
        Formula.Reading reading = Formula.read(Value.of(text));

        assertThat(reading.faults()).isEmpty();
        assertThat(Values.text(reading.formula().valueIn(SCOPE))).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{1 +} | a value is missing at its end", "{1 2} | a sign such as + is missing before 2",
                        "{(1} | a ) is missing",
                "{* 2} | a value is missing before *", "{rond(1)} | there is no function rond, but there is round",
                        "{min(1)} | it must be written min(a, b)"
            })
    void unreadableSumStandsAsTextAndSaysWhy(String text, String fault) {
        Formula.Reading reading = Formula.read(Value.of(text));

        assertThat(reading.faults()).containsExactly(fault);
        assertThat(reading.formula().valueIn(SCOPE)).isEqualTo(Value.of(text));
    }

    @Test
    void renamingReachesOnlyTheWholeNameWithinSums() {
        assertThat(Formula.renamed("a {a + ab + self.a + 'a'} {a}", "a", "b"))
                .isEqualTo("a {b + ab + self.a + 'a'} {b}");
    }

    @Property(tries = 500, seed = "1")
    void anyTextCanBeReadAndWorkedOut(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> words = List.of(
                "{",
                "}",
                "(",
                ")",
                "-",
                "9".repeat(120),
                "*",
                "/",
                "%",
                "'",
                ",",
                "pad(",
                "not ",
                "a",
                ".",
                " ",
                "<=",
                "\ud83d");
        String text = Stream.generate(() -> words.get(random.nextInt(words.size())))
                .limit(random.nextInt(12))
                .collect(Collectors.joining("", "{", "}"));

        assertThat(Values.text(Formula.read(Value.of(text)).formula().valueIn(SCOPE)))
                .hasSizeLessThanOrEqualTo(Values.LONGEST_TEXT);
    }
}
