package dev.ledge.runtime.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.geometry.Vec;
import org.junit.jupiter.api.Test;

class CatalogTest {
    @Test
    void bodyAndBehavioursMergeFieldByFieldThroughKinds() {
        Level level = Levels.level(
                "kinds: {ball: {extends: 'crate', body: {bounce: {x: 1, y: 1}}}, heavy: {extends: 'ball', body: {mass: 9}}}",
                "{id: 'b', kind: 'heavy', body: {bounce: {y: 0.5}}}");

        Props body = BuiltIns.catalog(level).resolve(level.object("b")).child("body");

        assertThat(BodyProperties.TYPE.get(body)).isEqualTo("dynamic");
        assertThat(BodyProperties.MASS.get(body)).isEqualTo(9);
        assertThat(BodyProperties.BOUNCE.get(body)).isEqualTo(new Vec(1, 0.5));
    }

    @Test
    void falseTakesAwayWhatAKindGives() {
        Level level = Levels.level("", "{id: 'e', kind: 'enemy', body: false}");

        assertThat(BodyProperties.SECTION.isIn(BuiltIns.catalog(level).resolve(level.object("e"))))
                .isFalse();
    }

    @Test
    void kindThatExtendsAnotherReplacesItsNamesake() {
        Catalog catalog = BuiltIns.catalog(Levels.level("kinds: {coin: {extends: 'shape'}}"));

        assertThat(catalog.lineage("coin")).containsExactly("coin", "shape");
        assertThat(catalog.kind("coin").has("behaviours")).isFalse();
    }

    @Test
    void swatchesComeFromTheChosenPaletteOrElseTheFirst() {
        String palettes = "palettes: {day: {colors: {sky: 'white'}}, night: {colors: {sky: 'navy'}}}";

        assertThat(BuiltIns.catalog(Levels.level(palettes)).color("@sky")).hasToString("#ffffff");
        assertThat(BuiltIns.catalog(Levels.level(palettes + ", palette: 'night'"))
                        .color("@sky"))
                .hasToString("#000080");
    }

    @Test
    void definitionsWithAnotherDefaultPaletteAreNotEqual() {
        Definitions dayFirst = Levels.level("palettes: {day: {}, night: {}}").definitions();

        assertThat(Levels.level("palettes: {night: {}, day: {}}").definitions()).isNotEqualTo(dayFirst);
    }
}
