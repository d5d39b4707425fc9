package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;

/** Keeps the exits locked until it is picked up. */
final class DoorKey extends Behaviour {
    private static final Property<String> SOUND =
            Property.sound("sound", "key").help("What is heard when it is picked up.");
    static final Section SETTINGS =
            Section.behaviour("key", "Exits stay locked until a player has touched it. It needs a sensor body.", SOUND);

    private String sound = "";

    DoorKey(Entity entity) {
        super(entity);
    }

    @Override
    void configure(Props settings, Game game) {
        sound = SOUND.get(settings);
    }

    @Override
    void touchedBy(Entity player, Game game) {
        game.sounds().play(sound, entity);
        entity.collect();
    }
}
