package dev.ledge.runtime.game;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a game shows besides its entities: speech, a question, the pen's marks, shaking, and changes to the drawing order. All of it is state. */
public final class Effects {
    private static final Property<String> TEXT = Property.text("text", PropertyType.TEXT);
    private static final Property<Boolean> THOUGHT = Property.flag("thought", false);
    private static final Property<Integer> SINCE = Property.integer("since", 0);
    private static final Property<Integer> UNTIL = Property.integer("until", 0);
    private static final Property<Double> STRENGTH = Property.number("strength", 0);
    private static final Property<Integer> DEPTH = Property.integer("depth", 0);
    private static final Property<String> QUESTION = Property.text("question", PropertyType.TEXT);
    private static final String BUBBLES = "bubbles";
    private static final String DEPTHS = "depths";
    private static final String PEN = "pen";

    private final Game game;
    private final Pen pen;
    private final Map<Entity, Props> bubbles = new LinkedHashMap<>();
    private final Map<Entity, Props> depths = new LinkedHashMap<>();

    /** The shaking, the question, and how many times anything has been reordered. */
    private Props own = Props.EMPTY;

    /** What an entity says or thinks. */
    public record Bubble(Entity entity, String text, boolean thought) {}

    Effects(Game game) {
        this.game = game;
        pen = new Pen(game);
    }

    public Pen pen() {
        return pen;
    }

    /** Shows a bubble over an entity, in the place of any that it had; for 0 seconds, until the next. An empty text shows none. */
    public void say(Entity entity, String text, boolean thought, double seconds) {
        bubbles.remove(entity);
        if (!text.isEmpty()) {
            Props bubble = THOUGHT.set(TEXT.set(Props.EMPTY, text), thought);
            bubbles.put(
                    entity,
                    UNTIL.set(
                            bubble,
                            seconds > 0 ? game.tick() + Math.max(1, game.ticksIn(seconds)) : Integer.MAX_VALUE));
        }
    }

    /** Those that are showing, the oldest first. */
    public List<Bubble> bubbles() {
        return bubbles.entrySet().stream()
                .filter(entry -> entry.getKey().isAlive())
                .map(entry -> new Bubble(entry.getKey(), TEXT.get(entry.getValue()), THOUGHT.get(entry.getValue())))
                .toList();
    }

    /** Shakes the camera by up to so many pixels, less and less. */
    public void shake(double strength, double seconds) {
        own = UNTIL.set(
                SINCE.set(STRENGTH.set(own, Math.min(1000, Math.abs(strength))), game.tick()),
                game.tick() + game.ticksIn(seconds));
    }

    /** Has an entity drawn before all others on its layer, or behind them. */
    public void reorder(Entity entity, boolean toFront) {
        own = DEPTH.set(own, DEPTH.get(own) + 1);
        depths.put(entity, DEPTH.set(Props.EMPTY, toFront ? DEPTH.get(own) : -DEPTH.get(own)));
    }

    /** Positive for an entity that has been brought to the front, negative for the back, and the larger the later. */
    @Internal
    public int depthOf(Entity entity) {
        return depths.isEmpty() ? 0 : DEPTH.get(depths.getOrDefault(entity, Props.EMPTY));
    }

    /** Asks the player to type something, until an {@link Input} has an answer. */
    public void ask(String question) {
        own = QUESTION.set(own, question);
    }

    /** What the player is being asked. */
    public Optional<String> question() {
        return own.has(QUESTION.name()) ? Optional.of(QUESTION.get(own)) : Optional.empty();
    }

    /** How far the camera is off. It throws no dice, so that shaking changes nothing else. */
    Vec shaking() {
        if (own.isEmpty() || game.tick() >= UNTIL.get(own)) {
            return Vec.ZERO;
        }
        double left = (double) (UNTIL.get(own) - game.tick()) / (UNTIL.get(own) - SINCE.get(own));
        return Vec.polar(game.tick() * 137.5, STRENGTH.get(own) * left);
    }

    /** Runs before the rules of a tick. */
    void begin(Input input) {
        if (input.answer() != null) {
            own = own.without(QUESTION.name());
        }
        if (!bubbles.isEmpty() || !depths.isEmpty()) {
            bubbles.entrySet()
                    .removeIf(entry -> !entry.getKey().isAlive() || UNTIL.get(entry.getValue()) <= game.tick());
            depths.keySet().removeIf(entity -> !entity.isAlive());
        }
    }

    Props save() {
        Props saved = bubbles.isEmpty() ? own : own.with(BUBBLES, Roll.save(bubbles));
        saved = depths.isEmpty() ? saved : saved.with(DEPTHS, Roll.save(depths));
        Props marks = pen.save();
        return marks.isEmpty() ? saved : saved.with(PEN, marks);
    }

    void load(Props saved, Roll roll) {
        own = saved.without(BUBBLES, DEPTHS, PEN);
        roll.load(saved.items(BUBBLES), bubbles);
        roll.load(saved.items(DEPTHS), depths);
        pen.load(saved.child(PEN), roll);
    }
}
