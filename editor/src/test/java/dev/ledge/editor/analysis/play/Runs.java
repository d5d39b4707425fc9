package dev.ledge.editor.analysis.play;

import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Input;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.model.Level;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small level and ways to play it, for the tests of runs. */
final class Runs {
    private Runs() {}

    /** Flat ground with a pit from 400 to 560, a player at 100, a coin, and an exit beyond the pit. */
    static String text(String... more) {
        return ("{format: 'ledge-level', width: 960, height: 600, layers: [{id: 'main', objects: ["
                        + "{id: 'near', kind: 'platform', x: 0, y: 560, width: 400, height: 40},"
                        + "{id: 'far', kind: 'platform', x: 560, y: 560, width: 400, height: 40},"
                        + "{id: 'hero', kind: 'player', x: 100, y: 520}, {id: 'coin', kind: 'coin', x: 200, y: 530},"
                        + "{id: 'door', kind: 'exit', x: 800, y: 496}"
                        + Stream.of(more).map(object -> "," + object).collect(Collectors.joining()) + "]}]}")
                .replace('\'', '"');
    }

    static Level level(String... more) {
        try {
            return new Loader(Behaviours.SCHEMA)
                    .level(JsonFile.parse(Path.of("level.json"), text(more)), null)
                    .scene();
        } catch (LedgeException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Level bridged() {
        return level("{id: 'bridge', kind: 'platform', x: 400, y: 560, width: 160, height: 16}");
    }

    static void hold(Recording recording, Game game, int ticks, Key... keys) {
        for (int i = 0; i < ticks; i++) {
            recording.beforeTick(game, Input.NONE.withKeys(Set.of(keys)));
            game.step(Set.of(keys));
            recording.afterTick(game);
        }
    }
}
