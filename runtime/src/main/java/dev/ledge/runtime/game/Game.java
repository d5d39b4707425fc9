package dev.ledge.runtime.game;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.physics.World;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;

/**
 * A level being played. It advances only by {@link #step}, in ticks of a fixed length and in a fixed order: input,
 * timelines, behaviours, physics, contacts. The same level and keys give the same game on every machine.
 *
 * <p>A game is not thread-safe, but shares nothing that changes with any other game.
 */
public final class Game {
    public static final int TICKS_PER_SECOND = 60;

    private static final List<Status> STATUSES = List.of(Status.values());
    private static final long HASH_MULTIPLIER = 0x9e3779b97f4a7c15L;

    final World world;

    private final Level level;
    private final Catalog catalog;
    private final double bottom;
    private final Animator animator;
    private final List<Entity> entities;
    private final List<Entity> players;
    /** The entities with state of their own, besides their bodies'. */
    private final List<Entity> changing;

    private final List<Entity> doorKeys = new ArrayList<>();
    private final List<Actor> actors = new ArrayList<>();
    private final Contacts contacts;
    private final Camera camera;
    private final long levelHash;

    private Set<Key> held = Set.of();
    private int tick;
    private long score;
    private Status status = Status.PLAYING;

    private record Actor(Entity entity, Behaviour.Active behaviour) {}

    /** Starts a level, such as one from {@code Ledge.load}. */
    public Game(Level level) {
        this.level = level;
        catalog = BuiltIns.catalog(level);
        bottom = level.bounds().bottom();
        world = new World(level.bounds(), Level.GRAVITY.get(level.props()));
        animator = new Animator(level.timelines());
        entities = Spawner.spawn(level, catalog, world, animator);
        players = entities.stream().filter(entity -> entity.player).toList();
        changing = entities.stream()
                .filter(entity -> !entity.behaviours.isEmpty() || animator.animates(entity.id()))
                .toList();
        world.settle();
        contacts = new Contacts(this, entities);
        camera = new Camera(level, players.isEmpty() ? null : players.get(0));
        levelHash = hashOf(entities);
        for (Entity entity : changing) {
            animator.bind(entity);
            for (Behaviour behaviour : entity.behaviours) {
                behaviour.start(this);
                if (behaviour instanceof Behaviour.Active active) {
                    actors.add(new Actor(entity, active));
                }
            }
        }
    }

    /** Advances one tick with these keys held. After a win or a loss the world goes on, without the players. */
    public void step(Set<Key> keys) {
        held = keys;
        tick++;
        animator.apply(tick);
        for (int i = 0; i < actors.size(); i++) {
            Actor actor = actors.get(i);
            if (actor.entity().isAlive()) {
                actor.behaviour().tick(this);
            }
        }
        world.step(1.0 / TICKS_PER_SECOND);
        contacts.resolve(players);
        for (int i = 0; i < players.size(); i++) {
            if (players.get(i).y() > bottom) {
                end(Status.LOST);
            }
        }
        camera.tick();
        contacts.announce();
    }

    /** Advances so many ticks with the keys that the replay gives for each. */
    public void play(Replay replay, int ticks) {
        for (int i = 0; i < ticks; i++) {
            step(replay.keysAt(tick));
        }
    }

    /**
     * Calls the listener at the end of each tick in which an entity of one kind begins to overlap one of another. A
     * kind includes those that extend it.
     *
     * @throws IllegalArgumentException if a kind is not defined
     */
    public void onOverlap(String kind, String otherKind, BiConsumer<Entity, Entity> listener) {
        contacts.watch(ofKind(kind), ofKind(otherKind), listener);
    }

