package dev.ledge.editor.analysis.reach.bound;

import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.BodyParts;
import dev.ledge.runtime.physics.BodyType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Where the players of a level can never get to, whatever keys are pressed. Where it cannot tell, it says nothing. */
public final class Bound {
    /** Each player needs a flood of its own, so a level with more is left alone. */
    private static final int MOST_PLAYERS = 8;

    private final List<Player> players = new ArrayList<>();

    /** Why a player cannot get to something. */
    public enum Obstacle {
        NO_BODY("it has no body for a player to touch"),
        WALLS("it is walled off from the player"),
        DISTANCE("it is too high or too far for any jump");

        private final String reason;

        Obstacle(String reason) {
            this.reason = reason;
        }

        /** Words that follow "It cannot be reached:". */
        public String reason() {
            return reason;
        }
    }

    private record Player(Landscape landscape, Flood jumping, Flood flying) {
        boolean mayTouch(Entity entity, Function<Player, Flood> how) {
            Box places = landscape.touching(entity);
            return places == null || how.apply(this).touches(places);
        }
    }

    /** Works out the bound for a game that has not begun, and leaves the game as it is. */
    public Bound(Game game) {
        List<Entity> steered = game.entities().stream()
                .filter(entity -> Behaviours.isPlayer(entity.props()))
                .toList();
        try {
            Stock stock = new Stock(game);
            for (Entity player : steered.size() > MOST_PLAYERS ? List.<Entity>of() : steered) {
                Landscape landscape = new Landscape(stock, player);
                Lattice grid = new Lattice(extent(stock, landscape));
                players.add(new Player(landscape, new Flood(landscape, grid, false), new Flood(landscape, grid, true)));
            }
        } catch (NoProof anythingGoes) {
            players.clear();
        }
    }

    /** What keeps every player from touching an entity; empty unless that is certain. */
    public Optional<Obstacle> obstacleTo(Entity entity) {
        if (!players.isEmpty() && entity.body().type() == BodyType.NONE) {
            return Optional.of(Obstacle.NO_BODY);
        }
        if (players.isEmpty() || players.stream().anyMatch(player -> player.mayTouch(entity, Player::jumping))) {
            return Optional.empty();
        }
        return Optional.of(
                players.stream().anyMatch(player -> player.mayTouch(entity, Player::flying))
                        ? Obstacle.DISTANCE
                        : Obstacle.WALLS);
    }

    /** Whether a key stays in the game for as long as nobody collects it. */
    public boolean lasts(Entity key) {
        return key.body().type() != BodyType.DYNAMIC
                && !BodyParts.EDGES.isIn(key.props())
                && Set.of("key", "collectible", "path").containsAll(BehaviourValues.of(key.props()));
    }

    /** The level and wherever a player could touch something in it, but for the endless sides of what drifts away. */
    private static Box extent(Stock stock, Landscape landscape) {
        return stock.things.stream()
                .map(thing -> landscape.touching(thing.entity()))
                .filter(Objects::nonNull)
                .map(area -> area.width() < Span.FAR / 2 ? area : new Box(0, area.y(), 0, area.height()))
                .reduce(stock.game.level().bounds().union(landscape.start.area()), Box::union);
    }
}
