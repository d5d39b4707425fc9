package dev.ledge.editor.document;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A named colour of a palette. */
public record Swatch(String name, Rgba color) {
    private static final String STEM = "color";

    /** What the swatch at a position, from 0, is called when nobody has named it. */
    public static String defaultName(int position) {
        return STEM + (position + 1);
    }

    /** Swatches for colours that have no names. */
    public static List<Swatch> unnamed(List<Rgba> colors) {
        return IntStream.range(0, colors.size())
                .mapToObj(i -> new Swatch(defaultName(i), colors.get(i)))
                .toList();
    }

    /** A palette's swatches, in order. */
    public static List<Swatch> listOf(Props palette) {
        List<Swatch> swatches = new ArrayList<>();
        palette.child(Definitions.SWATCHES).forEach((name, value) -> {
            if (value instanceof Value.Text text) {
                Rgba.parse(text.value()).ifPresent(color -> swatches.add(new Swatch(name, color)));
            }
        });
        return swatches;
    }

    /** The definition of a palette of these swatches. */
    public static Props palette(List<Swatch> swatches) {
        Map<String, Value> colors = new LinkedHashMap<>();
        swatches.forEach(swatch -> colors.put(swatch.name, Value.of(swatch.color.toString())));
        return Props.EMPTY.with(Definitions.SWATCHES, Props.of(colors));
    }

    /** The wanted name if it is free; otherwise the first free one that counts on from it: sky2, sky3. */
    public static String freeName(String wanted, Collection<String> taken) {
        Matcher numbered = Pattern.compile("(?s)(.*?)(\\d{1,6})").matcher(wanted);
        String stem = numbered.matches() ? numbered.group(1) : wanted;
        int number = numbered.matches() ? Integer.parseInt(numbered.group(2)) : 1;
        String name = wanted;
        while (taken.contains(name)) {
            number++;
            name = stem + number;
        }
        return name;
    }

    /** Whether it has a name that says more than a position. */
    public boolean isNamed() {
        return !name.matches(STEM + "\\d+");
    }
}
