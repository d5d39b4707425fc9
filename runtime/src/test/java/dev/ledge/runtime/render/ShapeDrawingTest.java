package dev.ledge.runtime.render;

import static dev.ledge.runtime.render.Pictures.spell;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Input;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Drawing;
import dev.ledge.runtime.model.Level;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShapeDrawingTest {
    private static Level shape(String settings) {
        return Levels.level("", "{id: 's', kind: 'shape', x: 0, y: 0, fill: '#f00', " + settings + "}");
    }

    private static Level text(String settings) {
        return shape("shape: 'text', fontSize: 8, width: 12, height: 12, " + settings);
    }

    @Test
    void strokeOfARectangleLiesInsideItsBox() {
        assertThat(spell(shape("width: 4, height: 3, stroke: '#00f', strokeWidth: 1"), 5, 4))
                .isEqualTo("bbbb. brrb. bbbb. .....");
    }

    @Test
    void polygonIsStretchedToItsBoxAndFlipsWithIt() {
        String corner =
                "shape: 'polygon', width: 4, height: 2, points: [{x: 0, y: 0}, {x: 10, y: 0}, {x: 10, y: 50}, {x: 20, y: 50}, {x: 20, y: 100}, {x: 0, y: 100}]";

        assertThat(spell(shape(corner), 4, 2)).isEqualTo("rr.. rrrr");
        assertThat(spell(shape(corner + ", flipX: true"), 4, 2)).isEqualTo("..rr rrrr");
    }

    @Test
    void lineHasNoFillAndIsFoundWhereOnlyItsStrokeIsInView() {
        Level level = shape(
                "shape: 'line', width: 8, height: 2, points: [{x: 0, y: 0}, {x: 8, y: 0}], stroke: '#0f0', strokeWidth: 6");

        assertThat(spell(level, 2, 5)).isEqualTo("gg gg gg gg ..");
        assertThat(new LevelIndex(level).objectsIn("main", new Box(0, 3, 1, 1))).hasSize(1);
    }

    @Test
    void pixelFontIsDrawnPixelForPixelAndAligned() {
        assertThat(spell(text("text: 'Ti'"), 8, 6)).isEqualTo("........ ........ ........ rrrrr.r. ..r..... ..r...r.");
        assertThat(spell(text("text: 'T', align: 'right'"), 12, 4)).endsWith(" .......rrrrr");
    }

    @Test
    void everyAsciiLetterAndCommonAccentHasAGlyphOfItsOwn() {
        List<Integer> letters = IntStream.concat(IntStream.rangeClosed('!', '~'), "éèêëñçÅüíš".codePoints())
                .boxed()
                .toList();

        assertThat(letters).allMatch(letter -> PixelFont.glyph(letter) != null);
        assertThat(letters)
                .map(letter -> spell(text("text: '\\u%04x'".formatted(letter)), 6, 12))
                .doesNotHaveDuplicates();
    }

    @Test
    void oddValuesDrawWithoutFailing() {
        for (String odd : List.of(
                "shape: 'polygon', points: []",
                "shape: 'line', curved: true, points: [{x: 1, y: 1}], stroke: '#00f'",
                "shape: 'text', text: '', font: 'serif'",
                "shape: 'text', fontSize: -3, text: '\\ud83d \\u0000\\n\\n漢'",
                "stroke: '#00f', strokeWidth: 1e8, cornerRadius: 1e8",
                "stroke: {other: 'tool'}, points: 3, text: 4")) {
            assertThat(spell(shape("width: 2, height: 2, " + odd), 40, 1))
                    .as(odd)
                    .endsWith("....");
        }
    }

    @Test
    void gameShowsShapesAndTextAsTheEditorDoes() {
        Level level = Levels.level(
                "",
                "{id: 'p', kind: 'polygon', x: 4, y: 4, curved: true, stroke: '#00f', rotation: 20}",
                "{id: 't', kind: 'text', x: 20, y: 30, font: 'sans'}");
        BufferedImage still = Pictures.draw(level, 1, 90, 90);

        assertThat(Pictures.draw(new Game(level), 90, 90).getRGB(0, 0, 90, 90, null, 0, 90))
                .isEqualTo(still.getRGB(0, 0, 90, 90, null, 0, 90))
                .contains(0xff0000ff);
    }

    @Test
    void quarterTurnsTurnThePictureWithinItsBoxBeforeItIsFlipped() {
        String art = Pictures.art("", "01", "23", "00");

        assertThat(spell(Levels.level(art, Pictures.object("o", 3, 2, "quarterTurns: 1")), 3, 2))
                .isEqualTo("rbr rwg");
        assertThat(spell(Levels.level(art, Pictures.object("o", 3, 2, "quarterTurns: 1, flipX: true")), 3, 2))
                .isEqualTo("rbr gwr");
    }

    @Test
    void collisionBoxTurnsWithThePicture() {
        Level level = Levels.level(
                Pictures.art("collision: {top: 1}, frameWidth: 2, frameHeight: 2", "00", "00"),
                Pictures.object("right", 2, 2, "quarterTurns: 1"),
                Pictures.object("over", 2, 2, "quarterTurns: 2"),
                Pictures.object("left", 2, 2, "quarterTurns: 3"));
        Catalog catalog = BuiltIns.catalog(level);

        assertThat(level.objects().map(catalog::resolve).map(catalog::bodyBox))
                .containsExactly(new Box(0, 0, 1, 2), new Box(0, 0, 2, 1), new Box(1, 0, 1, 2));
    }

    @Test
    void painterWithNoPolygonsOfItsOwnFillsThemRowByRowAndLeavesHoles() {
        List<Vec> outer = Footprint.of(new Box(0, 0, 3, 3)).corners();
        List<Vec> hole = new ArrayList<>(Footprint.of(new Box(1, 1, 1, 1)).corners());
        Collections.reverse(hole);
        List<Box> rows = new ArrayList<>();
        Scanlines.fill(List.of(outer, hole), rows::add);

        assertThat(rows)
                .containsExactly(new Box(0, 0, 3, 1), new Box(0, 1, 1, 1), new Box(2, 1, 1, 1), new Box(0, 2, 3, 1));
    }

    private static List<String> segments(String settings, double seconds) {
        Level level = shape("shape: 'segments', digits: 3, " + settings);
        Catalog catalog = BuiltIns.catalog(level);
        return ((Drawing.Segments) catalog.look("shape", catalog.resolve(level.object("s")))
                        .drawing()
                        .after(seconds)
                        .form())
                .shown();
    }

    @Test
    void displayAlignsItsLettersAndGivesAFullStopNoDigitOfItsOwn() {
        assertThat(segments("text: '1.l', align: 'right'", 5)).containsExactly("", "bc.", "def");
        assertThat("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ".split(""))
                .extracting(letter -> segments("text: '" + letter + "'", 0).get(0))
                .doesNotHaveDuplicates()
                .doesNotContain("");
    }

    @Test
    void displayScrollsOutOfSightAndComesRound() {
        assertThat(segments("text: '17', scroll: 2", 0.5)).containsExactly("abc", "", "");
        assertThat(segments("text: '17', scroll: 2", 1.5)).containsExactly("", "", "bc");
        assertThat(segments("text: '17', scroll: -2", 0.5)).containsExactly("", "bc", "abc");
    }

    @Test
    void plateIsLighterUnderThePointerAndDarkerWhenPressed() {
        Level level = Levels.level("", "{id: 'b', kind: 'button', x: 0, y: 0}");
        Game game = new Game(level);
        List<Integer> blues = new ArrayList<>();
        for (Input input : List.of(
                Input.NONE,
                Input.NONE.withPointer(new Vec(9, 9), false),
                Input.NONE.withPointer(new Vec(9, 9), true))) {
            game.step(input);
            blues.add(Pictures.draw(game, 16, 16).getRGB(10, 10) & 0xff);
        }

        assertThat(blues.get(0)).isStrictlyBetween(blues.get(2), blues.get(1));
    }

    @Test
    void unlitSegmentsAreDim() {
        String display = "shape: 'segments', digits: 1, width: 64, height: 96, textColor: '#00f', text: ";
        // The middle of the top bar.
        ToIntFunction<String> blueOf =
                text -> Pictures.draw(shape(display + text), 1, 64, 96).getRGB(30, 14) & 0xff;

        assertThat(blueOf.applyAsInt("'7'")).isEqualTo(255);
        assertThat(blueOf.applyAsInt("'1'")).isBetween(10, 50);
    }
}
