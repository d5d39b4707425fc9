package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.function.Consumer;

/** Finds the rules of an actor whose events have happened in this tick, other than messages and timelines' events. */
final class Triggers {
    private static final String DUE = "due";

    private final Game game;
    private final Consumer<Run> start;
    private final Meetings meetings;

    Triggers(Game game, Consumer<Run> start) {
        this.game = game;
        this.start = start;
        meetings = new Meetings(game, start);
    }

    /** Starts the rules that follow from an actor's coming or going, or from a variable. It may be asked many times in a tick. */
    void pollChanges(Actor actor) {
        boolean arrives = !actor.begun;
        boolean leaves = !actor.ended && !actor.isAlive();
        actor.begun = true;
        actor.ended |= leaves;
        for (int i = 0; i < actor.scripts.size(); i++) {
            Script script = actor.scripts.get(i);
            switch (script.event().type()) {
                case "start" -> startIf(arrives && actor.original.isEmpty(), actor, script);
                case "cloneStart" -> {
                    if (arrives && !actor.original.isEmpty()) {
                        start.accept(new Run(
                                game, actor, script, game.entity(actor.original).orElse(null), Run.NO_DATA));
                    }
                }
                case "removed" -> startIf(leaves, actor, script);
                case "variable" -> pollVariable(actor, script);
                default -> {}
            }
        }
    }

    /** Starts the rules that follow from time, input and physics. Ask once in a tick. */
    void poll(Actor actor) {
        boolean wasHovered = actor.hovered;
        actor.hovered = actor.listensFor("pointer") && (actor.entity == null || game.controls.isOver(actor.entity));
        for (int i = 0; i < actor.scripts.size(); i++) {
            Script script = actor.scripts.get(i);
            Script.Statement event = script.event();
            switch (event.type()) {
                case "tick" -> startIf(actor.isAlive(), actor, script);
                case "timer" -> startIf(actor.isAlive() && isDue(actor, script), actor, script);
                case "key" ->
                    startIf(actor.isAlive() && game.controls.is(event.word("key"), event.word("on")), actor, script);
                case "pointer" ->
                    startIf(actor.isAlive() && hasPointer(event, wasHovered, actor.hovered), actor, script);
                case "contact" -> meetings.pollContact(actor.spareRun(game, script));
                case "zone" -> meetings.pollZone(actor.spareRun(game, script));
                default -> {}
            }
        }
        actor.touched.clear();
    }

    private void startIf(boolean happened, Actor actor, Script script) {
        if (happened) {
            start.accept(actor.spareRun(game, script));
        }
    }

    private void pollVariable(Actor actor, Script script) {
        Value now = game.variables().get(script.event().word("variable"));
        Value before = actor.seen.get(script.name());
        actor.seen = actor.seen.with(script.name(), now);
        if (before != null && !before.equals(now) && actor.isAlive()) {
            start.accept(new Run(game, actor, script, null, before));
        }
    }

    private boolean isDue(Actor actor, Script script) {
        boolean once = script.event().word("repeat").equals("once");
        if (actor.seen.child(script.name()).get(DUE) instanceof Value.Num due) {
            boolean reached = game.tick() == due.value();
            if (reached && !once) {
                setDue(actor, script, game.tick() + actor.spareRun(game, script).secondsInTicks());
            }
            return reached;
        }
        int thrown = game.dice.thrown();
        int period = actor.spareRun(game, script).secondsInTicks();
        if (game.dice.thrown() != thrown) {
            // A time that is left to chance is thrown once for each round, or it would be another in every tick.
            setDue(actor, script, Math.max(actor.born, game.tick() - 1) + period);
            return isDue(actor, script);
        }
        int age = game.tick() - actor.born;
        return once ? age == period : age > 0 && age % period == 0;
    }

    private static void setDue(Actor actor, Script script, int tick) {
        actor.seen = actor.seen.with(script.name(), Props.EMPTY.with(DUE, tick));
    }

    private boolean hasPointer(Script.Statement event, boolean wasOver, boolean over) {
        return switch (event.word("on")) {
            case "over" -> over && !wasOver;
            case "out" -> wasOver && !over;
            case "pressed" -> over && game.controls.now().pressed() && !game.controls.wasPressed();
            default -> over && !game.controls.now().pressed() && game.controls.wasPressed();
        };
    }
}
