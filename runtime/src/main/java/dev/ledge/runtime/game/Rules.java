package dev.ledge.runtime.game;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Formula;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Target;
import dev.ledge.runtime.model.rules.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A game's rules, and the ways in which a program can take part in them. */
public final class Rules {
    private static final String MESSAGE = "message";
    private static final String DATA = "data";
    private static final String NEWS = "news";
    private static final String DEPARTURE = "departure";
    private static final String ARGUMENTS = "arguments";
    private static final String LEVEL = "level";
    private static final Property<String> STATUS = Property.text("status", PropertyType.TEXT);
    private static final Property<Integer> DEATHS = Property.integer("deaths", 0);
    private static final int MOST_TEXTS = 1000;

    final Scheduler scheduler;
    private final Game game;
    private final List<BiConsumer<String, Value>> listeners = new ArrayList<>();
    private final List<Runnable> toTell = new ArrayList<>();
    private final List<Runnable> timelineEvents = new ArrayList<>();
    private final Runnable passOnNews = this::passOnNews;
    private final Map<String, Formula> texts = new HashMap<>();

    /** The messages that a program has sent, the arguments, the departure, and the last status and deaths that rules were told of. */
    private Props own = Props.EMPTY;

    /**
     * A wish to go to another level.
     *
     * @param level its path from the project's folder; empty for this one again
     */
    @Internal
    public record Departure(String level, Props arguments) {}

    /**
     * A rule that has been stopped.
     *
     * @param kind that of the objects for which it is stopped; empty for a rule of the level or the project
     */
    @Internal
    public record Stop(String kind, String rule, String message) {}

    Rules(Game game) {
        this.game = game;
        scheduler = new Scheduler(game);
        game.timelines()
                .listen((event, playback, owner) -> timelineEvents.add(() ->
                        scheduler.announce("timelineEvent", "event", event, actor -> true, owner, Value.of(event), 0)));
    }

    /** Sends a message to every rule that waits for it. They run when this tick, or else the next, ends. */
    public void broadcast(String message, Value data) {
        Value sent = Props.EMPTY.with(MESSAGE, message).with(DATA, data);
        own = own.with(
                NEWS,
                new Value.Items(
                        Stream.concat(own.items(NEWS).stream(), Stream.of(sent)).toList()));
    }

    /** Calls the listener, at the end of the tick, with the data of each message of this name. */
    public void onMessage(String message, Consumer<Value> listener) {
        listeners.add((name, data) -> {
            if (name.equals(message)) {
                listener.accept(data);
            }
        });
    }

    /** A sentence for each rule that has been stopped, which names it and says why. */
    public List<String> faults() {
        return scheduler.faults();
    }

    /** The same rules, each with its name and whose it is. */
    @Internal
    public List<Stop> stops() {
        return scheduler.stops();
    }

    /** Asks the {@link Playthrough} that this game is part of to go to another level once this tick is over. */
    public void goTo(String level, Props arguments) {
        own = own.with(DEPARTURE, Props.EMPTY.with(LEVEL, level).with(ARGUMENTS, arguments));
    }

    @Internal
    public Optional<Departure> departure() {
        Props wish = own.child(DEPARTURE);
        return wish.isEmpty()
                ? Optional.empty()
                : Optional.of(new Departure(wish.text(LEVEL, ""), wish.child(ARGUMENTS)));
    }

    /** What the level was started with. */
    public Props arguments() {
        return own.child(ARGUMENTS);
    }

    /** A text with the sums in its braces worked out, as an entity or the level would show it. It changes nothing. */
    public String fill(String text, @Nullable Entity self) {
        if (text.indexOf('{') < 0) {
            return text;
        }
        if (texts.size() > MOST_TEXTS) {
            texts.clear();
        }
        Formula formula = texts.computeIfAbsent(
                text, unused -> Formula.read(Value.of(text)).formula());
        return Values.text(formula.valueIn(new RuleScope(
                game,
                word -> word.equals(Target.PLAYER)
                        ? game.player().orElse(null)
                        : word.equals(Target.SELF) ? self : null,
                () -> Value.of(0),
                false)));
    }

    /** Whether anything in the game has a rule just now. */
    @Internal
    public boolean exist() {
        return !scheduler.troupe.all().isEmpty();
    }

    void startWith(Props arguments) {
        own = arguments.isEmpty() ? own : own.with(ARGUMENTS, arguments);
    }

    void send(String message, Value data, Predicate<Actor> hears, @Nullable Entity sender, int awaited) {
        scheduler.announce(MESSAGE, MESSAGE, message, hears, sender, data, awaited);
        listeners.forEach(listener -> toTell.add(() -> listener.accept(message, data)));
    }

    void tick() {
        game.effects().begin(game.controls.now());
        if (exist() || own.has(NEWS)) {
            scheduler.tick(passOnNews);
            while (passOnOutcome()) {
                scheduler.playOn();
            }
        }
        timelineEvents.clear();
        game.effects().pen().follow();
        if (!toTell.isEmpty()) {
            List<Runnable> calls = List.copyOf(toTell);
            toTell.clear();
            calls.forEach(Runnable::run);
        }
    }

    /** A game that uses none of this hands over nothing but empty properties, which leave its hash as it is. */
    @SuppressWarnings("ReferenceEquality") // Saving and hashing give back the very instance.
    void exchange(State state) {
        Props mine = exist()
                ? Props.EMPTY.with("scheduler", scheduler.save()).with("controls", game.controls.save())
                : Props.EMPTY;
        mine = withPart(
                withPart(
                        withPart(mine, "own", own),
                        Rule.VARIABLES,
                        game.variables().save()),
                "effects",
                game.effects().save());
        Props saved = state.props(mine);
        if (saved != mine) {
            Roll roll = new Roll(game);
            own = saved.child("own");
            game.variables().load(saved.child(Rule.VARIABLES));
            game.effects().load(saved.child("effects"), roll);
            game.controls.load(saved.child("controls"));
            scheduler.load(saved.child("scheduler"), roll);
        }
    }

    private static Props withPart(Props whole, String key, Props part) {
        return part.isEmpty() ? whole : whole.with(key, part);
    }

    private void passOnNews() {
        if (own.has(NEWS)) {
            for (Value sent : own.items(NEWS)) {
                send(
                        ((Props) sent).text(MESSAGE, ""),
                        requireNonNull(((Props) sent).get(DATA)),
                        actor -> true,
                        null,
                        0);
            }
            own = own.without(NEWS);
        }
        timelineEvents.forEach(Runnable::run);
    }

    /** Tells of one death, win or loss that rules have not heard of, and says whether there was one. */
    private boolean passOnOutcome() {
        String outcome;
        if (game.deaths() > DEATHS.get(own)) {
            own = DEATHS.set(own, DEATHS.get(own) + 1);
            outcome = "a player dies";
        } else if (game.status() != Status.PLAYING && STATUS.get(own).isEmpty()) {
            own = STATUS.set(own, game.status().toString());
            outcome = "the level is " + game.status();
        } else {
            return false;
        }
        scheduler.announce(
                "outcome", "outcome", outcome, actor -> true, game.player().orElse(null), Value.of(0), 0);
        return true;
    }
}
