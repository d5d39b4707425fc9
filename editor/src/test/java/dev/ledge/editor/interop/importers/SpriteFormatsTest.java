package dev.ledge.editor.interop.importers;

import static dev.ledge.editor.interop.importers.AsepriteBytes.cel;
import static dev.ledge.editor.interop.importers.AsepriteBytes.file;
import static dev.ledge.editor.interop.importers.AsepriteBytes.frame;
import static dev.ledge.editor.interop.importers.AsepriteBytes.layer;
import static dev.ledge.editor.interop.importers.AsepriteBytes.link;
import static dev.ledge.editor.interop.importers.AsepriteBytes.mirroredTile;
import static dev.ledge.editor.interop.importers.AsepriteBytes.palette;
import static dev.ledge.editor.interop.importers.AsepriteBytes.raised;
import static dev.ledge.editor.interop.importers.AsepriteBytes.slice;
import static dev.ledge.editor.interop.importers.AsepriteBytes.tag;
import static dev.ledge.editor.interop.importers.AsepriteBytes.tileset;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.ImportTestBase;
import dev.ledge.editor.interop.sprite.ImageImport;
import dev.ledge.editor.interop.sprite.SpriteImport;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.Sprite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpriteFormatsTest extends ImportTestBase {
    /** Three indexed frames: red and clear, clear and blue, and the first again. */
    static final byte[] WALKER = file(
            8,
            frame(
                    100,
                    palette(),
                    layer("ink", 1, 0, 0, 0),
                    layer("drafts", 0, 1, 0, 0),
                    layer("sketch", 1, 0, 1, 0),
                    tag("Run", 0, 2, 2, 0),
                    cel(0, 0, true, 2, 1, 0),
                    cel(2, 0, false, 2, 2, 2)),
            frame(200, cel(0, 1, false, 1, 2)),
            frame(100, link(0, 0)));

    private static final int RED = 0xffff0000;
    private static final int BLUE = 0xff0000ff;

    @Test
    void indexedLinkedAndCompressedCelsBecomeASheetWithAClipForEachTag() throws IOException {
        Sprite sprite = sprite(WALKER);
        assertThat(pixels(sprite)).containsExactly(RED, 0, 0, BLUE, RED, 0);
        assertThat(sprite.clips()).containsOnlyKeys("run");
        assertThat(sprite.clip("run"))
                .isEqualTo(new Clip(List.of(0, 1, 2, 1), 8, true, List.of(0.1, 0.2, 0.1, 0.2), 0));
        assertThat(notes).anyMatch(note -> note.contains("hidden") && note.contains("sketch"));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 80", "1, 20", "2, a0", "3, 40", "4, 40", "5, 80", "6, 81", "10, 40", "14, 40", "15, 80", "16, c0", "17, 00",
        "18, 80"
    })
    void greyLayersAreBlendedByTheirMode(int mode, String grey) throws IOException {
        byte[] art = file(
                16,
                frame(
                        100,
                        layer("a", 1, 0, 0, 0),
                        layer("b", 1, 0, 0, mode),
                        cel(0, 0, true, 1, 0x40, 255),
                        cel(1, 0, true, 2, 0x80, 255, 0x80, 255)));
        assertThat(pixels(sprite(art))).containsExactly(0xff000000 | Integer.parseInt(grey, 16) * 0x010101, 0xff808080);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, false", "1, 0, true", "0, -1, true", "1, 1, false"})
    void zIndexMovesACelPastOtherLayers(int ofRed, int ofBlue, boolean redShows) throws IOException {
        byte[] art = file(
                8,
                frame(
                        100,
                        palette(),
                        layer("a", 1, 0, 0, 0),
                        layer("b", 1, 0, 0, 0),
                        raised(ofRed, cel(0, 0, false, 1, 1)),
                        raised(ofBlue, cel(1, 0, false, 1, 2))));
        assertThat(pixels(sprite(art))).containsExactly(redShows ? RED : BLUE, 0);
    }

    @Test
    void slicesGiveTheBorderOriginAndHitBoxAndTheRestAreNamed() throws IOException {
        Sprite sprite = sprite(file(
                8,
                frame(
                        100,
                        slice("panel", 1, 0, 0, 2, 1, 1, 0, 1, 1),
                        slice("feet", 2, 1, 0, 1, 1, -1, 1),
                        slice("Hit box", 0, 0, 0, 1, 1),
                        slice("sword", 0, 0, 0, 1, 1),
                        tag("late", 0, 5, 0, 0))));
        assertThat(sprite.border()).isEqualTo(new Sprite.Border(1, 0, 0, 0));
        assertThat(Sprite.ORIGIN.get(sprite.props())).isEqualTo(new Vec(0, 1));
        assertThat(sprite.collision()).isEqualTo(new Sprite.Border(0, 1, 0, 0));
        assertThat(notes.toString()).contains("feet", "sword", "late").doesNotContain("panel", "Hit box");
    }

    @Test
    void tilemapIsDrawnWithItsFlips() throws IOException {
        byte[] art = file(
                32,
                frame(
                        100,
                        tileset(0, 0, 0, 0, 0, 0, 0, 0, 255, 0, 0, 255, 0, 0, 255, 255),
                        layer("map", 1, 2, 0, 0),
                        mirroredTile(0)));
        assertThat(pixels(sprite(art))).containsExactly(BLUE, RED);
    }

    @Test
    void adobePaletteAndHugeSpriteAreRefused() throws IOException {
        assertThat(refusal("colours.ase", "ASEF0000")).contains("Adobe palette", "Palette panel");
        byte[] huge = WALKER.clone();
        huge[9] = 127;
        huge[11] = 127;
        assertThatThrownBy(() -> sprite(huge)).hasMessageContaining("limit of 4,096 by 4,096");
    }

    @Test
    void damagedAsepriteFileGivesAnErrorOrASprite() throws IOException {
        Random dice = new Random(8);
        int refused = 0;
        for (int round = 0; round < 400; round++) {
            byte[] damaged = WALKER.clone();
            damaged[round % 8 == 0 ? 12 + dice.nextInt(20) : 128 + dice.nextInt(damaged.length - 128)] =
                    (byte) dice.nextInt(256);
            Path path = Files.write(folder.resolve("a.ase"), damaged);
            try {
                assertThat(Importers.read(path).project().definitions().sprites())
                        .hasSize(1);
            } catch (LedgeException e) {
                assertThat(e).hasMessageContaining("a.ase");
                refused++;
            }
        }
        assertThat(refused).isBetween(40, 360);
    }

    @Test
    void atlasFramesAreTurnedBackUntrimmedAndGroupedByName() throws IOException {
        List<ImageImport> sprites = SpriteImport.of(write("pack.json", Samples.ATLAS), folder.resolve("game"))
                .result();
        assertThat(sprites).extracting(ImageImport::name).containsExactly("hero", "rock");
        Texture hero = Images.read(sprites.get(0).sprite().image());
        assertThat(List.of(hero.argb(0, 0), hero.argb(1, 2), hero.argb(3, 3), hero.argb(4, 0)))
                .containsExactly(0, PIXELS.argb(9, 0), PIXELS.argb(8, 2), PIXELS.argb(0, 0));
        assertThat(sprites.get(0).sprite().clips()).isEqualTo(Map.of("run", new Clip(List.of(0, 1), 10, true)));
        assertThat(Sprite.ORIGIN.get(sprites.get(1).sprite().props())).isEqualTo(new Vec(0.5, 1));
    }

    @Test
    void sheetJsonKeepsTagsTimesAndTheHitBox() throws IOException {
        Path json = write("bird.json", Samples.SHEET_JSON);
        Sprite bird = importing(json).definitions().sprites().get("bird");
        assertThat(bird.clip("run")).isEqualTo(new Clip(List.of(1, 0), 8, true, List.of(0.25, 0.1), 3));
        assertThat(bird.collision()).isEqualTo(new Sprite.Border(1, 3, 2, 0));
        assertThat(SpriteImport.withoutCompanions(List.of(folder.resolve("sheet.png"), json)))
                .containsExactly(json);
    }

    @Test
    void frameNamesWriteNothingOutsideTheAssets() throws IOException {
        Path json = write("pack.json", Samples.ATLAS.replace("rock.png", "../../rock.png"));
        assertThat(SpriteImport.of(json, folder.resolve("game")).result())
                .allMatch(each -> each.sprite().image().path().getParent().equals(folder.resolve("game/assets")));
    }

    private Sprite sprite(byte[] content) throws IOException {
        Converted<List<ImageImport>> read =
                SpriteImport.of(Files.write(folder.resolve("art.aseprite"), content), folder);
        notes = read.notes();
        return read.result().get(0).sprite();
    }

    private static int[] pixels(Sprite sprite) throws IOException {
        Texture sheet = Images.read(sprite.image());
        return IntStream.range(0, sheet.width()).map(x -> sheet.argb(x, 0)).toArray();
    }
}
