package dev.ledge.editor.document.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.Templates;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.TileRows;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TileEditsTest {
    private static final Definitions DEFINITIONS = BuiltIns.DEFINITIONS;
    private static final Tileset LEDGE = DEFINITIONS.tilesets().get("ledge");
    private static final Ink EARTH = new Ink.OfTerrain("ledge", "earth");
    private static final Ink ERASER = new Ink.Eraser();
    private static final int CRATE = Cells.tileAt(2, 1);

    /** Sixty cells by twenty. */
    private static final Level BLANK = LayerEdits.insert(Templates.empty(""), 0, new TileLayer("t", Props.EMPTY));

    @Test
    void builtInTerrainsHaveATileForEveryCaseInTheUsualLayouts() {
        Map<String, CellArea> blocks = Map.of(
                "earth",
                new CellArea(0, 4, 12, 4),
                "stone",
                new CellArea(0, 8, 12, 4),
                "timber",
                new CellArea(0, 12, 4, 4));
        blocks.forEach((name, block) -> {
            Terrain laidOut = Terrain.ofBlock(name, block);
            assertThat(Set.copyOf(laidOut.masks().values()))
                    .hasSize(name.equals("timber") ? 16 : 47)
                    .hasSize(laidOut.cases());
            assertThat(Terrain.in(LEDGE, name).orElseThrow().masks()).containsAllEntriesOf(laidOut.masks());
        });
        assertThat(IntStream.range(0, 256).map(Neighbour::telling).distinct()).hasSize(47);
    }

    @Property(seed = "1", tries = 40)
    void terrainDependsOnlyOnWhereTheGroundIs(@ForAll long seed) {
        Random random = new Random(seed);
        List<Ink> inks = List.of(
                EARTH,
                new Ink.OfTerrain("ledge", "stone"),
                new Ink.OfTerrain("ledge", "timber"),
                new Ink.OfTerrain("ledge", "water"),
                ERASER);
        Map<Spot, Ink> last = new HashMap<>();
        Level level = BLANK;
        for (int i = 0; i < 25; i++) {
            Ink ink = inks.get(random.nextInt(inks.size()));
            CellArea area = new CellArea(
                    random.nextInt(-1, 10), random.nextInt(-1, 10), random.nextInt(1, 5), random.nextInt(1, 5));
            level = paint(level, ink, area);
            IntStream.range(0, area.columns() * area.rows())
                    .forEach(at -> last.put(Spot.cornerOf(area).plus(at % area.columns(), at / area.columns()), ink));
        }
        Level atOnce = BLANK;
        for (Ink ink : inks) {
            atOnce = paint(
                    atOnce,
                    ink,
                    last.keySet().stream()
                            .filter(spot -> last.get(spot).equals(ink))
                            .map(spot -> spot.area(1, 1))
                            .toArray(CellArea[]::new));
        }
        assertThat(TileRows.write(layer(level).grid(), new CellArea(0, 0, 15, 15)))
                .isEqualTo(TileRows.write(layer(atOnce).grid(), new CellArea(0, 0, 15, 15)));
    }

    @Test
    void erasingGivesTheGroundAroundItEdges() {
        Level level = paint(paint(BLANK, EARTH, new CellArea(2, 2, 5, 5)), ERASER, new CellArea(4, 4, 1, 1));
        assertThat(meets(level, 2, 2)).isEqualTo("e se s");
        assertThat(meets(level, 4, 3)).isEqualTo("n ne e w nw");
        assertThat(meets(level, 3, 3)).isEqualTo("n ne e s sw w nw");
    }

    @Test
    void groundHasNoBorderAtTheEdgeOfTheLevelAndIsNotPaintedBeyondIt() {
        Level level = paint(BLANK, EARTH, new CellArea(-5, 18, 8, 9));
        assertThat(layer(level).grid().bounds()).isEqualTo(new CellArea(0, 18, 3, 2));
        assertThat(meets(level, 0, 19)).isEqualTo("n ne e se s sw w nw");
    }

    @Test
    void groundMeetsAStampedSlopeButStampedGroundStaysAsItIsPut() {
        Level ground = paint(BLANK, EARTH, new CellArea(2, 5, 4, 1));
        Level sloped = paint(ground, pattern(0), new CellArea(3, 4, 1, 1));
        Level byHand = paint(ground, pattern(Cells.tileAt(0, 7)), new CellArea(3, 5, 1, 1));
        assertThat(meets(sloped, 3, 5)).isEqualTo("n e w");
        assertThat(meets(byHand, 3, 5)).isEmpty();
        assertThat(meets(byHand, 4, 5)).isEqualTo("e w");
    }

    @Test
    void earthGrowsNoGrassUnderStoneAndFollowsItsRenaming() {
        Level level = paint(
                paint(BLANK, EARTH, new CellArea(2, 5, 5, 1)),
                new Ink.OfTerrain("ledge", "stone"),
                new CellArea(3, 4, 1, 1));
        Terrain stone = Terrain.in(LEDGE, "stone").orElseThrow();

        assertThat(meets(level, 3, 5)).isEqualTo("n e w");
        assertThat(stone.masks()).containsEntry(Cells.tile(layer(level).grid().get(3, 4)), 0);
        assertThat(Terrain.in(stone.renameIn(LEDGE, "rock"), "earth")
                        .orElseThrow()
                        .meets())
                .containsExactly("rock");
        assertThat(Terrain.in(stone.removeFrom(LEDGE), "earth").orElseThrow().meets())
                .isEmpty();
    }

    @Test
    void paintingWhatIsThereAlreadyChangesNothing() {
        Level level = paint(BLANK, EARTH, new CellArea(2, 2, 5, 5));
        assertThat(paint(level, EARTH, new CellArea(3, 3, 2, 2))).isEqualTo(level);
        assertThat(paint(BLANK, EARTH, new CellArea(-9, -9, 2, 2))).isEqualTo(BLANK);
    }

    @Test
    void strokeTouchesOnlyTheChunkThatItIsIn() {
        Level wide = new LevelResize(new Vec(6400, 6400), Vec.ZERO, false).applyTo(BLANK, BuiltIns.catalog(BLANK));
        Level filled = TileEdits.fill(wide, DEFINITIONS, layer(wide), EARTH, Spot.ORIGIN);
        List<CellArea> changed = new ArrayList<>();
        layer(paint(filled, ERASER, new CellArea(40, 40, 3, 3)))
                .grid()
                .compareWith(layer(filled).grid(), changed::add);
        assertThat(changed).containsExactly(new CellArea(32, 32, 32, 32));
    }

    @Test
    void fillTakesATerrainAsOneAndStopsAtCorners() {
        Level level = paint(BLANK, EARTH, new CellArea(2, 2, 3, 3), new CellArea(5, 5, 2, 2));
        Level filled = TileEdits.fill(level, DEFINITIONS, layer(level), pattern(CRATE), new Spot(3, 3));
        assertThat(Stamp.capture(layer(filled), new CellArea(2, 2, 3, 3)).cells())
                .hasSize(9)
                .containsOnly(Cells.of(0, CRATE));
        assertThat(meets(filled, 5, 5)).isEqualTo("e se s");
    }

    @Test
    void fillOfTooManyCellsIsRefused() {
        Level vast = BLANK.withProps(Level.HEIGHT.set(Level.WIDTH.set(Props.EMPTY, 1e8), 1e8));
        assertThatThrownBy(() -> TileEdits.fill(vast, DEFINITIONS, layer(vast), EARTH, Spot.ORIGIN))
                .isInstanceOf(Stroke.Refusal.class)
                .hasMessageContaining("in parts");
    }

    @Test
    void randomTilesFollowTheirChances() {
        Tileset weighted = TilesetEdits.set(
                TilesetEdits.set(LEDGE, List.of(0), Tile.CHANCE, Value.of(3)), List.of(2), Tile.CHANCE, Value.of(0));
        Ink ink = new Ink.Scatter(Stamp.of("ledge", List.of(0, 1, 2), 3), 7);
        Level level = TileEdits.fill(
                BLANK, DEFINITIONS.withTilesets(Map.of("ledge", weighted)), layer(BLANK), ink, Spot.ORIGIN);
        int[] tiles = Arrays.stream(
                        Stamp.capture(layer(level), new CellArea(0, 0, 60, 20)).cells())
                .map(Cells::tile)
                .toArray();
        assertThat(tiles).hasSize(1200).containsOnly(0, 1);
        assertThat(Arrays.stream(tiles).filter(tile -> tile == 0).count()).isBetween(850L, 950L);
    }

    @Test
    void stampTurnsAndFlipsAsAWhole() {
        Stamp stamp = Stamp.of("ledge", List.of(1, 2, 3, 4, -1, 6), 3);
        assertThat(rows(stamp.turnedRight())).containsExactly("4xd 1xd", ". 2xd", "6xd 3xd");
        assertThat(rows(stamp.mirroredX())).containsExactly("3x 2x 1x", "6x . 4x");
        assertThat(stamp.turnedRight().turnedLeft()).isEqualTo(stamp);
        assertThat(stamp.turnedRight().turnedRight())
                .isEqualTo(stamp.mirroredX().mirroredY());
    }

    @Test
    void clippingKeepsItsEmptyMarginAndItsTileset() {
        Stamp stamp =
                Stamp.of("ledge", List.of(-1, -1, -1, -1, 5, -1, -1, -1, -1), 3).turnedRight();
        TileClipping read =
                TileClipping.parse(TileClipping.of(stamp, DEFINITIONS).text()).orElseThrow();
        assertThat(read.stamp()).isEqualTo(stamp);
        assertThat(read.tilesets().get("ledge").props()).isEqualTo(LEDGE.props());
        assertThat(TileClipping.parse("copied-tiles {")).isEmpty();
    }

    @Test
    void terrainsThatAnotherToolWroteArePassedOver() {
        Props odd = Props.EMPTY
                .with("number", 3)
                .with("empty", Props.EMPTY.with("tiles", "all").with("joins", 1))
                .with(
                        "some",
                        Props.EMPTY.with(
                                "tiles", Props.EMPTY.with("x", "n").with("1", 4).with("2", "up NE")));
        Tileset tileset = LEDGE.withProps(LEDGE.props().with(Tileset.TERRAINS, odd));
        assertThat(Terrain.allOf(tileset))
                .extracting(Terrain::masks)
                .containsExactly(new TreeMap<>(), new TreeMap<>(Map.of(2, 0)));
        assertThat(TileEdits.fill(
                        BLANK,
                        DEFINITIONS.withTilesets(Map.of("ledge", tileset)),
                        layer(BLANK),
                        new Ink.OfTerrain("ledge", "empty"),
                        Spot.ORIGIN))
                .isEqualTo(BLANK);
    }

    private static Level paint(Level level, Ink ink, CellArea... areas) {
        return TileEdits.paint(level, DEFINITIONS, layer(level), ink, Spot.ORIGIN, List.of(areas));
    }

    private static Ink pattern(int tile) {
        return new Ink.Pattern(Stamp.of("ledge", List.of(tile), 1));
    }

    private static TileLayer layer(Level level) {
        return level.tileLayers().get(0);
    }

    private static List<String> rows(Stamp stamp) {
        return TileRows.write(stamp.grid(), Spot.ORIGIN.area(stamp.columns(), stamp.rows()));
    }

    private static String meets(Level level, int column, int row) {
        return Neighbour.text(Terrain.in(LEDGE, "earth")
                .orElseThrow()
                .masks()
                .get(Cells.tile(layer(level).grid().get(column, row))));
    }
}
