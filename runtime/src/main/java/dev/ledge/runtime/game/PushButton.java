package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Broadcasts a message when it is clicked, or when its key is pressed. */
final class PushButton extends Pointed {
    private static final String NO_KEY = "none";
    private static final Property<String> MESSAGE = Property.text("message", PropertyType.TEXT)
            .latecomer()
            .help("What it broadcasts. The message's data is the button's id.");
    private static final Property<String> KEY = Property.choice(
                    "key",
                    Stream.concat(Stream.of(NO_KEY), Key.ALL.stream().map(Key::word))
                            .toList())
            .latecomer()
            .help("A key that presses it too, while it is shown.");
    static final Section SETTINGS = Section.behaviour(
            "button",
            "Broadcasts a message when it is clicked. A sprite shows its clips \"hover\" and \"active\".",
            MESSAGE,
            KEY);

    private String message = "";
    private @Nullable Key key;

    /** It starts as true, so that a key which is still held from the last level does not press it. */
    private boolean keyWasHeld = true;

    private boolean keyPressesIt;

    PushButton(Entity entity) {
        super(entity);
    }

    @Override
    void configure(Props settings, Game game) {
        message = MESSAGE.get(settings);
        key = Key.named(KEY.get(settings));
    }

    @Override
    void tick(Game game) {
        boolean held = key != null && game.controls.isHeld(key);
        boolean struck = held && !keyWasHeld && game.controls.isShown(entity);
        if (struck) {
            send(message, game);
        }
        keyPressesIt = struck || (held && keyPressesIt);
        keyWasHeld = held;
        super.tick(game);
    }

    @Override
    void release(Game game) {
        if (isUnderPointer(game)) {
            send(message, game);
        }
    }

    @Override
    boolean isWorkedByKey() {
        return keyPressesIt;
    }

    @Override
    void exchange(State state) {
        super.exchange(state);
        keyWasHeld = state.flag(keyWasHeld);
        keyPressesIt = state.flag(keyPressesIt);
    }
}
