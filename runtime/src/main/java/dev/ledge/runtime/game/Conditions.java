package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Target;
import dev.ledge.runtime.model.rules.Values;
import dev.ledge.runtime.physics.BodyType;
import java.util.List;
import java.util.stream.Stream;

/** Says whether a rule's conditions hold. */
final class Conditions {
    private Conditions() {}

    /** They are asked in order, and none after the first that fails, so a chance throws no dice unless it is reached. */
    static boolean hold(Run run) {
        for (int i = 0; i < run.script.conditions().size(); i++) {
            run.statement = run.script.conditions().get(i);
            if (!holds(run)) {
                return false;
            }
        }
        return true;
    }

    /** Compares a value with the statement's fields {@code is} and {@code value}. */
    static boolean compares(Run run, Value left) {
        return Values.compare(left, run.text("is"), run.value("value"));
    }

    private static boolean holds(Run run) {
        return switch (run.statement.type()) {
            case "variable" -> compares(run, run.game.variables().get(run.text("variable")));
            case "property" ->
                subjects(run).anyMatch(entity -> compares(run, Traits.get(entity, run.text("property"))));
            case "compare" -> compares(run, run.value("left"));
            case "chance" -> run.scope.random() * 100 < run.number("percent");
            case "distance" ->
                subjects(run)
                        .anyMatch(entity -> run.place("to", entity)
                                .filter(to -> Values.compare(
                                        Value.of(to.minus(entity.box().centre()).length()),
                                        run.text("is"),
                                        run.value("pixels")))
                                .isPresent());
            case "touching" ->
                subjects(run).anyMatch(entity -> touches(run, entity))
                        == run.text("is").equals("touches");
            case "key" ->
                run.game.controls.is(run.text("key"), "held") == run.text("is").equals("is held");
            case "place" -> subjects(run).anyMatch(entity -> lies(run, entity));
            default -> false;
        };
    }

    /** What has just been removed can still be asked about. */
    private static Stream<Entity> subjects(Run run) {
        List<Entity> living = run.objects("who");
        return living.isEmpty() ? Stream.ofNullable(run.nearest("who", null)) : living.stream();
    }

    private static boolean touches(Run run, Entity entity) {
        if (run.text("with").equals(Target.POINTER)) {
            return run.game.controls.isOver(entity);
        }
        return run.game.contacts.of(entity.body).stream().anyMatch(body -> run.names("with", Entity.of(body)))
                || Meetings.within(run.game, entity)
                        .anyMatch(other -> run.names("with", other)
                                && (entity.body.type() == BodyType.NONE || other.body.type() == BodyType.NONE));
    }

    private static boolean lies(Run run, Entity entity) {
        Box box = entity.box();
        Box level = run.game.level().bounds();
        if (run.text("is").equals("touches an edge of the level")) {
            return box.x() <= level.x()
                    || box.y() <= level.y()
                    || box.right() >= level.right()
                    || box.bottom() >= level.bottom();
        }
        return box.overlaps(run.game.controls.screenFor(entity))
                == run.text("is").equals("is on the screen");
    }
}
