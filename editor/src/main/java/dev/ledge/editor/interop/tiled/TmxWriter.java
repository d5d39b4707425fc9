package dev.ledge.editor.interop.tiled;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.interop.Losses;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a map that has the shape of Tiled's JSON as Tiled's XML. */
final class TmxWriter {
    /** The tag of the items of each list. Layers go by their type. */
    private static final Map<String, String> ITEMS = Map.of(
            "tilesets",
            "tileset",
            "tiles",
            "tile",
            "objects",
            "object",
            "colors",
            "wangcolor",
            "wangtiles",
            "wangtile",
            "properties",
            "property",
            "animation",
            "frame",
            "wangsets",
            "wangset");

    /** Lists that have an element around them. */
    private static final Set<String> WRAPPED = Set.of("properties", "animation", "wangsets");

    /** Keys that are part of some element within their owner's. */
    private static final Set<String> INNER =
            Set.of("image", "imagewidth", "imageheight", "data", "encoding", "compression", "ellipse", "point", "text");

    /** Elements whose type is their tag. */
    private static final Set<String> SELF_EVIDENT = Set.of("map", "layer", "objectgroup", "imagelayer");

    private static final Pattern ILLEGAL =
            Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\p{Cs}\\x{fffe}\\x{ffff}]");

    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final Losses losses;

    private TmxWriter(Losses losses) {
        this.losses = losses;
    }

    static String text(Props map, Losses losses) {
        TmxWriter writer = new TmxWriter(losses);
        writer.element("map", map, "");
        return writer.out.toString();
    }

    private void element(String tag, Props entry, String indent) {
        out.append(indent).append('<').append(tag);
        entry.forEach((key, value) -> {
            boolean plain = !(value instanceof Props) && (!(value instanceof Value.Items) || key.equals("wangid"));
            if (plain && !INNER.contains(key) && !(key.equals("type") && SELF_EVIDENT.contains(tag))) {
                out.append(' ')
                        .append(key)
                        .append("=\"")
                        .append(attribute(key, value))
                        .append('"');
            }
        });
        if (tag.equals("text")) {
            out.append('>').append(escaped(entry.text("text", ""))).append("</text>\n");
            return;
        }
        int open = out.append(">\n").length();
        entry.forEach((key, value) -> child(key, value, entry, indent + " "));
        if (out.length() == open) {
            out.replace(open - 2, open, "/>\n");
        } else {
            out.append(indent).append("</").append(tag).append(">\n");
        }
    }

    private void child(String key, Value value, Props owner, String indent) {
        switch (key) {
            case "image" -> {
                if (!owner.text(key, "").isEmpty()) {
                    element(
                            key,
                            Props.EMPTY
                                    .with("source", value)
                                    .with("width", requireNonNull(owner.get("imagewidth")))
                                    .with("height", requireNonNull(owner.get("imageheight"))),
                            indent);
                }
            }
            case "data" -> data(owner, indent);
            case "ellipse", "point" -> element(key, Props.EMPTY, indent);
            case "polygon", "polyline" ->
                element(
                        key,
                        Props.EMPTY.with(
                                "points",
                                owner.items(key).stream()
                                        .map(point -> ((Props) point)
                                                .toMap().values().stream()
                                                        .map(JsonText::line)
                                                        .collect(Collectors.joining(",")))
                                        .collect(Collectors.joining(" "))),
                        indent);
            case "layers" ->
                owner.items(key)
                        .forEach(layer -> element(
                                ((Props) layer).text("type", "").replace("tilelayer", "layer"), (Props) layer, indent));
            default -> {
                if (value instanceof Props inner) {
                    element(key, inner, indent);
                } else if (ITEMS.containsKey(key)) {
                    list(key, owner.items(key), indent);
                }
            }
        }
    }

    private void list(String key, List<Value> items, String indent) {
        boolean wrapped = WRAPPED.contains(key);
        out.append(wrapped ? indent + "<" + key + ">\n" : "");
        items.forEach(item -> element(ITEMS.getOrDefault(key, key), (Props) item, wrapped ? indent + " " : indent));
        out.append(wrapped ? indent + "</" + key + ">\n" : "");
    }

    private void data(Props layer, String indent) {
        if (layer.get("data") instanceof Value.Text packed) {
            out.append(indent)
                    .append("<data encoding=\"base64\" compression=\"zlib\">")
                    .append(packed.value())
                    .append("</data>\n");
            return;
        }
        List<Value> gids = layer.items("data");
        int columns = Level.WIDTH.get(layer).intValue();
        out.append(indent).append("<data encoding=\"csv\">");
        for (int i = 0; i < gids.size(); i++) {
            out.append(i == 0 ? "" : ",").append(i % columns == 0 ? "\n" : "").append(JsonText.line(gids.get(i)));
        }
        out.append("\n</data>\n");
    }

    /** Flags are 1 and 0, except as the value of a property. */
    private String attribute(String key, Value value) {
        if (value instanceof Value.Items list) {
            return list.values().stream().map(JsonText::line).collect(Collectors.joining(","));
        }
        if (value instanceof Value.Bool && !key.equals("value")) {
            return value == Value.Bool.TRUE ? "1" : "0";
        }
        return value instanceof Value.Text text ? escaped(text.value()) : JsonText.line(value);
    }

    private String escaped(String text) {
        String legal = ILLEGAL.matcher(text).replaceAll("\uFFFD");
        if (!legal.equals(text)) {
            losses.add("XML cannot hold the control characters in", text);
        }
        return legal.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\n", "&#10;")
                .replace("\r", "&#13;")
                .replace("\t", "&#9;");
    }
}
