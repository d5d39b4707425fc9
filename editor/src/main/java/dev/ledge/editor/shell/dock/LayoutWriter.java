package dev.ledge.editor.shell.dock;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.ledge.editor.shell.dock.DockLayout.Floating;
import dev.ledge.editor.shell.dock.Place.Split;
import dev.ledge.editor.shell.dock.Place.Tabs;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.TreeSet;
import javafx.geometry.Orientation;

/** Writes a layout as one line of JSON. Equal layouts give equal text. */
final class LayoutWriter {
    static final int VERSION = 1;

    private LayoutWriter() {}

    static String write(DockLayout layout) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            json.writeFieldName("main");
            place(json, layout.main());
            json.writeArrayFieldStart("floating");
            for (Floating window : layout.floating()) {
                window(json, window);
            }
            json.writeEndArray();
            ids(json, "closed", new TreeSet<>(layout.closed()));
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void window(JsonGenerator json, Floating window) throws IOException {
        json.writeStartObject();
        json.writeNumberField("x", Math.round(window.bounds().getMinX()));
        json.writeNumberField("y", Math.round(window.bounds().getMinY()));
        json.writeNumberField("width", Math.round(window.bounds().getWidth()));
        json.writeNumberField("height", Math.round(window.bounds().getHeight()));
        json.writeFieldName("root");
        place(json, window.root());
        json.writeEndObject();
    }

    private static void place(JsonGenerator json, Place place) throws IOException {
        json.writeStartObject();
        if (place instanceof Tabs tabs) {
            json.writeStringField("type", "tabs");
            json.writeNumberField("size", tabs.size());
            ids(json, "panels", tabs.panels());
            json.writeStringField("selected", tabs.selected());
            json.writeBooleanField("collapsed", tabs.collapsed());
        } else if (place instanceof Split split) {
            json.writeStringField("type", split.axis() == Orientation.HORIZONTAL ? "row" : "column");
            json.writeNumberField("size", split.size());
            json.writeArrayFieldStart("children");
            for (Place child : split.children()) {
                place(json, child);
            }
            json.writeEndArray();
        } else {
            json.writeStringField("type", "centre");
        }
        json.writeEndObject();
    }

    private static void ids(JsonGenerator json, String name, Collection<String> ids) throws IOException {
        json.writeArrayFieldStart(name);
        for (String id : ids) {
            json.writeString(id);
        }
        json.writeEndArray();
    }
}
