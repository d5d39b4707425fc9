package dev.ledge.editor.interop.tiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.editor.document.tiles.Terrain;
import dev.ledge.editor.interop.Converted;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.render.Poster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiledExportTest extends MapTestBase {
    /** Has a scaled tileset, cells of two sizes, a backdrop, and objects that are flipped, turned and unseen. */
    static final String LEVEL = """
{'format': 'ledge-level', 'version': 1, 'width': 96, 'height': 64,
 'sprites': {'sheet': {'image': 'sheet.png'}},
 'tilesets': {'rock': {'image': 'sheet.png', 'tileWidth': 8, 'tileHeight': 8, 'collision': 'solid', 'terrains': {'Moss': {'tiles': {'0': 'e se s'}}},
   'tiles': {'1': {'collision': 'slope', 'left': 0.5}, '2': {'collision': 'hazard', 'height': 0.5, 'frames': ['2', '0,1'], 'fps': 4}}}},
 'layers': [{'id': 'far', 'type': 'image', 'sprite': 'sheet', 'repeatX': true, 'offset': {'x': 5, 'y': 0}},
  {'id': 'large', 'type': 'tiles', 'cellWidth': 16, 'cellHeight': 16, 'tilesets': ['rock'], 'rows': ['', '0 1x 2 3,1yd']},
  {'id': 'small', 'type': 'tiles', 'cellWidth': 8, 'cellHeight': 8, 'collides': false, 'tint': '#ff8080', 'tilesets': ['rock'], 'rows': ['. 0 1d']},
  {'id': 'main', 'type': 'objects', 'objects': [
   {'id': 'hero', 'kind': 'player', 'x': 60, 'y': 20, 'flipX': true, 'custom': {'says': {'type': 'text', 'value': '<a & \\u0022b\\u0022>\\nc'}, 'fears': {'type': 'object', 'value': 'fence'}}},
   {'id': 'card', 'kind': 'shape', 'sprite': 'sheet', 'x': 10, 'y': 40, 'width': 32, 'height': 16, 'rotation': 90},
   {'id': 'fence', 'kind': 'invisibleWall', 'x': 1, 'y': 2}]}],
 'timelines': [{'id': 'ride', 'tracks': []}]}""".replace('\'', '"');

    @ParameterizedTest
    @ValueSource(strings = {"out.tmx", "out.tmj"})
    void exportedMapComesBackLookingAndCollidingTheSame(String name) throws IOException {
        Level level = Ledge.load(write("level.json", LEVEL));

        Converted<Path> exported = TiledExport.write(level, folder.resolve("x").resolve(name));
        Level back = importing(exported.result());

        assertThat(Files.readString(exported.result())).startsWith(name.endsWith("tmx") ? "<?xml" : "{");
        assertThat(difference(picture(level), picture(back))).isZero();
        Tileset rock = back.definitions().tilesets().get("rock");
        assertThat(rock.tile(1)).isEqualTo(new Tile(Tile.Collision.SLOPE, 1, 0.5, 1, null, null));
        assertThat(rock.tile(2))
                .isEqualTo(new Tile(
                        Tile.Collision.HAZARD,
                        0.5,
                        0,
                        1,
                        new Clip(List.of(2, Cells.tileAt(0, 1)), 8, true, List.of(0.25, 0.25), 0),
                        null));
        assertThat(Terrain.allOf(rock))
                .isEqualTo(Terrain.allOf(level.definitions().tilesets().get("rock")));
        assertThat(back.tileLayers()).extracting(TileLayer::collides).containsExactly(true, false);
        assertThat(back.object("hero").kind()).isEqualTo("player");
        assertThat(CustomProperty.allIn(resolved(back, "hero")))
                .isEqualTo(CustomProperty.allIn(resolved(level, "hero")));
        assertThat(box(back, "fence")).isEqualTo(box(level, "fence"));
        assertThat(exported.notes()).contains("Timelines were left out: \"ride\".");
    }

    @Test
    void repeatedExportKeepsOffAMapThatTiledHasSaved() throws IOException {
        Level level = Ledge.load(write("level.json", LEVEL));
        String saved = map("tiledversion='1.11.0'", "");
        Path file = write("out.tmx", saved);

        assertThatThrownBy(() -> TiledExport.writeAgain(level, file)).hasMessageContaining("saved in Tiled");
        assertThat(file).hasContent(saved);
    }

    @Test
    void objectsFaceAndStandAsTheGameStartsThem() throws IOException {
        Level level = Ledge.load(write("level.json", """
{'format': 'ledge-level', 'version': 1, 'width': 128, 'height': 64, 'sprites': {'sheet': {'image': 'sheet.png'}},
 'layers': [{'id': 'main', 'type': 'objects', 'objects': [
  {'id': 'left', 'kind': 'enemy', 'behaviours': {'patrol': {'direction': 'left'}}},
  {'id': 'card', 'kind': 'enemy', 'sprite': 'sheet', 'x': 64, 'y': 16, 'width': 32, 'height': 16, 'rotation': 180,
   'origin': {'x': 0.25, 'y': 0.5}, 'behaviours': {'patrol': {'direction': 'left'}}}]}]}""".replace('\'', '"')));
        Texture played = Images.decode(Poster.png(new Game(level), Assets.blocking(), 1, 128, 64));

        Level back =
                importing(TiledExport.write(level, folder.resolve("out.tmx")).result());

        assertThat(difference(played, picture(level))).isPositive();
        assertThat(difference(played, picture(back))).isZero();
    }

    @Test
    void exportingAgainDeletesOnlyItsOwnPicturesThatNoMapNeeds() throws IOException {
        Level level = Ledge.load(write("level.json", LEVEL));
        Level tilesOnly = level.withLayers(List.copyOf(level.tileLayers()));
        Path xml = TiledExport.write(level, folder.resolve("out.tmx")).result();
        Path json = TiledExport.write(level, folder.resolve("out.tmj")).result();
        Path own = write("out-images/mine.png", "");

        TiledExport.write(tilesOnly, xml);
        assertThat(folder.resolve("out-images/sheet.png"))
                .as("which the other map needs")
                .exists();

        TiledExport.write(tilesOnly, json);
        assertThat(own.getParent().toFile().list()).containsExactlyInAnyOrder("rock.png", "rock-2.png", "mine.png");

        write("out.tmx", map("tiledversion='1.8.2'", "<imagelayer><image source='out-images/mine.png'/></imagelayer>"));
        TiledExport.write(tilesOnly, xml);
        assertThat(own).exists();
    }

    @Test
    void largeLayerIsCompressed() throws IOException {
        Level level = Ledge.load(write(
                "level.json", LEVEL.replace("\"width\": 96, \"height\": 64", "\"width\": 4800, \"height\": 4800")));

        Path map = TiledExport.write(level, folder.resolve("out.tmx")).result();

        assertThat(Files.size(map)).isLessThan(20_000);
        assertThat(rows(importing(map), 1)).containsExactly(". 0 1d");
    }

    @Test
    void onlyAMapIsOverwrittenAndWithTheSameBytes() throws IOException {
        Path file = write("level.json", LEVEL);
        Level level = Ledge.load(file);
        byte[] first = Files.readAllBytes(
                TiledExport.write(level, folder.resolve("out.json")).result());

        assertThat(TiledExport.write(level, folder.resolve("out.json")).result())
                .hasBinaryContent(first);
        assertThatThrownBy(() -> TiledExport.write(level, file))
                .hasMessageContaining("is not a Tiled map and would be overwritten");
        assertThat(file).hasContent(LEVEL);
    }
}
