package dev.ledge.runtime.game;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.AudioProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Schema;
import dev.ledge.runtime.model.Section;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The behaviours that objects can have. */
public final class Behaviours {
    /** In the order in which an entity's behaviours act, so that a chase overrides a patrol. */
    private static final List<Type> TYPES = withExtensions(
            new Type(Platformer.SETTINGS, Platformer::new),
            new Type(TopDown.SETTINGS, TopDown::new),
            new Type(Patrol.SETTINGS, Patrol::new),
            new Type(Chase.SETTINGS, Chase::new),
            new Type(PathFollower.SETTINGS, PathFollower::new),
            new Type(Hostile.SETTINGS, Hostile::new),
            new Type(Hazard.SETTINGS, Hazard::new),
            new Type(Collectible.SETTINGS, Collectible::new),
            new Type(DoorKey.SETTINGS, DoorKey::new),
            new Type(Exit.SETTINGS, Exit::new),
            new Type(Checkpoint.SETTINGS, Checkpoint::new),
            new Type(Spring.SETTINGS, Spring::new),
            new Type(Ladder.SETTINGS, Ladder::new),
            new Type(Bomb.SETTINGS, Bomb::new),
            new Type(Spawner.SETTINGS, Spawner::new),
            new Type(Lifetime.SETTINGS, Lifetime::new),
            new Type(PushButton.SETTINGS, PushButton::new),
            new Type(Draggable.SETTINGS, Draggable::new),
            new Type(PointerCursor.SETTINGS, PointerCursor::new),
            new Type(AudioProperties.EMITTER, SoundEmitter::new));

    /** The descriptors of all that an object can state, the behaviours of extensions included. */
    public static final Schema SCHEMA =
            new Schema(TYPES.stream().map(Type::settings).toList());

    private record Type(Section settings, Function<Entity, Behaviour> factory) {}

    private Behaviours() {}

    /** Whether an object with these resolved properties is steered by the player. */
    @Internal
    public static boolean isPlayer(Props resolved) {
        return Platformer.SETTINGS.isIn(resolved) || TopDown.SETTINGS.isIn(resolved);
    }

    /** Whether an object with these resolved properties is one that invisible walls stop. */
    static boolean isEnemy(Props resolved) {
        return Patrol.SETTINGS.isIn(resolved) || Chase.SETTINGS.isIn(resolved) || Hostile.SETTINGS.isIn(resolved);
    }

    /**
     * The behaviours that these properties give an entity, each with its settings. Those that it has already are kept
     * with their state, and the list is the same one if none came or went.
     */
    @SuppressWarnings("ReferenceEquality") // Properties that have not changed are the same instance.
    static List<Behaviour> of(Entity entity, Props before, Props after, Game game) {
        List<Behaviour> all = new ArrayList<>();
        int next = 0;
        for (Type type : TYPES) {
            Behaviour kept = type.settings().isIn(before) ? entity.behaviours.get(next++) : null;
            if (type.settings().isIn(after)) {
                Behaviour behaviour = kept == null ? type.factory().apply(entity) : kept;
                if (kept == null
                        || type.settings().in(before) != type.settings().in(after)) {
                    behaviour.configure(type.settings().in(after), game);
                }
                all.add(behaviour);
            }
        }
        return all.equals(entity.behaviours) ? entity.behaviours : List.copyOf(all);
    }

    private static List<Type> withExtensions(Type... own) {
        Map<List<String>, Type> byPath = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(own),
                        ExtendedBehaviour.extensions()
                                .flatMap(extension -> extension.behaviours().stream())
                                .map(type -> new Type(type.settings(), entity -> new ExtendedBehaviour(entity, type))))
                .forEach(type -> byPath.putIfAbsent(type.settings().path(), type));
        return List.copyOf(byPath.values());
    }
}
