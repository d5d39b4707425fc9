package dev.ledge.runtime.game;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Formula;
import dev.ledge.runtime.model.rules.Target;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the names in a formula stand for.
 *
 * @param objects gives the entity that a {@link Target} word stands for, or null
 * @param playing false while a text is only being shown, which must not throw the game's dice
 */
record RuleScope(Game game, Function<String, @Nullable Entity> objects, Supplier<Value> data, boolean playing)
        implements Formula.Scope {
    private static final Value NOTHING = Value.of(0);

    @Override
    public Value valueOf(List<String> name) {
        String rest = name.size() == 1 ? "" : String.join(".", name.subList(1, name.size()));
        return switch (name.get(0)) {
            case Target.SELF, Target.OTHER, Target.PLAYER, Target.NEW -> {
                Entity entity = objects.apply(name.get(0));
                yield entity == null ? NOTHING : Traits.get(entity, rest);
            }
            case Target.POINTER -> pointer(rest);
            case "data" -> data.get();
            case "arguments" -> requireNonNullElse(game.rules().arguments().get(rest), NOTHING);
            case "now" -> now(game.controls.now().time(), rest);
            default -> game.variables().get(name.get(0));
        };
    }

    @Override
    public double random() {
        return playing ? game.random() : 0.5;
    }

    @Override
    public int count(String group) {
        return new Group(game, group).members().size();
    }

    private Value pointer(String part) {
        Vec at = game.controls.pointerFor(objects.apply(Target.SELF));
        return part.equals("down")
                ? Value.of(game.controls.now().pressed())
                : Value.of(part.equals("y") ? at.y() : at.x());
    }

    private static Value now(LocalDateTime time, String part) {
        return switch (part) {
            case "date" -> Value.of(time.toLocalDate().toString());
            case "year" -> Value.of(time.getYear());
            case "month" -> Value.of(time.getMonthValue());
            case "day" -> Value.of(time.getDayOfMonth());
            case "weekday" -> Value.of(time.getDayOfWeek().getValue());
            case "hour" -> Value.of(time.getHour());
            case "minute" -> Value.of(time.getMinute());
            case "second" -> Value.of(time.getSecond());
            default -> Value.of(DateTimeFormatter.ISO_LOCAL_TIME.format(time));
        };
    }
}
