package dev.ledge.runtime.game;

import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Finds overlaps after physics, and tells behaviours and then the program's listeners. */
final class Contacts {
    private final Game game;
    private final List<Entity> entities;
    private final List<Body> touching = new ArrayList<>();
    private final List<Watch> watches = new ArrayList<>();
    private final List<Runnable> pending = new ArrayList<>();

    private record Watch(List<Entity> subjects, Set<Entity> others, BiConsumer<Entity, Entity> listener) {}

    Contacts(Game game, List<Entity> entities) {
        this.game = game;
        this.entities = entities;
    }

    void watch(List<Entity> subjects, List<Entity> others, BiConsumer<Entity, Entity> listener) {
        watches.add(new Watch(subjects, Set.copyOf(others), listener));
    }

    void resolve(List<Entity> players) {
        // Listeners' overlaps are noted first, since a behaviour may take either party out of the game.
        for (int i = 0; i < watches.size(); i++) {
            note(watches.get(i));
        }
        for (int i = 0; i < players.size(); i++) {
            touch(players.get(i));
        }
    }

    /** Calls the listeners, once the tick is complete. */
    void announce() {
        if (!pending.isEmpty()) {
            List<Runnable> calls = List.copyOf(pending);
            pending.clear();
            calls.forEach(Runnable::run);
        }
    }

    private void touch(Entity player) {
        findTouching(player);
        for (int i = 0; i < touching.size(); i++) {
            List<Behaviour> behaviours = entities.get(touching.get(i).index()).behaviours;
            for (int k = 0; k < behaviours.size() && game.status() == Status.PLAYING; k++) {
                behaviours.get(k).touchedBy(player, game);
            }
        }
    }

    private void note(Watch watch) {
        for (Entity subject : watch.subjects()) {
            findTouching(subject);
            for (Body body : touching) {
                Entity other = entities.get(body.index());
                if (watch.others().contains(other) && (game.tick() == 1 || !subject.body.overlappedBefore(body))) {
                    pending.add(() -> watch.listener().accept(subject, other));
                }
            }
        }
    }

    private void findTouching(Entity entity) {
        touching.clear();
        if (entity.body.isEnabled() && entity.body.type() != BodyType.NONE) {
            game.world.overlapping(entity.body, touching);
        }
    }
}
