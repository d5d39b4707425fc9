package dev.ledge.editor.panels.inspector;

import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.Node;

/**
 * The control for one property.
 *
 * @param show is given the property's distinct values, more than one if the owners differ, and the level's catalog
 */
record Field(Node node, BiConsumer<List<Value>, Catalog> show) {}
