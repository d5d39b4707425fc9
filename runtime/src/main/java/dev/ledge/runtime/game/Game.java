package dev.ledge.runtime.game;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Circle;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.physics.Response;
import dev.ledge.runtime.physics.World;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;

/**
 * A level being played. It advances only by {@link #step}, in ticks of a fixed length and in a fixed order: input,
 * timelines, behaviours, physics, contacts, rules. The same level and input give the same game on every machine.
 *
 * <p>A game is not thread-safe, but shares nothing that changes with any other game.
 */
public final class Game {
    /** The {@linkplain #tickRate tick rate} of a level that states none. */
    public static final int TICKS_PER_SECOND = 60;

    private static final List<Status> STATUSES = List.of(Status.values());

    final World world;
    final Cast cast = new Cast(this);
    final Nest nest = new Nest();
    final Backlog backlog = new Backlog();
    final Role<Entity> players = Role.ofEntities(cast, entity -> entity.player);
    final CollisionTable table;
    final Contacts contacts;
    final Respawns respawns;
    final Dice dice;
    final Animator animator;
    final Staging staging;
    final Camera camera = new Camera(this);
    final Reviser reviser = new Reviser(this);

    final Controls controls = new Controls(this);
    private final Level level;
    private final int tickRate;
    private final LiveLevel live;
    private final Sounds sounds;
    private final Timelines timelines;
    private final Role<Behaviour> actors = Role.ofBehaviours(cast, Behaviour.Active.class);
    private final Role<Behaviour> doorKeys = Role.ofBehaviours(cast, DoorKey.class);

    private final Clock clock = new Clock(this);
    private final long levelHash;
    private final Variables variables = new Variables(this);
    private final Effects effects = new Effects(this);
    private final Journey journey = new Journey(this);
    private final Senses senses = new Senses(cast);
    private final Rules rules;
    private int tick;
    private long score;

    /** How many numbers the last snapshot took, which the next will most likely take too. */
    private int snapshotLength;

    private Status status = Status.PLAYING;

    /** Starts a level, such as one from {@code Ledge.load}. */
    public Game(Level level) {
        this.level = level;
        Props physics = PlayProperties.PHYSICS.in(level.props());
        tickRate = PlayProperties.TICK_RATE.get(physics);
        dice = new Dice(PlayProperties.SEED.get(physics));
        live = new LiveLevel(level, backlog);
        sounds = new Sounds(this, live);
        staging = new Staging(this, live);
        world = new World(level.bounds(), Level.GRAVITY.get(level.props()));
        table = new CollisionTable(world);
        contacts = new Contacts(this);
        respawns = new Respawns(this);
        animator = new Animator(this);
        timelines = new Timelines(animator);
        rules = new Rules(this);
        cast.populate(Parts.expanded(level, catalog()));
        staging.follow();
        animator.start();
        nest.start(this);
        world.settle();
        levelHash = Hasher.ofLayout(cast.entities);
        cast.start();
        camera.start();
    }

    /** Advances one tick with these keys held. After a win or a loss the world goes on, without the players. */
    public void step(Set<Key> keys) {
        step(Input.NONE, keys);
    }

    /** Advances one tick with these keys, this pointer and so on. */
    public void step(Input input) {
        step(input, input.keys());
    }

    private void step(Input input, Set<Key> keys) {
        tick++;
        controls.take(input, animator.tick() ? Set.of() : keys);
        List<Behaviour> active = actors.members();
        for (int i = 0; i < active.size(); i++) {
            Behaviour behaviour = active.get(i);
            if (behaviour.body.isEnabled()) {
                behaviour.tick(this);
            }
        }
        nest.tick(1.0 / tickRate);
        contacts.prepare();
        world.step(1.0 / tickRate);
        rules.scheduler.noteContacts();
        contacts.resolve();
        respawns.tick();
        camera.tick();
        animator.announce();
        rules.tick();
        contacts.announce();
    }

    /** Advances so many ticks with the input that the replay gives for each. It stays in its level; see {@link Playthrough}. */
    public void play(Replay replay, int ticks) {
        if (journey.ticks() == 0) {
            replay.start().ifPresent(this::movePlayerTo);
        }
        for (int i = 0; i < ticks; i++) {
            step(replay.inputAt(journey.ticks()));
        }
    }

    /** What paces the game in a window: pause, time scale, and drawing between ticks. */
    public Clock clock() {
        return clock;
    }

    /** The timelines of the level and of its entities' kinds, to play, stop, seek and listen to. */
    public Timelines timelines() {
        return timelines;
    }

    /** Sends and hears messages, goes to other levels, and tells of rules that were stopped. */
    public Rules rules() {
        return rules;
    }

    /** What rules and texts know by name, such as {@code lives}. */
    public Variables variables() {
        return variables;
    }

    /** Speech, questions, the pen, shaking and the drawing order. */
    public Effects effects() {
        return effects;
    }

