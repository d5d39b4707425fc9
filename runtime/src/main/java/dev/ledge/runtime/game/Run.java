package dev.ledge.runtime.game;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Formula;
import dev.ledge.runtime.model.rules.Target;
import dev.ledge.runtime.model.rules.Values;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a rule, as an {@link Action} sees it: the game, the objects concerned, and the values of the action's fields. */
public final class Run {
    static final Value NO_DATA = Value.of(0);

    private static final Property<Integer> NEXT = Property.integer("next", 0);
    private static final Property<Integer> SINCE = Property.integer("since", 0);
    private static final Property<Integer> AWAITED = Property.integer("awaited", 0);
    private static final String NOTES = "notes";
    private static final String DATA = "data";

    final Game game;
    final Actor actor;
    final Script script;
    final Formula.Scope scope;
    Script.Statement statement;

    private @Nullable Entity other;

    @Nullable
    Entity made;

    private Value data;

    /** The index of the action that it is at. */
    int next;

    /** The tick in which that action began. */
    int since;

    /** The number of the broadcast whose sender waits for it; 0 if none does. */
    int awaited;

    /** How many runs, each set off by the last, led to it in this tick. */
    int depth;

    Props notes = Props.EMPTY;

    Run(Game game, Actor actor, Script script, @Nullable Entity other, Value data) {
        this.game = game;
        this.actor = actor;
        this.script = script;
        this.other = other;
        this.data = data;
        statement = script.event();
        since = game.tick();
        scope = new RuleScope(game, this::named, () -> this.data, true);
    }

    public Game game() {
        return game;
    }

    /** The entity that has the rule; empty for a rule of the level. */
    public Optional<Entity> self() {
        return Optional.ofNullable(actor.entity);
    }

    /** How many ticks the action has been waiting; 0 when it is first done. */
    public int ticks() {
        return game.tick() - since;
    }

    /** A field's value, worked out anew if it is a formula. */
    public Value value(String field) {
        Value stated = statement.stated(field);
        return statement.clause.field(field).sort().isWorkedOut()
                ? statement.formula(stated).valueIn(scope)
                : stated;
    }

    /** The same as a number, within ±{@link Property#LIMIT}. */
    public double number(String field) {
        return Math.max(-Property.LIMIT, Math.min(Property.LIMIT, Values.number(value(field))));
    }

    /** A field's {@link #value} as text. */
    public String text(String field) {
        return Values.text(value(field));
    }

    /** A value that is worked out when it is first asked for, and then kept, in snapshots too, until the action is done. */
    public Value keep(String name, Supplier<Value> first) {
        return keepFrom(name, run -> first.get());
    }

    /** As {@link #keep}. A function that captures nothing is no allocation, which matters to an action that waits. */
    Value keepFrom(String name, Function<Run, Value> first) {
        if (!notes.has(name)) {
            Value value = first.apply(this);
            notes = notes.with(name, value);
        }
        return requireNonNull(notes.get(name));
    }

    /** The statement's {@code seconds} in ticks, and at least one. They are worked out once, so that they can be random. */
    int span() {
        return (int) Values.number(keepFrom("span", run -> Value.of(run.secondsInTicks())));
    }

    /** The statement's {@code seconds} in ticks, and at least one, worked out anew. */
    int secondsInTicks() {
        return Math.max(1, game.ticksIn(number("seconds")));
    }

    /** The living entities that a field's {@link Target} names. */
    public List<Entity> objects(String field) {
        String target = statement.word(field);
        if (target.equals(Target.ANY) || target.startsWith(Target.GROUP)) {
            return new Group(game, target.equals(Target.ANY) ? null : statement.nameIn(target)).members();
        }
        Entity entity = named(target);
        return entity == null || !entity.isAlive() ? List.of() : List.of(entity);
    }

    /** Whether a field's {@link Target} names an entity, alive or not. */
    boolean names(String field, Entity entity) {
        String target = statement.word(field);
        if (target.startsWith(Target.GROUP)) {
            return entity.groups().contains(statement.nameIn(target));
        }
        if (target.startsWith(Target.OBJECT)) {
            return Parts.isWithin(entity.id(), statement.nameIn(target));
        }
        return target.equals(Target.ANY) || (target.equals(Target.PLAYER) ? entity.player : entity == named(target));
    }

    /** The entity that a field's {@link Target} names; of a group, the nearest to another. One that has just been removed still counts. */
    @Nullable
    Entity nearest(String field, @Nullable Entity from) {
        Entity single = named(statement.word(field));
        if (single != null) {
            return single;
        }
        Stream<Entity> others = objects(field).stream().filter(entity -> entity != from);
        return (from == null ? others.findFirst() : others.min(Comparator.comparingDouble(from::distanceTo)))
                .orElse(null);
    }

    /** The centre of what a field's {@link Target} names, as seen from an entity; empty if there is no such thing. */
    public Optional<Vec> place(String field, @Nullable Entity from) {
        if (statement.word(field).equals(Target.POINTER)) {
            return Optional.of(game.controls.pointerFor(from));
        }
        return Optional.ofNullable(nearest(field, from))
                .map(entity -> entity.box().centre());
    }

    /** Becomes a run that has just been set off by an event with no other object and no data. */
    void startAgain() {
        statement = script.event();
        other = null;
        made = null;
        data = NO_DATA;
        next = 0;
        since = game.tick();
        awaited = 0;
        notes = Props.EMPTY;
    }

    /** What is removed may give up its place in the game, so a run that has waited no longer knows of it. */
    void forgetTheDead() {
        other = other != null && other.isAlive() ? other : null;
        made = made != null && made.isAlive() ? made : null;
    }

    Props save() {
        return AWAITED.set(SINCE.set(NEXT.set(Props.EMPTY, next), since), awaited)
                .with(Keys.ID, script.name())
                .with(Target.OTHER, Roll.idOf(other))
                .with(Target.NEW, Roll.idOf(made))
                .with(DATA, data)
                .with(NOTES, notes);
    }

    /** Empty if its rule is no more. */
    static Optional<Run> load(Game game, Actor actor, Props saved, Roll roll) {
        return actor.script(saved.text(Keys.ID, "")).map(script -> {
            Run run = new Run(
                    game, actor, script, roll.find(saved.text(Target.OTHER, "")), requireNonNull(saved.get(DATA)));
            run.made = roll.find(saved.text(Target.NEW, ""));
            run.next = NEXT.get(saved);
            run.since = SINCE.get(saved);
            run.awaited = AWAITED.get(saved);
            run.notes = saved.child(NOTES);
            return run;
        });
    }

    /** The one entity that a target names, alive or not; null for a group. */
    @Nullable
    Entity named(String target) {
        return switch (target) {
            case Target.SELF -> actor.entity;
            case Target.OTHER -> other;
            case Target.NEW -> made;
            case Target.PLAYER ->
                game.players.members().isEmpty() ? null : game.players.members().get(0);
            default -> target.startsWith(Target.OBJECT) ? game.cast.standingFor(statement.nameIn(target)) : null;
        };
    }
}
