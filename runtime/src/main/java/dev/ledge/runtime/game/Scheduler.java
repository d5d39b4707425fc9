package dev.ledge.runtime.game;

import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.physics.Body;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plays rules, last in each tick: first those that were waiting, then those whose events have happened, and then whatever
 * these set off, until nothing more does. Each rule runs to its end, or to its first wait, before the next begins.
 */
final class Scheduler {
    /** How many times in one tick rules can set each other off, one after another. */
    private static final int LONGEST_CHAIN = 1000;

    /** How many actions all rules together can do in one tick. */
    private static final int MOST_ACTIONS = 200_000;

    private static final Property<List<String>> STOPPED = Property.texts("stopped");
    private static final Property<List<String>> FAULTS = Property.texts("faults");
    private static final Property<Integer> BROADCASTS = Property.integer("broadcasts", 0);

    final Troupe troupe;
    private final Game game;
    // Each is made once, since a lambda that captures is an allocation, and they are used in every tick.
    private final Consumer<Actor> resume = this::resume;
    private final Consumer<Actor> poll;
    private final Consumer<Actor> pollChanges;

    private final Deque<Run> due = new ArrayDeque<>();

    /** The rules that have been stopped, why they were, and how many broadcasts have been waited for. */
    private Props own = Props.EMPTY;

    private Set<String> stopped = Set.of();
    private int depth;
    private int actionsDone;

    Scheduler(Game game) {
        this.game = game;
        troupe = new Troupe(game);
        Triggers triggers = new Triggers(game, this::enqueue);
        poll = triggers::poll;
        pollChanges = triggers::pollChanges;
    }

    List<String> faults() {
        return FAULTS.get(own);
    }

    List<Rules.Stop> stops() {
        List<String> keys = STOPPED.get(own);
        return IntStream.range(0, keys.size())
                .mapToObj(i -> {
                    String[] kindAndRule = keys.get(i).split("\n", 2);
                    return new Rules.Stop(kindAndRule[0], kindAndRule[1], faults().get(i));
                })
                .toList();
    }

    /** Runs after physics and before behaviours, which may take either party of a contact out of the game. */
    void noteContacts() {
        List<Actor> actors = troupe.all();
        for (int i = 0; i < actors.size(); i++) {
            Actor actor = actors.get(i);
            if (actor.entity != null && actor.listensFor("contact")) {
                List<Body> bodies = game.contacts.of(actor.entity.body);
                actor.touched.clear();
                for (int k = 0; k < bodies.size(); k++) {
                    actor.touched.add(Entity.of(bodies.get(k)));
                }
            }
        }
    }

    /** Plays a tick's rules. {@code news} starts those whose events came from elsewhere. */
    void tick(Runnable news) {
        actionsDone = 0;
        depth = 0;
        troupe.all().forEach(resume);
        troupe.all().forEach(pollChanges);
        news.run();
        troupe.all().forEach(poll);
        playOn();
    }

    /** Plays the rules that are due, and all that they set off. */
    void playOn() {
        while (!due.isEmpty()) {
            int deepest = 0;
            while (!due.isEmpty()) {
                Run run = due.poll();
                depth = run.depth + 1;
                deepest = Math.max(deepest, depth);
                play(run);
                run.depth = 0;
            }
            depth = deepest;
            troupe.all().forEach(pollChanges);
        }
        troupe.all().forEach(actor -> {
            if (!actor.isAlive()) {
                actor.waiting.clear();
            }
        });
    }

    /** Starts the rules with an event of this type whose field has this word, for the actors that pass a test. */
    void announce(
            String type,
            String field,
            String word,
            Predicate<Actor> hears,
            @Nullable Entity sender,
            Value data,
            int awaited) {
        for (Actor actor : troupe.all()) {
            for (Script script : actor.scripts) {
                if (script.event().type().equals(type)
                        && script.event().word(field).equals(word)
                        && actor.isAlive()
                        && hears.test(actor)) {
                    Run run = new Run(game, actor, script, sender, data);
                    run.awaited = awaited;
                    enqueue(run);
                }
            }
        }
    }

