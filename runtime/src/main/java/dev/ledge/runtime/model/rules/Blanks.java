package dev.ledge.runtime.model.rules;

import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Field.Sort;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fields that many clauses have. */
final class Blanks {
    static final Field WHO = Field.of("who", Sort.OBJECTS, Target.SELF);
    static final Field VARIABLE = Field.of("variable", Sort.VARIABLE, "score");
    static final Field PROPERTY = Field.of("property", Sort.PROPERTY, "x");
    static final Field VALUE = new Field("value", Sort.VALUE, Value.of(0), "", List.of());
    static final Field IS = Field.choice("is", Field.RELATIONS);
    static final Field MESSAGE = Field.of("message", Sort.MESSAGE, "");
    static final Field KEY = Field.choice(
            "key",
            Stream.of(
                            Stream.of("jump", "left", "right", "up", "down", "fire", "action", "any"),
                            IntStream.rangeClosed('a', 'z').mapToObj(Character::toString),
                            IntStream.rangeClosed(0, 9).mapToObj(digit -> "digit" + digit))
                    .flatMap(words -> words)
                    .toList());

    private Blanks() {}
}
