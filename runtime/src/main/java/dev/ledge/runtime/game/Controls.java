package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A game's input in this tick, and what it was in the last. */
final class Controls {
    private static final Property<Vec> POINTER = Property.vector("pointer", -1, -1);
    private static final Property<Boolean> PRESSED = Property.flag("pressed", false);
    private static final String KEYS = "keys";
    private static final Property<Double> CLOCK = Property.number("clock", 0);

    private final Game game;

    /** Its keys are not looked at: a cut-scene may hold those back. */
    private Input now = Input.NONE;

    // The keys that are held, as bits.
    private long keys;
    private long keysBefore;
    private boolean pressedBefore;

    Controls(Game game) {
        this.game = game;
    }

    void take(Input input, Set<Key> held) {
        pressedBefore = now.pressed();
        keysBefore = keys;
        now = input;
        keys = 0;
        // By index, since an iterator would be the one thing that a tick allocates.
        for (int i = 0; i < Key.ALL.size() && Long.bitCount(keys) < held.size(); i++) {
            keys |= held.contains(Key.ALL.get(i)) ? bit(Key.ALL.get(i)) : 0;
        }
    }

    Input now() {
        return now;
    }

    boolean isHeld(Key key) {
        return (keys & bit(key)) != 0;
    }

    /** 1, -1 or 0, as one, the other, or both or neither of two keys is held. */
    int axis(Key forwards, Key backwards) {
        return (isHeld(forwards) ? 1 : 0) - (isHeld(backwards) ? 1 : 0);
    }

    /** Whether the key that a rule names, or any, is "pressed" or "released" in this tick, or else is held. */
    boolean is(String key, String how) {
        Key named = Key.named(key);
        long doing =
                switch (how) {
                    case "pressed" -> keys & ~keysBefore;
                    case "released" -> keysBefore & ~keys;
                    default -> keys;
                };
        return (named == null ? doing : doing & bit(named)) != 0;
    }

    boolean wasPressed() {
        return pressedBefore;
    }

    /** Where the pointer is for an entity: on the screen if its layer is fixed to that, and otherwise in the level. */
    Vec pointerFor(@Nullable Entity entity) {
        if (entity != null && isFixedToScreen(entity)) {
            return now.pointer();
        }
        Box view = game.camera.view(1);
        return view.topLeft()
                .plus(now.pointer().times(view.width() / game.stage().viewport().x()));
    }

    /** What the player sees, measured as an entity's own position is. */
    Box screenFor(Entity entity) {
        return isFixedToScreen(entity) ? Box.between(Vec.ZERO, game.stage().viewport()) : game.camera.view(1);
    }

    boolean isPointerOnScreen() {
        // A game with no pointer has it at -1, -1, and so is spared the look-up in each tick.
        return now.pointer().x() >= 0
                && Box.between(Vec.ZERO, game.stage().viewport()).contains(now.pointer());
    }

    /** Whether the pointer is on the screen, and within the box of an entity that is shown. */
    boolean isOver(Entity entity) {
        return isPointerOnScreen()
                && entity.look().transform().bounds(entity.box()).contains(pointerFor(entity))
                && isShown(entity);
    }

    /** Whether neither an entity nor its layer is hidden. */
    boolean isShown(Entity entity) {
        return entity.look().visible()
                && game.stage().layers().get(entity.layer).visible();
    }

    Props save() {
        return CLOCK.set(
                PRESSED.set(POINTER.set(Props.EMPTY, now.pointer()), now.pressed())
                        .with(KEYS, (double) keys),
                (double) now.clock());
    }

    void load(Props saved) {
        now = new Input(
                Set.of(),
                POINTER.get(saved),
                PRESSED.get(saved),
                null,
                CLOCK.get(saved).longValue());
        keys = saved.get(KEYS) instanceof Value.Num bits ? (long) bits.value() : 0;
    }

    @SuppressWarnings("EnumOrdinal") // New keys go last.
    private static long bit(Key key) {
        return 1L << key.ordinal();
    }

    boolean isFixedToScreen(Entity entity) {
        return ObjectLayer.ON_SCREEN.get(game.stage().layers().get(entity.layer).props());
    }
}
