package dev.ledge.editor.panels.inspector;

import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/**
 * The control for one property.
 *
 * @param show is given the property's distinct values, more than one if the owners differ, and the level's catalog
 * @param scrub how a single number is dragged; null for anything else
 */
record Field(
        Node node,
        BiConsumer<List<Value>, Catalog> show,
        @Nullable Scrub scrub) {
    Field(Node node, BiConsumer<List<Value>, Catalog> show) {
        this(node, show, null);
    }
}
