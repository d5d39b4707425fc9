package dev.ledge.runtime.game;

import dev.ledge.runtime.audio.Take;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Target;
import dev.ledge.runtime.model.rules.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Does what each of the {@link Vocabulary}'s actions says. */
final class Actions {
    private static final Map<String, Action> BY_TYPE = all();

    private Actions() {}

    /** An action of an unknown type does nothing. */
    static Action of(String type) {
        return BY_TYPE.getOrDefault(type, run -> true);
    }

    static boolean has(String type) {
        return BY_TYPE.containsKey(type);
    }

    /** Whether the statement's {@code seconds} have passed. They are worked out once, so that they can be random. */
    static boolean hasWaited(Run run) {
        return run.ticks() >= span(run);
    }

    /** The statement's {@code seconds} in ticks, and at least one. */
    static int span(Run run) {
        return (int) Values.number(run.keep(
                "span", () -> Value.of(Math.max(1, run.game.ticksIn(run.number("seconds"))))));
    }

    private static Map<String, Action> all() {
        Map<String, Action> actions = new HashMap<>();
        addSettings(actions);
        addFlow(actions);
        addSounds(actions);
        MotionActions.addTo(actions);
        ShowActions.addTo(actions);
        SpawnActions.addTo(actions);
        ExtendedBehaviour.extensions()
                .flatMap(extension -> extension.actions().stream())
                .forEach(type -> actions.putIfAbsent(type.clause().type(), type.action()));
        return Map.copyOf(actions);
    }

    private static void addSettings(Map<String, Action> actions) {
        actions.put(
                "setVariable",
                Action.atOnce(run -> run.game.variables().set(run.text("variable"), run.value("value"))));
        actions.put(
                "changeVariable",
                Action.atOnce(run -> run.game
                        .variables()
                        .set(
                                run.text("variable"),
                                run.game.variables().number(run.text("variable")) + run.number("by"))));
        actions.put(
                "setProperty",
                Action.toEach((run, entity) -> Traits.set(entity, run.text("property"), run.value("value"))));
        actions.put(
                "changeProperty",
                Action.toEach((run, entity) -> Traits.set(
                        entity,
                        run.text("property"),
                        Values.of(Values.number(Traits.get(entity, run.text("property"))) + run.number("by")))));
        actions.put(
                "setLevelProperty",
                Action.atOnce(run -> run.game.setLevelProperty(run.text("property"), fitted(run, Level.SECTIONS))));
        actions.put("setLayerProperty", Action.atOnce(run -> {
            Layer layer = run.game.stage().layer(run.text("layer"));
            run.game.setLayerProperty(
                    run.text("layer"),
                    Settings.path(run.text("property")),
                    fitted(run, layer == null ? List.of() : layer.sections()));
        }));
    }

    private static void addFlow(Map<String, Action> actions) {
        actions.put("wait", Actions::hasWaited);
        actions.put("waitUntil", run -> Conditions.compares(run, run.value("left")));
        actions.put(
                "onlyIf",
                Action.atOnce(run -> run.next = Conditions.compares(run, run.value("left"))
                        ? run.next
                        : run.script.actions().size() - 1));
        actions.put("broadcast", Actions::broadcast);
        actions.put("ask", Actions::ask);
        actions.put(
                "again", Action.atOnce(run -> run.next = run.actor.isAlive() && Conditions.hold(run) ? -1 : run.next));
        actions.put("goToLevel", Action.atOnce(run -> {
            Map<String, Value> arguments = ((Props) run.value("arguments")).toMap();
            arguments.replaceAll((name, stated) -> run.statement.formula(stated).valueIn(run.scope));
            run.game.rules().goTo(run.text("level"), Props.of(arguments));
        }));
        actions.put("win", Action.atOnce(run -> run.game.end(Status.WON)));
        actions.put("lose", Action.atOnce(run -> run.game.end(Status.LOST)));
    }

    private static void addSounds(Map<String, Action> actions) {
        actions.put(
                "playSound",
                Action.atOnce(run -> run.game
                        .sounds()
                        .play(
                                run.text("sound"),
                                new Take(run.number("volume"), run.number("pitch"), 0),
                                run.actor.entity)));
        actions.put("stopSound", Action.atOnce(run -> {
            if (run.text("command").equals("pause")) {
                run.game.sounds().pause(run.text("sound"));
            } else {
                run.game.sounds().stop(run.text("sound"));
            }
        }));
        actions.put("stopAllSounds", Action.atOnce(run -> run.game.sounds().stopAll()));
        actions.put("setMusic", Action.atOnce(run -> run.game.sounds().setMusic(run.text("music"))));
        actions.put(
                "setBus",
                Action.atOnce(run ->
                        run.game.sounds().setBus(run.text("bus"), run.text("property"), fitted(run, Buses.SECTIONS))));
    }

    private static Value fitted(Run run, List<Section> sections) {
        Value value = run.value("value");
        return Animatable.find(sections, Settings.path(run.text("property")))
                .map(target -> Traits.fitted(target, value))
                .orElse(value);
    }

    private static boolean broadcast(Run run) {
        Rules rules = run.game.rules();
        int awaited = (int) Values.number(run.keep("broadcast", () -> {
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
        }));
        return awaited == 0 || !rules.scheduler.isAwaited(awaited);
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
