package dev.ledge.editor.shell.dock;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.ledge.editor.shell.dock.DockLayout.Floating;
import dev.ledge.editor.shell.dock.Place.Centre;
import dev.ledge.editor.shell.dock.Place.Split;
import dev.ledge.editor.shell.dock.Place.Tabs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;

/** Reads what {@link LayoutWriter} wrote, and refuses whatever breaks the rules of {@link DockLayout}. */
final class LayoutReader {
    private static final int MAX_DEPTH = 200;

    private LayoutReader() {}

    /** Empty if the text is damaged or of another version. */
    static Optional<DockLayout> read(String text) {
        try (JsonParser json = new JsonFactory().createParser(text)) {
            json.nextToken();
            Map<?, ?> fields = as(Map.class, value(json, 0));
            require(json.nextToken() == null, "text follows the layout");
            return Optional.of(layout(fields));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    private static DockLayout layout(Map<?, ?> fields) throws IOException {
        require(as(Integer.class, fields.get("version")) == LayoutWriter.VERSION, "unknown version");
        Place main = place(fields.get("main"));
        require(main.leaves().filter(Centre.class::isInstance).count() == 1, "there must be one centre");
        requireDistinct(main.panelIds().toList());
        List<Floating> windows = new ArrayList<>();
        for (Object window : as(List.class, fields.get("floating"))) {
            windows.add(window(windows.size() + 1, as(Map.class, window)));
        }
        requireDistinct(
                windows.stream().flatMap(window -> window.root().panelIds()).toList());
        return new DockLayout(main, windows, Set.copyOf(ids(fields.get("closed"))));
    }

    private static Floating window(int key, Map<?, ?> fields) throws IOException {
        Place root = place(fields.get("root"));
        require(!root.holdsCentre(), "the centre cannot float");
        require(root.groups().noneMatch(Tabs::collapsed), "a floating group cannot be collapsed");
        return new Floating(
                key,
                root,
                new Rectangle2D(
                        pixels(fields.get("x"), -Place.MAX_PX), pixels(fields.get("y"), -Place.MAX_PX),
                        pixels(fields.get("width"), 1), pixels(fields.get("height"), 1)));
    }

    private static Place place(@Nullable Object value) throws IOException {
        Map<?, ?> fields = as(Map.class, value);
        return switch (as(String.class, fields.get("type"))) {
            case "centre" -> new Centre();
            case "tabs" -> tabs(fields);
            case "row" -> split(Orientation.HORIZONTAL, fields);
            case "column" -> split(Orientation.VERTICAL, fields);
            default -> throw new IOException("unknown type of place");
        };
    }

    private static Tabs tabs(Map<?, ?> fields) throws IOException {
        return new Tabs(
                ids(fields.get("panels")),
                as(String.class, fields.get("selected")),
                as(Boolean.class, fields.get("collapsed")),
                pixels(fields.get("size"), 0));
    }

    private static Split split(Orientation axis, Map<?, ?> fields) throws IOException {
        List<Place> children = new ArrayList<>();
        for (Object child : as(List.class, fields.get("children"))) {
            children.add(place(child));
        }
        return new Split(axis, children, pixels(fields.get("size"), 0));
    }

    private static List<String> ids(@Nullable Object value) throws IOException {
        List<String> ids = new ArrayList<>();
        for (Object id : as(List.class, value)) {
            ids.add(as(String.class, id));
        }
        return ids;
    }

    private static int pixels(@Nullable Object value, int least) throws IOException {
        int pixels = as(Integer.class, value);
        require(pixels >= least && pixels <= Place.MAX_PX, "a length is out of range");
        return pixels;
    }

    /** The value at the parser's current token, as maps, lists and scalars. */
    private static Object value(JsonParser json, int depth) throws IOException {
        require(json.hasCurrentToken() && depth < MAX_DEPTH, "the text is cut short or nested too deeply");
        if (json.isExpectedStartObjectToken()) {
            Map<String, Object> fields = new HashMap<>();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                fields.put(name, value(json, depth + 1));
            }
            return fields;
        }
        if (json.isExpectedStartArrayToken()) {
            List<Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(json, depth + 1));
            }
            return items;
        }
        return switch (json.currentToken()) {
            case VALUE_STRING -> json.getText();
            case VALUE_NUMBER_INT -> json.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            default -> json.currentToken();
        };
    }

    private static <T> T as(Class<T> type, @Nullable Object value) throws IOException {
        if (value == null || !type.isInstance(value)) {
            throw new IOException("a value is missing or of the wrong type");
        }
        return type.cast(value);
    }

    private static void requireDistinct(List<String> ids) throws IOException {
        require(Set.copyOf(ids).size() == ids.size(), "a panel appears twice");
    }

    private static void require(boolean condition, String problem) throws IOException {
        if (!condition) {
            throw new IOException(problem);
        }
    }
}
