package dev.ledge.editor.panels.inspector;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;

/** Rises from a colour field whose patch was clicked, to whatever can offer a picker and the level's swatches. */
public final class ColorRequest extends Event {
    public static final EventType<ColorRequest> TYPE = new EventType<>("COLOR_REQUEST");
    private static final long serialVersionUID = 1;

    private final transient Node anchor;
    private final transient Supplier<String> current;
    private final transient Consumer<String> change;

    /**
     * Asks on behalf of a field.
     *
     * @param anchor what the picker should appear beside
     * @param current the field's CSS text or {@code @swatch}; empty if it has none, or several
     * @param change makes an edit that gives the field such a text
     */
    public ColorRequest(Node anchor, Supplier<String> current, Consumer<String> change) {
        super(TYPE);
        this.anchor = anchor;
        this.current = current;
        this.change = change;
    }

    public Node anchor() {
        return anchor;
    }

    public String text() {
        return current.get();
    }

    public void set(String text) {
        change.accept(text);
    }
}
