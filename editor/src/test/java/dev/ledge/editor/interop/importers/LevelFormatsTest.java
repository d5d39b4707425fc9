package dev.ledge.editor.interop.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ledge.editor.interop.Fixtures;
import dev.ledge.editor.interop.ImportTestBase;
import dev.ledge.editor.interop.foreign.Allowance;
import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.Mapping;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CustomValues;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelFormatsTest extends ImportTestBase {
    private static final Path CORPUS =
            Path.of(System.getProperty("ledge.root"), "../shared/corpus/ldtk").normalize();
    private static final Map<String, String> FILES = Map.of(
            "a.ldtk",
            Samples.LDTK,
            "a/Far.ldtkl",
            Samples.LDTK_LEVEL,
            "a.ogmo",
            Samples.OGMO,
            "rooms/one.json",
            Samples.OGMO_LEVEL,
            "a.fragment",
            Samples.FRAGMENT,
            "pack.json",
            Samples.ATLAS,
            "bird.json",
            Samples.SHEET_JSON);
    private static final List<String> ODD = List.of(
            "0",
            "-1",
            "0.0001",
            "1e7",
            "-1e7",
            "5000",
            "4294967295",
            "null",
            "[]",
            "{}",
            "[1]",
            "true",
            "''",
            "'..'",
            "'player'",
            "'@x'",
            "'{'");

    @BeforeEach
    void writeFiles() throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            write(file.getKey(), file.getValue());
        }
    }

    @Test
    void ldtkPlatformerStandsOnItsIntGridAndIsWon() throws IOException {
        Game game = new Game(importing(folder.resolve("a/Far.ldtkl")));
        hold(game, Key.RIGHT, 120);
        assertThat(game.status()).isEqualTo(Status.WON);
    }

    @Test
    void importedEnemyStaysOnItsPlatform() throws IOException {
        Game game = new Game(importing(write(
                "a.ldtk",
                Samples.LDTK
                        .replace("'Player'", "'Mob'")
                        .replace("'pxWid': 48", "'pxWid': 480")
                        .replace(
                                "{'identifier': 'Far', 'pxWid': 8, 'pxHei': 8, 'externalRelPath': 'a/Far.ldtkl'},",
                                ""))));
        hold(game, Key.DOWN, 300);
        assertThat(game.entity("Mob").orElseThrow().box().bottom()).isEqualTo(8);
    }

    @Test
    void ldtkTilesThatAreStackedShiftedAndFlippedKeepTheirOrder() throws IOException {
        Texture drawn = picture(importing(folder.resolve("a.ldtk")));
        assertThat(List.of(drawn.argb(0, 8), drawn.argb(4, 8), drawn.argb(8, 8), drawn.argb(40, 0)))
                .containsExactly(PIXELS.argb(15, 8), PIXELS.argb(16, 0), PIXELS.argb(24, 7), PIXELS.argb(8, 0));
    }

    @Test
    void ldtkLayersOfStackedTilesAreNumberedAndShareOnePartInPlay() throws IOException {
        Level level = importing(folder.resolve("a.ldtk"));
        assertThat(level.tileLayers())
                .extracting(TileLayer::name)
                .containsExactly(
                        "Collisions",
                        "Collisions tiles",
                        "Collisions tiles 2",
                        "Collisions tiles 3",
                        "Collisions tiles 4");
        assertThat(level.tileLayers())
                .filteredOn(TileLayer::collides)
                .extracting(TileLayer::name)
                .containsExactly("Collisions");
        assertThat(Files.readString(folder.resolve("project-1/levels/Cave.json")))
                .doesNotContain(Imported.SPLIT_FROM.name());
        assertThat(folder.resolve("project-1/.gitattributes")).content().contains("merge=ledge");
    }

    @Test
    void ldtkLevelsOfOneNameInTwoWorldsStayApart() throws IOException {
        Level level = importing(write("a.ldtk", """
    {defs: {}, levels: [], worlds: [
     {identifier: 'Day', levels: [{identifier: 'Far', pxWid: 8, pxHei: 8, worldX: 64, layerInstances: [
      {__type: 'Entities', entityInstances: [{__identifier: 'Door', px: [0, 0], fieldInstances: [
       {__identifier: 'to', __type: 'EntityRef', __value: {entityIid: 'x'}}]}]}]}]},
     {identifier: 'Night', levels: [{externalRelPath: 'a/Far.ldtkl'}]}]}"""));
        assertThat(new Game(level).entity("Door").orElseThrow().custom().text("to"))
                .isEqualTo("Far-2/Goal");
        assertThat(level.props().child("ldtk"))
                .isEqualTo(Props.EMPTY.with("world", "Day").with("worldX", 64));
        assertThat(folder.resolve("project-1/levels/Far-2.json")).content().contains("Night", "Goal");
    }

    @Test
    void ldtkNineSliceEntityKeepsItsCornersAndRepeatsWhatIsBetween() throws IOException {
        Texture drawn = picture(importing(write(
                "a.ldtk",
                Samples.LDTK
                        .replace("'FitInside'", "'NineSlice', 'nineSliceBorders': [1, 2, 3, 4]")
                        .replace("'w': 8, 'h': 8", "'w': 16, 'h': 16")
                        .replace("'px': [40, 0]", "'px': [16, 0], 'width': 32, 'height': 14"))));
        assertThat(List.of(drawn.argb(19, 0), drawn.argb(46, 11), drawn.argb(30, 5), drawn.argb(31, 10)))
                .containsExactly(PIXELS.argb(11, 0), PIXELS.argb(22, 13), PIXELS.argb(12, 5), PIXELS.argb(13, 10));
    }

    @Test
    void ldtkTilesScatteredOffTheGridBecomeObjects() throws IOException {
        String tiles = IntStream.range(0, 20)
                .mapToObj(i -> "{'px': [" + (16 + i % 4) + ", " + i / 4 + "], 'src': [8, 8]},")
                .collect(Collectors.joining());
        Level level =
                importing(write("a.ldtk", Samples.LDTK.replace("'autoLayerTiles': [", "'autoLayerTiles': [" + tiles)));
        assertThat(picture(level).argb(19, 4)).isEqualTo(PIXELS.argb(8, 8));
        assertThat(notes).anyMatch(note -> note.contains("became objects"));
    }

    @Test
    void ldtkFieldsBecomeTypedProperties() throws IOException {
        CustomValues goal = new Game(importing(folder.resolve("a.ldtk")))
                .entity("Goal")
                .orElseThrow()
                .custom();
        assertThat(List.of(
                        goal.text("mood"), goal.text("near"), goal.text("far"), goal.integer("hp"), goal.points("way")))
                .containsExactly("Cross", "Player", "Far/Goal", 3, List.of(new Vec(-28, 4)));
        assertThat(notes).anyMatch(note -> note.contains("outside their level") && note.contains("far"));
    }

    @Test
    void ldtkTilesetMayBeAnAsepriteFile() throws IOException {
        Files.write(folder.resolve("art.aseprite"), SpriteFormatsTest.WALKER);
        Level level = importing(write("a.ldtk", Samples.LDTK.replace("sheet.png", "art.aseprite")));
        assertThat(Images.read(level.definitions()
                                .tilesets()
                                .get("Rock")
                                .sheet()
                                .image())
                        .argb(0, 0))
                .isEqualTo(0xffff0000);
    }

    @Test
    void playerOfLdtksOwnSampleClimbsThroughAFloor() throws IOException {
        assumeTrue(Files.isDirectory(CORPUS));
        Game game = new Game(importing(CORPUS.resolve("Typical_2D_platformer_example.ldtk")));
        game.entities().stream()
                .filter(entity -> entity.kind().equals("Mob"))
                .toList()
                .forEach(Entity::remove);
        game.movePlayerTo(new Vec(408, 288));
        hold(game, Key.UP, 100);
        assertThat(game.player().orElseThrow().box().bottom()).isLessThanOrEqualTo(160);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'data': [-1, -1, 5, 2]",
                "'data2D': [[-1, -1], [5, 2]]",
                "'dataCSV': '-1,-1,5,2'",
                "'dataCoords': [[-1], [-1], [1, 1], [2, 0]]",
                "'dataCoords2D': [[[-1], [-1]], [[1, 1], [2, 0]]]"
            })
    void ogmoTilesAreTheSameInEveryExportMode(String data) throws IOException {
        Texture drawn =
                picture(importing(write("rooms/one.json", Samples.OGMO_LEVEL.replace("'data': [-1, -1, 5, 2]", data))));
        assertThat(List.of(drawn.argb(0, 8), drawn.argb(9, 8))).containsExactly(PIXELS.argb(15, 8), PIXELS.argb(16, 1));
    }

    @Test
    void ogmoEntityLandsOnTheGridAndDecalTurnsAroundItsOrigin() throws IOException {
        Level level = importing(folder.resolve("a.ogmo"));
        Game game = new Game(level);
        hold(game, Key.DOWN, 60);
        Entity hero = game.player().orElseThrow();
        assertThat(hero.box()).isEqualTo(new Box(1, 0, 6, 8));
        assertThat(List.of(
                        hero.custom().text("mood"),
                        hero.custom().number("hp"),
                        hero.custom().points("nodes")))
                .containsExactly("cross", 2.0, List.of(new Vec(8, 2)));
        assertThat(box(level, "sheet")).isEqualTo(new Box(68, -16, 32, 16));
    }

    @ParameterizedTest
    @CsvSource({
        "3.4.0, true, 1.570796327, 3.14159265",
        "3.4.0, false, 90, 180",
        "3.2.2, true, 90, 3.14159265",
        "3.2.2, false, 90, 3.14159265"
    })
    void ogmoAnglesAreReadAsEachVersionWroteThem(String version, boolean radians, String entity, String decal)
            throws IOException {
        write("a.ogmo", Samples.OGMO.replace("'anglesRadians': true", "'anglesRadians': " + radians));
        Level level = importing(write(
                "rooms/one.json",
                Samples.OGMO_LEVEL
                        .replace("3.4.0", version)
                        .replace("3.14159265", decal)
                        .replace("'x': 4,", "'x': 4, 'rotation': " + entity + ",")));
        assertThat(level.objects().map(object -> ObjectProperties.ROTATION.get(object.props())))
                .containsExactly(180.0, 90.0);
    }

    @Test
    void ogmoLevelThatIsDamagedIsNeverPassedOverInSilence() throws IOException {
        write("rooms/two.json", "<<<<<<< ours");
        importing(folder.resolve("a.ogmo"));
        assertThat(notes).anyMatch(note -> note.contains("do not read as levels") && note.contains("two.json"));
        assertThat(refusal("rooms/one.json", Samples.OGMO_LEVEL.replace("'width': 16,", "'width': 16")))
                .contains("one.json:1:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    a.ldtk         | LocalEnum.Mood                     | LOCALENUM.mood
    a.ldtk         | 'IntGrid'                          | ' INTGRID '
    a.ogmo         | ['rooms']                          | ['.\\\\ROOMS']
    a.ogmo         | 'defaults': 1                      | 'defaults': '1'
    a.ogmo         | '0': '#00000000', '1': '#000000ff' | '1': '#000000ff', '0': '#00000000'
    rooms/one.json | 'rock'                             | 'Rock '
    rooms/one.json | 'hero'                             | 'HERO'
    rooms/one.json | sheet.png                          | SHEET.PNG
    a.fragment     | ceramic.Quad                       | CERAMIC.QUAD
    a.fragment     | 'bar', 'field': 'rotation'         | 'Bar', 'field': 'Rotation'
    bird.json      | 'reverse'                          | ' Reverse'
    """)
    void untidyFileGivesTheSameLevelAsACleanOne(String name, String clean, String untidy) throws IOException {
        assertThat(FILES.get(name)).contains(clean);
        importing(folder.resolve(name));
        importing(write(name, FILES.get(name).replace(clean, untidy)));
        assertThat(Fixtures.contents(folder.resolve("project-2")))
                .isEqualTo(Fixtures.contents(folder.resolve("project-1")));
    }

    @Test
    void fileThatAGuessedEncodingBreaksSaysSo() throws IOException {
        Path file = Files.writeString(folder.resolve("a.ogmo"), "{name: '表示'}", Charset.forName("Shift_JIS"));
        assertThatThrownBy(() -> Importers.read(file)).hasMessageContainingAll("not UTF-8", "not valid JSON");
    }

    @Test
    void objectWithKeysPastTheLimitIsRefused() throws IOException {
        String keys =
                IntStream.rangeClosed(0, 65_536).mapToObj(i -> "k" + i + ":1").collect(Collectors.joining(","));
        assertThat(refusal("a.fragment", "{data: {" + keys + "}}")).contains("a.fragment:1:", "limit of 65,536 keys");
    }

    @Test
    void imagesPastTheLimitAreRefusedUnread() throws IOException {
        try (RandomAccessFile image =
                new RandomAccessFile(folder.resolve("sheet.png").toFile(), "rw")) {
            image.setLength((Allowance.MOST_IMAGE_MEBIBYTES << 20) + 1);
        }
        assertThat(refusal("a.fragment", Samples.FRAGMENT)).contains("a.fragment:4:", "MiB of images");
    }

    @Test
    void fragmentPlaysItsTracksAroundEachAnchor() throws IOException {
        Level level = importing(folder.resolve("a.fragment"));
        Game game = new Game(level);
        hold(game, Key.DOWN, 30);
        assertThat(level.objects().map(LevelObject::id)).containsExactly("rock", "title", "bar");
        assertThat(game.entity("rock").orElseThrow().x()).isCloseTo(10, offset(1e-6));
        assertThat(level.timelines().get(0).labels()).isEqualTo(Map.of("half", 30.0));
        assertThat(notes.toString()).contains("rock.skewX", "bar.glow");
        Texture drawn =
                picture(importing(write("a.fragment", Samples.FRAGMENT.replace("'depth'", "'rotation': 90, 'depth'"))));
        assertThat(List.of(drawn.argb(30, 20), drawn.argb(30, 34), drawn.argb(34, 20)))
                .containsExactly(0xffff0000, 0, 0);
    }

    @Test
    void whatIsWrongIsRefusedAtItsPlace() throws IOException {
        assertThat(refusal("a.ldtk", Samples.LDTK.replace("a/Far", "gone/Near")))
                .contains("a.ldtk:9:", "is missing");
        assertThat(refusal("a.ldtk", Samples.LDTK.replace("'px': [4, 8], 'src'", "'px': [4000000, 8], 'src'")))
                .contains("limit of 4,064");
        assertThat(refusal("a.fragment", Samples.FRAGMENT.replace("'parent': 'rock'", "'parent': 'title'")))
                .contains("a.fragment:5:", "its own parents");
        assertThat(refusal("pack.json", Samples.ATLAS.replace("'x': 16", "'x': 30")))
                .contains("pack.json:5:", "outside the image");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a.ldtk", "a/Far.ldtkl", "a.ogmo", "rooms/one.json", "a.fragment", "pack.json", "bird.json"})
    void mutatedFileGivesALocatedErrorOrAValidProject(String name) throws IOException {
        Random dice = new Random(8);
        String clean = FILES.get(name);
        List<MatchResult> values = Pattern.compile("(?<=: |\\[|, )('[^']*'(?!:)|-?[\\d.]+|true)")
                .matcher(clean)
                .results()
                .toList();
        int valid = 0;
        for (int round = Integer.getInteger("ledge.mutations", 80); round > 0; round--) {
            MatchResult value = values.get(dice.nextInt(values.size()));
            String odd = ODD.get(dice.nextInt(ODD.size()));
            int end = Math.min(clean.length(), value.end() + (round % 8 == 0 ? dice.nextInt(30) : 0));
            valid += opens(
                            write(name, clean.substring(0, value.start()) + odd + clean.substring(end)),
                            odd + " at " + value.start())
                    ? 1
                    : 0;
        }
        assertThat(valid).isGreaterThan(10);
    }

    private boolean opens(Path file, String change) throws IOException {
        Imported imported;
        try {
            imported = Importers.read(file);
        } catch (LedgeException refused) {
            assertThat(refused.problems()).as(change).allMatch(problem -> problem.line() > 0);
            return false;
        }
        Project project = Mapping.guess(imported).applyTo(imported).result();
        for (Level level : project.levels().values()) {
            JsonFile saved = JsonFile.parse(
                    folder.resolve("saved.json"), new SavedForm(Behaviours.SCHEMA).text(project.scene(level), folder));
            assertThat(new Loader(Behaviours.SCHEMA).level(saved, null).problems())
                    .as(change)
                    .noneMatch(Problem::isError);
        }
        return true;
    }

    private static void hold(Game game, Key key, int ticks) {
        for (int tick = 0; tick < ticks; tick++) {
            game.step(Set.of(key));
        }
    }
}
