package dev.ledge.runtime.game;

import dev.ledge.runtime.animation.Channel;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.physics.Response;
import java.util.List;
import java.util.Locale;

/** Changes a game's level as a whole, and keeps its physics, collision table and camera in step with that. */
final class Staging {
    final LiveLevel live;

    private final Game game;

    Staging(Game game, LiveLevel live) {
        this.game = game;
        this.live = live;
    }

    /** A part of the level's own properties that no timeline can change, such as its rules. */
    Props unanimated(String key) {
        return live.lastSet(null).child(key);
    }

    /** The catalog that a track's values are to be worked out with now. */
    Catalog catalogFor(Channel channel) {
        return channel.readsCatalog() ? live.catalog() : live.lastCatalog();
    }

    void set(List<String> path, Value value) {
        Settings.check("the level", Level.SECTIONS, path, value);
        live.set(path, value);
        if (path.get(0).equals(Level.GRAVITY.name())) {
            game.world.setGravity(gravity());
        }
        follow();
    }

    void setResponse(String group, String otherGroup, Response response) {
        live.set(List.of(Groups.TABLE, otherGroup, group), Value.Null.NULL);
        live.set(
                List.of(Groups.TABLE, group, otherGroup),
                Value.of(response.name().toLowerCase(Locale.ROOT)));
        follow();
    }

    /** Takes the properties, layers and definitions of another version of the level, under what play has changed. */
    void rebase(Level version) {
        Vec before = gravity();
        live.rebase(version);
        if (!gravity().equals(before)) {
            game.world.setGravity(gravity());
        }
        follow();
    }

    void follow() {
        game.senses().note(live.now().props());
        game.table.follow(live.now().props());
        game.camera.follow(live.now());
    }

    @SuppressWarnings("ReferenceEquality") // An unchanged stage is the same instance.
    void exchange(State state) {
        Level before = live.now();
        live.exchange(state);
        if (live.now() != before) {
            follow();
        }
    }

    private Vec gravity() {
        return Level.GRAVITY.get(live.now().props());
    }
}
