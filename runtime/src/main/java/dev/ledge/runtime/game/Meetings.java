package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.rules.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Follows what is in contact with an actor, or in a zone, and starts a rule for each that comes or goes. */
final class Meetings {
    private final Game game;
    private final Consumer<Run> start;
    private final List<Entity> present = new ArrayList<>();

    Meetings(Game game, Consumer<Run> start) {
        this.game = game;
        this.start = start;
    }

    /** The living entities whose boxes overlap this one's. */
    static Stream<Entity> within(Game game, Entity entity) {
        Box box = entity.box();
        return game.entitiesIn(box).stream()
                .filter(other ->
                        other != entity && other.isAlive() && other.box().overlaps(box));
    }

    /** Polls a rule about contact. The run serves only to say what the rule's fields name. */
    void pollContact(Run asking) {
        List<Entity> touched = asking.actor.touched;
        present.clear();
        for (int i = 0; i < touched.size(); i++) {
            if (asking.names("with", touched.get(i)) && !present.contains(touched.get(i))) {
                present.add(touched.get(i));
            }
        }
        follow(asking.actor, asking.script, asking.statement.word("on").equals("begins"));
    }

    /** The same for a rule about a zone. */
    void pollZone(Run asking) {
        Entity only = asking.named(asking.statement.word("zone"));
        present.clear();
        if (only != null && asking.statement.word("who").equals(Target.PLAYER)) {
            addPlayersIn(only);
        } else {
            addVisitors(asking);
        }
        follow(asking.actor, asking.script, asking.statement.word("on").equals("enters"));
    }

    /** The usual case, which needs no search and allocates nothing. */
    private void addPlayersIn(Entity zone) {
        List<Entity> players = game.players.members();
        for (int i = 0; zone.isAlive() && i < players.size(); i++) {
            Entity player = players.get(i);
            if (player != zone && player.isAlive() && overlap(player, zone)) {
                present.add(player);
            }
        }
    }

    private void addVisitors(Run asking) {
        asking.objects("zone").stream()
                .flatMap(zone -> within(game, zone))
                .filter(visitor -> asking.names("who", visitor))
                .distinct()
                .forEach(present::add);
    }

    /** Starts a rule for each that has come, or else for each that has gone. */
    @SuppressWarnings("ReferenceEquality") // Company that has not changed is the same list.
    private void follow(Actor actor, Script script, boolean comers) {
        List<Entity> before = actor.met.getOrDefault(script.name(), List.of());
        List<Entity> now = isPresent(before) ? before : List.copyOf(present);
        if (now.isEmpty()) {
            actor.met.remove(script.name());
        } else {
            actor.met.put(script.name(), now);
        }
        List<Entity> candidates = comers ? now : before;
        for (int i = 0; now != before && i < candidates.size(); i++) {
            if (!(comers ? before : now).contains(candidates.get(i)) && (comers || actor.isAlive())) {
                start.accept(new Run(game, actor, script, candidates.get(i), Run.NO_DATA));
            }
        }
    }

    private boolean isPresent(List<Entity> entities) {
        boolean same = entities.size() == present.size();
        for (int i = 0; same && i < entities.size(); i++) {
            same = entities.get(i) == present.get(i);
        }
        return same;
    }

    private static boolean overlap(Entity a, Entity b) {
        return a.x() < b.x() + b.width()
                && b.x() < a.x() + a.width()
                && a.y() < b.y() + b.height()
                && b.y() < a.y() + a.height();
    }
}
