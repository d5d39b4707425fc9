package dev.ledge.runtime.game;

import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Schema;
import dev.ledge.runtime.model.Section;
import java.util.List;
import java.util.function.BiFunction;

/** The behaviours that objects can have. */
public final class Behaviours {
    private static final List<Type> TYPES = List.of(
            new Type(Platformer.SETTINGS, Platformer::new),
            new Type(Patrol.SETTINGS, Patrol::new),
            new Type(Hostile.SETTINGS, Hostile::new),
            new Type(Collectible.SETTINGS, Collectible::new),
            new Type(DoorKey.SETTINGS, (entity, settings) -> new DoorKey(entity)),
            new Type(Exit.SETTINGS, (entity, settings) -> new Exit(entity)));

    /** The descriptors of all that an object can state. */
    public static final Schema SCHEMA =
            new Schema(TYPES.stream().map(Type::settings).toList());

    private record Type(Section settings, BiFunction<Entity, Props, Behaviour> factory) {}

    private Behaviours() {}

    /** Whether an object with these resolved properties is steered by the player. */
    public static boolean isPlayer(Props resolved) {
        return Platformer.SETTINGS.isIn(resolved);
    }

    /** Whether an object with these resolved properties is one that invisible walls stop. */
    public static boolean isEnemy(Props resolved) {
        return Patrol.SETTINGS.isIn(resolved) || Hostile.SETTINGS.isIn(resolved);
    }

    /** Whether an object with these resolved properties wins the level. */
    public static boolean isExit(Props resolved) {
        return Exit.SETTINGS.isIn(resolved);
    }

    static List<Behaviour> of(Entity entity, Props resolved) {
        if (!resolved.has(ObjectProperties.BEHAVIOURS)) {
            return List.of();
        }
        return TYPES.stream()
                .filter(type -> type.settings().isIn(resolved))
                .map(type -> type.factory().apply(entity, type.settings().in(resolved)))
                .toList();
    }
}
