package dev.ledge.editor.interop.importers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.ImportTestBase;
import dev.ledge.editor.interop.sprite.ImageImport;
import dev.ledge.editor.interop.sprite.SpriteImport;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.Sprite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms in which packers and Aseprite write a sheet's JSON. */
class AtlasFormsTest extends ImportTestBase {
    private static final Texture GREEN = Texture.of(4, 4, (x, y) -> 0xff00ff00);

    @Test
    void pixiAnimationRunsOverThePagesOfAMultiPack() throws IOException {
        Files.write(folder.resolve("pack-1.png"), GREEN.png());
        Path second = write(
                "pack-1.json", "{frames: {b: {frame: {w: 4, h: 4}}}, meta: {related_multi_packs: ['pack-0.json']}}");
        Path first = write("pack-0.json", """
            {frames: {a: {frame: {x: 8, w: 4, h: 4}}}, animations: {owl_fly: ['b', 'a', 'c']},
             meta: {image: 'sheet.png', related_multi_packs: ['pack-1.json', 'pack-2.json']}}""");

        Sprite owl = sprites(first).get("owl");

        assertThat(corners(owl)).containsExactly(GREEN.argb(0, 0), PIXELS.argb(8, 0));
        assertThat(owl.clips()).containsOnlyKeys("fly");
        assertThat(notes.toString()).contains("pack-2.json", "\"c\"");
        assertThat(SpriteImport.withoutCompanions(List.of(folder.resolve("pack-1.png"), second, first)))
                .containsExactly(second);
    }

    @Test
    void phaserMultiAtlasHasAnImageAndAScaleForEachPage() throws IOException {
        Files.write(folder.resolve("green.png"), GREEN.png());
        Sprite coin = sprites(write("pack.json", """
            {textures: [{image: 'sheet.png', scale: 0.5, frames: [{filename: 'coin_2.png', frame: {x: 4, w: 4, h: 4}}]},
                        {image: 'green.png', scale: 0.5, frames: [{filename: 'coin_1.png', frame: {w: 4, h: 4}}]}]}""")).get("coin");

        assertThat(corners(coin)).containsExactly(GREEN.argb(0, 0), PIXELS.argb(4, 0));
        assertThat(coin.scale()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"scale9Borders: {x: 1, y: 3, w: 5, h: 1}", "borders: {left: 1, right: 2, top: 3, bottom: 4}"})
    void nineSliceIsReadInPhasersFormAndInPixis(String border) throws IOException {
        assertThat(only("frame: {w: 8, h: 8}, " + border).border()).isEqualTo(new Sprite.Border(1, 2, 3, 4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frame: {x: 8, y: 2, w: 4, h: 4}, trimmed: false, spriteSourceSize: {x: 8, y: 2}, sourceSize: {w: 32, h: 16}",
                "frame: {x: 7, y: 1, w: 6, h: 6}, trimmed: false, spriteSourceSize: {w: 4, h: 4}, duration: 100"
            })
    void sizesOfAnUntrimmedFrameAndInnerPaddingMoveNothing(String frame) throws IOException {
        assertThat(Images.read(only(frame).image()).pixels())
                .isEqualTo(PIXELS.region(8, 2, 4, 4).pixels());
    }

    @Test
    void emptyFramesThatAsepriteLeftOutDoNotShiftTheTags() throws IOException {
        Sprite sprite = exported("{name: 'run', from: 2, to: 3, data: 'fast'}", "a 0", "a 2", "a 3")
                .get("art");

        assertThat(corners(sprite)).containsExactly(PIXELS.argb(0, 0), 0, PIXELS.argb(4, 0), PIXELS.argb(8, 0));
        assertThat(sprite.clip("run").frames()).containsExactly(2, 3);
        assertThat(notes.toString()).contains("empty frames", "user data");
    }

    @Test
    void sheetThatIsSplitByTagsGoesByItsFramesNames() throws IOException {
        Sprite sprite = exported(
                        "{name: 'run', from: 7, to: 8, direction: 'reverse'}", "a #idle", "a #run 0", "a #run 1")
                .get("art");

        assertThat(sprite.clips())
                .isEqualTo(Map.of("idle", new Clip(List.of(0), 10, true), "run", new Clip(List.of(2, 1), 10, true)));
    }

    @Test
    void eachLayerOfASplitSheetIsASpriteWithAllTheTags() throws IOException {
        Map<String, Sprite> sprites =
                exported("{name: 'run', from: 0, to: 1}", "a (Arm) 0", "a (Arm) 1", "a (Leg) 0", "a (Leg) 1");

        assertThat(sprites).containsOnlyKeys("a (Arm)", "a (Leg)");
        assertThat(sprites.get("a (Leg)").clips()).containsOnlyKeys("run");
        assertThat(corners(sprites.get("a (Leg)"))).containsExactly(PIXELS.argb(8, 0), PIXELS.argb(12, 0));
    }

    @Test
    void tagsOfSeveralFilesGoToTheFileThatTheyAreNamedAfter() throws IOException {
        Map<String, Sprite> sprites = exported(
                "{name: 'bat-fly', from: 0, to: 1}, {name: 'hop', from: 0, to: 1}",
                "bat 0",
                "bat 1",
                "toad 0",
                "toad 1");

        assertThat(sprites.get("bat").clips()).containsOnlyKeys("bat-fly");
        assertThat(sprites.get("toad").clips()).containsOnlyKeys("idle");
        assertThat(notes).singleElement().asString().contains("hop");
    }

    @Test
    void namesOfTheDesignersOwnPatternLeaveOneSprite() throws IOException {
        assertThat(exported("{name: 'run', from: 1, to: 2}", "idle-0", "run-0", "run-1")
                        .get("art")
                        .clip("run")
                        .frames())
                .containsExactly(1, 2);
    }

    /** The sprites of an export whose frames, of 4 by 4 pixels, lie along the top of the sheet. */
    private Map<String, Sprite> exported(String tags, String... names) throws IOException {
        String frames = IntStream.range(0, names.length)
                .mapToObj(i -> "'" + names[i] + ".aseprite': {frame: {x: " + 4 * i + ", w: 4, h: 4}, duration: 100}")
                .collect(Collectors.joining(","));
        return sprites(
                write("art.json", "{frames: {" + frames + "}, meta: {image: 'sheet.png', frameTags: [" + tags + "]}}"));
    }

    private Sprite only(String frame) throws IOException {
        return sprites(write("sheet.json", "{frames: {sheet: {" + frame + "}}}"))
                .get("sheet");
    }

    private Map<String, Sprite> sprites(Path file) throws IOException {
        Converted<List<ImageImport>> read = SpriteImport.of(file, folder.resolve("game"));
        notes = read.notes();
        return read.result().stream().collect(Collectors.toMap(ImageImport::name, ImageImport::sprite));
    }

    /** The top left pixel of each frame. */
    private static int[] corners(Sprite sprite) throws IOException {
        Texture sheet = Images.read(sprite.image());
        return IntStream.range(0, sheet.width() / 4)
                .map(frame -> sheet.argb(4 * frame, 0))
                .toArray();
    }
}
