package dev.ledge.editor.interop.tiled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.tiles.Terrain;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiledLayersTest extends MapTestBase {
    private static final int[] GIDS = {1, 0x8000_0002, 0x4000_0003, 0x2000_0004, 0, 0xf000_0005, 0, 8};
    private static final List<String> ROWS = List.of("0 1x 2y 3d", ". 0,1xyd . 3,1");

    @ParameterizedTest
    @ValueSource(strings = {"", "zlib", "gzip", "zstd"})
    void base64IsReadUnderEachCompression(String compression) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(4 * GIDS.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(GIDS);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out =
                switch (compression) {
                    case "zlib" -> new DeflaterOutputStream(packed);
                    case "gzip" -> new GZIPOutputStream(packed);
                    case "zstd" -> new ZstdOutputStream(packed);
                    default -> packed;
                }) {
            out.write(bytes.array());
        }

        Level level = importing(SHEET + "<layer><data encoding='base64' compression='" + compression + "'>\n "
                + Base64.getMimeEncoder(8, new byte[] {'\n'}).encodeToString(packed.toByteArray())
                + "\n</data></layer>");

        assertThat(rows(level, 0)).isEqualTo(ROWS);
    }

    @Test
    void csvElementsAndJsonGiveTheSameCells() throws IOException {
        List<String> gids =
                IntStream.of(GIDS).mapToObj(Integer::toUnsignedString).toList();
        String elements = gids.stream()
                .map(gid -> gid.equals("0") ? "<tile/>" : "<tile gid='" + gid + "'/>")
                .collect(Collectors.joining("\n"));
        Level xml = importing(
                SHEET + layer("", String.join(",\r\n", gids)) + "<layer><data>" + elements + "</data></layer>");
        Level json = importing(write("a.json", """
{"width": 4, "height": 2, "tilewidth": 8, "tileheight": 8, "layers": [{"type": "tilelayer", "data": %s}],
 "tilesets": [{"firstgid": 1, "image": "sheet.png", "tilewidth": 8, "tileheight": 8}]}""".formatted(gids)));

        assertThat(List.of(rows(xml, 0), rows(xml, 1), rows(json, 0))).containsOnly(ROWS);
    }

    @Test
    void diagonalFlipComesBeforeTheOthers() throws IOException {
        Texture drawn = picture(importing(SHEET + layer("", Integer.toUnsignedString(0xa000_0002) + ",0,0,0,0,0,0,0")));

        assertThat(drawn.argb(7, 2)).isEqualTo(PIXELS.argb(8 + 2, 0));
    }

    @Test
    void oversizeTilesStandOnTheirCellsInTheMapsOrder() throws IOException {
        String wide =
                "<tileset firstgid='1' tilewidth='16' tileheight='16'><tileoffset x='1' y='0'/><image source='sheet.png'/></tileset>"
                        + layer("", "0,0,0,0,1,2,0,0");

        assertThat(picture(importing(wide)).argb(9, 0)).isEqualTo(PIXELS.argb(16, 0));
        assertThat(picture(importing(write("left.tmx", map("renderorder='left-down'", wide))))
                        .argb(9, 0))
                .isEqualTo(PIXELS.argb(8, 0));
    }

    @Test
    void externalTilesetKeepsItsGapsTransparentColourAndAnimation() throws IOException {
        write("sets/rock.tsx", """
<tileset name='rock' tilewidth='6' tileheight='6' margin='1' spacing='1'><image source='../sheet.png' trans='081040'/>
<tile id='1' probability='0.5'><animation><frame tileid='5' duration='100'/><frame tileid='0' duration='250'/></animation></tile></tileset>""");
        Level level = importing("<tileset firstgid='10' source='sets/rock.tsx'/>" + layer("", "10,11,0,0,0,0,0,0"));

        assertThat(level.definitions().tilesets().get("rock").tile(1).animation())
                .isEqualTo(new Clip(List.of(Cells.tileAt(1, 1), 0), 8, true, List.of(0.1, 0.25), 0));
        assertThat(picture(level).pixel(0, 2).alpha()).isZero();
        assertThat(picture(level).argb(1, 2)).isEqualTo(PIXELS.argb(2, 1));
        assertThat(picture(level).argb(8, 2)).isEqualTo(PIXELS.argb(8, 8));
    }

    @Test
    void collectionHasGapsInItsIdsPartsOfImagesAndEmbeddedOnes() throws IOException {
        Level level = importing(
                "<tileset firstgid='1' name='bits'><tile id='0' x='8' y='8' width='8' height='8'><image source='sheet.png'/></tile>"
                        + "<tile id='2000'><image format='png'><data encoding='base64'>"
                        + Base64.getEncoder()
                                .encodeToString(PIXELS.region(16, 0, 8, 8).png()) + "</data></image></tile></tileset>"
                        + layer("name='art'", "1,2001,7,0,0,0,0,0"));

        assertThat(picture(level).argb(0, 0)).isEqualTo(PIXELS.argb(8, 8));
        assertThat(picture(level).argb(8, 0)).isEqualTo(PIXELS.argb(16, 0));
        assertThat(notes).contains("Tiles that no tileset has were left out of these layers: \"art\".");
    }

    @Test
    void infiniteMapIsMovedToStartAtZeroWithItsObjects() throws IOException {
        Level level = importing(write(
                "far.tmx",
                map("infinite='1'", SHEET + """
<layer><data encoding='csv'><chunk x='-2' y='-4' width='2' height='1'>1,2</chunk><chunk x='2' y='-3' width='2' height='1'>0,3</chunk></data></layer>""" + objects("<object name='a' x='-16' y='-24' width='4' height='4'/>"))));

        assertThat(rows(level, 0)).containsExactly("0 1", ".*5 2");
        assertThat(level.bounds()).isEqualTo(new Box(0, 0, 48, 16));
        assertThat(box(level, "a")).isEqualTo(new Box(0, 8, 4, 4));
    }

    @Test
    void groupsHandDownOffsetOpacityTintParallaxAndVisibility() throws IOException {
        Level level = importing(write(
                "a.tmx",
                map(
                        "parallaxoriginx='5'",
                        SHEET
                                + "<group name='far' offsetx='2' opacity='0.5' tintcolor='#ff8000' parallaxx='0.5' visible='0'>"
                                + layer(
                                        "name='hills' offsetx='1' offsety='3' opacity='0.5' tintcolor='#33ffff00' parallaxx='0.5'",
                                        "")
                                + "<objectgroup name='birds'/></group>")));

        Props hills = level.layer("far-hills").props();
        assertThat(TileLayer.OFFSET.get(hills)).isEqualTo(new Vec(3, 3));
        assertThat(Layer.OPACITY.get(hills)).isEqualTo(0.05);
        assertThat(TileLayer.TINT.get(hills)).isEqualTo("#ff8000");
        assertThat(TileLayer.PARALLAX.get(hills)).isEqualTo(new Vec(0.25, 1));
        assertThat(Layer.VISIBLE.get(hills)).isFalse();
        assertThat(ObjectLayer.PARALLAX.get(level.layer("far-birds").props())).isEqualTo(new Vec(0.5, 1));
        assertThat(PlayProperties.PARALLAX_ORIGIN.get(PlayProperties.CAMERA.in(level.props())))
                .isEqualTo(new Vec(5, 0));
        assertThat(notes).anyMatch(note -> note.startsWith("Groups of layers") && note.endsWith("\"far\"."));
    }

    @Test
    void imageLayerRepeatsWithItsTintAndTransparentColour() throws IOException {
        Texture drawn = picture(
                importing(
                        "<imagelayer offsetx='3' repeatx='1' tintcolor='#00ffff'><image source='sheet.png' trans='#000040'/></imagelayer>"));

        assertThat(drawn.pixel(3, 0).alpha()).isZero();
        assertThat(drawn.argb(2, 1)).isEqualTo(PIXELS.argb(31, 1) & 0xff00ffff);
    }

    @Test
    void collisionShapesBecomeHeightsAndSlopesAndOddOnesAreNamed() throws IOException {
        Tileset rock = importing(SHEET.replace("</tileset>", """
<tile id='0'><objectgroup><object x='0' y='4' width='8' height='4'/></objectgroup></tile>
<tile id='1'><objectgroup><object x='0' y='8'><polygon points='0,0 8,-4 8,0'/></object></objectgroup></tile>
<tile id='2'><objectgroup><object type='one-way' width='8' height='2'/></objectgroup></tile>
<tile id='3'><objectgroup><object x='3' width='2' height='8'/></objectgroup></tile></tileset>""") + layer("", "1,2,3,4,5,0,0,0"))
                .definitions()
                .tilesets()
                .get("rock");

        assertThat(rock.tile(0)).isEqualTo(new Tile(Tile.Collision.SOLID, 0.5, 0, 1, null, null));
        assertThat(rock.tile(1)).isEqualTo(new Tile(Tile.Collision.SLOPE, 1, 0, 0.5, null, null));
        assertThat(rock.tile(2).collision()).isEqualTo(Tile.Collision.ONE_WAY);
        assertThat(rock.tile(Cells.tileAt(0, 1)).collision()).isEqualTo(Tile.Collision.NONE);
        assertThat(notes).anyMatch(note -> note.endsWith("near to their shapes: \"rock 3\"."));
    }

    @Test
    void cornerSetBecomesATerrain() throws IOException {
        Tileset rock = importing(SHEET.replace("</tileset>", """
<wangsets><wangset name='w' type='corner'><wangcolor name='Moss'/>
<wangtile tileid='0' wangid='0,0,0,1,0,0,0,0'/><wangtile tileid='5' wangid='0,1,0,1,0,1,0,1'/></wangset></wangsets></tileset>"""))
                .definitions()
                .tilesets()
                .get("rock");

        assertThat(Terrain.in(rock, "Moss").orElseThrow().props().child("tiles"))
                .isEqualTo(Props.EMPTY.with("0", "e se s").with("1,1", "n ne e se s sw w nw"));
    }

    @Test
    void worldGivesALevelForEachMapAndSharesTheirTileset() throws IOException {
        write("rock.tsx", SHEET);
        for (String name : List.of("a/one.tmx", "b/One.tmx")) {
            write(name, map("", "<tileset firstgid='1' source='../rock.tsx'/>"));
        }

        Level first = importing(
                write("all.world", "{\"maps\": [{\"fileName\": \"a/one.tmx\"}, {\"fileName\": \"b/One.tmx\"}]}"));

        assertThat(first.definitions().tilesets()).containsOnlyKeys("rock");
        assertThat(folder.resolve("project-1/levels").toFile().list())
                .containsExactlyInAnyOrder("one.json", "One-2.json");
    }
}
