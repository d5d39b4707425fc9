package dev.ledge.runtime.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TileDrawingTest {
    private static final int RED = 0xffff0000;
    private static final int GREEN = 0xff00ff00;
    private static final int BLUE = 0xff0000ff;
    private static final int GUTTER = 0xff123456;
    private static final Path HERE = Path.of("").toAbsolutePath();
    private static final Vec SIZE = new Vec(300, 260);
    private static final Props SHEET = Props.EMPTY
            .with("image", "sheet.png")
            .with("tileWidth", 8)
            .with("tileHeight", 8)
            .with("margin", 1)
            .with("spacing", 2);

    private final Assets assets = withSheet(3);

    @Property(tries = 40, seed = "3")
    void noLineShowsBetweenTilesAtAnyZoomOrPan(@ForAll long seed) {
        Random random = new Random(seed);
        Props props = TileLayer.OFFSET.set(
                Props.EMPTY.with("cellWidth", random.nextDouble(20, 40)),
                new Vec(random.nextDouble(), random.nextDouble()));
        TileGrid.Edit grid = TileGrid.EMPTY.edit();
        for (int i = 0; i < 300 * 300; i++) {
            grid.set(i % 300 - 10, i / 300 - 10, Cells.withFlips(Cells.of(0, 0), random.nextInt()));
        }
        View view = new View(
                new Vec(random.nextDouble(-150, 150), random.nextDouble(-150, 150)),
                Math.pow(2, random.nextDouble(-4, 4)),
                SIZE);

        assertThat(Arrays.stream(pixels(drawn(level(SHEET, layer("a", props, grid.done())), view)))
                        .distinct())
                .containsExactly(RED);
    }

    @Test
    void turnedTileHasItsCornerWhereAQuarterTurnClockwisePutsIt() {
        int marked = Cells.of(0, 2);
        BufferedImage image = drawn(level(SHEET, row(marked, Cells.turned(marked), Cells.mirroredY(marked))));

        assertThat(List.of(image.getRGB(0, 0), image.getRGB(63, 0), image.getRGB(64, 31)))
                .containsOnly(GREEN);
        assertThat(List.of(image.getRGB(31, 0), image.getRGB(32, 0), image.getRGB(64, 0)))
                .containsOnly(BLUE);
    }

    @Test
    void wideningTheSheetLeavesPaintedCellsAsTheyWere() {
        Level level = level(SHEET, row(Cells.of(0, Cells.tileAt(0, 1)), Cells.of(0, Cells.tileAt(2, 1))));
        ImagePainter wider = new ImagePainter((int) SIZE.x(), (int) SIZE.y());

        new Renderer(wider, withSheet(5)).drawLevel(new LevelIndex(level), new View(Vec.ZERO, 1, SIZE));

        assertThat(pixels(wider.image())).isEqualTo(pixels(drawn(level))).contains(GREEN, RED);
    }

    @Test
    void tileOfItsOwnSizeStandsOnItsCellAndCrossesPages() {
        TileLayer layer = layer("a", Props.EMPTY, TileGrid.EMPTY.with(6, 8, Cells.of(0, 0)));

        BufferedImage image = drawn(level(SHEET.with("fit", "own").with("scale", 12), layer));

        assertThat(List.of(image.getRGB(192, 192), image.getRGB(287, 192), image.getRGB(287, 259)))
                .containsOnly(RED);
        assertThat(List.of(image.getRGB(191, 200), image.getRGB(200, 191), image.getRGB(288, 200)))
                .containsOnly(0);
    }

    @Test
    void layersAreTintedFadedAndStackedInOrder() {
        TileLayer white = row(Cells.of(0, 1), Cells.of(0, 1)).withProps(Props.EMPTY.with("tint", "blue"));
        TileLayer faint = layer("b", Props.EMPTY.with("opacity", 0.2), TileGrid.EMPTY.with(1, 0, Cells.of(0, 0)));

        BufferedImage image = drawn(level(SHEET, white, faint));

        assertThat(List.of(image.getRGB(0, 0), image.getRGB(32, 0))).containsExactly(BLUE, 0xff3200cd);
    }

    @Test
    void transparentColourIsClearAndATileBeyondTheSheetIsAPlaceholder() {
        BufferedImage image = drawn(level(SHEET.with("transparent", "red"), row(Cells.of(0, 0), Cells.of(0, 9))));

        assertThat(List.of(image.getRGB(0, 0), image.getRGB(32, 0))).containsExactly(0, Texture.MISSING.argb(0, 0));
    }

    @Test
    void keptPagesFollowEditsAndAnimations() {
        Props animated = SHEET.withAt(List.of("tiles", "0"), Tile.FRAMES.set(Props.EMPTY, List.of("0", "0,1")));
        TileLayer layer = row(Cells.of(0, 0), Cells.of(0, 1));
        LevelIndex index = new LevelIndex(level(animated, layer));
        ImagePainter painter = new ImagePainter(64, 32);
        Renderer renderer = new Renderer(painter, assets);
        View view = new View(Vec.ZERO, 1, new Vec(64, 32));
        renderer.drawLevel(index, view, 0);

        renderer.drawLevel(index, view, 0.13);
        assertThat(painter.image().getRGB(0, 0)).isEqualTo(GREEN);
        assertThat(renderer.hasDrawnAnimatedTiles()).isTrue();

        index.update(level(animated, layer.withGrid(layer.grid().with(1, 0, Cells.of(0, 2)))));
        renderer.drawLevel(index, view, 0.13);
        assertThat(painter.image().getRGB(63, 0)).isEqualTo(BLUE);
    }

    @Test
    void layerWithParallaxLagsBehindTheCamera() {
        TileLayer fixed = row(Cells.of(0, 0)).withProps(TileLayer.PARALLAX.set(Props.EMPTY, Vec.ZERO));
        Level stage = Levels.level("width: 4000", "{id: 'hero', kind: 'player', x: 2000, y: 300}");
        Level level = level(SHEET, fixed, stage.layers().get(0)).withProps(stage.props());
        ImagePainter painter = new ImagePainter(960, 600);

        new Renderer(painter, assets).drawScreen(new Game(level), new Vec(960, 600), 1);

        assertThat(painter.image().getRGB(2, 2)).isEqualTo(RED);
    }

    /** Red, white, and blue with a green top left corner; under them green, green and red. Gutters lie between. */
    private static Assets withSheet(int columns) {
        int[][] tiles = {{RED, -1, BLUE, -1, -1}, {GREEN, GREEN, RED, -1, -1}};
        Assets assets = Assets.blocking();
        assets.put(new ImageFile(HERE, "sheet.png"), Texture.of(10 * columns, 20, (x, y) -> {
            boolean gutter = x % 10 == 0 || x % 10 == 9 || y % 10 == 0 || y % 10 == 9;
            return gutter ? GUTTER : x == 21 && y == 1 ? GREEN : tiles[y / 10][x / 10];
        }));
        return assets;
    }

    private static TileLayer row(int... cells) {
        TileGrid.Edit grid = TileGrid.EMPTY.edit();
        IntStream.range(0, cells.length).forEach(column -> grid.set(column, 0, cells[column]));
        return layer("a", Props.EMPTY, grid.done());
    }

    private static TileLayer layer(String id, Props props, TileGrid grid) {
        return new TileLayer(id, props, List.of("t"), grid);
    }

    private static Level level(Props tileset, Layer... layers) {
        return new Level(
                Props.EMPTY,
                Definitions.NONE.withTilesets(Map.of("t", new Tileset(tileset, HERE))),
                List.of(layers),
                List.of());
    }

    private BufferedImage drawn(Level level) {
        return drawn(level, new View(Vec.ZERO, 1, SIZE));
    }

    private BufferedImage drawn(Level level, View view) {
        ImagePainter painter = new ImagePainter((int) SIZE.x(), (int) SIZE.y());
        new Renderer(painter, assets).drawLevel(new LevelIndex(level), view);
        return painter.image();
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