    /** Plays and stops sounds by name. */
    public Sounds sounds() {
        return sounds;
    }

    /** Where it stands among the levels of a {@link Playthrough}. */
    public Journey journey() {
        return journey;
    }

    @Internal
    public Senses senses() {
        return senses;
    }

    /** The physics, for its queries and settings. Add bodies only by {@link #spawn}, and step only by {@link #step}. */
    public World world() {
        return world;
    }

    /** The level as it was given. */
    public Level level() {
        return level;
    }

    /** The level with its own properties and its layers' as play has changed them. Its objects are those it began with. */
    public Level stage() {
        return live.now();
    }

    /** Looks up names under the {@linkplain #stage stage}'s palette. */
    public Catalog catalog() {
        return live.catalog();
    }

    /**
     * Changes a property of the level, such as {@code gravity.y} or {@code camera.zoom}.
     *
     * @throws IllegalArgumentException if there is no such property, or the value is not allowed
     */
    public void setLevelProperty(String path, Value value) {
        staging.set(Settings.path(path), value);
    }

    /** The same for a property of a layer, such as {@code opacity}. */
    public void setLayerProperty(String layerId, String path, Value value) {
        live.setOfLayer(layerId, Settings.path(path), value);
    }

    /**
     * Brings an edited version of the level into the play, at once and at a cost that follows what was edited. Snapshots
     * from before the edit stay good, and take it back.
     *
     * @return false if some edit, such as one of a kind or a timeline, takes a new game that {@linkplain #takeOver takes over}
     */
    public boolean revise(Level edited) {
        return reviser.revise(edited);
    }

    /**
     * Goes on from where a game of another version of the level stands. Listeners and filters are not handed on.
     *
     * @throws IllegalStateException if this game has been played already
     */
    public void takeOver(Game other) {
        if (tick != 0) {
            throw new IllegalStateException("Only a game at its start can take over, and this one is at tick " + tick);
        }
        new Succession(other, this).run();
    }

    /** Puts the first player, if there is one, with the middle of its feet at a point, and the camera on it. */
    public void movePlayerTo(Vec feet) {
        player().ifPresent(player -> player.teleport(feet.x() - player.width() / 2, feet.y() - player.height()));
        camera.start();
    }

    /** The first of the entities that the keys steer. */
    public Optional<Entity> player() {
        return players.members().isEmpty()
                ? Optional.empty()
                : Optional.of(players.members().get(0));
    }

    /** Ticks in a second of play. */
    public int tickRate() {
        return tickRate;
    }

    /** How many ticks have passed. */
    public int tick() {
        return tick;
    }

