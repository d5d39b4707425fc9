package dev.ledge.runtime.game;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the rules of an actor whose events have happened in this tick, other than messages and timelines' events. */
final class Triggers {
    private static final Value NO_DATA = Value.of(0);

    private final Game game;
    private final Consumer<Run> start;

    Triggers(Game game, Consumer<Run> start) {
        this.game = game;
        this.start = start;
    }

    /** The living entities whose boxes overlap this one's. */
    static Stream<Entity> within(Game game, Entity entity) {
        Box box = entity.box();
        return game.entitiesIn(box).stream()
                .filter(other ->
                        other != entity && other.isAlive() && other.box().overlaps(box));
    }

    /** Starts the rules that follow from an actor's coming or going, or from a variable. It may be asked many times in a tick. */
    void pollChanges(Actor actor) {
        boolean arrives = !actor.begun;
        boolean leaves = !actor.ended && !actor.isAlive();
        actor.begun = true;
        actor.ended |= leaves;
        for (Script script : actor.scripts) {
            switch (script.event().type()) {
                case "start" -> startIf(arrives && actor.original.isEmpty(), actor, script);
                case "cloneStart" -> {
                    if (arrives && !actor.original.isEmpty()) {
                        start.accept(new Run(
                                game, actor, script, game.entity(actor.original).orElse(null), NO_DATA));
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
        for (Script script : actor.scripts) {
            Script.Statement event = script.event();
            switch (event.type()) {
                case "tick" -> startIf(actor.isAlive(), actor, script);
                case "timer" -> startIf(actor.isAlive() && isDue(actor, script), actor, script);
                case "key" ->
                    startIf(actor.isAlive() && game.controls.is(event.word("key"), event.word("on")), actor, script);
                case "pointer" ->
                    startIf(actor.isAlive() && hasPointer(event, wasHovered, actor.hovered), actor, script);
                case "contact" -> pollContact(actor, script);
                case "zone" -> pollZone(actor, script);
                default -> {}
            }
        }
        actor.touched = List.of();
    }

    private void startIf(boolean happened, Actor actor, Script script) {
        if (happened) {
            start.accept(new Run(game, actor, script, null, NO_DATA));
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
        int period = Math.max(1, game.ticksIn(new Run(game, actor, script, null, NO_DATA).number("seconds")));
        int age = game.tick() - actor.born;
        return script.event().word("repeat").equals("once") ? age == period : age > 0 && age % period == 0;
    }

    private boolean hasPointer(Script.Statement event, boolean wasOver, boolean over) {
        return switch (event.word("on")) {
            case "over" -> over && !wasOver;
            case "out" -> wasOver && !over;
            case "pressed" -> over && game.controls.now().pressed() && !game.controls.wasPressed();
            default -> over && !game.controls.now().pressed() && game.controls.wasPressed();
        };
    }

    private void pollContact(Actor actor, Script script) {
        if (!actor.touched.isEmpty() || actor.met.containsKey(script.name())) {
            Run asking = new Run(game, actor, script, null, NO_DATA);
            follow(
                    actor,
                    script,
                    actor.touched.stream().filter(other -> asking.names("with", other)),
                    script.event().word("on").equals("begins"));
        }
    }

    private void pollZone(Actor actor, Script script) {
        Run asking = new Run(game, actor, script, null, NO_DATA);
        follow(
                actor,
                script,
                asking.objects("zone").stream()
                        .flatMap(zone -> within(game, zone))
                        .filter(visitor -> asking.names("who", visitor)),
                script.event().word("on").equals("enters"));
    }

    /** Starts a rule for each that has come, or else for each that has gone. */
    private void follow(Actor actor, Script script, Stream<Entity> present, boolean comers) {
        List<Entity> now = present.distinct().toList();
        List<Entity> before = requireNonNullElse(
                now.isEmpty() ? actor.met.remove(script.name()) : actor.met.put(script.name(), now), List.of());
        for (Entity other : comers ? now : before) {
            if (!(comers ? before : now).contains(other) && (comers || actor.isAlive())) {
                start.accept(new Run(game, actor, script, other, NO_DATA));
            }
        }
    }
}
