package dev.ledge.runtime.render;

import static dev.ledge.runtime.render.Pictures.object;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaletteDrawingTest {
    private static final int GRASS = 0xff40c040;
    private static final int SHADED_GRASS = 0xff30a030;
    private static final int NIGHT_GRASS = 0xff102050;

    @TempDir
    Path folder;

    @Test
    void fadeBlendsEverySwatchAndKeepsThoseThatTheOtherPaletteLacks() {
        Catalog catalog = BuiltIns.catalog(Levels.level(palettes("exact") + ", fadeTo: 'night', fade: 0.25"));

        assertThat(catalog.color("@grass")).hasToString("#349844");
        assertThat(catalog.color("@sun")).hasToString("#ffff00");
    }

    @Test
    void indexedSpriteFollowsTheLevelsPaletteOrItsObjectsOwn() {
        String art = palettes("exact") + ", sprites: {art: {colors: ['@grass', '#40c040', 'red'], pixels: ['012']}}";

        assertThat(row(Levels.level(art, object("a", 3, 1, "")))).containsExactly(GRASS, GRASS, 0xffff0000);
        assertThat(row(Levels.level(art + ", palette: 'night'", object("a", 3, 1, ""))))
                .containsExactly(NIGHT_GRASS, NIGHT_GRASS, 0xffff0000)
                .isEqualTo(row(Levels.level(art, object("a", 3, 1, "palette: 'night'"))));
    }

    @Test
    void exactSwapChangesOnlyTheListedColoursAndKeepsAlpha() throws IOException {
        int[] shown = row(image("exact", "palette: 'night'", ""));

        assertThat(shown).startsWith(NIGHT_GRASS, SHADED_GRASS);
        assertThat(shown[2] >>> 24).isEqualTo(0x80);
        assertThat(new Rgba(shown[2]).blue()).isCloseTo(0x50, within(1));
    }

    @Test
    void nearestSwapTakesShadesAlongAndKeepsThemDarker() throws IOException {
        int[] shown = row(image("nearest", "palette: 'night'", ""));

        Rgba shade = new Rgba(shown[1]);
        assertThat(shown[0]).isEqualTo(NIGHT_GRASS);
        assertThat(shade.green()).isBetween(0x10, 0x1f);
        assertThat(shade.blue()).isBetween(0x40, 0x4f);
    }

    @Test
    void spriteCanStayOutOfTheSwap() throws IOException {
        assertThat(row(image("nearest", "palette: 'night'", ", recolor: false")))
                .startsWith(GRASS, SHADED_GRASS);
    }

    @Test
    void imageKeepsStepWithItsSwatchThroughAFadeInEitherDirection() throws IOException {
        Level level = image("nearest", "fadeTo: 'night'", "");
        LevelIndex index = new LevelIndex(level);
        ImagePainter painter = new ImagePainter(1, 1);
        Renderer renderer = new Renderer(painter, Assets.blocking());

        for (int step = -100; step <= 100; step++) {
            index.update(level.withProps(Level.FADE.set(level.props(), Math.abs(step) / 100.0)));
            renderer.drawLevel(index, new View(Vec.ZERO, 1, new Vec(1, 1)));

            Rgba shown = new Rgba(painter.image().getRGB(0, 0));
            Rgba swatch = requireNonNull(index.catalog().color("@grass"));
            assertThat(List.of(
                            shown.red() - swatch.red(), shown.green() - swatch.green(), shown.blue() - swatch.blue()))
                    .allMatch(difference -> Math.abs(difference) <= 1);
        }
        assertThat(painter.image().getRGB(0, 0)).isEqualTo(NIGHT_GRASS);
    }

    @Test
    void pictureIsMadeOnceForAsLongAsTheFadeStandsStill() throws IOException {
        Level level = image("nearest", "fadeTo: 'night', fade: 0.5", "");
        Assets assets = Assets.blocking();
        Supplier<Texture> sheet = () -> {
            Catalog catalog = BuiltIns.catalog(level);
            return assets.sheet(catalog.sprite("art"), catalog.coloring("art", ""));
        };

        assertThat(sheet.get()).isSameAs(sheet.get());
    }

    @Test
    void indexRecoloursItsObjectsWhenASwatchChanges() {
        String shape = "{id: 'a', kind: 'shape', fill: '@grass'}";
        Level level = Levels.level(palettes("exact"), shape);
        LevelIndex index = new LevelIndex(level);

        index.update(level.withDefinitions(
                Levels.level(palettes("exact").replace("#40c040", "red")).definitions()));

        assertThat(index.objectsIn("main", level.bounds()).get(0).look().fill()).hasToString("#ff0000");
    }

    private Level image(String match, String levelSettings, String spriteSettings) throws IOException {
        String file = Pictures.png(folder.resolve("art.png"), GRASS, SHADED_GRASS, 0x8040c040);
        return Levels.level(
                palettes(match) + ", " + levelSettings + ", sprites: {art: {image: " + file + spriteSettings + "}}",
                object("a", 3, 1, ""));
    }

    private static String palettes(String match) {
        return "palettes: {day: {colors: {grass: '#40c040', sun: 'yellow'}},"
                + " night: {colors: {grass: '#102050'}, swap: {from: 'day', match: '" + match + "'}}}";
    }

    private static int[] row(Level level) {
        return Pictures.draw(level, 1, 3, 1).getRGB(0, 0, 3, 1, null, 0, 3);
    }
}
