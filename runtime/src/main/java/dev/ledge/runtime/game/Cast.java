package dev.ledge.runtime.game;

import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A game's entities: those of its level, and then those spawned in play. Each is at the index of its body. */
final class Cast {
    /** The most spawned entities that can exist at once. It stops a spawner of spawners from filling the memory. */
    static final int MOST_SPAWNED = 10_000;

    /** How long the place of a removed entity is kept for it to fade out in, in seconds. */
    private static final double FADING_TIME = 0.5;

    /** Stands for the group of all entities. */
    static final String EVERYONE = "";

    // The keys of a recipe, which is all that it takes to make a spawned entity again.
    private static final String LAYER = "layer";
    private static final String PARENT = "parent";
    private static final String OWN = "own";
    private static final String PLACED = "placed";

    final List<Entity> entities = new ArrayList<>();
    int fromLevel;

    // They count changes to who has which behaviours and tags.
    int levelVersion;
    int spawnVersion;

    /** The farthest that any picture has reached beyond its body, in pixels. */
    private double overhang;

    private final Game game;
    private final List<Props> recipes = new ArrayList<>();

    /** The level's entities that are always in the state, and those that have joined it by being changed. */
    private final List<Entity> regular = new ArrayList<>();

    private final List<Entity> altered = new ArrayList<>();

    /** Those whose pictures may reach farther than {@link #overhang} says. Only drawing needs to know, so it measures them. */
    private final List<Entity> turned = new ArrayList<>();

    private final Map<List<Object>, List<String>> groupLists = new HashMap<>();

    /** What {@link Group#set} has given to each group, for members still to come. */
    private Props groupSettings = Props.EMPTY;

    private int spawnedEver;

    // No slot before this one was vacant in this tick, which spares a crowd that is spawned at once from searching anew
    // for each.
    private int searchedTo;
    private int searchedIn = -1;

    /** The level's entities by id; empty until one is asked for. */
    private final Map<String, Entity> byId = new HashMap<>();

    Cast(Game game) {
        this.game = game;
    }

    void populate(Level level) {
        for (int index = 0; index < level.layers().size(); index++) {
            for (LevelObject object : objectsOf(level.layers().get(index))) {
                Props rest = Groups.resolve(game.catalog(), level.props(), object);
                Props props = game.animator.openings.firstFrame(object.id(), rest);
                BodyType type = BodySetup.type(props, false);
                Box box = bodyBox(object, props);
                Body body = game.animator.openings.moves(object.id(), rest)
                        ? game.world.addSteered(type, box)
                        : game.world.add(type, box);
                Entity entity = new Entity(game, object, index, props, body);
                entities.add(entity);
                game.animator.attach(entity, rest);
                // Tiles never change, so they stay out of the state.
                entity.tracked = !entity.behaviours.isEmpty() && !object.kind().equals(TileBodies.KIND);
                if (entity.tracked) {
                    regular.add(entity);
                }
            }
        }
        fromLevel = entities.size();
    }

    void start() {
        regular.forEach(this::start);
    }

    /** Adds an entity and its parts, unless there are too many. {@code parent} is the id of what made it, or empty. */
    @Nullable
    Entity spawn(String kind, Props own, int layer, String parent) {
        LevelObject whole = new LevelObject(kind + "#" + (spawnedEver + 1), kind, withGroupSettings(kind, own));
        List<LevelObject> all = Parts.expand(game.catalog(), whole);
        int[] slots = vacantSlots().limit(all.size()).toArray();
        if (slots.length < all.size()) {
            return null;
        }
        Entity entity = create(slots[0], recipe(all.get(0), layer, parent));
        for (int i = 1; i < all.size(); i++) {
            LevelObject part = all.get(i);
            Props stated = withGroupSettings(part.kind(), part.props());
            if (Lifetime.SETTINGS.isIn(entity.props())) {
                stated = stated.withAt(Lifetime.SETTINGS.path(), Lifetime.SETTINGS.in(entity.props()));
            }
            create(slots[i], recipe(part.withProps(stated), layer, whole.id()));
        }
        spawnedEver++;
        return entity;
    }

    /** Does what {@link Game#spawn} says. */
    Entity spawnInFront(String kind, double x, double y) {
        if (!game.catalog().hasKind(kind)) {
            throw GroupNames.undefined(game, kind);
        }
        if (!Double.isFinite(x + y)) {
            throw new IllegalArgumentException(
                    "The position of a new " + kind + " must be finite, not " + x + ", " + y);
        }
        Entity entity = spawn(kind, Props.EMPTY.with("x", x).with("y", y), frontLayer(), "");
        if (entity == null) {
            throw new IllegalStateException("No more than " + MOST_SPAWNED + " spawned objects can exist at once");
        }
        return entity;
    }

