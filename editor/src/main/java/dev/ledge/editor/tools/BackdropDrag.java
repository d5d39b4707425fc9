package dev.ledge.editor.tools;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.document.Selection;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Moves the picture of the selected image layer. A mere click deselects it. */
final class BackdropDrag implements Drag {
    private final OpenLevel level;
    private final ImageLayer layer;
    private final Vec start;

    private @Nullable Vec offset;

    BackdropDrag(OpenLevel level, ImageLayer layer, Pointer pointer) {
        this.level = level;
        this.layer = layer;
        this.start = pointer.at();
    }

    /** The selected layer, if it is an image layer with a picture that the tools may touch. */
    static Optional<ImageLayer> selected(OpenLevel level) {
        String id = level.selection().layer();
        return id != null
                        && level.scene().layer(id) instanceof ImageLayer layer
                        && LayerEdits.isOpen(layer)
                        && !ImageLayer.SPRITE.get(layer.props()).isEmpty()
                ? Optional.of(layer)
                : Optional.empty();
    }

    /** Where the picture lies from which the others repeat; empty while it is loading. */
    static Optional<Box> picture(OpenLevel level, ImageLayer layer) {
        String name = ImageLayer.SPRITE.get(layer.props());
        Sprite sprite = level.catalog().sprite(name);
        Texture sheet = sprite == null
                ? null
                : level.assets().sheet(sprite, level.catalog().coloring(name, ""));
        if (sprite == null || sheet == null) {
            return Optional.empty();
        }
        Box frame = sprite.frame(0, sheet.width(), sheet.height());
        double height = frame.height() * sprite.scale();
        double top = ImageLayer.ANCHOR.get(layer.props()).equals("bottom")
                ? level.scene().bounds().height() - height
                : 0;
        return Optional.of(
                new Box(0, top, frame.width() * sprite.scale(), height).moved(ImageLayer.OFFSET.get(layer.props())));
    }

    static UnaryOperator<Level> placing(ImageLayer layer, Vec offset) {
        return before -> before.layer(layer.id()) instanceof ImageLayer own
                ? before.withLayer(own.withProps(Overrides.set(
                        own.props(),
                        Props.EMPTY,
                        ImageLayer.IMAGE,
                        ImageLayer.OFFSET,
                        ImageLayer.OFFSET.value(ImageLayer.OFFSET.set(Props.EMPTY, offset)))))
                : before;
    }

    @Override
    public void move(Pointer pointer) {
        if (offset != null || pointer.hasLeft(start)) {
            offset = ImageLayer.OFFSET.get(layer.props()).plus(pointer.snap().round(pointer.draggedFrom(start)));
            level.preview(placing(layer, offset));
        }
    }

    @Override
    public void release(Pointer pointer) {
        move(pointer);
        if (offset == null) {
            level.select(Selection.NONE);
        } else {
            level.edit("Move backdrop", placing(layer, offset));
        }
    }

    @Override
    public void paint(Overlay overlay) {
        selected(level).flatMap(moved -> picture(level, moved)).ifPresent(box -> overlay.dashed(Footprint.of(box)));
    }
}
