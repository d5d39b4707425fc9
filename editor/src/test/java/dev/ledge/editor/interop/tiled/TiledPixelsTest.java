package dev.ledge.editor.interop.tiled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.TileLayer;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The pixels here, as ARGB down the picture's diagonal, are those of {@code tmxrasterizer} 1.8.2 unless a test says otherwise. */
class TiledPixelsTest extends MapTestBase {
    private static final int OPAQUE = 1;
    private static final int TRANSLUCENT = 2;
    private static final String TINT = "tintcolor='#80ffc0ff'";
    private static final String TILES =
            "<tileset firstgid='1' tilewidth='4' tileheight='4'><image source='two.png'/></tileset>";

    @BeforeEach
    void drawTwoTiles() throws IOException {
        Texture two = Texture.of(8, 4, (x, y) -> (x < 4 ? 255 : 5 + y * 80) << 24 | (x % 4) << 22 | y << 14 | 200);
        Files.write(folder.resolve("two.png"), two.png());
    }

    @Test
    void translucentTilesStackWithoutDrifting() throws IOException {
        String layers = one("opacity='0.35'", TRANSLUCENT)
                + one("opacity='0.61'", TRANSLUCENT | Gids.FLIP_Y)
                + one("opacity='0.13'", TRANSLUCENT | Gids.FLIP_DIAGONAL)
                + one("opacity='0.87'", TRANSLUCENT | Gids.FLIP_X);

        assertWithinOne(diagonal(importing("", layers)), "9806b8c8 a25d5bc8 bf5079c8 e60fbfc8");
    }

    @Test
    void tintsShowThroughTranslucentTilesAndFadeThem() throws IOException {
        String layers =
                one("tintcolor='#40c080'", TRANSLUCENT) + one("tintcolor='#90ff8020'", TRANSLUCENT | Gids.FLIP_X);

        assertWithinOne(diagonal(importing("", layers)), "08809f5f 75737c54 c6556e47 fa1c783c");
    }

    @Test
    void onlyFlippedTilesBlurBetweenWholePixels() throws IOException {
        String quarter = "offsetx='0.25' offsety='0.25'";

        assertThat(diagonal(quarter, OPAQUE)).isEqualTo("ff0000c8 ff4040c8 ff8080c8 ffc0c0c8");
        assertThat(diagonal(quarter, OPAQUE | Gids.FLIP_X)).isEqualTo("ffc000c8 ff9030c8 ff5070c8 ff10b0c8");
        assertThat(diagonal("offsetx='0.75' offsety='0.5'", OPAQUE | Gids.FLIP_DIAGONAL))
                .isEqualTo("00000000 ff2010c8 ff6050c8 ffa090c8");
    }

    @Test
    void translucentTintDarkensAnOpaqueTile() throws IOException {
        assertThat(diagonal(TINT, OPAQUE | Gids.FLIP_X)).isEqualTo("ff600064 ff401864 ff203064 ff004964");
        assertThat(diagonal(TINT + " offsetx='0.25'", OPAQUE)).isEqualTo("ff000064 ff201864 ff403064 ff604964");
        assertThat(diagonal(TINT + " opacity='0.5'", OPAQUE)).isEqualTo("7f000064 7f201864 7f403064 7f604964");
        assertThat(notes).anyMatch(note -> note.startsWith("A translucent tint darkens opaque tiles"));
    }

    @Test
    void darkenedTileThatIsUprightOrTurnedReplacesWhatIsUnderIt() throws IOException {
        assertThat(diagonal(importing("", one("", OPAQUE | Gids.FLIP_X) + one(TINT, OPAQUE))))
                .isEqualTo("80000064 80201864 80403064 80604964");
        assertThat(diagonal(TINT, OPAQUE | Gids.FLIP_X | Gids.FLIP_DIAGONAL))
                .isEqualTo("80004964 80203064 80401864 80600064");
    }

    /** Tiled mended the darkening in that version. */
    @Test
    void translucentTintFadesAnOpaqueTileInAMapOfVersion112() throws IOException {
        assertThat(diagonal(importing("tiledversion='1.12.0'", one(TINT, OPAQUE))))
                .isEqualTo("7f0000c8 7f4030c8 7f8060c8 7fc091c8");
    }

    /** These are the sheet's own pixels. */
    @Test
    void layerThatIsNoLongerDrawnLikeTiledIsSharp() throws IOException {
        Level level = importing("", one("offsetx='0.25'", OPAQUE | Gids.FLIP_X));
        TileLayer layer = level.tileLayers().get(0);

        assertThat(diagonal(level.withLayer(layer.withProps(TileLayer.LIKE_TILED.set(layer.props(), false)))))
                .isEqualTo("ffc000c8 ff8040c8 ff4080c8 ff00c0c8");
    }

    @Test
    void exportKeepsTheQuirksOnlyOfALayerThatIsDrawnLikeTiled() throws IOException {
        Level quirky = importing("", one(TINT + " offsetx='0.75'", OPAQUE | Gids.FLIP_X));
        TileLayer layer = quirky.tileLayers().get(0);
        Level plain = quirky.withLayer(layer.withProps(layer.props().without(TileLayer.LIKE_TILED.name())));

        assertThat(diagonal(exportedAndImported(quirky))).isEqualTo(diagonal(quirky));
        assertThat(diagonal(exportedAndImported(plain)))
                .isEqualTo(diagonal(plain))
                .isNotEqualTo(diagonal(quirky));
    }

    private static void assertWithinOne(String drawn, String expected) {
        byte[] ours = HexFormat.of().parseHex(drawn.replace(" ", ""));
        byte[] theirs = HexFormat.of().parseHex(expected.replace(" ", ""));
        assertThat(IntStream.range(0, theirs.length).map(i -> Math.abs((ours[i] & 0xff) - (theirs[i] & 0xff))))
                .as(drawn)
                .allMatch(apart -> apart <= 1);
    }

    private Level exportedAndImported(Level level) throws IOException {
        return importing(TiledExport.write(level, folder.resolve("out.tmx")).result());
    }

    private static String one(String attributes, int gid) {
        return "<layer " + attributes + "><data encoding='csv'>" + Integer.toUnsignedString(gid) + "</data></layer>";
    }

    private Level importing(String attributes, String layers) throws IOException {
        return importing(write(
                "one.tmx",
                "<map width='1' height='1' tilewidth='4' tileheight='4' " + attributes + ">" + TILES + layers
                        + "</map>"));
    }

    private String diagonal(String attributes, int gid) throws IOException {
        return diagonal(importing("", one(attributes, gid)));
    }

    private static String diagonal(Level level) throws IOException {
        Texture drawn = picture(level);
        return IntStream.range(0, 4)
                .mapToObj(i -> HexFormat.of().toHexDigits(drawn.argb(i, i)))
                .collect(Collectors.joining(" "));
    }
}
