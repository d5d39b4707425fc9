package dev.ledge.runtime.game;

import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Finds contacts after physics, and tells behaviours and then the program's listeners. */
final class Contacts {
    private final Game game;
    private final Role<Behaviour> sensing;
    private final List<Body> found = new ArrayList<>();
    private final List<Watch> watches = new ArrayList<>();
    private int restores;

    Contacts(Game game) {
        this.game = game;
        sensing = Role.ofBehaviours(game.cast, Behaviour.Sensing.class);
    }

    static ContactListener onBegin(BiConsumer<Entity, Entity> listener) {
        return new ContactListener() {
            @Override
            public void begin(Entity entity, Entity other) {
                listener.accept(entity, other);
            }
        };
    }

    void add(Watch watch) {
        watches.add(watch);
    }

    void prepare() {
        for (int i = 0; i < watches.size(); i++) {
            watches.get(i).prepare();
        }
    }

    void resolve() {
        // Listeners' contacts are noted first, since a behaviour may take either party out of the game.
        for (int i = 0; i < watches.size(); i++) {
            watches.get(i).note();
        }
        for (int i = 0; i < game.world.lost().size(); i++) {
            Entity.of(game.world.lost().get(i)).remove();
        }
        List<Entity> players = game.players.members();
        for (int i = 0; i < players.size(); i++) {
            touch(players.get(i));
        }
        List<Behaviour> sensors = sensing.members();
        for (int i = 0; i < sensors.size(); i++) {
            if (sensors.get(i).body.isEnabled()) {
                sensors.get(i).sense(game);
            }
        }
    }

    /** Calls the listeners, once the tick is complete. */
    void announce() {
        int restoresBefore = restores;
        for (int i = 0, count = watches.size(); i < count && restores == restoresBefore; i++) {
            watches.get(i).announce();
        }
    }

    /** What a body overlaps, and then what it is against. The list holds until the next call. */
    List<Body> of(Body body) {
        found.clear();
        if (body.isEnabled() && body.type() != BodyType.NONE) {
            game.world.crossing(body, found);
            if (body.type() != BodyType.SENSOR) {
                game.world.colliding(body, found);
            }
        }
        return found;
    }

    Map<String, Watch.Pairs> save() {
        Map<String, Watch.Pairs> saved = new HashMap<>();
        watches.forEach(watch -> saved.put(watch.key, watch.save()));
        return saved;
    }

    void restore(Map<String, Watch.Pairs> saved) {
        restores++;
        watches.forEach(watch -> watch.restore(saved.get(watch.key)));
    }

    private void touch(Entity player) {
        List<Body> touched = of(player.body);
        for (int i = 0; i < touched.size(); i++) {
            Entity other = Entity.of(touched.get(i));
            for (int k = 0; k < other.behaviours.size() && player.body.isEnabled() && other.isAlive(); k++) {
                other.behaviours.get(k).touchedBy(player, game);
            }
        }
    }
}
