package dev.ledge.runtime;

import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.model.Level;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Set;

/** Levels for tests, written as JSON with single quotes. */
public final class Levels {
    /** Ground across the whole of a default level, with its top at 560. */
    public static final String GROUND = "{id: 'ground', kind: 'platform', x: 0, y: 560, width: 960, height: 40}";
    /** A player who stands on {@link #GROUND}. */
    public static final String HERO = "{id: 'hero', kind: 'player', x: 100, y: 520}";

    private Levels() {}

    /** The text of a level with these top-level entries and one layer. Object n stands on line n + 1. */
    public static String text(String top, String... objects) {
        return ("{format: 'ledge-level', " + (top.isEmpty() ? "" : top + ", ") + "layers: [{id: 'main', objects: [\n"
                        + String.join(",\n", objects) + "\n]}]}")
                .replace('\'', '"');
    }

    public static LevelFile read(String text) throws LedgeException {
        return new Loader(Behaviours.SCHEMA)
                .level(JsonFile.parse(Path.of("level.json").toAbsolutePath(), text), null);
    }

    /** A level that has no errors. */
    public static Level level(String top, String... objects) {
        try {
            LevelFile file = read(text(top, objects));
            LedgeException.throwErrors(file.problems());
            return file.scene();
        } catch (LedgeException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Game game(String... objects) {
        return new Game(level("", objects));
    }

    public static void hold(Game game, int ticks, Key... keys) {
        for (int i = 0; i < ticks; i++) {
            game.step(Set.of(keys));
        }
    }

    public static Entity entity(Game game, String id) {
        return game.entity(id).orElseThrow();
    }
}
