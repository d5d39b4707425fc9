package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;

/** Removes its entity after a while. */
final class Lifetime extends Behaviour implements Behaviour.Active {
    private static final Property<Double> SECONDS =
            Property.number("seconds", 3).unit("s").atLeast(0).help("How long it lasts.");
    static final Section SETTINGS = Section.behaviour("lifetime", "Is removed a while after it appears.", SECONDS);

    private int span;
    private int age;

    Lifetime(Entity entity) {
        super(entity);
    }

    /** An object's properties with a lifetime of so many seconds. */
    static Props given(Props object, double seconds) {
        return object.withAt(SETTINGS.pathTo(SECONDS), Value.of(seconds));
    }

    @Override
    void configure(Props settings, Game game) {
        span = game.ticksIn(SECONDS.get(settings));
    }

    @Override
    void tick(Game game) {
        if (++age >= span) {
            entity.remove();
        }
    }

    @Override
    void exchange(State state) {
        age = state.count(age);
    }
}