    /** A layer that is fixed to the screen counts only if there is no other, since its objects are not drawn where their bodies are. */
    int frontLayer() {
        return game.level().objectLayers().stream()
                .reduce((back, front) -> ObjectLayer.ON_SCREEN.get(front.props()) ? back : front)
                .map(game.level().layers()::lastIndexOf)
                .orElse(0);
    }

    private Props withGroupSettings(String kind, Props own) {
        Props stated = own;
        for (String group : groupsOf(kind, own)) {
            stated = stated.over(groupSettings.child(group));
        }
        return stated.over(groupSettings.child(EVERYONE));
    }

    private static Props recipe(LevelObject object, int layer, String parent) {
        return Props.EMPTY
                .with(Keys.ID, object.id())
                .with(Keys.KIND, object.kind())
                .with(LAYER, layer)
                .with(PARENT, parent)
                .with(OWN, object.props());
    }

    /** Adds an entity for an object that has been put in the level since the game began. */
    void place(LevelObject object, int layer) {
        vacantSlots()
                .findFirst()
                .ifPresent(slot -> create(slot, recipe(object, layer, "").with(PLACED, Value.Bool.TRUE)));
    }

    /** Adds an entity made as one that was spawned in another game. */
    Entity spawnLike(Entity entity, Cast other, int layer) {
        return create(
                entities.size(),
                other.recipes.get(entity.body.index() - other.fromLevel).with(LAYER, layer));
    }

    /** Whether an entity still has its place, which a spawned one gives up some time after it is removed. */
    boolean holds(Entity entity) {
        return entity.body.index() < entities.size() && entities.get(entity.body.index()) == entity;
    }

    /** Whether play made it, and no object of the level. */
    boolean wasSpawned(Entity entity) {
        return entity.body.index() >= fromLevel
                && !recipes.get(entity.body.index() - fromLevel).has(PLACED);
    }

    /** The entity of the level's object with this id. */
    @Nullable
    Entity standingFor(String id) {
        Entity found = ofLevel(id);
        for (int i = fromLevel; i < entities.size() && (found == null || found.isErased()); i++) {
            found = entities.get(i).id().equals(id) && !wasSpawned(entities.get(i)) ? entities.get(i) : null;
        }
        return found == null || found.isErased() ? null : found;
    }

    /** The entity with this id, whether it is of the level or was spawned. */
    Optional<Entity> find(String id) {
        return Optional.ofNullable(standingFor(id))
                .or(() -> entities.subList(fromLevel, entities.size()).stream()
                        .filter(entity -> entity.id().equals(id) && wasSpawned(entity))
                        .findFirst());
    }

    List<Entity> in(Box area) {
        game.backlog.catchUp();
        measureTurned();
        List<Entity> found = new ArrayList<>();
        game.world.forEachIn(area.grown(overhang), body -> {
            Entity entity = Entity.of(body);
            Box picture = entity.look().transform().bounds(entity.box()).union(entity.box());
            if (picture.grown(body.spin().angle() == 0 ? 0 : picture.width() + picture.height())
                    .touches(area)) {
                found.add(entity);
            }
        });
        return found;
    }

    int childrenAlive(Entity parent) {
        int count = 0;
        for (int i = 0; i < recipes.size(); i++) {
            count += entities.get(fromLevel + i).isAlive()
                            && recipes.get(i).text(PARENT, "").equals(parent.id())
                    ? 1
                    : 0;
        }
        return count;
    }

    void setForGroup(String group, List<String> path, Value value) {
        groupSettings = groupSettings.with(group, groupSettings.child(group).withAt(path, value));
    }

    /** Entities that are in the same groups share one list, so the collision table can know it by identity. */
    List<String> groupsOf(String kind, Props props) {
        return groupLists.computeIfAbsent(
                List.of(kind, Groups.TAGS.get(props)), unused -> Groups.of(game.catalog(), kind, props));
    }

    /** Call before an entity is changed. */
    void track(Entity entity) {
        if (!entity.tracked) {
            entity.tracked = true;
            altered.add(entity);
        }
    }

    /** Call after an entity's behaviours or tags have changed. */
    void recast(Entity entity) {
        if (entity.body.index() < fromLevel) {
            levelVersion++;
        } else {
            spawnVersion++;
        }
        game.table.refresh();
    }

    void noteTurned(Entity entity) {
        // In a game that is never drawn, spawned entities that are long gone would pile up here.
        if (turned.size() > entities.size()) {
            measureTurned();
        }
        turned.add(entity);
    }

