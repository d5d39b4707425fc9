package dev.ledge.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.interop.Fixtures;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.PixelRows;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpriteEditsTest {
    private static final String THREE_FRAMES = """
            {'frameWidth': 2, 'spacing': 1, 'colors': ['red', 'lime', 'blue'], 'pixels': ['01.12.20'],
             'clips': {'idle': {'frames': [0, 1, 2], 'times': [0.1, 0.2, 0.3]}, 'hurt': {'frames': [1]}}}""";

    @Test
    void removingAFrameRenumbersClipsAndKeepsTimesWithTheirFrames() throws LedgeException {
        Sprite sprite = sprite(THREE_FRAMES);

        Sprite result = sprite.withProps(PixelFrames.removeFrame(sprite, 1));

        assertThat(result.pixels().rows()).containsExactly("01", "20");
        assertThat(result.clip("idle")).isEqualTo(new Clip(List.of(0, 1), 8, true, List.of(0.1, 0.3), 0));
        assertThat(result.clip("hurt").frames()).containsExactly(0);
    }

    @Test
    void resizingWidensEveryFrameWithoutReachingItsNeighbour() throws LedgeException {
        assertThat(Sprite.PIXELS.get(PixelFrames.resize(sprite(THREE_FRAMES), 4, 1)))
                .containsExactly("01..", "12..", "20..");
    }

    @Test
    void removingAnInkLeavesOtherPixelsTheirColours() throws LedgeException {
        Props result = PixelFrames.removeInk(sprite(THREE_FRAMES), 1);

        assertThat(Sprite.COLORS.get(result)).containsExactly("red", "blue");
        assertThat(Sprite.PIXELS.get(result)).containsExactly("0...1.10");
    }

    @Test
    void drawingStaysWithinItsFrameAndFillStopsAtDiagonals() {
        PixelEdits frame = new PixelEdits(new PixelRows(List.of("......", "......", "......")), new Box(3, 0, 3, 3));

        frame.line(-2, -2, 5, 5, 0).fill(2, 0, 1).flip(true);

        assertThat(frame.sheet().rows()).containsExactly("...110", "...10.", "...0..");
    }

    @Test
    void everyBuiltInPictureThatCanBecomePixelsLooksTheSameAfterwards() throws IOException {
        OpenLevel open = Documents.blank();
        int converted = 0;
        for (Sprite original : BuiltIns.DEFINITIONS.sprites().values()) {
            Texture picture = Images.read(original.image());
            if (PixelFrames.objection(picture).isEmpty()) {
                Sprite indexed = original.withProps(PixelFrames.indexed(original.props(), picture, open.catalog()));
                SpriteEdits.edit(open, "Convert", sprites -> sprites.with("copy", indexed));

                assertThat(open.assets()
                                .sheet(indexed, open.catalog().coloring("copy", ""))
                                .pixels())
                        .isEqualTo(picture.pixels());
                converted++;
            }
        }
        assertThat(converted).isGreaterThan(15);
    }

    @Test
    void changingOnlyWhichClipIsFirstIsAnUndoableStep() throws LedgeException {
        OpenLevel open = Documents.blank();
        Sprite sprite = sprite(THREE_FRAMES);
        SpriteEdits.edit(open, "Add", sprites -> sprites.with("s", sprite));

        SpriteEdits.edit(
                open,
                "First",
                sprites -> sprites.with("s", sprite.withProps(ClipEdits.makeFirst(sprite.props(), "hurt"))));

        assertThat(open.catalog().sprite("s").clips().keySet()).containsExactly("hurt", "idle");
        open.undo();
        assertThat(open.catalog().sprite("s").clips().keySet()).containsExactly("idle", "hurt");
    }

    @Test
    void renamedClipIsFollowedByTheObjectsThatPlayIt() {
        OpenLevel open = Documents.blank();
        List<LevelObject> objects = Stream.of("hero", "enemy")
                .map(sprite -> new LevelObject(
                        sprite, "decoration", Props.EMPTY.with("sprite", sprite).with("clip", "run")))
                .toList();

        SpriteEdits.edit(
                open, "Rename", sprites -> sprites.withObjects("main", objects).withClipRenamed("hero", "run", "dash"));

        assertThat(open.level().objects().map(object -> ObjectProperties.CLIP.get(object.props())))
                .containsExactly("dash", "run");
    }

    private static Sprite sprite(String json) throws LedgeException {
        return new Sprite(Fixtures.json(json), Path.of(""));
    }
}
