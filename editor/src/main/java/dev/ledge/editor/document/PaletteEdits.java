package dev.ledge.editor.document;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.PaletteSwap;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Edits of whole palettes. */
public final class PaletteEdits {
    /** What a level's first palette is called until it is renamed. */
    public static final String FIRST_NAME = "main";

    private PaletteEdits() {}

    /** Adds a palette under a free name: to the project if that has palettes, and otherwise to the level. */
    public static Palettes add(Palettes palettes, String name, List<Swatch> swatches) {
        // The project's first palette would take over in every level that names none.
        boolean shared = !palettes.project().definitions().palettes().isEmpty();
        return palettes.changeFile(shared, all -> all.put(name, Swatch.palette(swatches)));
    }

    /** Adds swatches to the palette that the level uses, which is made if there is none. */
    public static Palettes addToLevelsPalette(Palettes palettes, List<Swatch> swatches) {
        String name = palettes.inUse().isEmpty() ? FIRST_NAME : palettes.inUse();
        return palettes.all().containsKey(name)
                ? SwatchEdits.add(palettes, name, "", swatches)
                : add(palettes, name, swatches);
    }

    /** Adds a copy beside a palette, with its colours changed. The copy recolours art to match. */
    public static Palettes derive(Palettes palettes, String source, String name, UnaryOperator<Rgba> change) {
        Props original = palettes.definition(source);
        Props copy = PaletteSwap.FROM.get(PaletteSwap.SECTION.in(original)).isEmpty()
                ? original.withAt(PaletteSwap.SECTION.pathTo(PaletteSwap.FROM), Value.of(source))
                : original;
        return SwatchEdits.recolor(
                palettes.changeFile(palettes.isShared(source), all -> all.put(name, copy)),
                name,
                Set.copyOf(palettes.swatchNames(source)),
                change);
    }

    /** Makes a swatch of the level's background if that is a plain colour, so that it follows the palettes. */
    public static Palettes linkBackground(Palettes palettes, String palette) {
        List<Rgba> plain = Rgba.parse(Level.BACKGROUND.get(palettes.level().props())).stream()
                .toList();
        if (plain.isEmpty()) {
            return palettes;
        }
        List<Swatch> sky = SwatchEdits.named(palettes, "sky", plain);
        Palettes result = SwatchEdits.add(palettes, palette, "", sky);
        return result.withLevel(result.level()
                .withProps(Level.BACKGROUND.set(
                        result.level().props(), "@" + sky.get(0).name())));
    }

    /** Switches the level to a palette. */
    public static Palettes use(Palettes palettes, String name) {
        return palettes.inUse().equals(name)
                ? palettes
                : palettes.withLevel(palettes.level()
                        .withProps(Level.PALETTE.set(palettes.level().props(), name)));
    }

    /** Sets one of the properties of {@link PaletteSwap#SECTION}. */
    public static Palettes setSwap(Palettes palettes, String palette, Property<String> property, String value) {
        Props changed = Overrides.set(
                palettes.definition(palette), Props.EMPTY, PaletteSwap.SECTION, property, Value.of(value));
        return palettes.changeFile(palettes.isShared(palette), all -> all.replace(palette, changed));
    }

    /** Moves one of the level's palettes into the project's file, in place of any namesake. No level changes palette by it. */
    public static Palettes share(Palettes palettes, String name) {
        Palettes result = palettes.changeFile(false, all -> all.remove(name))
                .changeFile(true, all -> all.put(name, palettes.definition(name)));
        for (String key : palettes.project().levels().keySet()) {
            String was = palettes.from(key).inUse();
            result = was.isEmpty() ? result : use(result.from(key), was);
        }
        return result.from(palettes.key());
    }

    /** Gives the level a copy of one of the project's palettes, which hides the project's from it. */
    public static Palettes override(Palettes palettes, String name) {
        return palettes.changeFile(false, all -> all.put(name, palettes.definition(name)));
    }

    /** Deletes a palette and what names it. Links to swatches that go with it become plain colours. */
    public static Palettes delete(Palettes palettes, String name) {
        Links links = Links.toPalette(name, "");
        Palettes result = palettes.changeFile(palettes.isShared(name), all -> all.remove(name));
        boolean anyLeft = false;
        for (String key : palettes.project().levels().keySet()) {
            result = result.from(key);
            if (result.all().containsKey(name)) {
                anyLeft = true;
            } else if (palettes.from(key).all().containsKey(name)) {
                result = result.withLevel(links.replaceIn(result.level()));
            }
        }
        result = anyLeft
                ? result
                : result.withShared(links.replaceIn(result.project().definitions()));
        return SwatchEdits.mendLinks(palettes, result.from(palettes.key()), "");
    }
}
