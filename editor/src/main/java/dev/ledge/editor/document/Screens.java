package dev.ledge.editor.document;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLayer;
import org.jspecify.annotations.Nullable;

/** Layers that are fixed to the screen. Their objects are laid out in a box of the viewport's size, at the level's top left. */
public final class Screens {
    private Screens() {}

    public static boolean isFixed(@Nullable Layer layer) {
        return layer instanceof ObjectLayer && ObjectLayer.ON_SCREEN.get(layer.props());
    }

    /** The screen of a level that holds all that it takes from its project. */
    public static Box frame(Level scene) {
        return Box.between(Vec.ZERO, scene.viewport());
    }

    /** What an object is laid out in: the screen if its layer is fixed to that, and otherwise the level. */
    public static Box roomOf(Level scene, String id) {
        return isFixed(scene.layer(ObjectEdits.layerOf(scene, id))) ? frame(scene) : scene.bounds();
    }

    /** Whether the designer is working on the screen: on the selection's layer, or with none on the active one. */
    public static boolean isInHand(OpenLevel level) {
        return isFixed(level.selection().objects().stream()
                .findFirst()
                .map(id -> level.level().layer(ObjectEdits.layerOf(level.level(), id)))
                .orElse(level.isOnTiles() ? null : level.activeLayer().orElse(null)));
    }

    /** A new, empty layer that is fixed to the screen. */
    public static ObjectLayer layer(Level level) {
        ObjectLayer plain = LayerEdits.objectLayer(level);
        return plain.withProps(ObjectLayer.ON_SCREEN.set(
                Layer.NAME.set(
                        plain.props(),
                        Swatch.freeName(
                                "Screen",
                                level.layers().stream().map(Layer::name).toList())),
                true));
    }
}
