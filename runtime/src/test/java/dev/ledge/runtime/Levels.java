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
import java.util.List;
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
        return sound(text(top, objects));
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

    /**
     * The text of a level with a tile layer "ground" behind its objects. Its tileset "t" has a solid tile 0, a one-way 1, a
     * slope 2, low spikes 3, a ladder 4, scenery 5, and the halves 6 and 7 of a gentle slope.
     */
    public static String tiledText(String layer, List<String> rows, String... objects) {
        String tileset =
                "tilesets: {t: {image: 'builtin:terrain.png', collision: 'solid', tiles: {'1': {collision: 'oneWay'},"
                        + " '2': {collision: 'slope'}, '3': {collision: 'hazard', height: 0.5}, '4': {collision: 'ladder'},"
                        + " '5': {collision: 'none'}, '6': {collision: 'slope', right: 0.5}, '7': {collision: 'slope', left: 0.5}}}}";
        String tiles = "{id: 'ground', type: 'tiles', tilesets: ['t'], " + layer + " rows: ['"
                + String.join("', '", rows) + "']}, ";
        return text(tileset, objects).replace("layers: [", "layers: [" + tiles.replace('\'', '"'));
    }

    /** A {@linkplain #tiledText level with tiles} that has no errors. */
    public static Level tiled(String layer, List<String> rows, String... objects) {
        return sound(tiledText(layer, rows, objects));
    }

    private static Level sound(String text) {
        try {
            LevelFile file = read(text);
            LedgeException.throwErrors(file.problems());
            return file.scene();
        } catch (LedgeException e) {
            throw new UncheckedIOException(e);
        }
    }
}
