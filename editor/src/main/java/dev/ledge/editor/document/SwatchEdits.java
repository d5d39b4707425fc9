package dev.ledge.editor.document;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.model.PaletteSwap;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Edits of a palette's swatches. Adding, moving and deleting reach its {@linkplain Palettes#siblings siblings} too. */
public final class SwatchEdits {
    private SwatchEdits() {}

    /** Changes the colours of some swatches. One that comes out the same keeps its spelling. */
    public static Palettes recolor(
            Palettes palettes, String palette, Collection<String> names, UnaryOperator<Rgba> change) {
        return palettes.changeSwatches(palette, colors -> {
            for (Swatch swatch : palettes.swatches(palette)) {
                Rgba next = names.contains(swatch.name()) ? change.apply(swatch.color()) : swatch.color();
                if (!next.equals(swatch.color())) {
                    colors.put(swatch.name(), Value.of(next.toString()));
                }
            }
        });
    }

    /** Swatches for these colours, with names that count on from {@code stem} and that no palette has yet. */
    public static List<Swatch> named(Palettes palettes, String stem, List<Rgba> colors) {
        Set<String> taken = new HashSet<>();
        palettes.all().keySet().forEach(palette -> taken.addAll(palettes.swatchNames(palette)));
        List<Swatch> swatches = new ArrayList<>();
        for (Rgba color : colors) {
            String name = Swatch.freeName(stem, taken);
            taken.add(name);
            swatches.add(new Swatch(name, color));
        }
        return swatches;
    }

    /**
     * Adds swatches. A sibling gets each as its own swatches suggest, so that what is added by day is dark by night.
     *
     * @param after the swatch that they follow; they go last if there is none of that name
     */
    public static Palettes add(Palettes palettes, String palette, String after, List<Swatch> added) {
        Palettes result = insert(palettes, palette, after, added);
        for (String sibling : palettes.siblings(palette)) {
            PaletteSwap swap = swapBetween(palettes, palette, sibling, "");
            result = insert(
                    result,
                    sibling,
                    after,
                    added.stream()
                            .map(swatch -> new Swatch(swatch.name(), swap.apply(swatch.color())))
                            .toList());
        }
        return result;
    }

    /** Gives a swatch a colour, and gives each sibling what it would have got had the swatch been added so. */
    public static Palettes recolorWithSiblings(Palettes palettes, String palette, Swatch swatch) {
        Set<String> name = Set.of(swatch.name());
        Palettes result = recolor(palettes, palette, name, old -> swatch.color());
        for (String sibling : palettes.siblings(palette)) {
            result = recolor(
                    result,
                    sibling,
                    name,
                    old -> swapBetween(palettes, palette, sibling, swatch.name())
                            .apply(swatch.color()));
        }
        return result;
    }

    /** Puts the swatches in the order of these names, which must be all of theirs. */
    public static Palettes reorder(Palettes palettes, String palette, List<String> order) {
        return withSiblings(palettes, palette, colors -> order.forEach(name -> moveToEnd(colors, name)));
    }

    /**
     * Deletes swatches, and mends the links that would lead nowhere.
     *
     * @param heir the swatch that those links go to instead; if empty, each becomes the plain colour that it showed
     */
    public static Palettes delete(Palettes palettes, String palette, Collection<String> names, String heir) {
        return mendLinks(
                palettes,
                withSiblings(palettes, palette, colors -> colors.keySet().removeAll(names)),
                heir);
    }

    /** In each level, replaces the links to the swatches that an edit took from it. */
    static Palettes mendLinks(Palettes before, Palettes after, String heir) {
        Palettes result = after;
        Map<String, String> lostToAll = new HashMap<>();
        for (String key : after.project().levels().keySet()) {
            Map<String, String> lost = lost(before.from(key), after.from(key), heir);
            if (!lost.isEmpty()) {
                result = result.from(key)
                        .withLevel(Links.toSwatches(lost)
                                .knowing(after.project())
                                .replaceIn(after.from(key).level()));
                lost.forEach(key.equals(after.key()) ? lostToAll::put : lostToAll::putIfAbsent);
            }
        }
        // The project's kinds and sprites keep a link that some level can still follow.
        for (String key : after.project().levels().keySet()) {
            after.from(key).swatchNames(after.from(key).inUse()).forEach(lostToAll::remove);
        }
        return result.withShared(
                        Links.toSwatches(lostToAll).replaceIn(after.project().definitions()))
                .from(after.key());
    }

    private static Map<String, String> lost(Palettes before, Palettes after, String heir) {
        Map<String, String> lost = new HashMap<>();
        before.all()
                .values()
                .forEach(palette -> Swatch.listOf(palette)
                        .forEach(
                                swatch -> lost.put(swatch.name(), swatch.color().toString())));
        after.all().keySet().forEach(palette -> after.swatchNames(palette).forEach(lost::remove));
        before.swatches(before.inUse())
                .forEach(swatch -> lost.put(swatch.name(), swatch.color().toString()));
        List<String> kept = after.swatchNames(after.inUse());
        kept.forEach(lost::remove);
        if (kept.contains(heir)) {
            lost.replaceAll((name, color) -> "@" + heir);
        }
        return lost;
    }

    private static PaletteSwap swapBetween(Palettes palettes, String from, String to, String leftOut) {
        List<Swatch> own = palettes.swatches(from).stream()
                .filter(swatch -> !swatch.name().equals(leftOut))
                .toList();
        Map<String, Rgba> theirs =
                palettes.swatches(to).stream().collect(Collectors.toMap(Swatch::name, Swatch::color));
        return new PaletteSwap(
                own.stream().map(Swatch::color).toList(),
                own.stream()
                        .map(swatch -> theirs.getOrDefault(swatch.name(), swatch.color()))
                        .toList(),
                true);
    }

    private static Palettes insert(Palettes palettes, String palette, String after, List<Swatch> added) {
        List<String> names = palettes.swatchNames(palette);
        List<String> following =
                names.subList(names.contains(after) ? names.indexOf(after) + 1 : names.size(), names.size());
        return palettes.changeSwatches(palette, colors -> {
            added.forEach(swatch ->
                    colors.putIfAbsent(swatch.name(), Value.of(swatch.color().toString())));
            following.forEach(name -> moveToEnd(colors, name));
        });
    }

    private static Palettes withSiblings(Palettes palettes, String palette, Consumer<Map<String, Value>> change) {
        Palettes result = palettes.changeSwatches(palette, change);
        for (String sibling : palettes.siblings(palette)) {
            result = result.changeSwatches(sibling, change);
        }
        return result;
    }

    private static void moveToEnd(Map<String, Value> colors, String name) {
        Optional.ofNullable(colors.remove(name)).ifPresent(color -> colors.put(name, color));
    }
}
