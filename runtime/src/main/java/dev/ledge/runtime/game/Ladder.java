package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Section;

/** Lets a {@link Climber} climb. */
final class Ladder extends Behaviour {
    static final Section SETTINGS = Section.behaviour(
            "ladder",
            "A player climbs it with up and down. With a one-way body its top can be stood on; a sensor makes a rope or a vine.");

    Ladder(Entity entity) {
        super(entity);
    }
}