    public Level level() {
        return level;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** How many ticks have passed. */
    public int tick() {
        return tick;
    }

    public long score() {
        return score;
    }

    public void addScore(long points) {
        score += points;
    }

    public Status status() {
        return status;
    }

    /** How many keys the level began with. */
    public int keysInLevel() {
        return doorKeys.size();
    }

    /** How many keys are still to be collected before the exits open. */
    public int keysLeft() {
        int left = 0;
        for (int i = 0; i < doorKeys.size(); i++) {
            left += doorKeys.get(i).isAlive() ? 1 : 0;
        }
        return left;
    }

    /** The entities that are alive, back to front. */
    public List<Entity> entities() {
        return entities.stream().filter(Entity::isAlive).toList();
    }

    /** The entity with this id, alive or not. */
    public Optional<Entity> entity(String id) {
        return entities.stream().filter(entity -> entity.id().equals(id)).findFirst();
    }

    /** The entities that overlap or touch an area, alive or not, back to front. */
    public List<Entity> entitiesIn(Box area) {
        List<Entity> found = new ArrayList<>();
        world.forEachIn(area, body -> found.add(entities.get(body.index())));
        return found;
    }

    /** What the camera sees part of the way through the last tick, from 0 at its start to 1 at its end. */
    public Box camera(double blend) {
        return camera.view(blend);
    }

    public Snapshot snapshot() {
        DoubleStream.Builder numbers = DoubleStream.builder();
        State saver = value -> {
            numbers.add(value);
            return value;
        };
        exchange(saver);
        camera.exchange(saver);
        return new Snapshot(level, numbers.build().toArray());
    }

    /**
     * Goes back, or forward, to a snapshot.
     *
     * @throws IllegalArgumentException if it was taken from a game of another level
     */
    public void restore(Snapshot snapshot) {
        if (!snapshot.level.equals(level)) {
            throw new IllegalArgumentException("The snapshot is of another level than \"" + level.name() + "\"");
        }
        DoubleBuffer numbers = DoubleBuffer.wrap(snapshot.numbers);
        State loader = unused -> numbers.get();
        exchange(loader);
        camera.exchange(loader);
    }

    /** Sixteen hex digits that sum up the state. The camera is left out, so the size of the screen plays no part. */
    public String hash() {
        long[] hash = {levelHash};
        exchange(value -> {
            hash[0] = mix(hash[0], value);
            return value;
        });
        return HexFormat.of().toHexDigits(hash[0]);
    }

    static int ticksIn(double seconds) {
        return (int) Math.min(Integer.MAX_VALUE - 1, Math.round(seconds * TICKS_PER_SECOND));
    }

    boolean isHeld(Key key) {
        return held.contains(key);
    }

    void addDoorKey(Entity key) {
        doorKeys.add(key);
    }

    void end(Status outcome) {
        if (status == Status.PLAYING) {
            status = outcome;
            for (Entity player : players) {
                player.halt();
                if (outcome == Status.WON) {
                    player.strike(Pose.IDLE, tick);
                }
            }
        }
    }

    private void exchange(State state) {
        tick = state.count(tick);
        score = (long) state.number((double) score);
        status = state.choice(status, STATUSES);
        world.exchange(state::number);
        for (Entity entity : changing) {
            entity.exchange(state);
        }
    }

    private List<Entity> ofKind(String kind) {
        if (!catalog.hasKind(kind)) {
            throw new IllegalArgumentException("The kind " + Subject.quote(kind) + " is not defined."
                    + Subject.suggestion(kind, catalog.definitions().kinds().keySet()));
        }
        return entities.stream()
                .filter(entity -> catalog.isA(entity.kind(), kind))
                .toList();
    }

    private static long hashOf(List<Entity> entities) {
        long hash = 0;
        for (Entity entity : entities) {
            for (double value :
                    new double[] {entity.id().hashCode(), entity.x(), entity.y(), entity.width(), entity.height()}) {
                hash = mix(hash, value);
            }
        }
        return hash;
    }

    private static long mix(long hash, double value) {
        // Adding zero turns -0.0 into 0.0. The shift brings a double's busy top bits down, where they can spread.
        long mixed = (hash + 1) * HASH_MULTIPLIER ^ Double.doubleToLongBits(value + 0.0);
        return (mixed ^ mixed >>> 32) * HASH_MULTIPLIER;
    }
}