    /** How much play time has passed. */
    public double seconds() {
        return (double) tick / tickRate;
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

    /** Wins the level, unless it is won or lost already. The players stop, and all else goes on. */
    public void win() {
        end(Status.WON);
    }

    /** Loses the level, unless it is won or lost already. */
    public void lose() {
        end(Status.LOST);
    }

    /** Whether a key is held in this tick. None is while a cut-scene holds the players. */
    public boolean isHeld(Key key) {
        return controls.isHeld(key);
    }

    /** Throws the game's own dice, which snapshots and replays repeat: a number from 0 up to 1. */
    public double random() {
        return (dice.next() + 1) / 2;
    }

    /** How many times a player has died. */
    public int deaths() {
        return respawns.deaths();
    }

    /** How many keys the level has, collected or not. */
    public int keysInLevel() {
        return doorKeys.members().size();
    }

    /** How many keys are still to be collected before the exits open. */
    public int keysLeft() {
        List<Behaviour> keys = doorKeys.members();
        int left = 0;
        for (int i = 0; i < keys.size(); i++) {
            left += keys.get(i).entity.isAlive() ? 1 : 0;
        }
        return left;
    }

    /** The entities that are alive: the level's back to front, and then those that were spawned. */
    public List<Entity> entities() {
        return all().members();
    }

    /** The entity with this id, alive or not. */
    public Optional<Entity> entity(String id) {
        return cast.find(id);
    }

    /** The entities whose boxes or pictures overlap or touch an area, alive or not, back to front. */
    public List<Entity> entitiesIn(Box area) {
        return cast.in(area);
    }

    /** Every entity, for queries. */
    public Group all() {
        return new Group(this, null);
    }

    /**
     * The entities with a tag, or of a kind or the kinds that extend it.
     *
     * @throws IllegalArgumentException if it is no kind, and nothing in the level or its kinds has it as a tag
     */
    public Group group(String name) {
        return new Group(this, known(name));
    }

    /** Adds an object of a kind with its top left at a point, on the front layer. Its id is its kind, # and a number. */
    public Entity spawn(String kind, double x, double y) {
        return cast.spawnInFront(kind, x, y);
    }

    /**
     * Throws the dynamic bodies that a circle touches away from its centre and upwards, and lights the bombs in it.
     *
     * @param speed how fast a body of mass 1 at the centre is thrown outwards, in px/s; at the rim it is half as fast
     * @param lift how fast it is thrown upwards as well
     */
    public void blast(Circle area, double speed, double lift) {
        Bomb.blast(this, area, speed, lift, false);
    }

    /**
     * Sets a bomb off now, just as its fuse would.
     *
     * @throws IllegalArgumentException if the entity has no bomb behaviour
     */
    public void detonate(Entity bomb) {
        Bomb behaviour = bomb.behaviour(Bomb.class);
        if (behaviour == null) {
            throw new IllegalArgumentException(bomb + " is not a bomb");
        }
        behaviour.detonate(this);
    }

    /** Sets what the first {@linkplain #group group} does on meeting the second, over what the level's table says. */
    public void setResponse(String group, String otherGroup, Response response) {
        staging.setResponse(known(group), known(otherGroup), response);
    }

    /**
     * Makes members of two groups pass through each other unnoticed unless a test allows their contact. The test may be
     * asked many times in a tick, and must change nothing. No body sleeps in a game with a filter.
     */
    public void filter(String group, String otherGroup, BiPredicate<Entity, Entity> test) {
        table.addFilter(known(group), known(otherGroup), test);
    }

    /** Calls the listener at the end of each tick in which a member of one {@linkplain #group group} begins to overlap one of another. */
    public void onOverlap(String group, String otherGroup, BiConsumer<Entity, Entity> listener) {
        onOverlap(group, otherGroup, Contacts.onBegin(listener));
    }

    /** Follows the overlaps between two groups as they begin, last and end. */
    public void onOverlap(String group, String otherGroup, ContactListener listener) {
        contacts.add(new Watch(this, false, known(group), known(otherGroup), listener));
    }

    /** Calls the listener at the end of each tick in which a member of one group hits, or comes to rest against, one of another. */
    public void onCollision(String group, String otherGroup, BiConsumer<Entity, Entity> listener) {
        onCollision(group, otherGroup, Contacts.onBegin(listener));
    }

    /** Follows the collisions between two groups as they begin, last and end. */
    public void onCollision(String group, String otherGroup, ContactListener listener) {
        contacts.add(new Watch(this, true, known(group), known(otherGroup), listener));
    }

    /** What the camera sees part of the way through the last tick, from 0 at its start to 1 at its end. */
    public Box camera(double blend) {
        return camera.view(blend).moved(effects.shaking());
    }

    /** Its whole state, to {@link #restore} later. Listeners and filters are no part of it. */
    public Snapshot snapshot() {
        Tape tape = new Tape(snapshotLength);
        exchange(tape);
        camera.exchange(tape);
        snapshotLength = tape.length();
        return new Snapshot(this, tape);
    }

    /**
     * Goes back, or forward, to a snapshot. Spawned entities may be made anew, so find them again by id.
     *
     * @throws IllegalArgumentException if it was taken from a game of another level
     */
    @SuppressWarnings("ReferenceEquality") // The same level needs no comparing, which would read all of it.
    public void restore(Snapshot snapshot) {
        if (snapshot.level != level && !snapshot.level.equals(level)) {
            throw new IllegalArgumentException("The snapshot is of another level than \"" + level.name() + "\"");
        }
        sounds.interrupt();
        backlog.catchUp();
        reviser.restore(snapshot.revision);
        journey.leg = snapshot.leg;
        State loader = snapshot.tape.player();
        exchange(loader);
        camera.exchange(loader);
        contacts.restore(snapshot.contacts);
    }

    /** Sixteen hex digits that sum up the state. The camera is left out, so the size of the screen plays no part. */
    public String hash() {
        Hasher hasher = new Hasher(levelHash);
        exchange(hasher);
        return HexFormat.of().toHexDigits(hasher.hash());
    }

    void exchangeTally(State state) {
        tick = state.count(tick);
        score = (long) state.number((double) score);
        status = state.choice(status, STATUSES);
        dice.exchange(state);
        respawns.exchange(state);
    }

    int ticksIn(double seconds) {
        return (int) Math.min(Integer.MAX_VALUE / 2, Math.round(seconds * tickRate));
    }

    private void end(Status outcome) {
        if (status == Status.PLAYING) {
            status = outcome;
            for (Entity player : players.members()) {
                player.halt();
                if (outcome == Status.WON) {
                    player.strike(Pose.IDLE, tick);
                }
            }
        }
    }

    /** The world comes last: bringing entities back touches their bodies, and it has the last word on those. */
    private void exchange(State state) {
        backlog.catchUp();
        exchangeTally(state);
        staging.exchange(state);
        cast.exchange(state);
        animator.exchange(state);
        rules.exchange(state);
        world.exchange(state::number);
    }

    private String known(String group) {
        return GroupNames.known(this, group);
    }
}
