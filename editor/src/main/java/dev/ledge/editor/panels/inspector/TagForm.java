package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.OpenLevel;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Edits the body and the behaviours that a tag gives to its objects. */
public final class TagForm extends VBox {
    private final Keying keying;
    private @Nullable Form form;
    private @Nullable Inspected shown;

    public TagForm(InspectorPanel inspector) {
        keying = new Keying(inspector.timelines(), inspector::finishTyping);
        setId("tag-form");
        getStyleClass().add("inspector-form");
    }

    /** Turns to a tag. Where it states nothing, the fields show the values of {@code kind}. */
    public void show(OpenLevel level, String tag, String kind) {
        Inspected next = new Inspected.OfTag(level, tag, kind);
        if (form == null) {
            form = new Form(next, keying);
            getChildren().setAll(form);
        } else if (!next.equals(shown)) {
            shown = next;
            form.finish();
        }
        shown = next;
        form.show(next);
    }
}
