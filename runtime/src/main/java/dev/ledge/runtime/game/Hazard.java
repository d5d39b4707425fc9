package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.physics.Body;
import java.util.List;

/** Kills whoever touches it. */
final class Hazard extends Behaviour implements Behaviour.Sensing {
    private static final Property<Boolean> HURTS_ENEMIES =
            Property.flag("hurtsEnemies", false).help("Whether it defeats enemies too.");
    static final Section SETTINGS =
            Section.behaviour("hazard", "A player who touches it dies, from any side. It needs a body.", HURTS_ENEMIES);

    private boolean hurtsEnemies;

    Hazard(Entity entity) {
        super(entity);
    }

    @Override
    void configure(Props settings, Game game) {
        hurtsEnemies = HURTS_ENEMIES.get(settings);
    }

    @Override
    void touchedBy(Entity player, Game game) {
        player.remove();
    }

    @Override
    void sense(Game game) {
        if (!hurtsEnemies) {
            return;
        }
        List<Body> touched = game.contacts.of(body);
        for (int i = 0; i < touched.size(); i++) {
            Entity other = Entity.of(touched.get(i));
            if (Behaviours.isEnemy(other.props())) {
                other.defeat();
            }
        }
    }
}
