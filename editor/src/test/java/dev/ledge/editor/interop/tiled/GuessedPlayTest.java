package dev.ledge.editor.interop.tiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.Mapping;
import dev.ledge.editor.interop.foreign.Vocabulary;
import dev.ledge.editor.interop.importers.Importers;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Value;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the guessed mapping makes of maps. */
class GuessedPlayTest extends MapTestBase {
    private static final String FLOOR = "0,0,0,0,1,1,1,1";
    private static final String START = "<object name='PlayerStart' x='4' y='4'><point/></object>";

    @ParameterizedTest
    @CsvSource({
        "Player_1, player",
        "enemy_spawn, enemy",
        "GoldCoins, coin",
        "level-end, exit",
        "One Way, plank",
        "Monkey, ''",
        "BackgroundWall, none",
        "MovingPlatform, lift"
    })
    void namesAreReadWordByWord(String name, String kind) {
        assertThat(Vocabulary.kind(name).orElse("")).isEqualTo(kind);
    }

    @Test
    void importedPlatformerIsWonByRunningRight() throws IOException {
        Game game = new Game(
                importing(
                        SHEET
                                + layer("name='Ground'", FLOOR)
                                + objects(
                                        START
                                                + "<object type='Gem' x='14' y='2' width='4' height='4'/><object type='goal' x='28' width='4' height='8'/>")));

        game.play(holding("right"), 120);

        assertThat(game.status()).isEqualTo(Status.WON);
        assertThat(game.score()).isEqualTo(50);
    }

    @Test
    void enemyThatReachesIntoAWallIsPutWhereItStartsButABuriedOneIsLeft() throws IOException {
        Level level = importing(SHEET
                + layer("name='Collision'", "0,0,0,1,1,1,1,1")
                + objects("<object name='a' type='mob' x='15' y='2' width='10' height='6'/>"
                        + "<object name='b' type='mob' x='2' y='9' width='4' height='4'/>"));

        assertThat(box(level, "a")).isEqualTo(new Box(14, 2, 10, 6));
        assertThat(new Game(level).entity("a").orElseThrow().box()).isEqualTo(box(level, "a"));
        assertThat(box(level, "b").y()).isEqualTo(9);
        assertThat(notes).contains("These reached into solid tiles, and were moved clear: \"cave/a\".");
    }

    @Test
    void startIsToldByItsNameAmongObjectsOfAClassThatTellsNothing() throws IOException {
        Level level = importing(objects(
                "<object name='player-start' type='Location'/><object name='player house' type='Location' x='9'/>"));

        assertThat(level.objects().map(object -> BuiltIns.catalog(level).isA(object.kind(), "player")))
                .containsExactly(true, false);
    }

    @Test
    void sizesSpeedsAndGravityShrinkWithTheTiles() throws IOException {
        Level level = importing(SHEET + layer("name='Ground'", FLOOR) + objects(START));

        assertThat(box(level, "PlayerStart")).isEqualTo(new Box(0, -6, 8, 10));
        assertThat(Level.GRAVITY.get(level.props())).isEqualTo(new Vec(0, 300));
        assertThat(resolved(level, "PlayerStart").at(List.of("behaviours", "platformer", "jumpSpeed")))
                .isEqualTo(Value.of(140));
    }

    @Test
    void oneTilesetCollidesDifferentlyOnEachLayer() throws IOException {
        Level level = importing(SHEET
                + layer("name='Collision'", FLOOR)
                + layer("name='Spikes'", FLOOR)
                + layer("name='Walls'", FLOOR)
                + layer("name='Decor'", FLOOR));

        assertThat(level.tileLayers())
                .extracting(layer -> layer.collides()
                        ? layer.tileOf(layer.grid().get(0, 1), level.definitions())
                                .collision()
                                .key()
                        : "none")
                .containsExactly("solid", "hazard", "none", "none");
    }

    @Test
    void onlyLayerWithNoTellingNameIsWhatThePlayerStandsOn() throws IOException {
        assertThat(importing(SHEET + layer("name='Tile Layer 1'", FLOOR) + objects(START))
                        .tileLayers()
                        .get(0)
                        .collides())
                .isTrue();
    }

    @Test
    void groundThatCoversTheMapIsSeenFromAbove() throws IOException {
        Level level = importing(SHEET + layer("name='Ground'", "1,1,1,1,1,1,1,1") + objects(START));

        assertThat(level.tileLayers().get(0).collides()).isFalse();
        assertThat(BuiltIns.catalog(level).isA(level.object("PlayerStart").kind(), "explorer"))
                .isTrue();
        assertThat(Level.GRAVITY.get(level.props())).isEqualTo(Vec.ZERO);
    }

    @Test
    void manySpawnPointsAreNotPlayers() throws IOException {
        importing(objects("<object type='Spawn'/><object type='Spawn'/>"));

        assertThat(notes).containsExactly("To play these levels, place a player from the Library: \"cave\".");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<polygon points='0,100 200,0 400,0 400,150 0,150'/>",
                "<polygon points='0,150 400,150 400,0 200,0 0,100'/>",
                "<polyline points='400,0 200,0 0,100'/>"
            })
    void playerLandsOnTheOutlineOfAShapeAndWalksUpIt(String shape) throws IOException {
        Level level = importing(write(
                "hill.tmx",
                "<map width='20' height='10' tilewidth='32' tileheight='32'><objectgroup name='collision'><object y='100'>"
                        + shape + "</object></objectgroup>"
                        + objects("<object name='hero' x='20' y='100' width='32' height='40'/>") + "</map>"));
        Game standing = new Game(level);
        Game walking = new Game(level);

        standing.play(Replay.NONE, 60);
        walking.play(holding("right"), 80);

        assertThat(standing.entity("hero").orElseThrow().box().bottom()).isCloseTo(174, within(0.5));
        assertThat(walking.entity("hero").orElseThrow().box().bottom()).isCloseTo(100, within(0.5));
    }

    @Test
    void classNamedLikeABuiltInKindIsNotOneUnlessMappedToIt() throws IOException {
        Imported imported =
                Importers.read(write("a.tmx", map("", objects("<object name='a' type='coin' width='4' height='4'/>"))));

        Project project = Mapping.guess(imported)
                .with(imported.mappables().get(0), Mapping.NONE)
                .applyTo(imported)
                .result();

        assertThat(resolved(project.scene(project.levels().get("a")), "a").has("body"))
                .isFalse();
    }

    private Replay holding(String key) throws IOException {
        return Replay.read(write("keys.json", "[{\"tick\": 0, \"keys\": [\"" + key + "\"]}]"));
    }
}