    void noteOverhang(Box picture, Box body, boolean spins) {
        Box both = picture.union(body);
        overhang = Math.max(
                overhang,
                spins
                        ? both.width() + both.height()
                        : Math.max(both.width() - body.width(), both.height() - body.height()));
    }

    void exchangeTally(State state) {
        spawnedEver = state.count(spawnedEver);
        groupSettings = state.props(groupSettings);
    }

    void exchange(State state) {
        searchedIn = -1;
        exchangeTally(state);
        for (Entity entity : regular) {
            entity.exchange(state);
        }
        exchangeAltered(state);
        int spawned = state.count(recipes.size());
        if (spawned < recipes.size()) {
            recipes.subList(spawned, recipes.size()).clear();
            entities.subList(fromLevel + spawned, entities.size()).clear();
            game.world.truncate(entities.size());
            spawnVersion++;
        }
        for (int i = 0; i < spawned; i++) {
            Props had = i < recipes.size() ? recipes.get(i) : Props.EMPTY;
            Props recipe = state.props(had);
            (recipe.equals(had) ? entities.get(fromLevel + i) : create(fromLevel + i, recipe)).exchange(state);
        }
    }

    private void exchangeAltered(State state) {
        int count = state.count(altered.size());
        List<Entity> before = List.copyOf(altered);
        before.forEach(entity -> entity.tracked = false);
        altered.clear();
        for (int i = 0; i < count; i++) {
            Entity entity = entities.get(
                    state.count(i < before.size() ? before.get(i).body.index() : -1));
            track(entity);
            entity.exchange(state);
        }
        before.stream().filter(entity -> !entity.tracked).forEach(Entity::revert);
    }

    private Entity create(int slot, Props recipe) {
        LevelObject object = new LevelObject(recipe.text(Keys.ID, ""), recipe.text(Keys.KIND, ""), recipe.child(OWN));
        Props rest = Groups.resolve(game.catalog(), game.level().props(), object);
        Props props = game.animator.openings.firstFrame(object.id(), rest);
        BodyType type = BodySetup.type(props, false);
        Box box = bodyBox(object, props);
        boolean fresh = slot == entities.size();
        Body body = fresh ? game.world.add(type, box) : game.world.replace(entities.get(slot).body, type, box);
        int layer = recipe.get(LAYER) instanceof Value.Num number ? (int) number.value() : 0;
        Entity entity = new Entity(game, object, layer, props, body);
        entity.tracked = true;
        if (fresh) {
            entities.add(entity);
            recipes.add(recipe);
        } else {
            entities.set(slot, entity);
            recipes.set(slot - fromLevel, recipe);
        }
        game.animator.attach(entity, rest);
        spawnVersion++;
        start(entity);
        return entity;
    }

    private void start(Entity entity) {
        entity.behaviours.forEach(behaviour -> behaviour.start(game));
    }

    private void measureTurned() {
        turned.forEach(Entity::measure);
        turned.clear();
    }

    private Collection<LevelObject> objectsOf(Layer layer) {
        if (layer instanceof TileLayer tiles) {
            return TileBodies.of(tiles, game.catalog().definitions());
        }
        return layer instanceof ObjectLayer holder ? holder.objects() : List.of();
    }

    private @Nullable Entity ofLevel(String id) {
        if (byId.isEmpty()) {
            entities.subList(0, fromLevel).forEach(entity -> byId.putIfAbsent(entity.id(), entity));
        }
        return byId.get(id);
    }

    private IntStream vacantSlots() {
        searchedTo = searchedIn == game.tick() ? searchedTo : fromLevel;
        searchedIn = game.tick();
        while (searchedTo < entities.size() && !isVacant(entities.get(searchedTo))) {
            searchedTo++;
        }
        return IntStream.range(searchedTo, fromLevel + MOST_SPAWNED)
                .filter(slot -> slot >= entities.size() || isVacant(entities.get(slot)));
    }

    private boolean isVacant(Entity entity) {
        if (!wasSpawned(entity)) {
            // What was placed is remembered for as long as it is in the level, or it would come back to life.
            return entity.isErased();
        }
        return !entity.isAlive() && game.tick() - entity.removedAt() > game.ticksIn(FADING_TIME);
    }

    /** A level that was built in code has not been through the reader's checks. */
    private Box bodyBox(LevelObject object, Props props) {
        Box box = ObjectProperties.box(props);
        if (box.width() <= 0 || box.height() <= 0) {
            throw new IllegalArgumentException("The size of " + object.kind() + " " + object.id()
                    + " must be positive, not " + Names.number(box.width()) + " by " + Names.number(box.height()));
        }
        return game.catalog().bodyBox(props).moved(box.topLeft());
    }
}
