package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Target;
import dev.ledge.runtime.model.rules.Values;
import java.util.Map;

/** The actions that wait, repeat, send messages and end the level. */
final class FlowActions {
    private FlowActions() {}

    static void addTo(Map<String, Action> actions) {
        actions.put("wait", run -> run.ticks() >= run.span());
        actions.put("waitUntil", run -> Conditions.compares(run, run.value("left")));
        actions.put(
                "onlyIf",
                Action.atOnce(run -> run.next = Conditions.compares(run, run.value("left"))
                        ? run.next
                        : run.script.actions().size() - 1));
        actions.put("broadcast", FlowActions::broadcast);
        actions.put("ask", FlowActions::ask);
        actions.put(
                "again", Action.atOnce(run -> run.next = run.actor.isAlive() && Conditions.hold(run) ? -1 : run.next));
        actions.put("goToLevel", Action.atOnce(run -> {
            Map<String, Value> arguments = ((Props) run.value("arguments")).toMap();
            arguments.replaceAll((name, stated) -> run.statement.formula(stated).valueIn(run.scope));
            run.game.rules().goTo(run.text("level"), Props.of(arguments));
        }));
        actions.put("win", Action.atOnce(run -> run.game.win()));
        actions.put("lose", Action.atOnce(run -> run.game.lose()));
    }

    private static boolean broadcast(Run run) {
        int awaited = (int) Values.number(run.keepFrom("broadcast", FlowActions::send));
        return awaited == 0 || !run.game.rules().scheduler.isAwaited(awaited);
    }

    /** Gives the number by which the receivers are waited for; 0 if they are not. */
    private static Value send(Run run) {
        Rules rules = run.game.rules();
        int number = run.text("then").equals("and go on") ? 0 : rules.scheduler.nextBroadcast();
        rules.send(
                run.text("message"),
                run.value("data"),
                actor -> actor.entity == null
                        ? run.text("to").equals(Target.ANY)
                                || (actor == run.actor && run.text("to").equals(Target.SELF))
                        : run.names("to", actor.entity),
                run.actor.entity,
                number);
        return Value.of(number);
    }

    /** One question is asked at a time; others wait their turn. */
    private static boolean ask(Run run) {
        String answer = run.game.controls.now().answer();
        if (run.notes.has("asked") && answer != null) {
            Value typed = Values.of(answer);
            run.game
                    .variables()
                    .set(run.text("variable"), Values.isNumber(typed) ? Values.of(Values.number(typed)) : typed);
            return true;
        }
        if (!run.notes.has("asked") && run.game.effects().question().isEmpty()) {
            run.notes = run.notes.with("asked", Value.Bool.TRUE);
            run.game.effects().ask(run.text("question"));
        }
        return false;
    }
}
