package dev.ledge.editor.analysis.reach;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.interop.Fixtures;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.model.Level;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;

/** Levels for the tests of reachability. The usual player is 32 by 40, runs at 220 px/s and jumps 131 px. */
final class Courses {
    /** Ground across the whole level, with its top at 560. */
    static final String GROUND = box("ground", "platform", 0, 560, 960, 40, "");

    static final String HERO = hero("");

    private Courses() {}

    static String hero(String platformer) {
        return at("hero", "player", 40, 520, "'behaviours': {'platformer': {" + platformer + "}}");
    }

    static String coin(double x, double y) {
        return at("goal", "coin", x, y, "");
    }

    static String at(String id, String kind, double x, double y, String more) {
        return "{'id': '" + id + "', 'kind': '" + kind + "', 'x': " + x + ", 'y': " + y
                + (more.isEmpty() ? "" : ", " + more) + "}";
    }

    static String box(String id, String kind, double x, double y, double width, double height, String more) {
        return at(id, kind, x, y, "'width': " + width + ", 'height': " + height + (more.isEmpty() ? "" : ", " + more));
    }

    /** Four walls, 16 px thick, around a room of 64 px with its top left here. */
    static String cell(double x, double y) {
        return String.join(
                ",\n",
                box("left", "wall", x - 16, y - 16, 16, 96, ""),
                box("right", "wall", x + 64, y - 16, 16, 96, ""),
                box("roof", "wall", x, y - 16, 64, 16, ""),
                box("floor", "wall", x, y + 64, 64, 16, ""));
    }

    /** A level with these keys, each followed by a comma, and these objects. */
    static Level level(String keys, String... objects) {
        return read(Fixtures.level(keys, objects));
    }

    static Level read(String json) {
        try {
            LevelFile file = new Loader(Behaviours.SCHEMA)
                    .level(JsonFile.parse(Path.of("level.json").toAbsolutePath(), json.replace('\'', '"')), null);
            LedgeException.throwErrors(file.problems());
            return file.scene();
        } catch (LedgeException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Holds that a run collects its goal in a game of its own, by the last tick and no sooner. */
    static void assertCollects(Level level, Outcome outcome) {
        Game game = new Game(level);
        Entity goal = game.entity(outcome.goal().id()).orElseThrow();
        BooleanSupplier done =
                outcome.goal().type() == Goal.Type.EXIT ? () -> game.status() == Status.WON : goal::wasCollected;
        game.play(outcome.run().replay(), outcome.run().ticks() - 1);
        assertThat(done.getAsBoolean()).as("%s a tick early", goal).isFalse();
        game.play(outcome.run().replay(), 1);
        assertThat(done.getAsBoolean()).as("%s at the end of its run", goal).isTrue();
    }
}
