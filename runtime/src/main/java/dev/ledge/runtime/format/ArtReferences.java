package dev.ledge.runtime.format;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.PaletteSwap;
import dev.ledge.runtime.model.PixelRows;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.TileLayer;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks indexed sprites, palette swaps and tile layers. Their faults leave a level open to be mended. */
final class ArtReferences {
    private ArtReferences() {}

    /** Checks the definitions of one file against the catalog of all that a level can use. */
    static void check(Definitions own, Catalog catalog, Subject root) {
        own.sprites().forEach((name, sprite) -> {
            Subject subject =
                    root.part("sprite", name, Place.ROOT.at(Keys.SPRITES).at(name));
            List<String> colors = Sprite.COLORS.get(sprite.props());
            checkColors(colors, catalog, subject);
            checkRows(Sprite.PIXELS.get(sprite.props()), colors.size(), subject);
        });
        own.palettes()
                .forEach((name, palette) -> checkSwap(
                        palette,
                        catalog.definitions().palettes().keySet(),
                        root.part("palette", name, Place.ROOT.at(Keys.PALETTES).at(name))));
    }

    /** Checks that the tilesets and the swatch which a level's tile layers name are defined. */
    static void checkTileLayers(Level level, Catalog catalog, Subject root) {
        Set<String> known = catalog.definitions().tilesets().keySet();
        for (TileLayer layer : level.tileLayers()) {
            Subject subject = root.part(
                    "layer",
                    layer.name(),
                    Place.ROOT.at(Keys.LAYERS).at(level.layers().indexOf(layer)));
            for (int i = 0; i < layer.tilesets().size(); i++) {
                String name = layer.tilesets().get(i);
                if (!known.contains(name)) {
                    subject.error(
                            subject.place().at(Keys.TILESETS).at(i),
                            "has tileset " + Subject.quote(name) + ", which is not defined."
                                    + Subject.suggestion(name, known));
                }
            }
            String tint = TileLayer.TINT.get(layer.props());
            if (!tint.isEmpty() && catalog.color(tint) == null) {
                subject.error(
                        subject.place().at(TileLayer.TINT.name()),
                        "has tint " + Subject.quote(tint) + ", but the level's palette has no such swatch.");
            }
        }
    }

    private static void checkColors(List<String> colors, Catalog catalog, Subject subject) {
        for (int i = 0; i < colors.size(); i++) {
            String text = colors.get(i);
            Place place = subject.place().at(Sprite.COLORS.name()).at(i);
            String has = "has colour " + Subject.quote(text);
            if (!text.startsWith("@") && Rgba.parse(text).isEmpty()) {
                subject.error(place, has + ", which must be a colour such as \"#87ceeb\" or \"@sky\".");
            } else if (catalog.color(text) == null) {
                // Only a warning: a project's sprite may be meant for a level that has another palette.
                List<String> known =
                        catalog.swatchNames().stream().map(name -> "@" + name).toList();
                subject.warning(
                        place,
                        has + ", but the level's palette has no such swatch. It is drawn in magenta."
                                + Subject.suggestion(text, known));
            }
        }
    }

    /** Reports the first fault only, since one missing colour spoils many rows. */
    private static void checkRows(List<String> rows, int colorCount, Subject subject) {
        Place place = subject.place().at(Sprite.PIXELS.name());
        if (rows.size() > PixelRows.LONGEST_SIDE
                || rows.stream().anyMatch(row -> row.length() > PixelRows.LONGEST_SIDE)) {
            subject.error(place, "is more than " + PixelRows.LONGEST_SIDE + " pixels on a side. Make it an image.");
            return;
        }
        for (int y = 0; y < rows.size(); y++) {
            Optional<String> fault = faultIn(rows.get(y), colorCount);
            if (fault.isPresent()) {
                subject.error(place.at(y), "has in row " + (y + 1) + " " + fault.get());
                return;
            }
            if (rows.get(y).length() != rows.get(0).length()) {
                subject.warning(
                        place.at(y),
                        "has " + rows.get(y).length() + " pixels in row " + (y + 1) + " but "
                                + rows.get(0).length() + " in its first. Short rows end in clear pixels.");
                return;
            }
        }
    }

    private static Optional<String> faultIn(String row, int colorCount) {
        for (int x = 0; x < row.length(); x++) {
            int index = PixelRows.LETTERS.indexOf(row.charAt(x));
            if (index >= colorCount || (index < 0 && !PixelRows.isClear(row.charAt(x)))) {
                String letter = Subject.quote(Character.toString(row.codePointAt(x))) + " as pixel " + (x + 1);
                return Optional.of(
                        index < 0
                                ? letter + ", which must be one of 0-9, a-z and A-Z, or \".\" for none."
                                : letter + ", which is colour " + index + " counted from 0, but \"colors\" lists "
                                        + colorCount + ".");
            }
        }
        return Optional.empty();
    }

    private static void checkSwap(Props palette, Set<String> palettes, Subject subject) {
        subject.check(palette, List.of(PaletteSwap.SECTION));
        String from = PaletteSwap.FROM.get(PaletteSwap.SECTION.in(palette));
        if (!from.isEmpty() && !palettes.contains(from)) {
            subject.error(
                    subject.place().at(PaletteSwap.SECTION.pathTo(PaletteSwap.FROM)),
                    "swaps from palette " + Subject.quote(from) + ", which is not defined."
                            + Subject.suggestion(from, palettes));
        }
    }
}