    /** A number for a broadcast that is waited for. */
    int nextBroadcast() {
        own = BROADCASTS.set(own, BROADCASTS.get(own) + 1);
        return BROADCASTS.get(own);
    }

    /** Whether a receiver of that broadcast has yet to end. */
    boolean isAwaited(int broadcast) {
        List<Actor> actors = troupe.all();
        for (int i = 0; i < actors.size(); i++) {
            Actor actor = actors.get(i);
            for (int k = 0; actor.isAlive() && k < actor.waiting.size(); k++) {
                if (actor.waiting.get(k).awaited == broadcast) {
                    return true;
                }
            }
        }
        return due.stream().anyMatch(run -> run.awaited == broadcast);
    }

    Props save() {
        return own.over(troupe.save());
    }

    void load(Props saved, Roll roll) {
        Map<String, Value> kept = saved.toMap();
        kept.keySet().retainAll(List.of(STOPPED.name(), FAULTS.name(), BROADCASTS.name()));
        own = Props.of(kept);
        stopped = Set.copyOf(STOPPED.get(own));
        due.clear();
        troupe.load(saved, roll);
    }

    private void resume(Actor actor) {
        for (int i = 0; i < actor.waiting.size(); i++) {
            Run run = actor.waiting.get(i);
            run.forgetTheDead();
            if (actor.isAlive()) {
                due.add(run);
            }
        }
    }

    private void enqueue(Run run) {
        run.depth = depth;
        if (due.size() < MOST_ACTIONS) {
            due.add(run);
        } else {
            stop(run, "it was set off more than " + MOST_ACTIONS + " times in one tick.");
        }
    }

    private void play(Run run) {
        boolean resumes = run.actor.waiting.remove(run);
        if (run.actor.waitsIn(run.script.name())
                || (resumes && !run.actor.isAlive())
                || (!stopped.isEmpty() && stopped.contains(keyOf(run)))) {
            return;
        }
        if (run.depth > LONGEST_CHAIN) {
            stop(run, "rules set each other off " + LONGEST_CHAIN + " times in one tick. Put a wait in one of them.");
            return;
        }
        try {
            if ((resumes || Conditions.hold(run)) && !perform(run)) {
                run.actor.waiting.add(run);
            }
        } catch (IllegalArgumentException e) {
            stop(run, String.valueOf(e.getMessage()));
        }
    }

    /** Says whether the run has ended. */
    private boolean perform(Run run) {
        while (run.next < run.script.actions().size()) {
            if (++actionsDone > MOST_ACTIONS) {
                stop(run, "rules did more than " + MOST_ACTIONS + " actions in one tick. Put a wait in its loop.");
                actionsDone = 0;
                return true;
            }
            run.statement = run.script.actions().get(run.next);
            if (!Actions.of(run.statement.type()).perform(run)) {
                return false;
            }
            run.next++;
            run.since = game.tick();
            run.notes = Props.EMPTY;
        }
        return true;
    }

    /** Stops the rule for every object of its kind, since a runaway has many. */
    private void stop(Run run, String reason) {
        if (!stopped.contains(keyOf(run))) {
            String fault = "Rule " + Subject.quote(run.script.name()) + " of " + run.actor + " was stopped: " + reason;
            own = STOPPED.set(
                    own,
                    Stream.concat(STOPPED.get(own).stream(), Stream.of(keyOf(run)))
                            .toList());
            own = FAULTS.set(
                    own, Stream.concat(faults().stream(), Stream.of(fault)).toList());
            stopped = Set.copyOf(STOPPED.get(own));
        }
    }

    private static String keyOf(Run run) {
        return (run.actor.entity == null ? "" : run.actor.entity.kind()) + "\n" + run.script.name();
    }
}
