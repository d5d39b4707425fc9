package dev.ledge.runtime.game;

import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An entity that has rules, or the level itself, with what its rules remember from one tick to the next. */
final class Actor {
    private static final Property<Integer> BORN = Property.integer("born", 0);
    private static final Property<Boolean> BEGUN = Property.flag("begun", false);
    private static final Property<Boolean> ENDED = Property.flag("ended", false);
    private static final Property<Boolean> HOVERED = Property.flag("hovered", false);
    private static final String ORIGINAL = "original";
    private static final String MET = "met";
    private static final String SEEN = "seen";

    /** Null for the level. */
    final @Nullable Entity entity;

    /** Its runs that are waiting, at most one for each rule, in the order in which they last began to. */
    final List<Run> waiting = new ArrayList<>();

    /** By the name of a rule about contact or a zone, what was there in the last tick. */
    final Map<String, List<Entity>> met = new HashMap<>(2);

    /** By the name of a rule about a variable, the value that it last saw; of a random timer, when that is due. */
    Props seen = Props.EMPTY;

    List<Script> scripts = List.of();

    /** What its body met in this tick, before any behaviour could take that away. */
    final List<Entity> touched = new ArrayList<>();

    /** The id of what it was cloned from; empty if it is no clone. */
    String original = "";

    int born;
    boolean begun;
    boolean ended;
    boolean hovered;

    private final IdentityHashMap<Script, Run> spares = new IdentityHashMap<>(2);

    Actor(@Nullable Entity entity, int born) {
        this.entity = entity;
        this.born = born;
    }

    boolean isAlive() {
        return entity == null || entity.isAlive();
    }

    boolean listensFor(String event) {
        for (int i = 0; i < scripts.size(); i++) {
            if (scripts.get(i).event().type().equals(event)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a run of the rule with this name is waiting. */
    boolean waitsIn(String rule) {
        for (int i = 0; i < waiting.size(); i++) {
            if (waiting.get(i).script.name().equals(rule)) {
                return true;
            }
        }
        return false;
    }

    /** A fresh run, for a rule that is looked at once in a tick. It is the last one again unless that still waits. */
    Run spareRun(Game game, Script script) {
        Run run = spares.get(script);
        if (run == null || waiting.contains(run)) {
            run = new Run(game, this, script, null, Run.NO_DATA);
            spares.put(script, run);
        }
        run.startAgain();
        return run;
    }

    Optional<Script> script(String name) {
        return scripts.stream().filter(script -> script.name().equals(name)).findFirst();
    }

    Props save() {
        Map<String, Value> company = new TreeMap<>();
        met.forEach((rule, entities) -> company.put(
                rule,
                new Value.Items(
                        entities.stream().map(each -> Value.of(each.id())).toList())));
        Props saved = HOVERED.set(ENDED.set(BEGUN.set(BORN.set(Props.EMPTY, born), begun), ended), hovered);
        return saved.with(ORIGINAL, original).with(SEEN, seen).with(MET, Props.of(company));
    }

    void load(Props saved, Roll roll) {
        born = BORN.get(saved);
        begun = BEGUN.get(saved);
        ended = ENDED.get(saved);
        hovered = HOVERED.get(saved);
        original = saved.text(ORIGINAL, "");
        seen = saved.child(SEEN);
        for (String rule : saved.child(MET).keys()) {
            met.put(
                    rule,
                    saved.child(MET).items(rule).stream()
                            .map(id -> roll.find(Values.text(id)))
                            .filter(Objects::nonNull)
                            .toList());
        }
    }

    @Override
    public String toString() {
        return entity == null ? "the level" : "object " + Subject.quote(entity.id());
    }
}
