package dev.ledge.runtime.game;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Values;
import dev.ledge.runtime.model.rules.Vocabulary;

/** A game's variables: numbers, texts and flags by name. They are part of its state, and a {@link Playthrough} takes them from level to level. */
public final class Variables {
    private static final String SCORE = "score";
    private static final Value ZERO = Value.of(0);

    private final Game game;
    private Props changed = Props.EMPTY;
    /** As they were last given, so that a rule which watches one in every tick allocates nothing. */
    private Props counters = Props.EMPTY;

    Variables(Game game) {
        this.game = game;
    }

    /** What it was last set to; or else its first value, as the level or its project states it; or else 0. */
    public Value get(String name) {
        return switch (name) {
            case SCORE -> counter(name, (double) game.score());
            case "time" -> Value.of(game.seconds());
            case "tick" -> Value.of(game.tick());
            case "deaths" -> counter(name, game.deaths());
            case "keysLeft" -> counter(name, game.keysLeft());
            default -> requireNonNullElse(changed.has(name) ? changed.get(name) : stated().get(name), ZERO);
        };
    }

    /** Its value as a number: 1 for true, and 0 for whatever else spells none. */
    public double number(String name) {
        return Values.number(get(name));
    }

    /**
     * Sets a variable, or the score. Rules that wait for it to change run when this tick, or else the next, ends.
     *
     * @throws IllegalArgumentException if no variable can have this name
     */
    public void set(String name, Value value) {
        if (name.equals(SCORE)) {
            game.addScore(Math.round(Values.number(value)) - game.score());
        } else if (Vocabulary.isFreeName(name)) {
            changed = changed.with(name, value);
        } else {
            throw new IllegalArgumentException(Subject.quote(name) + " is no variable that can be set.");
        }
    }

    /** As {@link #set(String, Value)}. A number that is not finite counts as 0. */
    public void set(String name, double number) {
        set(name, Values.of(number));
    }

    /** Every variable that is stated or has been set, but for those that the game keeps itself. */
    public Props all() {
        return changed.over(stated());
    }

    Props save() {
        return changed;
    }

    void load(Props saved) {
        changed = saved;
    }

    private Props stated() {
        return game.staging.unanimated(Rule.VARIABLES);
    }

    private Value counter(String name, double now) {
        if (!(counters.get(name) instanceof Value.Num last && last.value() == now)) {
            counters = counters.with(name, now);
        }
        return requireNonNull(counters.get(name));
    }
}
